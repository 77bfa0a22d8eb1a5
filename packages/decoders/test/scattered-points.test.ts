import { buildCode } from "@agcodes/codes";
import { CodewordFunctions, curveChecksOf, ErrorSolver, modelOf } from "@agcodes/codes/internal";
import { randomVector, seededRandom } from "@agcodes/finite-fields";
import { expect, test } from "vitest";
import { eraseLocated } from "../src/algorithms/erasures.js";
import { fillLocated } from "../src/algorithms/syndrome/filling.js";
import { autoDecoder } from "../src/index.js";
import { readWord } from "../src/words/word.js";

const hermitian = { field: { order: 25 }, curve: "y^5 + y = x^6" };
const multipliers = Array.from({ length: 93 }, (_, j) => 1 + ((5 * j) % 24));
const twoPoints = [
  { place: "infinity", multiplicity: 70 },
  { place: [0, 0], multiplicity: 22 },
];

function somePositions(length, count, source) {
  const positions = new Set();
  while (positions.size < count) positions.add(source.below(length));
  return Uint32Array.from(positions).sort();
}

test.each([
  "hermitian:q=4,m=50",
  "klein:q=64,k=1",
  "klein:q=64,k=30",
  "suzuki:q=8,m=45",
  "gk:q=2,k=100",
  "elliptic:q=101,a=1,b=3,k=80",
  "hyperelliptic:q=81,f=x^5+2*x+1,k=40",
  { ...hermitian, divisor: 60, points: 93, multipliers },
  { ...hermitian, divisor: 60, points: 93, dual: true },
  { ...hermitian, divisor: twoPoints },
  { ...hermitian, improvedDistance: 25, points: 93 },
])("the syndromes of a codeword give its message: %j", (specification) => {
  const code = buildCode(specification);
  const model = modelOf(code);
  const checks = curveChecksOf(model);
  const functions = new CodewordFunctions(checks);
  const source = seededRandom(1);
  for (const count of [1, 3]) {
    const messages = Array.from({ length: count }, () => randomVector(code.field, code.dimension, source));
    const syndromes = checks.syndromes(code.encodeAll(messages), functions.levels);
    expect(functions.functionsOf(syndromes).map(model.messageOf)).toEqual(messages);
  }
});

test.each(["elliptic:q=2017,a=1,b=3,k=600", "hermitian:q=13,k=800"])(
  "long words of %s are decoded, and their errors are solved for in runs",
  (specification) => {
    const code = buildCode(specification);
    const { field, length, dimension } = code;
    const source = seededRandom(2);
    const decoder = autoDecoder(code);
    for (const erasures of [0, 20]) {
      const message = randomVector(field, dimension, source);
      const erased = new Set(somePositions(length, erasures, source));
      const word = Array.from(code.encode(message), (symbol, position) => (erased.has(position) ? null : symbol));
      const results = [decoder.decode(word), ...decoder.decodeAll([word, word])];
      expect(results.map(({ candidates }) => candidates[0].message)).toEqual([message, message, message]);
    }

    const checks = curveChecksOf(modelOf(code));
    // The second count leaves some positions dependent.
    for (const count of [code.designedDistance - 1, length - dimension + 70]) {
      const positions = somePositions(length, count, source);
      const solver = ErrorSolver.kept(checks, positions, checks.knownLevels);
      const independent = new Set(solver.independentPositions());
      expect([count > 1200, independent.size]).toEqual([true, Math.min(count, length - dimension)]);
      const errors = [0, 1].map(() => positions.map((at) => (independent.has(at) ? field.random(source) : 0)));
      const words = errors.map((values) => {
        const word = new Uint32Array(length);
        for (const [i, position] of positions.entries()) word[position] = values[i];
        return word;
      });
      const syndromes = checks.syndromes(words, checks.knownLevels);
      expect([...solver.solve(syndromes), ...solver.solve([syndromes[0]])]).toEqual([...errors, errors[0]]);
    }
  },
);

test.each(["hermitian:q=5,k=40", "klein:q=64,k=20", { ...hermitian, improvedDistance: 40 }])(
  "syndromes and interpolation agree on the zeros of a locator: %j",
  (specification) => {
    const code = buildCode(specification);
    const { field, length, dimension } = code;
    const model = modelOf(code);
    const source = seededRandom(3);
    for (let trial = 0; trial < 10; trial++) {
      const message = randomVector(field, dimension, source);
      const locator = [0, 1].map(() => randomVector(field, 4, source).fill(1, 3));
      while (locator.length < model.rank) locator.push(new Uint32Array(0));
      const values = model.module(0).evaluate(locator);
      const received = Array.from(code.encode(message), (symbol, j) => (values[j] ? symbol : field.random(source)));
      const [wrong, ...erased] = somePositions(length, 1 + trial, source).filter((position) => values[position]);
      for (const position of erased) received[position] = null;
      expect(fillLocated(code, readWord(code, received), locator)).toEqual([message]);
      if (wrong === undefined) continue;
      received[wrong] = field.add(received[wrong], 1);
      const word = readWord(code, received);
      expect([fillLocated(code, word, locator), eraseLocated(code, word, locator)]).toEqual([[], []]);
    }
  },
);
