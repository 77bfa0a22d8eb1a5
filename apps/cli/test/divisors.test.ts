import { expect, test } from "vitest";
import { file, output, parseLines, refusal } from "./run.js";

const json = (...command) => parseLines(output([...command, "--json"]))[0];

/** The results of some requests to one server, with the message in place of each error. */
function served(method, requests) {
  const lines = requests.map((params, id) => JSON.stringify({ jsonrpc: "2.0", id, method, params }));
  return parseLines(output("serve", lines.join("\n"))).map(({ result, error }) => result ?? error.message);
}

test("divisor takes an equation and a divisor that start with a minus sign", () => {
  expect(output(["divisor", "-x^3 + y^2 + y", "-div(1/y)", "--field", "4"])).toBe(`\
divisor              3*[0, 0] - 3*infinity
zeros                [0, 0] of degree 1, order 3
poles                infinity of degree 1, order 3
degree               0
genus                1
dimension            1
index of speciality  1
canonical            yes; K is div(dx)
principal            yes, div(y)

basis of L(G)
(y + 1)/x^3
`);
  expect(refusal("divisor hermitian:q=2 -K --feild 4")).toContain("--feild");
});

test("the method divisor answers for divisors that give no code", () => {
  const code = "hermitian:q=4";
  const [huge, negative, pointless, zero] = served("divisor", [
    { code, divisor: "1000000*[0, 0]" },
    { code, divisor: [{ place: "infinity", multiplicity: -3 }] },
    { code: "y^2 = 2*x^6 + x^2 + 2 over GF(3)", divisor: "infinity" },
    { code, divisor: "div(0)" },
  ]);
  expect(huge).toMatchObject({ dimension: 999995, basis: null, warnings: [expect.stringContaining("4096")] });
  expect(negative).toMatchObject({ dimension: 0, indexOfSpeciality: 8, basis: [], function: null });
  expect(pointless).toMatchObject({ canonical: true, basis: ["1", "x"], terms: [{ multiplicity: 1, degree: 2 }] });
  expect(zero).toContain("is zero on the curve");
});

test("the method curve tells a pair of places from the coordinates of one", () => {
  const pairs = [["infinity", [0, 0]], ["0", "0"], [[0, 0]], ["[0, 0]", "(0, 0)"], ["infinity", [0, 0], [0, 1]]];
  const [pair, one, listed, repeated, three] = served(
    "curve",
    pairs.map((at) => ({ code: "hermitian:q=3", at })),
  );
  expect(pair).toMatchObject({ semigroup: { place: "infinity" }, secondSemigroup: { place: [0, 0] } });
  expect([pair.pureGaps.join(" "), pair.pairGaps.length]).toEqual(["1,1 1,2 2,1", 13]);
  expect([one.semigroup.place, one.pureGaps, listed]).toEqual([[0, 0], undefined, one]);
  expect(repeated).toContain("two different places");
  expect(three).toContain("got 3");
  const [inGap] = served("curve", [{ code: "hermitian:q=2", at: ["Z(2,2)", "Z(2,2)"] }]);
  expect(inGap.semigroup.place).toEqual([2, 2]);
});

test("equations and a divisor stand in for a code, also beside another", () => {
  const equations = [file("elliptic.txt", "y^2 + y = x^3"), "--field", "4"];
  expect(
    json("compare", "hermitian:q=2,m=3,n=5", ...equations, "--divisor", "K + 3*infinity", "--points", "5").equal,
  ).toBe(true);
  const nested = json("quantum", ...equations, "hermitian:q=2", "--divisor", "2", "--divisor", "5");
  expect([nested.length, nested.dimension]).toEqual([8, 3]);
  expect(refusal(["info", ...equations])).toContain("--divisor");
  expect(refusal("info hermitian:q=2,m=3 --divisor 4")).toContain("no divisor");
});
