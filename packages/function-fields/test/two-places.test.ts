import { expect, test } from "vitest";
import { familyCurve } from "../src/index.js";
import { PlacePair } from "../src/internal.js";
import { randomCurves, randomDivisor, somePlaces } from "./random-curves.js";

function twoPlaceTable(divisor, first, second) {
  const form = divisor.curve.standardForm(first);
  return new PlacePair(form.place(second)).tableOf(form.divisor(divisor));
}

test("the table at two places has the dimensions of the Riemann-Roch spaces, with a period and without", () => {
  const periods = [];
  for (const { curve, random } of randomCurves(24)) {
    const [first, second] = curve.places(1, 5).reverse();
    if (!second || curve.genus === 0 || curve.genus > 6) continue;
    const divisor = randomDivisor(curve, somePlaces(curve), random);
    const table = twoPlaceTable(divisor, first, second);
    periods.push(table.pair.period());
    for (let trial = 0; trial < 6; trial++) {
      const b = random.below(21) - 10;
      const a = random.below(2 * curve.genus) - divisor.degree - b;
      const moved = curve.divisor([
        { place: first, multiplicity: a },
        { place: second, multiplicity: b },
      ]);
      expect(table.dimension(a, b)).toBe(divisor.add(moved).dimension());
      const { atFirst, atSecond } = table.poleOrders(b, b);
      expect(atSecond(atFirst(b))).toBe(b);
    }
  }
  expect(periods).toContain(undefined);
  expect(periods.some((period) => period > 1)).toBe(true);
});

test("two places of the Suzuki curve over GF(8) have the period q + 2 q0 + 1", () => {
  const curve = familyCurve({ family: "suzuki", q: 8 });
  expect(twoPlaceTable(curve.divisor([]), curve.place("infinity"), curve.place([0, 0])).pair.period()).toBe(13);
});
