/** Minimum distances and weight distributions, beside GAP's package GUAVA. */
import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import {
  buildLinearCode,
  codeFromGenerator,
  type LinearCode,
  minimumDistance,
  weightDistribution,
} from "@agcodes/codes";
import { GF, matrix, matrixRows, randomVector, seededRandom } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/packed";
import type { Row, Settings, Suite } from "../harness.js";
import { type Baseline, compared, turnOf } from "../timing.js";

function randomCode(q: number, length: number, dimension: number): LinearCode {
  const field = GF(q);
  const random = seededRandom(1);
  const rows = Array.from({ length: dimension }, () => randomVector(field, length, random));
  return codeFromGenerator(matrix(field, rows));
}

/** A code from a matrix keeps the bound that its first search proves, so each turn takes a new one. */
function unsearched(code: LinearCode): LinearCode {
  return code.kind === "linear" ? codeFromGenerator(code.generatorMatrix()) : code;
}

function runGap(program: string): SpawnSyncReturns<string> {
  return spawnSync("gap", ["-q", "-A"], { input: program, encoding: "utf8" });
}

const hasGuava = lazy(() => runGap('Print(LoadPackage("guava"));').stdout?.endsWith("true") === true);

/** A function of GUAVA, timed inside GAP and held to our answer. Each turn is a new process, with a new code. */
function guava(method: string, code: LinearCode, answer: string): Baseline {
  const name = `GUAVA ${method}`;
  if (!hasGuava()) return { name };
  const { order, characteristic } = code.field;
  const rows = JSON.stringify(matrixRows(code.generatorMatrix()).map((row) => [...row]));
  const program = `LoadPackage("guava");;
    element := n -> Z(${order})^0 * ValuePol(Concatenation(CoefficientsQadic(n, ${characteristic}), [0]), Z(${order}));;
    code := GeneratorMatCode(List(${rows}, row -> List(row, element)), GF(${order}));;
    # MinimumWeight asks this first, and left to itself GUAVA takes far longer over it than over the distance.
    if ${order} = 2 then SetIsEvenCode(code, ForAll(GeneratorMat(code), row -> IsEvenInt(WeightVecFFE(row)))); fi;
    start := NanosecondsSinceEpoch();;
    if ${method}(code) = ${answer} then Print("\\nnanoseconds ", NanosecondsSinceEpoch() - start, "\\n"); fi;`;
  function turn(): number {
    const { stdout, stderr } = runGap(program);
    const [, nanoseconds] = /^nanoseconds (\d+)$/m.exec(stdout) ?? [];
    if (!nanoseconds) throw new Error(`${name} did not find ${answer}: ${stderr}`);
    return Number(nanoseconds) / 1e6;
  }
  return { name, turn };
}

const nameOf = ({ length, dimension, field }: LinearCode): string => `[${length}, ${dimension}] over ${field}`;

async function distanceRow(title: string, code: LinearCode, hasPeer: boolean, note?: string): Promise<Row> {
  const { upper } = minimumDistance(code);
  // The first is Brouwer and Zimmermann's method in C, for two fields only.
  const method = code.field.order <= 3 ? "MinimumWeight" : "MinimumDistance";
  const peer = hasPeer ? guava(method, code, String(upper)) : undefined;
  const figures = await compared(
    turnOf(() => minimumDistance(unsearched(code))),
    peer,
  );
  return { workload: `Distance ${upper} of ${title} ${nameOf(code)}`, ...figures, note };
}

async function weightsRow(title: string, code: LinearCode): Promise<Row> {
  const figures = await compared(
    turnOf(() => weightDistribution(unsearched(code))),
    guava("WeightDistribution", code, `[${weightDistribution(code).join(",")}]`),
  );
  return { workload: `Weights of ${title} ${nameOf(code)}`, ...figures };
}

export const distance: Suite = {
  name: "distance",
  title: "Minimum distances",
  async *run({ full }: Settings): AsyncIterable<Row> {
    yield distanceRow("a random code", randomCode(2, 100, 50), true);
    yield distanceRow("a random code", randomCode(3, 48, 24), true);
    yield distanceRow("a random code", randomCode(5, 30, 10), true);
    yield distanceRow("the Suzuki code", buildLinearCode("suzuki:q=8,m=23"), false, "target 60 s");
    yield weightsRow("a random code", randomCode(2, 64, 24));
    yield weightsRow("the Hermitian code", buildLinearCode("hermitian:q=4,m=10"));
    if (!full) return;
    yield distanceRow("a random code", randomCode(2, 128, 64), false);
    yield distanceRow("the Suzuki code", buildLinearCode("suzuki:q=8,m=63"), false);
  },
};
