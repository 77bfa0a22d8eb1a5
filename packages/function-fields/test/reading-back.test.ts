import { GF, InputError } from "@agcodes/finite-fields";
import { expect, test } from "vitest";
import { algebraicCurve, familyCurve, planeCurve } from "../src/index.js";

test.each([
  { family: "tower", q: 7, level: 3 },
  { family: "tower", q: 3, level: 5 },
  { family: "tower", q: 41, level: 2 },
  { family: "tower", q: 3, level: 4 },
  { family: "gk", q: 5 },
  { family: "suzuki", q: 128 },
])("the printed equations of %o give the curve again, in its coordinates", (member) => {
  const curve = familyCurve(member);
  const place = curve.rationalPlaces(3).at(2);
  for (const again of [planeCurve(curve.field, String(curve)), algebraicCurve(curve.field, curve.equations)]) {
    expect([again.genus, again.variables]).toEqual([curve.genus, curve.variables]);
    expect(again.place(String(place)).coordinates).toEqual(place.coordinates);
  }
});

test("the recursion of a long tower may come in any order, and a warning names the coordinates", () => {
  const curve = algebraicCurve(GF(49), ["(u2*u3)**7+u2*u3=u2**8", "(u1*u2)**7+u1*u2=u1**8"]);
  const member = familyCurve({ family: "tower", q: 7, level: 3 });
  expect([curve.genus, curve.variables]).toEqual([member.genus, member.variables]);
  expect(curve.warnings).toEqual([expect.stringContaining("tower:q=7,level=3, whose points have the coordinates x1")]);
  expect(member.warnings).toEqual([]);
});

test.each(["y^2-x^3-x=z-x*y=0", "y^2 - x^3 - x ==\n z - x*y == 0", "y^2-x^3-x\n= z-x*y\n= 0"])(
  "the chain %j is two equations",
  (text) => {
    const curve = planeCurve(GF(5), text);
    expect([curve.genus, String(curve.rationalPlaces())]).toEqual([
      1,
      "4 places: [0, 0, 0], [2, 0, 0], [3, 0, 0], infinity",
    ]);
  },
);

test("a negative integer is an element of the prime field, as a number or as text", () => {
  const curve = planeCurve(GF(7), "y^2 = x^3 + 1");
  for (const name of [[2, -4], ["2", "-4"], "[2, -4]", "(2 : -4 : 1)"]) expect(curve.place(name).name).toEqual([2, 3]);
  expect(String(curve.function(-1))).toBe("6");
  expect(familyCurve({ family: "elliptic", q: 5, a: -3, b: 1 }).equations).toEqual(["y^2 = x^3 + 2*x + 1"]);
  // Over GF(9), -3 might be 0 or the negative of the element 3.
  expect(() => familyCurve({ family: "rs", q: 9 }).place([-3])).toThrow(InputError);
});
