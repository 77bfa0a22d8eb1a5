import { type Recovery, recover } from "@agcodes/decoders";
import type { Command } from "commander";
import { loadCode } from "../input/specification.js";
import { receivedFormat } from "../input/symbols.js";
import { flag, type Values } from "../options/parameters.js";
import { examples, type WordOptions, wordCommand } from "../options/shared.js";
import { counted } from "../output/describe.js";
import { remark } from "../output/print.js";
import { wordFormatter } from "../output/words.js";
import { STATUS } from "../status.js";
import { answerRows } from "./answer-rows.js";

export const RECOVER = { check: flag("read and check every known symbol, also where the fibres would do") };

const ON_COMMAND_LINE = {
  ...RECOVER,
  details: flag("print JSON objects with word, recovered, missing, read, consistent and complete", {
    conflicts: ["notation"],
  }),
};

type RecoverOptions = WordOptions & Values<typeof ON_COMMAND_LINE>;

const CONTRADICTION = "the known symbols contradict the code, so nothing is filled in; decode corrects errors";
const PAST_LIMIT = "only fibres were used, since the whole code is past the limit of an elimination";

/** Ascending positions, such as "0 2 4-7". */
function rangesText(positions: readonly number[]): string {
  const runs: number[][] = [];
  for (const position of positions) {
    const run = runs.at(-1);
    if (run?.at(-1) === position - 1) run.push(position);
    else runs.push([position]);
  }
  return runs.map((run) => (run.length > 2 ? `${run[0]}-${run.at(-1)}` : run.join(" "))).join(" ");
}

/** What the word itself does not show. */
function caveatOf({ consistent, complete }: Recovery): string | undefined {
  if (!consistent) return CONTRADICTION;
  return complete ? undefined : PAST_LIMIT;
}

function heading(recovery: Recovery, number: number): string {
  const { recovered, missing, read, consistent } = recovery;
  const count = consistent && `recovered ${recovered} of ${counted(recovered + missing, "erasure")}`;
  const outcome = [count, caveatOf(recovery)].filter(Boolean).join("; ");
  return `# word ${number}: ${outcome}\n# positions read, from 0: ${rangesText(read) || "none"}`;
}

async function recoverWords(argument: string, file: string | undefined, options: RecoverOptions): Promise<void> {
  const { check, details, json = details } = options;
  const code = await loadCode(argument, options);
  const write = wordFormatter(code.field, options);
  const named = new Set<string>();
  await answerRows(file, {
    task: "recovering",
    format: receivedFormat(code.field, code.length, options),
    json,
    answer({ value, number }) {
      const recovery = recover(code, value, { check });
      const caveat = caveatOf(recovery);
      if (recovery.missing > 0 || caveat) process.exitCode = STATUS.undecoded;
      if (details) return JSON.stringify(recovery);
      if (!json) return `${heading(recovery, number)}\n${write(recovery.word)}`;
      if (caveat && !named.has(caveat)) {
        named.add(caveat);
        remark(`word ${number}: ${caveat}, and --details marks each such word`);
      }
      return write(recovery.word);
    },
  });
}

const CLOSING_HELP = `
It works on any code, also when the word as a whole is lost, and corrects no
error. A code with a locality reads only the fibres that have an erasure, if
they repair them all. An error that fits its fibre then needs --check to show.

The exit status is 1 when a symbol is left, or when the symbols that were read
contradict the code. Erasures that may hide a codeword take an elimination, on
at most 2^24 entries: n times the lost information symbols, or on a curve n k.
Past that a word is refused, or with a locality gets what its fibres repair, and
status 1.
${examples(
  "echo '1 ? 2 4 9 3 ? 0' | agcodes recover rs:q=16,n=8,k=6,locality=3",
  "echo '1 2 ? 1 ? 0 ? 2' | agcodes recover hermitian:q=2,m=3 --details",
)}`;

export function addRecover(program: Command): void {
  const summary = "fill in each erased symbol that the others determine";
  wordCommand(program, "recover", summary, "words (? is an erasure)", ON_COMMAND_LINE)
    .addHelpText("after", CLOSING_HELP)
    .action(recoverWords);
}
