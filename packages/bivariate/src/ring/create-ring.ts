import { type Field, InputError } from "@agcodes/finite-fields";
import {
  checkElement,
  checkField,
  checkInteger,
  described,
  mustBe,
  oncePer,
  printable,
  tabulate,
  within,
} from "@agcodes/finite-fields/internal";
import { repeatedProduct } from "@agcodes/finite-fields/packed";
import { type Polynomial, polynomialRing } from "@agcodes/polynomials";
import { checkedPolynomial } from "@agcodes/polynomials/internal";
import { divided } from "./division.js";
import { checkOrder, greatestMonomial } from "./order.js";
import { type BivariatePolynomial, checkSize, copied, lengthInX, normalised, swapped } from "./polynomial.js";
import { product } from "./product.js";
import type { BivariateInput, BivariateRing } from "./ring.js";
import { sheared } from "./shear.js";
import { formatted, parsed } from "./text.js";

function checkRows(what: string, rows: BivariateInput): void {
  if (Array.isArray(rows)) return;
  const hint = typeof rows === "string" ? "; ring.parse reads text" : "";
  throw new InputError(`${what} must be an array with a row for each power of y, got ${described(rows)}${hint}`);
}

function fromRows(field: Field, rows: BivariateInput): BivariatePolynomial {
  checkRows("a bivariate polynomial", rows);
  const f = normalised(Array.from(rows, (row, j) => checkedPolynomial(field, `the coefficient of y^${j}`, row)));
  checkSize(lengthInX(f), f.length);
  return f;
}

/** Rows in `Uint32Array`s are taken as they are. Any others are checked and copied. */
function asBivariate(field: Field, what: string, f: BivariatePolynomial): BivariatePolynomial {
  checkRows(what, f);
  for (const row of f) {
    if (!(row instanceof Uint32Array)) return within(what, () => fromRows(field, f));
  }
  return f;
}

function createRing(field: Field): BivariateRing {
  const inX = polynomialRing(field);
  const first = (f: BivariatePolynomial): BivariatePolynomial => asBivariate(field, "the argument f", f);
  const second = (g: BivariatePolynomial): BivariatePolynomial => asBivariate(field, "the argument g", g);
  const rowByRow = (
    combine: (f: Polynomial, g: Polynomial) => Polynomial,
    f: BivariatePolynomial,
    g: BivariatePolynomial,
  ): BivariatePolynomial => {
    const { zero } = inX;
    return normalised(tabulate(Math.max(f.length, g.length), (j) => combine(f[j] ?? zero, g[j] ?? zero)));
  };

  const ring: BivariateRing = {
    field,
    zero: Object.freeze([]),
    get one(): BivariatePolynomial {
      return [inX.one];
    },
    get x(): BivariatePolynomial {
      return [inX.x];
    },
    get y(): BivariatePolynomial {
      return [inX.zero, inX.one];
    },
    from: (rows) => fromRows(field, rows),
    monomial(i, j, c = 1) {
      checkInteger("a power of x", i, 0);
      checkInteger("a power of y", j, 0);
      checkSize(i + 1, j + 1);
      const last = inX.monomial(i, checkElement(field, "a coefficient", c));
      return normalised([...tabulate(j, () => inX.zero), last]);
    },
    random(lengthX, lengthY, source) {
      checkSize(checkInteger("the length in x", lengthX, 0), checkInteger("the length in y", lengthY, 0));
      return normalised(tabulate(lengthY, () => inX.random(lengthX, source)));
    },
    degreeX: (f) => lengthInX(first(f)) - 1,
    degreeY: (f) => first(f).length - 1,
    leadingMonomial(f, order = "lex") {
      checkOrder(order);
      return greatestMonomial(first(f), order);
    },
    equals(f, g) {
      const left = first(f);
      const right = second(g);
      return left.length === right.length && left.every((row, j) => inX.equals(row, right[j]));
    },
    add: (f, g) => rowByRow(inX.add, first(f), second(g)),
    sub: (f, g) => rowByRow(inX.sub, first(f), second(g)),
    neg: (f) => first(f).map((row) => inX.neg(row)),
    scale(f, c) {
      checkElement(field, "the scalar", c);
      return normalised(first(f).map((row) => inX.scale(row, c)));
    },
    mul: (f, g) => product(inX, first(f), second(g)),
    pow(f, exponent) {
      const base = first(f);
      checkInteger("an exponent", exponent, 0);
      if (base.length > 0) checkSize(ring.degreeX(base) * exponent + 1, ring.degreeY(base) * exponent + 1);
      return repeatedProduct(copied(base), exponent, ring.one, ring.mul);
    },
    divide(f, divisors, order = "lex") {
      checkOrder(order);
      if (!Array.isArray(divisors)) throw mustBe("the divisors", "an array of polynomials", divisors);
      const checkedDivisors = Array.from(divisors, (divisor, t) => asBivariate(field, `divisor ${t + 1}`, divisor));
      return divided(field, first(f), checkedDivisors, order);
    },
    evaluate(f, x, y) {
      checkElement(field, "the abscissa", x);
      checkElement(field, "the ordinate", y);
      return first(f).reduceRight((value, row) => field.add(field.mul(value, y), inX.evaluate(row, x)), 0);
    },
    swap: (f) => swapped(first(f)),
    shear: (f, alpha, beta) => sheared(inX, first(f), checkElement(field, "α", alpha), checkElement(field, "β", beta)),
    format: (f) => formatted(field, first(f)),
    parse: (text) => parsed(ring, text),
  };
  return printable(ring, () => `${field}[x, y]`);
}

const ringOver = oncePer(createRing);

/**
 * The polynomials in x and y over a field.
 *
 * @example
 * ```ts
 * import { bivariateRing } from "@agcodes/bivariate";
 * import { GF } from "@agcodes/finite-fields";
 *
 * const ring = bivariateRing(GF(3));
 * console.log(ring.format(ring.pow(ring.parse("x + y"), 3))); // y^3 + x^3
 * console.log(ring); // GF(3)[x, y]
 * ```
 */
export function bivariateRing(field: Field): BivariateRing {
  checkField(field);
  return ringOver(field);
}
