/** Usage: pnpm bench [--full] [--against CHECKOUT] [SUITE...]. It prints a Markdown table for each suite. */
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { formatRow, type Suite } from "./harness.js";
import { classical } from "./suites/classical.js";
import { curves } from "./suites/curves.js";
import { decoders } from "./suites/decoding.js";
import { distance } from "./suites/distance.js";
import { encoding } from "./suites/encoding.js";
import { estimates } from "./suites/estimates.js";
import { everyday } from "./suites/everyday.js";
import { files } from "./suites/files.js";
import { interleaved } from "./suites/interleaved.js";
import { kernels } from "./suites/kernels.js";
import { polynomials } from "./suites/polynomials.js";
import { python } from "./suites/python.js";
import { scaling } from "./suites/scaling.js";
import { simulation } from "./suites/simulation.js";
import { soft } from "./suites/soft.js";
import { standards } from "./suites/standards.js";

const SUITES: readonly Suite[] = [
  everyday,
  classical,
  standards,
  decoders,
  estimates,
  soft,
  interleaved,
  scaling,
  encoding,
  distance,
  curves,
  polynomials,
  kernels,
  files,
  simulation,
  python,
];

const { values, positionals } = parseArgs({
  options: { full: { type: "boolean", default: false }, against: { type: "string" } },
  allowPositionals: true,
});
const names = SUITES.map(({ name }) => name);
const unknown = positionals.find((name) => !names.includes(name));
if (unknown !== undefined) {
  console.error(`expected one of the suites ${names.join(", ")}, got ${unknown}`);
  process.exit(2);
}

const chosen = SUITES.filter(({ name }) => positionals.length === 0 || positionals.includes(name));
if (chosen.length === 1) {
  const machine = `${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.versions.node}`;
  console.log(
    `\n## ${chosen[0].title}\n\n${machine}\n\n| workload | time | baseline | ratio | notes |\n|---|---|---|---|---|`,
  );
  for await (const row of chosen[0].run(values)) console.log(formatRow(row));
} else {
  // The engine optimises for the fields that it has seen, so a suite would slow down those after it.
  const flags = [...(values.full ? ["--full"] : []), ...(values.against ? ["--against", values.against] : [])];
  for (const { name } of chosen) {
    execFileSync(process.execPath, [process.argv[1], name, ...flags], { stdio: "inherit" });
  }
}
