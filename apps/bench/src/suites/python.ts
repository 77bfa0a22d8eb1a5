/** The Python client: what a call adds to the decoding, and its work inside SageMath beside SageMath's own. */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildLinearCode } from "@agcodes/codes";
import { createDecoder } from "@agcodes/decoders";
import { transmitter } from "@agcodes/decoders/simulation";
import { seededRandom } from "@agcodes/finite-fields";
import { formatTime, type Row, type Suite } from "../harness.js";
import { source, started } from "../peers.js";
import { inTurns, type Turn, turnOf } from "../timing.js";
import { bytesTurn } from "./standards.js";

const PYTHON = process.env.PYTHON ?? "python3";
const CLIENT = fileURLToPath(new URL("../../../python", import.meta.url));
/** The server's path through a request is optimised only after some thousands of calls. */
const WARM_UP_MILLISECONDS = 8000;
const WORDS = { word: 50, batch: 500, array: 500 };
const REED_SOLOMON = "cyclic-rs:q=256,n=255,k=223";

interface SageSide {
  readonly setup: number;
  readonly word: number;
}

async function callRow(mode: keyof typeof WORDS, shorthand: string, radius: number): Promise<Row> {
  const count = WORDS[mode];
  const code = buildLinearCode(shorthand);
  const decoder = createDecoder(code, "auto", { radius });
  const transmit = transmitter(code, { kind: "errors", errors: radius });
  const sent = code.encode(new Uint32Array(code.dimension).fill(1));
  const words = Array.from({ length: count }, (_, index) => transmit(sent, seededRandom(1, index)).received);
  const turn = turnOf(() => (mode === "word" ? words.map((word) => decoder.decode(word)) : decoder.decodeAll(words)));
  const inBytes = mode === "array" ? [bytesTurn({ code: shorthand, errors: radius }, count)] : [];
  const client = await started("Python", PYTHON, [source("python_client.py"), mode, shorthand, radius, count]);
  const warm = performance.now() + WARM_UP_MILLISECONDS;
  while (performance.now() < warm) for (const side of [client.turn as Turn, turn, ...inBytes]) await side();
  const sides = [client.turn as Turn, () => turn() / count, ...inBytes];
  const [milliseconds, inNode, byBytes] = await inTurns(sides).finally(client.close);
  const addedTo = (base: number): string => `${Math.round((100 * (milliseconds - base)) / base)}%`;
  const notes = {
    word: `adds ${(milliseconds - inNode).toFixed(2)} ms`,
    batch: `adds ${addedTo(inNode)}`,
    array: `adds ${addedTo(byBytes)} to correctBytes`,
  };
  const calls = { word: "One call", batch: `A word in a batch of ${count}`, array: `A row in an array of ${count}` };
  return {
    workload: `${calls[mode]}, ${shorthand}, ${radius} errors`,
    milliseconds,
    baseline: { name: "the library in Node", milliseconds: inNode },
    note: notes[mode],
  };
}

function sageRow(name: string, q: number, m: number, errors: number): Row {
  const output = execFileSync("sage", ["-python", source("sage_client.py"), ...[q, m, errors].map(String)]);
  const { ours, theirs }: Record<string, SageSide> = JSON.parse(String(output));
  return {
    workload: `decode_to_code inside SageMath, ${name}, ${errors} errors`,
    milliseconds: ours.word,
    baseline: { name: "SageMath's decoder", milliseconds: theirs.word },
    note: `set-up ${formatTime(ours.setup)}, beside ${formatTime(theirs.setup)}`,
  };
}

interface BasisTimes {
  readonly first: { readonly ours: number; readonly theirs: number };
  readonly further: BasisTimes["first"];
  readonly veryFirst: number;
}

/** From SageMath's divisor to SageMath's functions, with Node warm. A first divisor pays for the curve on both sides. */
function basisRows(q: number, equation: string, m: number): Row[] {
  const output = execFileSync("sage", ["-python", source("sage_basis.py"), ...[q, equation, m].map(String)]);
  const { veryFirst, ...times }: BasisTimes = JSON.parse(String(output));
  return (["first", "further"] as const).map((kind) => ({
    workload: `L(${m}P) inside SageMath, a ${kind} divisor on ${equation} over GF(${q})`,
    milliseconds: times[kind].ours,
    baseline: { name: "SageMath", milliseconds: times[kind].theirs },
    note: kind === "first" ? `with the start of Node ${formatTime(veryFirst)}` : undefined,
  }));
}

async function* rows(): AsyncIterable<Row> {
  for (const mode of ["word", "batch"] as const) {
    yield await callRow(mode, "hermitian:q=4,m=15", 26);
    yield await callRow(mode, "hermitian:q=5,m=20", 52);
    yield await callRow(mode, REED_SOLOMON, 16);
  }
  if (spawnSync(PYTHON, ["-c", "import numpy"]).status === 0) yield await callRow("array", REED_SOLOMON, 16);
  else console.error(`${PYTHON} has no NumPy, so its row is left out`);
  if (spawnSync("sage", ["--version"]).error) return console.error("sage is not on the path, so its rows are left out");
  yield sageRow("Hermitian [125, 11]", 5, 20, 52);
  yield* basisRows(16, "(y^4+y)*(x^3+1)-x^4", 15);
  yield* basisRows(49, "y^7+y-x^8", 55);
}

export const python: Suite = {
  name: "python",
  title: "From Python and SageMath",
  async *run(): AsyncIterable<Row> {
    const folder = mkdtempSync(join(tmpdir(), "agcodes-python-"));
    try {
      const install = ["install", "--quiet", "--no-index", "--no-build-isolation", "--target", folder, CLIENT];
      if (spawnSync(PYTHON, ["-m", "pip", ...install]).status !== 0) {
        console.error(`${PYTHON} could not install the client. Set PYTHON to one with pip, setuptools and wheel.`);
        return;
      }
      process.env.PYTHONPATH = folder;
      yield* rows();
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};
