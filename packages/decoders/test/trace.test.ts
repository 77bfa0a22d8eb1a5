/** Each value of a trace is computed again from its text, with the curve's own arithmetic and the received word. */
import { buildCode, buildLinearCode, evaluationCode, functionOfMessage } from "@agcodes/codes";
import { InputError, seededRandom } from "@agcodes/finite-fields";
import { polynomialRing } from "@agcodes/polynomials";
import { describe, expect, test } from "vitest";
import { createDecoder, describeTrace, listRecovery, softDecoder, TRACE_LIMITS } from "../src/index.js";

function traced(decoder, word) {
  const steps = [];
  const result = decoder.decode(word, { onTrace: (step) => steps.push(step) });
  expect(result).toEqual(decoder.decode(word));
  expect(JSON.parse(JSON.stringify(steps))).toStrictEqual(steps);
  expect(describeTrace(decoder.code, steps).join("\n")).not.toMatch(/undefined|NaN|null/);
  return { result, steps, of: (kind) => steps.filter((step) => step.kind === kind) };
}

function damaged(code, count, seed, erasures = 0) {
  const { field, length } = code;
  const random = seededRandom(seed);
  const message = Array.from({ length: code.dimension }, () => random.below(field.order));
  const codeword = code.encode(message);
  const chosen = new Set<number>();
  while (chosen.size < count + erasures) chosen.add(random.below(length));
  const word = Array.from(codeword);
  [...chosen].forEach((j, i) => {
    word[j] = i < count ? field.add(word[j], 1 + random.below(field.order - 1)) : null;
  });
  const errors = word.map((symbol, j) => field.sub(symbol ?? 0, codeword[j]));
  return { message, codeword, word, errors, positions: [...chosen].slice(0, count).sort((a, b) => a - b) };
}

function valuesOf(code, text) {
  const f = code.curve.function(text);
  return Array.from(code.points, (point) => f.evaluate(point));
}

const dot = (field, a, b) => a.reduce((total, c, j) => field.add(total, field.mul(c, b[j] ?? 0)), 0);
const zerosOf = (values) => values.flatMap((value, j) => (value === 0 ? [j] : []));

/** The coefficients of Q(z + r), by Horner's rule. */
function shifted(coefficients, r) {
  const result = [...coefficients];
  for (let last = 0; last < result.length; last++) {
    for (let t = result.length - 2; t >= last; t--) result[t] = result[t].add(result[t + 1].mul(r));
  }
  return result;
}

function checkInterpolation(code, word, { s, coefficients }, { roots }) {
  const { curve, field } = code;
  const q = coefficients.map((text) => curve.function(text));
  expect(q.some((f) => !f.isZero)).toBe(true);
  const multipliers = code.specification.multipliers;
  Array.from(code.points).forEach((point, j) => {
    if (word[j] === null) return;
    const symbol = curve.function(field.format(field.div(word[j], multipliers?.[j] ?? 1)));
    for (const [v, f] of shifted(q, symbol).slice(0, s).entries()) expect(f.valuation(point) >= s - v).toBe(true);
  });
  for (const root of roots) expect(shifted(q, curve.function(root))[0].isZero).toBe(true);
}

const SMALL = buildCode("hermitian:q=2,m=3");
const OTHERS = {
  "odd characteristic": "hermitian:q=3,m=12",
  "a curve that is not in standard form": "klein:m=10",
  "some of the points": { curve: { family: "hermitian", q: 3 }, divisor: 7, points: 20 },
  "a divisor on two places": {
    field: { order: 9 },
    curve: "y^3 + y = x^4",
    divisor: [
      { place: "infinity", multiplicity: 2 },
      { place: [0, 0], multiplicity: 8 },
    ],
  },
  multipliers: { ...buildCode("rs:q=11,n=10,k=3").specification, multipliers: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] },
};
const CASES = [
  ["the [8, 3] code", SMALL, 12],
  ...Object.entries(OTHERS).map(([name, specification]) => [name, buildCode(specification), 3]),
];

describe.each(CASES)("on %s", (title, code, seeds) => {
  const { field } = code;
  const half = (code.distanceBound - 1) >> 1;
  const words = Array.from({ length: seeds }, (_, seed) =>
    seed % 3 === 2 ? damaged(code, half - 1, seed, 2) : damaged(code, half, seed),
  );

  test("syndromes are the word's, votes elect the errors', and the locator vanishes at the errors", () => {
    const decoder = createDecoder(code, "syndrome");
    // Few words need a vote, so some are sought.
    const voted = Array.from({ length: 60 }, (_, seed) => damaged(code, half - 1, 100 + seed, 2)).filter(({ word }) => {
      let hasVote = false;
      decoder.decode(word, {
        onTrace: ({ kind }) => {
          hasVote ||= kind === "vote";
        },
      });
      return hasVote;
    });
    let checkedVotes = 0;
    for (const { word, errors, positions, message } of [...words, ...voted.slice(0, 3)]) {
      const { of } = traced(decoder, word);
      const [{ syndromes, multipliers }] = of("syndromes");
      const rowOf = (f) => valuesOf(code, f).map((value, j) => field.mul(value, multipliers?.[j] ?? 1));
      expect(syndromes.length).toBeGreaterThan(0);
      for (const syndrome of syndromes) {
        const row = syndrome.check ?? rowOf(syndrome.function);
        expect([dot(field, row, word), dot(field, row, errors)]).toEqual([syndrome.value, syndrome.value]);
      }
      for (const vote of of("vote").filter((step) => step.function)) {
        checkedVotes++;
        expect(vote.elected).toEqual([dot(field, rowOf(vote.function), errors)]);
        const margin = vote.voters.reduce((sum, v) => sum + (v.value === vote.elected[0] ? v.votes : -v.votes), 0);
        expect(margin).toBeGreaterThan(0);
      }
      const locator = of("locator").at(-1);
      expect(zerosOf(valuesOf(code, locator.function))).toEqual(locator.zeros);
      expect(locator.zeros).toEqual(expect.arrayContaining(positions));
      const sent = String(functionOfMessage(code, message));
      expect(of("outcome")[0].codewords).toEqual([
        { function: sent, distance: positions.length, positions, errors: positions.map((j) => errors[j]) },
      ]);
    }
    if (title === "odd characteristic") expect(checkedVotes).toBeGreaterThan(0);
  });

  test("Q has its multiplicity at the received points, and the sent function is a root", () => {
    const decoder = createDecoder(code, "gs", { s: 2, ell: 3 });
    for (const seed of [0, 1]) {
      const { word, message } = damaged(code, decoder.radius - seed, seed, seed);
      const { of } = traced(decoder, word);
      checkInterpolation(code, word, of("interpolation")[0], of("roots")[0]);
      expect(of("roots")[0].roots).toContain(String(functionOfMessage(code, message)));
    }
  });

  test("votes elect the coefficients of the sent function", () => {
    const decoder = createDecoder(code, "voting", { criterion: 3 });
    for (const { word, message } of words) {
      const votes = traced(decoder, word)
        .of("vote")
        .filter(({ on }) => on === "coefficient");
      const terms = votes.map((vote) => `(${field.format(vote.elected[0])}) * (${vote.function})`);
      expect(code.curve.function(terms.join(" + ")).equals(functionOfMessage(code, message))).toBe(true);
      for (const { voters, elected } of votes) expect(voters.map(({ value }) => value)).toContain(elected[0]);
    }
  });

  test.each(["power", "ehrhard"])("the locator of %s vanishes at the errors", (name) => {
    const decoder = createDecoder(code, name, { ell: 1 });
    const { word, positions } = damaged(code, decoder.guaranteedRadius, 1);
    const locator = traced(decoder, word).of("locator").at(-1);
    expect(zerosOf(valuesOf(code, locator.function))).toEqual(locator.zeros);
    expect(locator.zeros).toEqual(expect.arrayContaining(positions));
  });
});

test("the [8, 3] code has the textbook's syndromes", () => {
  const [{ syndromes, isScaled }] = traced(createDecoder(SMALL), damaged(SMALL, 2, 1).word).of("syndromes");
  expect([syndromes.map((syndrome) => syndrome.function), isScaled]).toEqual([["1", "x", "y", "x^2", "x*y"], false]);
});

test.each(["rs:q=128,n=100,k=60", "hermitian:q=4,m=44"])("re-encoding does not show in the trace of %s", (name) => {
  const code = buildCode(name);
  const decoder = createDecoder(code, "gs", { s: 1, ell: 1 });
  const { word, message } = damaged(code, decoder.radius, 1);
  const list = traced(decoder, word);
  checkInterpolation(code, word, list.of("interpolation")[0], list.of("roots")[0]);
  const votes = traced(createDecoder(code, "voting", { criterion: 3 }), word).of("vote");
  const elected = votes.filter(({ on }) => on === "coefficient").map((vote) => vote.elected[0]);
  expect(elected).toEqual(message.toReversed());
});

test("Wu's roots give the locator from the two solutions of the key equation", () => {
  const code = buildCode("rs:q=16,n=15,k=5");
  const ring = polynomialRing(code.field);
  const { word, positions } = damaged(code, 7, 3);
  const { of } = traced(createDecoder(code, "wu", { radius: 7 }), word);
  const [first, second] = of("basis")[0].locators.map((locator) => locator.function);
  const [a, b] = [first, second].map((text) => valuesOf(code, text));
  const columns = of("interpolation")
    .at(-1)
    .coefficients.map((text) => valuesOf(code, text));
  for (const j of a.keys()) {
    if (a[j] === 0) continue;
    const atPoint = ring.from(columns.map((values) => values[j]));
    expect(ring.evaluate(atPoint, code.field.neg(code.field.div(b[j], a[j])))).toBe(0);
  }
  const locators = of("roots")
    .at(-1)
    .roots.map((root) => `${root.replace(" / ", ` * (${first}) + `)} * (${second})`);
  expect(locators.map((text) => zerosOf(valuesOf(code, text)))).toContainEqual(positions);
});

test("auto names each algorithm that it goes through", () => {
  const code = buildCode("hermitian:q=4,m=15");
  const { of, result } = traced(createDecoder(code, "auto", { radius: 26 }), damaged(code, 26, 1).word);
  const names = of("algorithm").map(({ name }) => name);
  expect([names[0], names.at(-1)]).toEqual(["syndrome", result.decoder]);
  expect(of("outcome").map(({ complete }) => complete)).toEqual(names.map((_, i) => i === names.length - 1));
  const erased = traced(createDecoder(SMALL), damaged(SMALL, 0, 1, 4).word);
  expect(erased.of("algorithm")).toMatchObject([{ name: "erasure", erasures: 4 }]);
});

test("a code on all rational places is traced in its twins", () => {
  const { curve } = SMALL;
  const code = evaluationCode(curve.divisor([{ place: curve.places(3, 1)[0], multiplicity: 1 }]));
  const { word } = damaged(code, 2, 1);
  const { of } = traced(createDecoder(code, "gs", { s: 2, ell: 3 }), word);
  expect(of("algorithm")[0]).toMatchObject({ twin: "punctured", length: 8 });
  const twin = { curve: code.curve, field: code.field, specification: {}, points: SMALL.points };
  checkInterpolation(twin, of("algorithm")[0].word, of("interpolation")[0], of("roots")[0]);
  for (const name of ["auto", "voting", "ehrhard"]) traced(createDecoder(code, name), word);
});

test("subcodes, differential codes, tables, lists and soft decisions have traces", () => {
  const bch = buildLinearCode("bch:q=2,n=15,d=5");
  const { word, positions } = damaged(bch, 2, 1);
  expect(traced(createDecoder(bch), word).of("locator")[0].zeros).toEqual(positions);
  expect(traced(createDecoder(bch, "table"), word).of("outcome")[0].codewords[0].positions).toEqual(positions);
  const dual = buildCode("hermitian:q=3,m=20").dual();
  const sent = damaged(dual, 4, 1);
  const { roots } = traced(createDecoder(dual, "gs", { s: 1, ell: 2 }), sent.word).of("roots")[0];
  expect(roots).toContain(String(functionOfMessage(dual, sent.message)));
  const { codeword, message } = damaged(SMALL, 0, 2);
  const rows = Array.from(codeword, (symbol) => [0, 1, 2, 3].map((value) => (value === symbol ? 0.7 : 0.1)));
  const lists = Array.from(codeword, (symbol) => [symbol]);
  for (const { of } of [traced(softDecoder(SMALL), rows), traced(listRecovery(SMALL, { s: 1, ell: 2 }), lists)]) {
    expect(of("roots")[0].roots).toContain(String(functionOfMessage(SMALL, message)));
  }
});

test("many words are traced in their order, each as if alone", () => {
  const decoder = createDecoder(SMALL);
  const words = [damaged(SMALL, 2, 1), damaged(SMALL, 1, 2, 1), damaged(SMALL, 2, 3)].map(({ word }) => word);
  const steps = [];
  decoder.decodeAll(words, { onTrace: (step) => steps.push(step) });
  expect(steps).toEqual(words.flatMap((word) => traced(decoder, word).steps));
});

test("a long code gets a bounded summary", () => {
  const code = buildCode("hermitian:q=8,m=200");
  const { word } = damaged(code, 140, 1);
  for (const [name, options] of [["syndrome"], ["voting", { criterion: 3 }], ["gs", { s: 1, ell: 2 }], ["ehrhard"]]) {
    const { steps, of } = traced(createDecoder(code, name, options), word);
    expect(of("vote").length).toBeLessThanOrEqual(TRACE_LIMITS.votes);
    expect(JSON.stringify(steps).length).toBeLessThan(30_000);
    if (name === "voting") expect(of("outcome")[0].omitted).toBeGreaterThan(0);
  }
});

test("a listener that is no function, and steps that are none, are refused", () => {
  expect(() => createDecoder(SMALL).decode(new Array(8).fill(0), { onTrace: true })).toThrow(/onTrace must be/);
  for (const steps of [[null], [{ kind: "other" }], "x"]) expect(() => describeTrace(SMALL, steps)).toThrow(InputError);
});

test("a failure on the line shows its locator: the shortest recurrence of the syndromes", () => {
  const code = buildCode("rs:q=16,n=15,k=7");
  const { field } = code;
  const ring = polynomialRing(field);
  for (const seed of [1, 2, 3]) {
    const { result, of } = traced(createDecoder(code, "syndrome"), damaged(code, 6, seed).word);
    const sums = of("syndromes")[0].syndromes.map(({ value }) => value);
    const [{ function: text, poleOrder, zeroCount }] = of("locator");
    const locator = ring.parse(text);
    for (let k = 0; k + poleOrder < sums.length; k++) {
      expect(locator.reduce((sum, c, i) => field.add(sum, field.mul(c, sums[k + i])), 0)).toBe(0);
    }
    expect(result.candidates.length).toBe(zeroCount === poleOrder && poleOrder <= 4 ? 1 : 0);
  }
});

test("a notation applies to all elements and functions of a trace", () => {
  const lines = (specification, word, notation, ...choice) => {
    const code = buildLinearCode(specification);
    return describeTrace(code, traced(createDecoder(code, ...choice), word).steps, notation).join("\n");
  };
  const word = [1, 2, 2, 1, 3, 1, 1, 0];
  expect(lines("hermitian:q=2,m=3", word, "integer")).toMatch(/r = \(1, 2, 2, 1, 3, 1, 1, 0\).*f = 3\*y \+ 2\*x \+ 1/s);
  expect(lines("hermitian:q=2,m=3", word, "magma")).toContain("locator: y + w^2");
  for (const [specification, errors, ...choice] of [
    ["hermitian:q=2,m=3", 2, "gs"],
    ["klein:m=6", 8, "voting"],
    ["rs:q=16,n=15,k=3", 7, "wu", { radius: 7 }],
    ["bch:q=2,n=15,d=5", 2],
    [{ code: "hermitian:q=4,d=6", shorten: [0] }, 2],
  ]) {
    const received = damaged(buildLinearCode(specification), errors, 1).word;
    const text = lines(specification, received, "integer", ...choice);
    expect(text.replace(/a (function|root|near)/g, "")).not.toMatch(/\ba\b/);
  }
  expect(() => describeTrace(SMALL, [], "roman")).toThrow(InputError);
});
