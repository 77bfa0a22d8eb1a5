import type { Command } from "commander";
import { examples, subcommand } from "../options/shared.js";

const HELP = `
Each line of standard input is a JSON-RPC 2.0 request, and each answer is a line
of standard output. The methods are named after the commands, and "version" lists
them. docs/protocol.md describes them. No socket is opened.

The results that no command prints have these keys:
  code        handle, description, kind, length, dimension, distanceBound, genus
              (null without a curve), fieldOrder, modulus (ascending),
              specification and warnings
  decoder     handle, description, name, parameters, radius, guaranteedRadius,
              expectedRadius and warnings. A decoder of lists or probabilities
              has null for each radius that was not given.
  curve.keep  handle, description, genus, characteristic, fieldOrder, modulus,
              variables, functionVariables, equations, specification and warnings
  simulate    rows, which are the lines of simulate --json, and warnings
  basis       with "warnings": true, functions and warnings in place of the array
  quantum     with "stabilisers": true, their rows under that key
  version     version, protocol (1) and methods
${examples(`echo '{"jsonrpc": "2.0", "id": 1, "method": "code",
    "params": {"code": "hermitian:q=4,m=15"}}' | tr -d '\\n' | agcodes serve`)}`;

export function addServe(program: Command): void {
  subcommand(program, "serve", "answer another program's requests, and keep its codes and decoders")
    .option("--attached", "drop all work when the input closes, so as to end with the client")
    .addHelpText("after", HELP)
    .action(async (options: { attached?: boolean }): Promise<void> => {
      const { serve } = await import("../serve/server.js");
      await serve(options);
    });
}
