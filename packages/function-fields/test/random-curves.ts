import { GF, InputError, seededRandom } from "@agcodes/finite-fields";
import { planeCurve } from "../src/index.js";

const ORDERS = [2, 2, 3, 3, 4, 5, 7, 8, 9, 11, 16, 25];

/** An equation as a function of the texts of x and y. The shapes favour singular, wild and inseparable curves. */
export function randomEquation(seed) {
  const random = seededRandom(seed);
  const field = GF(ORDERS[random.below(ORDERS.length)]);
  const p = field.characteristic;
  const unit = () => `(${field.format(1 + random.below(field.order - 1))})`;
  const terms = (count, inX, inY, step = 1) =>
    Array.from({ length: count }, () => `${unit()}*X^${random.below(inX + 1)}*Y^${step * random.below(inY + 1)}`).join(
      " + ",
    );
  const shapes = [
    () => terms(3 + random.below(4), 5, 4),
    () => terms(10, 3, 3),
    () =>
      `Y^${2 + random.below(4)}*(${terms(2, 2, 0)}) + (${terms(3, 2, 0)})^${2 + random.below(2)}*(${terms(3, 3, 0)})`,
    () => `(Y^${p <= 5 ? p : 2} - Y)*(${terms(2, 3, 0)})^${1 + random.below(2)} + ${terms(3, 5, 0)}`,
    () => (p <= 3 ? terms(5, 4, 2, p) : terms(5, 4, 2)),
    () => `(${terms(3, 2, 2)})^2 + (${terms(3, 2, 0)})^2*(${terms(2, 1, 1)})`,
    () => `Y^3 + X^${4 + random.below(2)} + ${terms(3, 2, 1)}`,
  ];
  const text = shapes[seed % shapes.length]();
  return { field, random, equation: (x = "x", y = "y") => text.replaceAll("X", `(${x})`).replaceAll("Y", `(${y})`) };
}

/** The first absolutely irreducible curves from the seeds after `start`. */
export function randomCurves(count, start = 0) {
  const curves = [];
  for (let seed = start; curves.length < count; seed++) {
    const sample = randomEquation(seed);
    try {
      curves.push({ ...sample, seed, curve: planeCurve(sample.field, sample.equation()) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return curves;
}

/** Places of small degree, with those at infinity and those in the canonical divisor, where curves are special. */
export function somePlaces(curve) {
  const special = curve.canonicalDivisor().terms.map(({ place }) => place);
  const all = [
    ...curve.placesAtInfinity(),
    ...special,
    ...curve.places(1, 6),
    ...curve.places(2, 2),
    ...curve.places(3, 1),
  ];
  return all.filter((place, i) => place.degree <= 4 && all.findIndex((other) => other.equals(place)) === i);
}

export function randomDivisor(curve, places, random) {
  const pick = () => ({ place: places[random.below(places.length)], multiplicity: random.below(9) - 3 });
  return curve.divisor(places.length === 0 ? [] : Array.from({ length: 1 + random.below(4) }, pick));
}

export function randomFunction(curve, random) {
  const { field, variables } = curve;
  const term = () =>
    [`(${field.format(field.random(random))})`, ...variables.map((name) => `${name}^${random.below(2)}`)].join("*");
  for (;;) {
    const [top, bottom] = [3, 2].map((count) => curve.function(Array.from({ length: count }, term).join(" + ")));
    if (!top.isZero && !bottom.isZero) return top.div(bottom);
  }
}
