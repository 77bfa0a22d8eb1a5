/**
 * The tables of Toom and Cook's method in kernels/odd/ternary.ts. GF(3^2n) is GF(9)[a], so an element is a polynomial
 * in a with n coefficients in GF(9). A product is known from its values at 2n - 1 nodes of GF(9).
 */
import type { Field } from "../../field/field.js";
import { tabulate } from "../../internal/arrays.js";

const NIBBLES = 9;

/** The number of the form that takes the nibbles 1 and 3 to these. */
export function ternaryForm(ofOne: number, ofThree: number): number {
  return ofOne + NIBBLES * ofThree;
}

/** All as numbers of forms. */
export interface ToomTables {
  /** By element and node: the multiplication by the element's value. */
  readonly factors: Uint8Array;
  /** By node and nibble of an element: that nibble's share of the value. */
  readonly evaluation: readonly number[];
  /** By nibble of a product and node: that value's share of the nibble. */
  readonly interpolation: readonly number[];
}

export function toomTables(field: Field): ToomTables {
  const { order, degree, generator, add, sub, mul, div, pow } = field;
  const count = degree / 2;
  // The nibble d + 3 e stands for d + e θ in GF(9).
  const theta = pow(field.primitiveElement, (order - 1) / (NIBBLES - 1));
  const subfield = tabulate(NIBBLES, (nibble) => add(nibble % 3, mul(Math.floor(nibble / 3), theta)));
  const nibbleOf = (element: number): number => subfield.indexOf(element);
  const sums = subfield.map((x) => subfield.map((y) => nibbleOf(add(x, y))));
  const nodes = subfield.slice(0, 2 * count - 1);

  const values = new Uint8Array(order * nodes.length);
  const elements = new Uint32Array(order);
  for (let i = 0, known = 1; i < count; i++, known *= NIBBLES) {
    for (let nibble = 1; nibble < NIBBLES; nibble++) {
      const term = mul(subfield[nibble], pow(generator, i));
      const sumsWithTerm = nodes.map((node) => sums[nibbleOf(mul(subfield[nibble], pow(node, i)))]);
      for (let lower = 0; lower < known; lower++) {
        const element = add(elements[lower], term);
        elements[nibble * known + lower] = element;
        for (let r = 0; r < nodes.length; r++) {
          values[element * nodes.length + r] = sumsWithTerm[r][values[elements[lower] * nodes.length + r]];
        }
      }
    }
  }

  const valueAt = (r: number, element: number): number => values[element * nodes.length + r];
  const lagrange = nodes.map((node) =>
    nodes.reduce(
      (product, other) => (other === node ? product : mul(product, div(sub(generator, other), sub(node, other)))),
      1,
    ),
  );
  const places = tabulate(count, (i) => NIBBLES ** i);
  const nibbleAt = (place: number, element: number): number => Math.floor(element / place) % NIBBLES;
  const multiplications = subfield.map((x, nibble) => ternaryForm(nibble, nibbleOf(mul(x, theta))));
  return {
    factors: values.map((nibble) => multiplications[nibble]),
    evaluation: nodes.flatMap((_, r) => places.map((place) => ternaryForm(valueAt(r, place), valueAt(r, 3 * place)))),
    interpolation: places.flatMap((place) =>
      lagrange.map((x) => ternaryForm(nibbleAt(place, x), nibbleAt(place, mul(x, theta)))),
    ),
  };
}
