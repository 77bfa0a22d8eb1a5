/** The places of the line at which covers may branch. */
import { embedding, type Field, GF } from "@agcodes/finite-fields";
import { checkpoint, tabulate } from "@agcodes/finite-fields/internal";
import { toDigits } from "@agcodes/finite-fields/packed";
import { type Polynomial, polynomialRing } from "@agcodes/polynomials";

/** The monic irreducible polynomials of the degrees from 1 to `mostDegree` over a subfield, with coefficients in the field. */
export function irreduciblePolynomials(field: Field, subfieldOrder: number, mostDegree: number): Polynomial[] {
  const subfield = subfieldOrder === field.order ? field : GF(subfieldOrder);
  const { map } = embedding(subfield, field);
  const ring = polynomialRing(subfield);
  return tabulate(mostDegree, (i) => i + 1).flatMap((degree) => {
    checkpoint();
    const monic = tabulate(subfieldOrder ** degree, (n) => ring.from([...toDigits(n, subfieldOrder, degree), 1]));
    return monic.filter((f) => ring.isIrreducible(f)).map((f) => f.map(map));
  });
}

/** A polynomial as a factor of a product. */
export function factorText(field: Field, f: Polynomial, exponent: number = 1): string {
  const text = polynomialRing(field).format(f);
  const base = /^\w+$/.test(text) ? text : `(${text})`;
  return exponent === 1 ? base : `${base}^${exponent}`;
}
