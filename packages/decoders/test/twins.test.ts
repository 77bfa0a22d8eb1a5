import { buildCurve, differentialCode, evaluationCode } from "@agcodes/codes";
import { twinsOf } from "@agcodes/codes/internal";
import { seededRandom } from "@agcodes/finite-fields";
import { describe, expect, test } from "vitest";
import { randomCurves, somePlaces } from "../../function-fields/test/random-curves.js";
import { createDecoder, listRecovery, softDecoder } from "../src/index.js";
import { allCodewords, distance, exhaustiveList, listOf, randomCodeword } from "./support.js";

/** A code on all rational places, whose divisor is a multiple of a place of higher degree. */
function onAllPlaces(curve, placeDegree, multiplicity, dual = false) {
  const divisor = curve.divisor([{ place: curve.places(placeDegree, 1)[0], multiplicity }]);
  const random = seededRandom(multiplicity + 100);
  const multipliers = Array.from(curve.rationalPlaces(), () => 1 + random.below(curve.field.order - 1));
  return (dual ? differentialCode : evaluationCode)(divisor, { multipliers });
}

const curveOf = (order, curve) => buildCurve({ field: { order }, curve });
const line = curveOf(7, "y = x");
const elliptic = curveOf(5, "y^2 = x^3 + 3*x");
const hermitian = curveOf(9, "y^3 + y = x^4");
const hyperelliptic = curveOf(16, "y^2 + y = x^15");
const quartic = curveOf(8, "x^3*y + y^3 + x");

const CODES = [
  ["the line, odd distance", onAllPlaces(line, 3, 1)],
  ["the line, even distance", onAllPlaces(line, 2, 1)],
  ["the line, dual", onAllPlaces(line, 2, 2, true)],
  ["an elliptic curve", onAllPlaces(elliptic, 2, 2)],
  ["an elliptic curve, dual", onAllPlaces(elliptic, 3, 2, true)],
  ["the whole space", onAllPlaces(curveOf(3, "y = x"), 2, 2)],
  ["the Hermitian curve", onAllPlaces(hermitian, 3, 2)],
  ["the Hermitian curve, dual", onAllPlaces(hermitian, 3, 9, true)],
  ["the Klein quartic", onAllPlaces(quartic, 3, 2)],
  ["an elliptic curve, dimension 1", onAllPlaces(elliptic, 2, 0)],
  ["dimension 0", onAllPlaces(elliptic, 2, -1)],
  // The least pole order is 8 at the spare place, and 2 at infinity.
  ["a hyperelliptic curve but a poor one", evaluationCode(hyperelliptic.divisor([{ place: [1, 6], multiplicity: 9 }]))],
];

// CURVES=start,count tries other seeds.
const [start, count] = (process.env.CURVES ?? "2000,8").split(",").map(Number);
for (const { curve, random, seed } of randomCurves(count, start)) {
  const places = somePlaces(curve).filter(({ degree }) => degree > 1);
  const length = curve.countRationalPlaces();
  if (places.length === 0 || length < 2 || curve.genus > 4) continue;
  const place = places[random.below(places.length)];
  const dual = seed % 2 === 0;
  const degree = dual ? length + curve.genus - 1 - random.below(4) : curve.genus + random.below(4);
  const divisor = curve.divisor([{ place, multiplicity: Math.round(degree / place.degree) }]);
  const code = (dual ? differentialCode : evaluationCode)(divisor);
  if (code.field.order ** code.dimension <= 5000) CODES.push([`random curve ${seed}`, code]);
}

/** A damaged codeword, whose symbol at P∞ is right, wrong or erased in turn. */
function damagedWord(code, random, errors, erasures, turn) {
  const { field, length } = code;
  const { position } = twinsOf(code).symbol;
  const others = [...Array(length).keys()].filter((j) => j !== position);
  const order = others
    .map((j) => [random.uniform(), j])
    .sort((a, b) => a[0] - b[0])
    .map(([, j]) => j);
  order.splice([length, 0, errors][turn % 3], 0, position);
  const word = randomCodeword(code, random);
  for (const j of order.slice(0, errors)) word[j] = field.add(word[j], 1 + random.below(field.order - 1));
  for (const j of order.slice(errors, errors + erasures)) word[j] = null;
  return word;
}

const hidesCodeword = (code, word) =>
  exhaustiveList(
    code,
    word.map((x) => (x === null ? null : 0)),
    0,
  ).length > 1;

/** The result has only true candidates, and all of them if it says so. */
function checkResult(code, word, result) {
  const expected = exhaustiveList(code, word, result.radius);
  if (result.complete) expect(listOf(result)).toEqual(expected);
  else expect(expected).toEqual(expect.arrayContaining(listOf(result)));
  expect(result.shortfall === "too-many-erasures").toBe(hidesCodeword(code, word));
  for (const candidate of result.candidates) {
    expect(code.encode(candidate.message)).toEqual(candidate.codeword);
    expect(candidate.distance).toBe(distance(word, candidate.codeword));
  }
}

describe.each(CODES)("on all places of %s", (_, code) => {
  const { field, length } = code;
  const random = seededRandom(length, code.dimension);

  test("auto lists what exhaustive search does, at any radius and with any erasures", () => {
    const most = Math.min(length, (code.distanceBound >> 1) + 1);
    for (const [round, radius] of [0, 1, Math.max(0, most - 2), most - 1, most].entries()) {
      const decoder = createDecoder(code, "auto", { radius });
      // Over the radii, each state of the symbol at P∞ meets each number of erasures.
      for (const turn of [0, 1, 2].map((i) => 3 * i + ((i + round) % 3))) {
        const erasures = [0, 1, Math.max(0, code.distanceBound - (length < 12 ? turn % 2 : 2 * radius))][
          Math.floor(turn / 3)
        ];
        const word = damagedWord(code, random, radius, erasures, turn);
        const result = decoder.decode(word);
        checkResult(code, word, result);
        expect(result.complete).toBe(!hidesCodeword(code, word));
      }
    }
  });

  test.each([
    ["gs", {}],
    ["gs", { s: 2, ell: 3 }],
    ["power", {}],
    ["power", { s: 1, ell: 1 }],
    ["ehrhard", {}],
    ["voting", {}],
    ["syndrome", {}],
    ...(code.genus === 0 ? [["wu", {}]] : []),
  ])("%s %o keeps its guarantee", (name, options) => {
    const decoder = createDecoder(code, name, options);
    const radius = Math.min(length, decoder.guaranteedRadius);
    const guaranteed = radius < 0 ? undefined : createDecoder(code, name, { ...options, radius });
    for (let turn = 0; turn < 6; turn++) {
      const word = damagedWord(code, random, decoder.radius, turn < 3 ? 0 : 2, turn);
      checkResult(code, word, decoder.decode(word));
      if (!guaranteed) continue;
      const near = damagedWord(code, random, radius + (turn < 3 ? 0 : 1), 0, turn);
      const result = guaranteed.decode(near);
      expect([result.complete, listOf(result)]).toEqual([true, exhaustiveList(code, near, radius)]);
    }
  });

  test("list recovery is complete at its radius, with several symbols at P∞", () => {
    for (const options of [{}, { s: 3, ell: 7 }]) {
      const words = [randomCodeword(code, random), randomCodeword(code, random)];
      const lists = words[0].map((symbol, j) => [symbol, words[1][j]]);
      const recoverer = listRecovery(code, options);
      const { radius, complete } = recoverer.decode(lists);
      // Errors of the first word that change no size of a list, and spare P∞.
      const wrong = [...lists.keys()].filter((j) => j !== twinsOf(code).symbol.position).slice(0, radius);
      for (const j of wrong) lists[j] = lists[j].map((symbol) => field.add(symbol, 1));
      const result = recoverer.decode(lists);
      const misses = (codeword) => codeword.filter((symbol, j) => !lists[j].includes(symbol)).length;
      const expected = allCodewords(code).filter((codeword) => misses(codeword) <= result.radius);
      if (radius > 0) expect([complete, result.complete]).toEqual([true, true]);
      if (result.complete) expect(listOf(result)).toEqual(expected.map(String).sort());
    }
  });

  test("soft decoding finds every codeword whose score passes the threshold", () => {
    // Two symbols of equal probability at each position get the multiplicity 2 from this cost.
    const decoder = softDecoder(code, { cost: 6 * length });
    for (let turn = 0; turn < 3; turn++) {
      const word = damagedWord(code, random, turn, 0, turn);
      const likely = word.map((symbol) => [symbol, field.add(symbol, 1 + random.below(field.order - 1))]);
      const rows = likely.map((pair) => Array.from({ length: field.order }, (_, x) => Number(pair.includes(x))));
      const result = decoder.decode(rows);
      const score = (codeword) => 2 * codeword.filter((symbol, j) => likely[j].includes(symbol)).length;
      const expected = allCodewords(code).filter((codeword) => score(codeword) > result.threshold);
      expect(listOf(result)).toEqual(expect.arrayContaining(expected.map(String)));
    }
  });
});

test.each(["auto", "voting", "syndrome"])("%s reaches half an order bound that comes from an extension", (name) => {
  const code = onAllPlaces(curveOf(16, "y^4 + y = x^5"), 3, 6, true);
  expect([twinsOf(code).orderBound(), code.orderBound]).toEqual([8, 9]);
  const decoder = createDecoder(code, name);
  expect(decoder.guaranteedRadius).toBe(4);
  const random = seededRandom(2);
  for (let turn = 0; turn < 6; turn++) {
    const errors = turn < 3 ? 4 : 1;
    const result = decoder.decode(damagedWord(code, random, errors, 0, turn));
    expect([result.complete, result.radius, result.candidates.map(({ distance }) => distance)]).toEqual([
      true,
      4,
      [errors],
    ]);
    expect(code.encode(result.candidates[0].message)).toEqual(result.candidates[0].codeword);
  }
});

test("many words give what each does alone, and so do their syndromes", () => {
  const code = onAllPlaces(hermitian, 3, 4);
  const random = seededRandom(3);
  for (const radius of [0, 3]) {
    const decoder = createDecoder(code, "auto", { radius });
    for (const erased of [[], [0, 5], [2, twinsOf(code).symbol.position]]) {
      const words = [0, 1, 2].map((turn) => damagedWord(code, random, radius, 0, turn));
      const received = words.map((word) => word.map((symbol, j) => (erased.includes(j) ? null : symbol)));
      expect(decoder.decodeAll(received)).toEqual(received.map((word) => decoder.decode(word)));
      expect(decoder.decodeSyndrome(code.syndrome(words[1])).errors.length).toBe(1);
    }
  }
});

test.each(["auto", "voting", "syndrome"])("%s decodes on a curve's only place", (name) => {
  const code = onAllPlaces(curveOf(2, "y^2 + y = x^3 + x + 1"), 2, 1);
  expect(listOf(createDecoder(code, name).decode([1]))).toEqual(["1"]);
});

test("votes over an extension list only the codewords on a curve's only place", () => {
  const code = onAllPlaces(curveOf(3, "y^2 = x^3 - x - 1"), 2, 1);
  const result = createDecoder(code, "voting", { radius: 1 }).decode([1]);
  expect([result.complete, listOf(result).toSorted()]).toEqual([true, ["0", "1", "2"]]);
});

test("a word with its only symbol at P∞ has a codeword for each other symbol there", () => {
  const code = onAllPlaces(elliptic, 2, 0);
  const word = new Array(code.length).fill(null).with(twinsOf(code).symbol.position, 3);
  const result = createDecoder(code, "auto", { radius: 1 }).decode(word);
  expect([result.complete, result.candidates.map(({ distance }) => distance)]).toEqual([true, [0, 1, 1, 1, 1]]);
});

test("a cancelled word keeps what the first twin has found", () => {
  const code = onAllPlaces(line, 2, 1);
  const word = damagedWord(code, seededRandom(1), 3, 0, 1);
  const decoder = createDecoder(code, "gs", { radius: 3 });
  let searches = 0;
  const onStep = (step) => {
    if (step === "interpolation") searches++;
  };
  const result = decoder.decode(word, { onStep, cancelled: () => searches === 2 });
  expect([result.shortfall, result.candidates.length]).toEqual(["cancelled", 1]);
  checkResult(code, word, result);
});

test.each([
  ["gs", { s: 1, ell: 1 }],
  ["gs", { s: 1, ell: 2 }],
  ["auto", { s: 1, ell: 1 }],
])("%s %o decodes the codewords that the twins' special P∞ loses", (name, options) => {
  const code = onAllPlaces(quartic, 2, 11);
  const random = seededRandom(4);
  const decoder = createDecoder(code, name, options);
  for (let turn = 0; turn < 4; turn++) {
    const word = randomCodeword(code, random);
    expect(listOf(decoder.decode(word))).toEqual([String(word)]);
  }
});

test("ehrhard has a trace where the shortened twin has dimension 0", () => {
  const code = onAllPlaces(curveOf(4, "y = x"), 2, 0);
  const random = seededRandom(5);
  for (const radius of [0, 1, 2]) {
    for (let turn = 0; turn < 3; turn++) {
      const word = damagedWord(code, random, radius, 0, turn);
      const result = createDecoder(code, "ehrhard", { radius, trace: true }).decode(word);
      checkResult(code, word, result);
      expect([result.candidates.length, result.trace.dimensions.length > 0]).toEqual([1, true]);
    }
  }
});

test.each([
  [onAllPlaces(hermitian, 3, 1), {}, 16],
  [onAllPlaces(quartic, 2, 2), { s: 1, ell: 4 }, 9],
  [onAllPlaces(quartic, 2, 3), { s: 1, ell: 2 }, 7],
])("gs has the radius of a spare place where that is the greater: %s %o", (code, options, radius) => {
  const decoder = createDecoder(code, "gs", options);
  expect([decoder.radius, decoder.guaranteedRadius]).toEqual([radius, radius]);
  const random = seededRandom(6);
  for (let turn = 0; turn < 6; turn++) {
    const word = damagedWord(code, random, radius, 0, turn);
    const result = decoder.decode(word);
    checkResult(code, word, result);
    expect([result.complete, result.candidates.length > 0]).toEqual([true, true]);
  }
});

test("a code too large for a spare place loses no codeword, unless the backstop is refused", () => {
  const code = onAllPlaces(curveOf(64, "y^2 + y = x^63"), 2, 54);
  const word = randomCodeword(code, seededRandom(7));
  const listWith = (name, options) => listOf(createDecoder(code, name, { s: 1, ell: 1, ...options }).decode(word));
  for (const name of ["gs", "auto"]) {
    expect(listWith(name)).toEqual([String(word)]);
    expect(listWith(name, { backstop: false })).toEqual([]);
  }
});
