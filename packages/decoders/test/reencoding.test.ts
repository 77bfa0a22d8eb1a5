/** Re-encoding pays only on long codes. Here it is forced on short ones, and compared with the plain module problem. */
import { buildCode } from "@agcodes/codes";
import { modelOf } from "@agcodes/codes/internal";
import { seededRandom } from "@agcodes/finite-fields";
import { describe, expect, test, vi } from "vitest";
import { createDecoder, listRecovery, softDecoder } from "../src/index.js";
import { leastInterpolation } from "../src/module-problem/least-interpolation.js";
import { reencoder } from "../src/module-problem/reencoding.js";
import { damaged, decodeChecked, randomCodeword, SMALL_CODES, twoPatterns } from "./support.js";

const costs = vi.hoisted(() => ({ call: 0, loose: 0 }));
vi.mock("../src/tuning.js", async (original) => ({
  ...(await original()),
  get REENCODING_CALL_NANOSECONDS() {
    return costs.call;
  },
  get LOOSE_POINTS_COST_FACTOR() {
    return costs.loose;
  },
}));

const MODES = {
  plain: { call: Infinity, loose: 0 },
  fibres: { call: -Infinity, loose: Infinity },
  "fibres and loose points": { call: -Infinity, loose: 0 },
};

/** The same work in each mode, on a code of its own, since the choices stay with the code. */
function expectSameInEachMode(specification, work) {
  const [plain, ...others] = Object.values(MODES).map((mode) => {
    Object.assign(costs, mode);
    return work(buildCode(specification), seededRandom(7));
  });
  for (const other of others) expect(other).toEqual(plain);
}

const hermitian = { field: { order: 9 }, curve: "y^3 + y = x^4" };
const twoPoints = [
  { place: "infinity", multiplicity: 19 },
  { place: [0, 0], multiplicity: -2 },
];
const HIGH_RATES = {
  "generalised Reed-Solomon": {
    field: { order: 13 },
    curve: "y = x",
    divisor: 7,
    multipliers: Array.from({ length: 13 }, (_, i) => 1 + ((5 * i) % 12)),
  },
  Hermitian: { ...hermitian, divisor: 18 },
  "partial fibres": { ...hermitian, divisor: 15, points: 23 },
  "two points": { ...hermitian, divisor: twoPoints },
  differential: { ...hermitian, divisor: 13, dual: true },
  improved: { ...hermitian, improvedDistance: 6 },
  ramified: { field: { order: 13 }, curve: "y^2 = x^3 - x", divisor: 4 },
  Klein: "klein:m=14",
};

/** Errors at the end, where the re-encoded fibres are, then two of the other patterns. The last word has erasures. */
function wordsFor(code, source, errors) {
  const atEnd = randomCodeword(code, source).map((x, j) => (j < code.length - errors ? x : code.field.add(x, 1)));
  return [
    atEnd,
    ...twoPatterns(source.below(2)).map((pattern, i) => damaged(code, source, errors - i, 2 * i, pattern).received),
  ];
}

describe.each(Object.entries(HIGH_RATES))("%s", (_, specification) => {
  test("the subtracted function lies in L(G), and matches the word on deg G + 1 - 2g points", () => {
    Object.assign(costs, MODES["fibres and loose points"]);
    const code = buildCode(specification);
    const model = modelOf(code);
    const source = seededRandom(1);
    const word = Uint32Array.from({ length: code.length }, () => code.field.random(source));
    const sureness = Uint8Array.from(word, (_, j) => (j % 11 === 3 ? 0 : 1));
    const reencode = reencoder(model, { rows: 20, conditions: 1000 }, (agreement) => agreement);
    const { problem: agreement, symbols, subtracted } = reencode(word, sureness);
    const covered = [...word.keys()].filter((j) => agreement.covers[j]);
    expect(covered.length).toBeGreaterThanOrEqual(model.degree + 1 - 2 * model.genus);
    expect(covered.filter((j) => symbols[j] !== 0 || sureness[j] === 0)).toEqual([]);
    const { weights } = model.module(1);
    expect(subtracted.filter((f, i) => f.length > 0 && weights[i] + model.rank * (f.length - 1) > 0)).toEqual([]);
  });

  test("the decoders give the same results", () => {
    expectSameInEachMode(specification, (code, source) => {
      const half = (code.distanceBound - 1) >> 1;
      const sure = Math.max(1, (code.length - code.model.degree - code.genus - 1) >> 1);
      const runs = [
        ["gs", { s: 2, ell: 3, radius: half + 1 }],
        ["gs", { s: 3, ell: 1, radius: half }],
        ["voting", { radius: half }],
        ["power", { s: 2, ell: 3, radius: sure }],
        ["ehrhard", { ell: 2, radius: sure, trace: true }],
      ];
      return runs.map(([name, options]) => {
        const { decode } = createDecoder(code, name, options);
        return wordsFor(code, source, options.radius).map((word) => decode(word));
      });
    });
  });

  test("soft decisions, list recovery and least interpolation give the same results", () => {
    expectSameInEachMode(specification, (code, source) => {
      const { sent, received } = damaged(code, source, 3, 1);
      const lists = received.map((symbol, j) => (symbol === null ? [] : [symbol, sent[j]]));
      const rows = lists.map((list) => {
        const row = Array.from({ length: code.field.order }, () => 0.01);
        for (const symbol of list) row[symbol] += source.uniform();
        return row;
      });
      const { interpolant, weight } = leastInterpolation(modelOf(code), Uint32Array.from(received), (j) => j % 7 > 0);
      const values = modelOf(code).module(1).evaluate(interpolant);
      const recovered = listRecovery(code, { s: 2, ell: 3, radius: 1 }).decode(lists);
      return [softDecoder(code).decode(rows), recovered, weight, values.filter((_, j) => j % 7 > 0)];
    });
  });
});

test.each(SMALL_CODES)("re-encoded lists are those of exhaustive search: %s", (_, { specification }) => {
  Object.assign(costs, MODES["fibres and loose points"]);
  const code = buildCode(specification);
  const source = seededRandom(2);
  const radius = Math.min(code.length, code.distanceBound) >> 1;
  for (const [name, options] of [
    ["gs", { s: 2, ell: 4 }],
    ["voting", {}],
  ]) {
    const decoder = createDecoder(code, name, { radius, ...options });
    for (const word of wordsFor(code, source, radius)) decodeChecked(decoder, word);
  }
});
