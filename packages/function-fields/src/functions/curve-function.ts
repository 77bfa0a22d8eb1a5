/** The arithmetic of functions, and their behaviour at places. */
import { type Notation, UndefinedError } from "@agcodes/finite-fields";
import { checkInteger, checkLimit, checkNotation } from "@agcodes/finite-fields/internal";
import { type Fraction, isZeroRow } from "../algebra/rows.js";
import { checkFunction, checkPlace, rationalPrime } from "../arguments.js";
import { principalTerms } from "../covers/supports.js";
import { CURVE_LIMITS } from "../limits.js";
import {
  type Curve,
  CurveFunction,
  type Differential,
  type Divisor,
  type LaurentSeries,
  type Place,
} from "../objects.js";
import { addFractions, fraction, fractionPower, multiplyFractions, subtractFractions } from "../orders/fractions.js";
import type { Order } from "../orders/order.js";
import { traceForm } from "../orders/trace.js";
import { MultipleOfDx } from "./differential.js";
import { formatFraction } from "./text.js";

/** Under a symbol, shared coefficients are not among a caller's properties, and deep comparisons still see them. */
const FRACTION = Symbol("fraction");

export class RationalFunction extends CurveFunction {
  readonly curve: Curve;
  private readonly [FRACTION]: Fraction;

  constructor(curve: Curve, given: Fraction, { isInLowestTerms = false } = {}) {
    super();
    this.curve = curve;
    this[FRACTION] = isInLowestTerms ? given : fraction(curve.cover.finite, given.numerator, given.denominator);
  }

  get fraction(): Fraction {
    return this[FRACTION];
  }

  #combined(operation: (order: Order, f: Fraction, g: Fraction) => Fraction, g: CurveFunction): CurveFunction {
    checkFunction(this.curve, g);
    return new RationalFunction(this.curve, operation(this.curve.cover.finite, this.fraction, g.fraction));
  }

  get isZero(): boolean {
    return isZeroRow(this.fraction.numerator);
  }

  equals(g: CurveFunction): boolean {
    return this.sub(g).isZero;
  }

  add(g: CurveFunction): CurveFunction {
    return this.#combined(addFractions, g);
  }

  sub(g: CurveFunction): CurveFunction {
    return this.#combined(subtractFractions, g);
  }

  neg(): CurveFunction {
    return this.curve.function(0).sub(this);
  }

  mul(g: CurveFunction): CurveFunction {
    return this.#combined(multiplyFractions, g);
  }

  div(g: CurveFunction): CurveFunction {
    checkFunction(this.curve, g);
    return this.mul(g.inv());
  }

  inv(): CurveFunction {
    return this.pow(-1);
  }

  pow(exponent: number): CurveFunction {
    checkInteger("an exponent", exponent);
    return new RationalFunction(this.curve, fractionPower(this.curve.cover.finite, this.fraction, exponent));
  }

  valuation(place: Place): number {
    checkPlace(this.curve, place);
    return this.isZero ? Infinity : this.curve.cover.valuation(place.prime, this.fraction);
  }

  evaluate(place: Place): number {
    const residue = this.curve.cover.residue(rationalPrime(this.curve, place), this.fraction);
    if (!residue) throw new UndefinedError(`the function has a pole at ${place}`);
    return residue[0];
  }

  expand(place: Place, precision: number): LaurentSeries {
    const prime = rationalPrime(this.curve, place);
    checkInteger("the precision", precision, 1);
    checkLimit("the precision", precision, CURVE_LIMITS.precision);
    if (this.isZero) throw new UndefinedError("the zero function has no leading term to expand from");
    const valuation = this.valuation(place);
    const { numerator, denominator } = this.fraction;
    const [series] = this.curve.cover.expand(prime, { rows: [numerator], denominator }, -valuation, precision);
    const coefficients = new Uint32Array(precision);
    coefficients.set(series);
    return { valuation, coefficients };
  }

  divisor(): Divisor {
    if (this.isZero) throw new UndefinedError("the zero function has no divisor");
    return this.curve.divisorOf(principalTerms(this.curve.cover, this.fraction));
  }

  differential(): Differential {
    const derivative = traceForm(this.curve.cover.finite).derivative(this.fraction);
    return new MultipleOfDx(new RationalFunction(this.curve, derivative));
  }

  toString(): string {
    return formatFraction(this.curve.definition, this.fraction);
  }

  format(notation: Notation): string {
    checkNotation(notation);
    return formatFraction(this.curve.definition, this.fraction, notation);
  }

  toJSON(): string {
    return this.toString();
  }
}
