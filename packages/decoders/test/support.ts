/** Small codes of every kind, error patterns, and lists by exhaustive search. */
import { buildCode } from "@agcodes/codes";
import { matrixRows } from "@agcodes/finite-fields";
import { expect } from "vitest";

const hermitian3 = { field: { order: 9 }, curve: "y^3 + y = x^4" };
const term = (place, multiplicity) => ({ place, multiplicity });

const SPECIFICATIONS = {
  "Reed-Solomon": "rs:q=13,n=13,k=3",
  "generalised Reed-Solomon": {
    field: { order: 8 },
    curve: "y = x",
    divisor: 2,
    multipliers: [1, 2, 3, 4, 5, 6, 7, 3],
  },
  "the whole projective line": { field: { order: 3 }, curve: "y = x", divisor: [term({ zeroOf: ["x^2 + 1"] }, 1)] },
  "elliptic, with ramified points": { field: { order: 13 }, curve: "y^2 = x^3 - x", divisor: 2 },
  Hermitian: { ...hermitian3, divisor: 6 },
  "Hermitian, in partial fibres": { ...hermitian3, divisor: 4, points: 20 },
  "a negative part": { ...hermitian3, divisor: [term("infinity", 8), term([0, 0], -2)] },
  "no spare place": {
    field: { order: 4 },
    curve: "y^2 + y = x^3",
    divisor: [term({ zeroOf: ["x^3 + a", "y^2 + y + a"] }, 1)],
  },
  "degree above the length": { field: { order: 4 }, curve: "y^2 + y = x^3", divisor: 8 },
  "degree zero": { ...hermitian3, divisor: 0 },
  "all points ramified": { field: { order: 7 }, curve: "y^2 = x^7 - x", divisor: 2 },
  Klein: "klein:m=6",
  differential: { ...hermitian3, divisor: 25, dual: true },
  improved: { ...hermitian3, improvedDistance: 21 },
  "dimension zero": { ...hermitian3, divisor: -1 },
};

export const SMALL_CODES = Object.entries(SPECIFICATIONS).map(([name, specification]) => [
  name,
  buildCode(specification),
]);

const enumerated = new WeakMap();

export function allCodewords(code) {
  if (!enumerated.has(code)) {
    const { add, mul, order } = code.field;
    const multiples = (row) => Array.from({ length: order }, (_, c) => Array.from(row, (x) => mul(c, x)));
    const extend = (words, row) =>
      multiples(row).flatMap((step) => words.map((word) => word.map((x, j) => add(x, step[j]))));
    enumerated.set(code, matrixRows(code.generatorMatrix()).reduce(extend, [new Array(code.length).fill(0)]));
  }
  return enumerated.get(code);
}

export const distance = (word, codeword) =>
  word.reduce((sum, x, j) => sum + (x !== null && x !== codeword[j] ? 1 : 0), 0);

function isWithin(word, codeword, radius) {
  let left = radius;
  for (let j = 0; j < word.length && left >= 0; j++) if (word[j] !== null && word[j] !== codeword[j]) left--;
  return left >= 0;
}

/** The codewords within the radius, as sorted text. */
export const exhaustiveList = (code, word, radius) =>
  allCodewords(code)
    .filter((codeword) => isWithin(word, codeword, radius))
    .map(String)
    .sort();

export const listOf = ({ candidates }) => candidates.map(({ codeword }) => String(codeword)).sort();

export const randomCodeword = (code, source) =>
  Array.from(code.encode(Array.from({ length: code.dimension }, () => code.field.random(source))));

/** Some integers from 0 to below the end: the first two, the last two, and an odd and an even one in the middle. */
export const spread = (end) =>
  [...new Set([0, 1, (end >> 1) - 1, end >> 1, end - 2, end - 1])].filter((i) => i >= 0 && i < end);

export const PATTERNS = ["random", "clustered", "fibres", "towards a codeword"];

/** Half of the patterns, for a test that has several turns on one code. Even and odd turns get different ones. */
export const twoPatterns = (turn) => PATTERNS.filter((_, i) => i % 2 === turn % 2);

/** A codeword with errors in one of the patterns, and then erasures elsewhere. */
export function damaged(code, source, errors, erasures = 0, pattern = "random") {
  const { field, length, model } = code;
  const [sent, other] = [randomCodeword(code, source), randomCodeword(code, source)];
  const [start, fibreKeys] = [source.below(length), new Map(Array.from(model.abscissas, (a) => [a, source.uniform()]))];
  const keys = sent.map((symbol, j) => {
    if (pattern === "clustered") return (j + start) % length;
    if (pattern === "fibres") return fibreKeys.get(model.abscissas[j]);
    return source.uniform() + (pattern !== "random" && symbol === other[j] ? 1 : 0);
  });
  const order = sent.map((_, j) => j).sort((a, b) => keys[a] - keys[b]);
  const received = [...sent];
  for (const j of order.slice(0, errors)) {
    const aimed = pattern === "towards a codeword" && other[j] !== sent[j];
    received[j] = aimed ? other[j] : field.add(sent[j], 1 + source.below(field.order - 1));
  }
  for (const j of order.slice(errors, errors + erasures)) received[j] = null;
  return { sent, received };
}

/** Decodes, and holds the result to what exhaustive search finds: no more, and no less if it claims to be complete. */
export function decodeChecked(decoder, received) {
  const result = decoder.decode(received);
  const [found, expected] = [listOf(result), exhaustiveList(decoder.code, received, result.radius)];
  expect(found).toEqual(result.complete ? expected : expected.filter((codeword) => found.includes(codeword)));
  expect(result.shortfall === undefined).toBe(result.complete);
  const { candidates } = result;
  expect(candidates.map((candidate) => [candidate.distance, decoder.code.encode(candidate.message)])).toEqual(
    candidates.map(({ codeword }) => [distance(received, codeword), codeword]),
  );
  return result;
}
