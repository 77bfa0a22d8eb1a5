import { type Field, InputError, LimitError } from "@agcodes/finite-fields";
import { quoted } from "@agcodes/finite-fields/internal";
import { evaluateExpression } from "./expression/evaluate.js";
import { parseExpression } from "./expression/parse.js";
import type { Polynomial, PolynomialRing } from "./ring.js";

/** The most coefficients that all the steps in reading one polynomial may have together. */
const PARSED_COEFFICIENTS = 2 ** 26;
/** The highest degree of any such step. */
const PARSED_DEGREE = 2 ** 18;

/** A variable to a power, as a list of at most one factor. */
export function powerFactors(variable: string, exponent: number): string[] {
  if (exponent === 0) return [];
  return [exponent === 1 ? variable : `${variable}^${exponent}`];
}

/** A nonzero element times powers of variables, such as `(a + 1)*x^2`. */
export function formatTerm(field: Field, c: number, powers: readonly string[]): string {
  const coefficient = field.format(c);
  if (powers.length === 0) return coefficient;
  const monomial = powers.join("*");
  if (c === 1) return monomial;
  return coefficient.includes("+") ? `(${coefficient})*${monomial}` : `${coefficient}*${monomial}`;
}

export function parsePolynomial(ring: PolynomialRing, text: string, variable: string = "x"): Polynomial {
  const { field } = ring;
  let spent = 0;
  const spend = (degree: number): void => {
    spent += degree;
    if (degree > PARSED_DEGREE) {
      throw new LimitError(
        `a polynomial in text has degree at most ${PARSED_DEGREE}, got ${degree} in ${quoted(text)}`,
      );
    }
    if (spent > PARSED_COEFFICIENTS) throw new LimitError(`too many terms of high degree in ${quoted(text)}`);
  };
  const refuse = (): never => {
    throw new InputError(`expected a polynomial, got the fraction ${quoted(text)}`);
  };
  const { x } = ring;
  const names = new Map<string, Polynomial>([[variable, x]]);
  if (variable !== "a") names.set("a", ring.monomial(0, field.generator));
  return evaluateExpression<Polynomial>(parseExpression(text), {
    names,
    integer: (n) => ring.monomial(0, Number(n % BigInt(field.characteristic))),
    add: ring.add,
    sub: ring.sub,
    neg: ring.neg,
    mul(f: Polynomial, g: Polynomial): Polynomial {
      spend(f.length + g.length - 2);
      return ring.mul(f, g);
    },
    div(f: Polynomial, g: Polynomial): Polynomial {
      const { quotient, remainder } = ring.divide(f, g);
      return remainder.length === 0 ? quotient : refuse();
    },
    pow(f: Polynomial, exponent: number): Polynomial {
      if (f.length <= 1) return ring.monomial(0, field.pow(f[0] ?? 0, exponent));
      spend(ring.degree(f) * Math.abs(exponent));
      if (exponent < 0) refuse();
      return f === x ? ring.monomial(exponent) : ring.pow(f, exponent);
    },
  });
}
