import { readFileSync } from "node:fs";
import {
  buildCode,
  buildCurve,
  differentialCode,
  evaluationCode,
  minimumDistance,
  subfieldSubcode,
} from "@agcodes/codes";
import { cosetChainOf, twinsOf } from "@agcodes/codes/internal";
import { seededRandom, watched } from "@agcodes/finite-fields";
import { expect, test } from "vitest";
import { lightestWord, randomCodes, shuffled, twoPointCode } from "../../codes/test/two-place-codes.js";
import { vote } from "../src/algorithms/coset/vote.js";
import { autoDecoder, createDecoder, describeTrace } from "../src/index.js";
import { decodeChecked, listOf, randomCodeword } from "./support.js";

const [hermitian, suzuki] = JSON.parse(
  readFileSync(new URL("../../codes/test/vectors/two-point-bounds.json", import.meta.url), "utf8"),
);

/** Ends a search after so many of its checkpoints. */
function after(turns) {
  let left = turns;
  return () => left-- < 0;
}

/** A codeword, with the symbols of a light word added at some of its support, and erasures at more of it. */
function aimed(code, light, random, errors, erasures) {
  const sent = randomCodeword(code, random);
  const received = [...sent];
  const support = shuffled(
    [...light.keys()].filter((j) => light[j] !== 0),
    random,
  );
  for (const j of support.slice(0, errors)) received[j] = code.field.add(sent[j], light[j]);
  for (const j of support.slice(errors, errors + erasures)) received[j] = null;
  return { sent, received };
}

/** The worst words for each number of erasures below the bound. */
function checkHalfBound(decoder, bound, light, random) {
  const { code } = decoder;
  for (let erasures = 0; erasures < bound; erasures++) {
    const errors = (bound - 1 - erasures) >> 1;
    const { sent, received } = aimed(code, light, random, errors, erasures);
    const result = decoder.decode(received);
    expect([listOf(result), result.radius, result.complete]).toEqual([[String(sent)], errors, true]);
    expect(code.encode(result.candidates[0].message)).toEqual(Uint32Array.from(sent));
    // One error more leads to another codeword or to none.
    const isSmall = code.field.order ** code.dimension <= 3000;
    if (isSmall)
      expect(decodeChecked(decoder, aimed(code, light, random, errors + 1, erasures).received).complete).toBe(true);
  }
}

test.each(randomCodes("10,14"))("auto corrects 2t + e below the bound on random curve $seed", (sample) => {
  for (const code of sample.codes()) {
    const light = lightestWord(code);
    checkHalfBound(autoDecoder(code), code.distanceBound, light, sample.random);
    if (!twinsOf(code)) continue;
    for (const name of ["syndrome", "voting"])
      checkHalfBound(createDecoder(code, name), code.orderBound, light, sample.random);
  }
});

test.each([
  ["Hermitian", hermitian, [1, 1], 4],
  ["Suzuki", suzuki, [0, 1], 6],
  ["Suzuki", suzuki, [0, 3], 6],
])("auto corrects half the published bound of a %s code", (_, table, cell, bound) => {
  for (const dual of [true, false]) {
    const code = twoPointCode(table, cell, dual);
    const { witness } = minimumDistance(code, { cancelled: after(50) });
    checkHalfBound(autoDecoder(code), bound, witness, seededRandom(1));
  }
});

test("each vote of a chain finds the multiple of its coset's word, beside as many errors as the bound allows", () => {
  const random = seededRandom(2);
  const onSuzuki = suzuki.cells.filter((_, i) => i % 8 === 0).map((cell) => twoPointCode(suzuki, cell));
  const codes = [...onSuzuki, ...randomCodes("10,4").flatMap((sample) => sample.codes())];
  const chains = codes.map(cosetChainOf).filter((chain) => chain !== undefined);
  expect(chains.length).toBeGreaterThan(4);
  for (const { field, bound, subcodes } of chains) {
    const cosets = subcodes.slice(0, -1).map(({ coset }) => coset);
    let codeword = cosets[0].word().map(() => 0);
    for (const coset of cosets.reverse()) {
      const multiple = field.random(random);
      codeword = coset.word().map((symbol, j) => field.add(field.mul(multiple, symbol), codeword[j]));
      const erasures = random.below(2) * random.below(bound);
      const errors = (bound - 1 - erasures) >> 1;
      const hit = shuffled([...codeword.keys()], random).slice(0, errors + erasures);
      const symbols = codeword.map((symbol, j) => (hit.includes(j) ? field.add(symbol, 1) : symbol));
      expect(vote(field, coset, { symbols, erased: Uint32Array.from(hit.slice(errors)) }, errors).elected).toBe(
        multiple,
      );
    }
  }
});

test("the decoders of the order bound reach that of a place over an extension, in a large genus too", () => {
  const divisor = [{ place: { zeroOf: ["x^2+a*x+1", "y+(a+1)*x"] }, multiplicity: 2 }];
  const code = buildCode({ field: { order: 4 }, curve: "y^2 + y = x^59 + x", divisor });
  for (const name of ["syndrome", "voting"])
    checkHalfBound(createDecoder(code, name), 7, lightestWord(code), seededRandom(3));
});

test("a word within half the order bound meets no vote, and a trace shows those of another", () => {
  const code = twoPointCode(suzuki, [0, 1]);
  const decoder = autoDecoder(code);
  const word = new Array(code.length).fill(0);
  expect(decoder.decode(word)).toMatchObject({ decoder: "syndrome", radius: 2, complete: true });
  const random = seededRandom(4);
  const steps = [];
  const far = word.map(() => code.field.random(random));
  const result = decoder.decode(far, { onTrace: (step) => steps.push(step) });
  expect(result).toEqual({ candidates: [], decoder: "coset", radius: 2, complete: true });
  expect(steps.filter(({ kind }) => kind === "coset").length).toBeGreaterThan(0);
  expect(describeTrace(code, steps).join("\n")).toMatch(/coset, to radius 2 .*\n.*\n {2}vote on the coset at /);
});

test("a code that is decoded in twins, since its spare places are poor, still reaches their bound", () => {
  const divisor = [
    { place: [1, 6], multiplicity: 19 },
    { place: [1, 7], multiplicity: 5 },
  ];
  const code = buildCode({ field: { order: 16 }, curve: "y^2 + y = x^15", divisor });
  expect([twinsOf(code).orderBound(), code.distanceBound]).toEqual([7, 8]);
  const { witness } = minimumDistance(code, { cancelled: after(50) });
  checkHalfBound(autoDecoder(code), 8, witness, seededRandom(5));
});

test("a radius within half the bound at one place does not ask for a second place", () => {
  const curve = buildCurve({ field: { order: 9 }, curve: "y^3 + y = x^4" });
  const code = evaluationCode(curve.divisor([{ place: curve.places(3, 1)[0], multiplicity: 8 }]));
  const tasks = [];
  const watcher = { onProgress: ({ task }) => tasks.push(task) };
  for (const decoded of [code, subfieldSubcode(code, 3)]) {
    const word = new Array(code.length).fill(0).with(5, 1);
    const decoder = watched(watcher, () => autoDecoder(decoded, { radius: 1 }));
    expect(watched(watcher, () => decoder.decode(word))).toMatchObject({
      candidates: [{ distance: 1 }],
      complete: true,
    });
  }
  expect(tasks).not.toContain("extending the field");
  watched(watcher, () => code.distanceBound);
  expect(tasks).toContain("extending the field");
});

test.each([
  [8, "x^3*y + y^3 + x", 2, [1, 2, 10, 11, 12]],
  [4, "y^2 + y = x^9 + x", 2, [1, 2, 3, 4]],
])("votes over an extension of GF(%i) reach the bound on %s", (order, equation, degree, multiplicities) => {
  const curve = buildCurve({ field: { order }, curve: equation });
  const [place] = curve.places(degree, 1);
  for (const multiplicity of multiplicities) {
    for (const build of [evaluationCode, differentialCode]) {
      const code = build(curve.divisor([{ place, multiplicity }]));
      if (code.dimension === 0) continue;
      const { witness } = minimumDistance(code, { cancelled: after(50) });
      checkHalfBound(autoDecoder(code), code.distanceBound, witness, seededRandom(multiplicity));
    }
  }
});
