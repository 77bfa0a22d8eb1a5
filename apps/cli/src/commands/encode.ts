import type { Command } from "commander";
import { loadCode } from "../input/specification.js";
import { vectorFormat } from "../input/symbols.js";
import { flag, type Values } from "../options/parameters.js";
import { examples, type WordOptions, wordCommand } from "../options/shared.js";
import { wordFormatter } from "../output/words.js";
import { answerRows } from "./answer-rows.js";

export const ENCODE = { systematic: flag("put the message, as it is, on the code's first information set") };
export const UNENCODE = { systematic: flag("undo encode --systematic") };

type EncodeOptions = WordOptions & Values<typeof ENCODE>;

export function addEncode(program: Command): void {
  wordCommand(program, "encode", "turn messages into codewords", "messages of k symbols", ENCODE)
    .addHelpText(
      "after",
      examples(
        "echo 1 2 3 | agcodes encode hermitian:q=2,m=3",
        "echo 'a + 1, 0, a' | agcodes encode hermitian:q=2,m=3 --systematic --notation gap",
        "echo f7 9e 64 bb | agcodes encode rs:q=256,n=8,k=4 --base 16",
        "echo 00101 | agcodes encode cyclic:q=2,n=15,g=0x537",
      ),
    )
    .action(async (argument: string, file: string | undefined, options: EncodeOptions): Promise<void> => {
      const code = await loadCode(argument, options);
      const write = wordFormatter(code.field, options);
      await answerRows(file, {
        task: "encoding",
        format: vectorFormat(code.field, code.dimension, "message", options),
        json: options.json,
        answer: ({ value }) => write(options.systematic ? code.encodeSystematic(value) : code.encode(value)),
      });
    });
}

export function addUnencode(program: Command): void {
  wordCommand(program, "unencode", "turn codewords back into messages", "codewords", UNENCODE)
    .addHelpText(
      "after",
      examples(
        "echo 1 2 3 | agcodes encode hermitian:q=2,m=3 | agcodes unencode hermitian:q=2,m=3",
        "agcodes decode code.json words.txt | agcodes unencode code.json --systematic",
      ),
    )
    .action(async (argument: string, file: string | undefined, options: EncodeOptions): Promise<void> => {
      const code = await loadCode(argument, options);
      const write = wordFormatter(code.field, options);
      await answerRows(file, {
        task: "unencoding",
        format: vectorFormat(code.field, code.length, "codeword", options),
        json: options.json,
        answer: ({ value }) => write(options.systematic ? code.unencodeSystematic(value) : code.unencode(value)),
      });
    });
}
