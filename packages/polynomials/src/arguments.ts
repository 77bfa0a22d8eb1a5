/** The checks that the public functions run on their arguments. `what` names the argument in the message. */
import type { Field } from "@agcodes/finite-fields";
import { checkElements, checkInteger, isArrayLike, mustBe, toVector } from "@agcodes/finite-fields/internal";
import { trimmed } from "./arithmetic/coefficients.js";
import type { Polynomial } from "./ring.js";

/** A `Uint32Array` is taken as it is. Any other array of coefficients is checked and copied. */
export function asPolynomial(field: Field, what: string, f: ArrayLike<number>): Polynomial {
  if (f instanceof Uint32Array) return f;
  if (!isArrayLike(f)) throw mustBe(what, 'a polynomial, from ring.from([1, 0, 1]) or ring.parse("x^2 + 1")', f);
  return checkedPolynomial(field, `the coefficients of ${what}`, f);
}

/** A number of coefficients to keep. An infinite one keeps all, and a negative one none. */
export function checkPrecision(what: string, precision: number): number {
  if (Number.isInteger(precision) || Math.abs(precision) === Infinity) return precision;
  throw mustBe(what, "an integer", precision);
}

export function checkVariable(variable: string): string {
  if (typeof variable === "string") return variable;
  throw mustBe("the variable", 'a name, such as "x"', variable);
}

/** A copy of coefficients as a polynomial, if they are elements. */
export function checkedPolynomial(field: Field, what: string, coefficients: ArrayLike<number>): Polynomial {
  checkElements(field, what, coefficients);
  return trimmed(toVector(coefficients));
}

export function checkExponent(exponent: number | bigint): void {
  if (typeof exponent !== "bigint") checkInteger("the exponent", exponent, 0);
  else if (exponent < 0n) throw mustBe("the exponent", "at least 0", exponent);
}
