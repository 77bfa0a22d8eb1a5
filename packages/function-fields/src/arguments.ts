/** The checks that public functions and methods run on their arguments. */
import { InputError } from "@agcodes/finite-fields";
import { checkSameField, wrongArgument } from "@agcodes/finite-fields/internal";
import { type Curve, CurveFunction, Differential, Divisor, Place } from "./objects.js";
import type { Prime } from "./orders/prime.js";

function checkSameCurve(curve: Curve, other: Curve): void {
  if (other === curve) return;
  checkSameField(curve.field, other.field);
  throw new InputError("expected places, functions and divisors of one curve object, got one of another");
}

/** Refuses anything but an array or another iterable object. */
export function checkIterable(expected: string, value: Iterable<unknown>): void {
  if (typeof value !== "object" || typeof value?.[Symbol.iterator] !== "function") throw wrongArgument(expected, value);
}

/** Refuses anything but a place, of whichever curve. */
export function checkIsPlace(place: Place): void {
  if (!(place instanceof Place)) throw wrongArgument("a place, as curve.place(name) gives", place);
}

export function checkPlace(curve: Curve, place: Place): void {
  checkIsPlace(place);
  checkSameCurve(curve, place.curve);
}

export function checkFunction(curve: Curve, f: CurveFunction): void {
  if (!(f instanceof CurveFunction)) throw wrongArgument("a function, as curve.function(text) gives", f);
  checkSameCurve(curve, f.curve);
}

export function checkDivisor(curve: Curve, divisor: Divisor): void {
  if (!(divisor instanceof Divisor)) throw wrongArgument("a divisor, as curve.divisor(terms) gives", divisor);
  checkSameCurve(curve, divisor.curve);
}

export function checkDifferential(curve: Curve, form: Differential): void {
  if (!(form instanceof Differential)) throw wrongArgument("a differential, as f.differential() gives", form);
  checkSameCurve(curve, form.curve);
}

/** The prime of a rational place of the curve. Any other argument is refused. */
export function rationalPrime(curve: Curve, place: Place): Prime {
  checkPlace(curve, place);
  if (place.degree > 1) throw new InputError(`expected a rational place, got ${place} of degree ${place.degree}`);
  return place.prime;
}
