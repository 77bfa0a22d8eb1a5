/** What `pnpm start` shows: a Hermitian code, list-decoded beyond half its distance through the CLI. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const cli = fileURLToPath(new URL("../apps/cli/dist/agcodes.js", import.meta.url));
const code = "hermitian:q=4,m=15";

function step(title, args, input = "") {
  const output = execFileSync(process.execPath, [cli, ...args], { input, encoding: "utf8" });
  console.log(`\n${title}\n$ agcodes ${args.join(" ")}\n${output.trimEnd()}`);
  return output;
}

step("The Hermitian [64, 10] code over GF(16). Half its distance allows 24 errors.", ["info", code]);
const codeword = step("Encode the message 1 2 3 4 5 6 7 8 9 10.", ["encode", code], "1 2 3 4 5 6 7 8 9 10");
const received = step("Change 28 of the 64 symbols.", ["corrupt", code, "--errors", "28", "--seed", "1"], codeword);
step("List every codeword within 28 of the damaged word.", ["decode", code, "--radius", "28"], received);
