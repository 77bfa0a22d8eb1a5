import { expect, test } from "vitest";
import { file, json, output, parseLines, refusal, run } from "./run.js";

test("curve takes equations with their field, and reads back those that it prints", () => {
  const text = output(["curve", "v^2 + v = u^3, t^2 + t = (v/u)^3", "--field", "2^2", "--variables", "u,v,t"]);
  const printed = /^curve +(.*?)\ncoordinates/ms.exec(text)[1];
  const [again] = parseLines(output(["curve", file("tower.txt", printed), "--field", "GF(4)", "--zeta", "--json"]));
  expect(again).toMatchObject({ variables: ["u", "v", "t"], genus: 5, rationalPlaces: 16 });
  expect([again.lPolynomial.at(-1), again.placeCounts[0]]).toEqual(["1024", "16"]);
  expect(refusal(["curve", "y^2+y=x^3"])).toContain("--field");
});

test("an equation may run over several lines of JSON, and a vanishing coefficient is remarked on", () => {
  const { status, stdout, stderr } = run([
    "basis",
    '{"field": "GF(4)", "curve": "y^2 + y =\n x^3 + 2x", "divisor": 5}',
  ]);
  expect([status, stdout]).toEqual([0, "1\nx\ny\nx^2\nx*y\n"]);
  expect(stderr).toMatch(/^agcodes: the coefficient 2 .* is 0 in GF\(4\).*\n$/);
});

test.each([
  ["x^2+y^2=1", { genus: 0, rationalPlaces: 4, semigroup: { place: [0, 1], gaps: [] } }],
  ["y^2=2*x^6+2*x^5+2*x+1", { genus: 2, rationalPlaces: 4, semigroup: { place: [0, 1], gaps: [1, 2] } }],
  ["y^2=2*x^6+x^2+2", { genus: 2, rationalPlaces: 0, semigroup: null }],
])("curve describes %s over GF(3), whose place at infinity has degree 2", (equation, expected) => {
  const [record] = json(`curve ${equation} --field 3`);
  expect(record).toMatchObject({ ...expected, placesAtInfinity: [{ place: "infinity", degree: 2 }] });
});

test.each([
  ["hermitian:q=2,m=12", 8, "8 of the 12 dimensions of L(G)"],
  ["hermitian:q=2,m=0,dual=true", 7, "7 of the 8 dimensions of Ω(G - D)"],
  ["hermitian:q=2,m=8,n=7", 7, "7 of the 8 dimensions of L(G)"],
  ["hermitian:q=2,m=7,n=7", 7, ""],
])("basis of %s says whether it leaves out functions", (code, count, remark) => {
  const { status, stdout, stderr } = run(["basis", code]);
  expect([status, stdout.trim().split("\n").length]).toEqual([0, count]);
  expect(/\d+ of the .*\)/.exec(stderr)?.[0] ?? stderr).toBe(remark);
});

test("curve and design take a field in the same forms", () => {
  const modulus = "a^3+a^2+1";
  // The point (1, a) is on the curve just where a is a root of that modulus.
  expect(json(`curve y^3+y^2=x^5 --field 8 --modulus ${modulus}`)[0].places).toContainEqual([1, 2]);
  const [designed] = json(`design --field GF(2^3,${modulus}) --length 7 --dimension 3 --limit 1`);
  expect(designed.specification.field).toEqual({ order: 8, modulus: "a^3 + a^2 + 1" });
  expect(refusal(`design --field GF(8,${modulus}) --modulus 11 --length 7 --dimension 3`)).toContain("but the modulus");
});
