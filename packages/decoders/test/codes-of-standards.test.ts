import { buildLinearCode, STANDARD_CODES } from "@agcodes/codes";
import { randomVector, seededRandom } from "@agcodes/finite-fields";
import { expect, test } from "vitest";
import { autoDecoder } from "../src/index.js";

test.each([
  ...STANDARD_CODES.map(({ shorthand }) => shorthand).filter((shorthand) => !shorthand.startsWith("cyclic-rs")),
  "cyclic:q=2,n=23,g=0xc75,shorten=2,extend=true",
  "bch:q=9,n=80,d=6,shorten=30,extend=true",
  "bch:q=8,n=63,d=7,first=-6,extend=true",
  "bch:q=2,n=127,d=12,first=5,extend=true",
  "goppa:q=64,g=x^5+x^2+1,extend=true",
  "goppa:q=64,g=x^9+1,shorten=3,extend=true",
])("%s corrects t errors and e erasures with 2t + e one below its bound", (shorthand) => {
  const code = buildLinearCode(shorthand);
  const { field, length, dimension, distanceBound } = code;
  const decoder = autoDecoder(code);
  const random = seededRandom(length);
  for (let errors = 0; 2 * errors < distanceBound; errors++) {
    const codeword = code.encode(randomVector(field, dimension, random));
    // The last symbol, which extends a code, is damaged in every other word.
    const positions = new Set(errors % 2 === 0 ? [] : [length - 1]);
    while (positions.size < distanceBound - 1 - errors) positions.add(random.below(length));
    const word = [...codeword];
    [...positions].forEach((position, i) => {
      word[position] = i < errors ? field.add(word[position], 1 + random.below(field.order - 1)) : null;
    });
    const found = decoder.decode(word).candidates.map((candidate) => candidate.codeword.join());
    expect(found).toEqual([codeword.join()]);
  }
});
