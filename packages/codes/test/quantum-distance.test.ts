import { GF, InputError, matrix, matrixRows, randomVector, seededRandom } from "@agcodes/finite-fields";
import { expect, test } from "vitest";
import { informationSets } from "../src/distance/information-sets.js";
import { levelSearch } from "../src/distance/levels.js";
import { JointSearch, jointWorker } from "../src/distance/sides.js";
import {
  buildLinearCode,
  codeFromGenerator,
  codeFromParityChecks,
  cssQuantumCode,
  dualCode,
  hermitianDual,
  hermitianQuantumCode,
  hull,
  quantumDistance,
} from "../src/index.js";
import { logicalOperators } from "../src/operations/quantum.js";
import { logicalWeights } from "../src/operations/quantum-distance.js";
import { range, wordsOf } from "./word-sets.js";

const weightOf = (word) => word.filter(Boolean).length;

/** The weights of all words of a code outside a subcode. */
function weightsOutside(subcode, code) {
  const inside = new Set(wordsOf(subcode).map(String));
  return wordsOf(code)
    .filter((word) => !inside.has(String(word)))
    .map(weightOf);
}
const least = (weights) => weights.reduce((a, b) => Math.min(a, b));
const tallied = (weights, n) => range(n + 1).map((w) => BigInt(weights.filter((weight) => weight === w).length));

/** The witness commutes with every stabiliser, is none of them, and acts on `upper` qudits. */
function expectLogical(quantum, { upper, witness }) {
  const { field, length: n } = quantum;
  const stabilisers = quantum.stabiliserMatrix();
  const product = (u, v) => range(n).reduce((sum, j) => field.add(sum, field.mul(u[j], v[n + j])), 0);
  for (const row of matrixRows(stabilisers)) expect(product(row, witness)).toBe(product(witness, row));
  expect(codeFromGenerator(stabilisers).contains(witness)).toBe(false);
  expect(range(n).filter((j) => witness[j] || witness[n + j]).length).toBe(upper);
}

function countedWeights(quantum) {
  const search = new JointSearch(logicalOperators(quantum), true);
  const run = jointWorker(search.sides);
  for (let job = search.nextJob(); job; job = search.nextJob()) search.record(job, run(job));
  return logicalWeights(search);
}

/** The inner code has light words, so that they mostly hide the lightest of the others. */
function nestedPair(field, n, k, seed) {
  const random = seededRandom(seed);
  const light = () => randomVector(field, n, random).map((symbol) => (random.below(3) === 0 ? symbol : 0));
  const rows = range(k - 1).map(light);
  const inner = codeFromGenerator(matrix(field, rows));
  for (;;) {
    const outer = codeFromGenerator(matrix(field, [...rows, randomVector(field, n, random)]));
    if (outer.dimension > inner.dimension) return [inner, outer];
  }
}

test.each(range(16))("both distances of random CSS code %i are those of a search of all words", (seed) => {
  const [q, n] = [
    [2, 16],
    [3, 10],
    [4, 8],
    [5, 7],
  ][seed % 4];
  const [inner, outer] = nestedPair(GF(q), n, n >> 1, seed);
  const quantum = cssQuantumCode(inner, outer);
  const weights = [weightsOutside(inner, outer), weightsOutside(dualCode(outer), dualCode(inner))];
  const [x, z] = weights.map(least);
  const found = quantumDistance(quantum);
  expect(found).toMatchObject({ distance: Math.min(x, z), x: { distance: x }, z: { distance: z } });
  expect(quantum.distanceBound).toBe(found.distance);
  expectLogical(quantum, found);
  expect(countedWeights(quantum)).toEqual(weights.map((all) => tallied(all, n)));
});

test.each(range(12))("each method for the levels looks past the subcode, in random pair %i", (seed) => {
  const [inner, outer] = nestedPair(GF([2, 3, 7][seed % 3], { simd: seed % 2 === 0 }), 11, 4, seed);
  const set = informationSets(outer, inner).firstIn(range(11));
  for (const tableRows of [0, 1]) {
    const messages = range(outer.dimension).map((i) =>
      levelSearch(set.redundancy, { weight: i + 1, tableRows }, set.isWanted)({ part: 0, parts: 1 }, 12),
    );
    const weights = messages.filter(Boolean).map((message) => weightOf(set.encode(message)));
    expect(least(weights)).toBe(least(weightsOutside(inner, outer)));
  }
});

test.each(range(8))("the distance of random Hermitian code %i is that of a search of all words", (seed) => {
  const field = GF(seed % 2 === 0 ? 4 : 9);
  const n = field.order === 4 ? 7 : 5;
  const hulls = range(30).map((i) => hull(nestedPair(field, n, 3, 30 * seed + i)[1], "hermitian"));
  const code = hulls.find(({ dimension }) => dimension > 0);
  const quantum = hermitianQuantumCode(code);
  const weights = weightsOutside(code, hermitianDual(code));
  const found = quantumDistance(quantum);
  expect([found.distance, quantum.distanceBound, found.x]).toEqual([least(weights), least(weights), undefined]);
  expectLogical(quantum, found);
  expect(countedWeights(quantum)).toEqual([tallied(weights, n)]);
});

/** Kitaev's code on a torus of a x b squares has the distance min(a, b). */
function toricChecks(a, b) {
  const edge = (i, j, kind) => 2 * (((i + a) % a) * b + ((j + b) % b)) + kind;
  const checks = (edgesAt) => {
    const supports = range(a).flatMap((i) => range(b).map((j) => edgesAt(i, j)));
    return matrix(
      GF(2),
      supports.map((edges) => range(2 * a * b).map((e) => Number(edges.includes(e)))),
    );
  };
  return [
    checks((i, j) => [edge(i, j, 0), edge(i - 1, j, 0), edge(i, j, 1), edge(i, j - 1, 1)]),
    checks((i, j) => [edge(i, j, 0), edge(i, j + 1, 0), edge(i, j, 1), edge(i + 1, j, 1)]),
  ];
}

test.each([
  [5, 5],
  [6, 7],
])("the toric code on %i x %i squares has a distance above its light stabilisers", (a, b) => {
  const [x, z] = toricChecks(a, b);
  const quantum = cssQuantumCode(codeFromGenerator(x), codeFromParityChecks(z));
  const found = quantumDistance(quantum);
  expect(String(quantum)).toBe(`[[${2 * a * b}, 2, ≥${a}]] quantum code over GF(2)`);
  expect(found).toMatchObject({ distance: a, x: { distance: a }, z: { distance: a } });
  expectLogical(quantum, found);
});

test("a cyclic code around a subcode that is not cyclic is searched on all its positions", () => {
  const outer = buildLinearCode("bch:q=2,n=15,d=5");
  const lightest = wordsOf(outer).filter((word) => weightOf(word) === 5);
  const inner = codeFromGenerator(matrix(GF(2), lightest.slice(0, 3)));
  expect(jointWorker([{ code: outer, excluded: inner }])({ side: 0, kind: "structure" }).structure.isCyclic).toBe(
    false,
  );
});

test("with no logical qudit the distance is that of the stabilisers, and a cancelled search has proven bounds", () => {
  expect(quantumDistance(cssQuantumCode(buildLinearCode("cyclic:q=2,n=23,g=0xc75,extend=true"))).distance).toBe(8);
  const quantum = hermitianQuantumCode(buildLinearCode("hermitian:q=4,m=14"));
  const found = quantumDistance(quantum, { cancelled: () => true });
  expect(found.lower).toBe(4);
  expectLogical(quantum, found);
});

test("a pair that is not nested gets a hint", () => {
  const [x, z] = toricChecks(3, 3);
  const [inner, outer] = [codeFromGenerator(x), codeFromParityChecks(z)];
  expect(() => cssQuantumCode(outer, inner)).toThrow(/smaller code first/);
  expect(() => cssQuantumCode(inner, codeFromGenerator(z))).toThrow(/they are orthogonal.*parity-check matrix/);
  expect(() => cssQuantumCode(codeFromParityChecks(x), outer)).toThrow(/X checks as the first code's generator/);
  expect(() => quantumDistance(inner)).toThrow(InputError);
});
