import { matrixRank } from "@agcodes/finite-fields";
import { expect, test } from "vitest";
import { buildCode, hermitianCode, parseShorthand } from "../src/index.js";

test.each([
  "hermitian:q=2",
  "hermitian:q=3,n=14",
  "elliptic:q=7,a=1,b=3",
  "hyperelliptic:q=7,f=x^6+x+1",
  "norm-trace:q=2,r=3,n=18",
  "klein:q=8,modulus=a^3+a^2+1",
  "suzuki:q=8,n=20",
  "gk:q=2,n=15",
  "tq:q=2",
  "tower:q=2,level=3",
])("%s takes each dimension, at the least m", (family) => {
  const { length } = buildCode(`${family},m=0`);
  for (const k of [1, 2, length >> 1, length - 1, length]) {
    const code = buildCode(`${family},k=${k}`);
    expect([code.dimension, matrixRank(code.generatorMatrix())]).toEqual([k, k]);
    expect(buildCode(`${family},m=${code.divisor.degree - 1}`).dimension).toBe(k - 1);
  }
  expect(() => buildCode(`${family},k=${length + 1}`)).toThrow(/the dimension k/);
});

test("k is read as the m that it stands for", () => {
  expect(parseShorthand("hermitian:q=4,k=10")).toEqual(parseShorthand("hermitian:q=4,m=15"));
  expect(hermitianCode({ q: 4, k: 10, dual: true }).dimension).toBe(54);
  const points = [0, 1].map((y) => [0, y]);
  expect(hermitianCode({ q: 2, k: 2, points }).divisor.degree).toBe(3);
  expect(() => buildCode("hermitian:q=4,k=10,m=15")).toThrow(/k or m, got both/);
});

test("where infinity has degree 2, k is met by the least m, or refused with its neighbours", () => {
  const family = "hyperelliptic:q=7,f=3*x^6+x+1";
  const codes = Array.from({ length: 12 }, (_, m) => buildCode(`${family},m=${m}`));
  const ranks = codes.map((code) => matrixRank(code.generatorMatrix()));
  expect([codes[1].divisor.degree, ranks.at(-1)]).toEqual([2, codes[0].length]);
  for (let k = 1; k <= codes[0].length; k++) {
    const read = () => parseShorthand(`${family},k=${k}`).divisor;
    if (ranks.includes(k)) expect(read()).toBe(ranks.indexOf(k));
    else expect(read).toThrow(`gives ${k - 1}, and m = ${ranks.indexOf(k + 1)} gives ${k + 1}`);
  }
});
