import { Command } from "commander";
import { addBasis } from "./commands/basis.js";
import { addCompare } from "./commands/compare.js";
import { addCorrupt } from "./commands/corrupt.js";
import { addCurve } from "./commands/curve.js";
import { addDecode } from "./commands/decode.js";
import { addDesign } from "./commands/design.js";
import { addDistance } from "./commands/distance.js";
import { addDivisor } from "./commands/divisor.js";
import { addEncode, addUnencode } from "./commands/encode.js";
import { addFamilies } from "./commands/families.js";
import { addInfo } from "./commands/info.js";
import { addMatrix } from "./commands/matrix.js";
import { addMerge } from "./commands/merge.js";
import { addProtect } from "./commands/protect.js";
import { addQuantum } from "./commands/quantum.js";
import { addRecover } from "./commands/recover.js";
import { addRepair } from "./commands/repair.js";
import { addReproduce } from "./commands/reproduce.js";
import { addServe } from "./commands/serve.js";
import { addSimulate } from "./commands/simulate.js";
import { addVerify } from "./commands/verify.js";
import { addWorker } from "./commands/worker.js";
import { examples } from "./options/shared.js";
import { remark } from "./output/print.js";
import { VERSION } from "./version.js";

const CLOSING_HELP = `
CODE is a shorthand such as hermitian:q=4,m=15, or a JSON specification, in a
file or in place, or equations with --field and --divisor.
Words come from FILE or standard input, one a line.

Exit status: 0; 1 when some word has no candidate, also in the commands after
decode, or when a file is damaged; 2 for bad usage or input.
${examples(
  "agcodes info hermitian:q=4,m=15",
  `echo 1 2 3 4 5 6 7 8 9 10 | agcodes encode hermitian:q=4,m=15 |
    agcodes corrupt hermitian:q=4,m=15 --errors 26 |
    agcodes decode hermitian:q=4,m=15 --radius 26`,
  "agcodes decode --help",
)}`;

/** Commander's message, which may have a suggestion on a second line, as one remark. */
function remarkOnUsage(text: string): void {
  remark(
    text
      .replace(/^error: /, "")
      .replace("\n(", " (")
      .trimEnd(),
  );
}

export function createProgram(): Command {
  const program = new Command("agcodes")
    .description("Build, encode, list-decode and simulate algebraic geometry codes.")
    .version(VERSION)
    .exitOverride()
    .configureOutput({ outputError: remarkOnUsage })
    .addHelpText("after", CLOSING_HELP);
  program.commandsGroup("Codes and curves:");
  for (const add of [
    addFamilies,
    addDesign,
    addCurve,
    addDivisor,
    addInfo,
    addBasis,
    addMatrix,
    addDistance,
    addCompare,
    addQuantum,
  ])
    add(program);
  program.commandsGroup("Words:");
  for (const add of [addEncode, addUnencode, addCorrupt, addDecode, addRecover]) add(program);
  program.commandsGroup("Files:");
  for (const add of [addProtect, addVerify, addRepair]) add(program);
  program.commandsGroup("Experiments:");
  for (const add of [addSimulate, addWorker, addMerge, addReproduce]) add(program);
  addServe(program.commandsGroup("Other programs:"));
  return program.commandsGroup("Help:").helpCommand(true);
}
