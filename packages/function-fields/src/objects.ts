/**
 * A curve and the objects that live on it, as programs see them. Each type names the others, so they are declared
 * together, without code. Their implementations are in curve.ts, places/, functions/, divisors/ and maps/.
 */
import type { Embedding, Field, Notation, Vector } from "@agcodes/finite-fields";
import { loggedAsText } from "@agcodes/finite-fields/internal";
import type { Fraction } from "./algebra/rows.js";
import type { Cover } from "./covers/cover.js";
import type { ReducedBasis } from "./covers/riemann-roch.js";
import type { CurveDefinition, CurveSpecification, StandardFormSpecification } from "./curves/definition.js";
import type { PrimePower } from "./orders/ideals.js";
import type { Point } from "./orders/order.js";
import type { Prime } from "./orders/prime.js";
import type { PairSemigroup } from "./pair-semigroup.js";
import type { Semigroup } from "./semigroup.js";

/** How a specification names a place. A coordinate is an element, or its text such as `"a^3 + 1"`. */
export type PlaceName =
  | "infinity"
  | readonly (number | string)[]
  | {
      /** Functions whose only common zero is the place. */
      readonly zeroOf: readonly string[];
    };

/**
 * A name of a place, or a place as agcodes, SageMath or Magma prints it, such as `"(0 : 1 : 0)"`. On a curve with one
 * coordinate, such as the line, an element or its text is enough.
 */
export type PlaceInput = PlaceName | number | string;

/**
 * An absolutely irreducible curve over a finite field, with its function field. It is immutable.
 * Curves come from `planeCurve`, `algebraicCurve`, `standardCurve` and `familyCurve`.
 */
export abstract class Curve {
  static {
    loggedAsText(Curve.prototype);
  }
  /** The field of constants. */
  abstract readonly field: Field;
  /** The genus of the smooth projective model. */
  abstract readonly genus: number;
  /** The names of a point's coordinates. */
  abstract readonly variables: readonly string[];
  /** The variable x for which the curve is a cover of the x-line, and in whose differential forms are written. */
  abstract readonly separatingVariable: string;
  /** The defining equations, as text. The line has none. */
  abstract readonly equations: readonly string[];
  /** The curve as the `curve` key of a code's specification takes it. */
  abstract readonly specification: CurveSpecification;
  /** Where the equations may not mean what was intended, such as a coefficient that is 0 in the field. */
  abstract get warnings(): readonly string[];
  /** The poles of the coordinates, of any degree. */
  abstract placesAtInfinity(): Place[];
  /** The place at infinity, if there is just one or the curve's family singles one out. */
  abstract get infinity(): Place | undefined;
  /** All rational places, or the first few: affine ones by ascending coordinates, then those at infinity. */
  abstract rationalPlaces(limit?: number): PlaceList;
  /** The number of rational places. It is found without storing them. */
  abstract countRationalPlaces(): number;
  /** All places of a degree, or the first few. */
  abstract places(degree: number, limit?: number): Place[];
  /** The number of places of a degree, from the zeta function. */
  abstract countPlaces(degree: number): bigint;
  /** The 2g + 1 ascending coefficients of the numerator of the zeta function. It counts points over GF(q^g). */
  abstract lPolynomial(): bigint[];
  /** The number of divisor classes of degree 0, which is the sum of the coefficients of `lPolynomial`. */
  abstract classNumber(): bigint;
  /** The one place that fits a name. */
  abstract place(name: PlaceInput | Place): Place;
  /** A list of places in the given order. They must be rational and distinct. */
  abstract placeList(places: Iterable<PlaceInput | Place>): PlaceList;
  /** A function from an expression in the variables and the field's generator a, or a constant from its element. */
  abstract function(value: string | number): CurveFunction;
  /** The function of valuation 1 in which expansions at a rational place are given. */
  abstract localParameter(place: Place): CurveFunction;
  /**
   * A divisor from its terms, or from text such as `"3*infinity - [0, 0]"` or `"2*(K - infinity) + div(x/y)"`. There `K`
   * is `canonicalDivisor()`, whatever the variables are called, and `div(f)` is the zeros minus the poles of a function.
   * A number stands for that multiple of the place at infinity.
   */
  abstract divisor(terms: number | string | readonly DivisorTerm<PlaceInput | Place>[]): Divisor;
  /** The divisor of dx, where x is `separatingVariable`. It is `K` in the text of a divisor, and so part of the formats. */
  abstract canonicalDivisor(): Divisor;
  /** The Weierstrass semigroup of a rational place, by default the one at infinity. */
  abstract semigroup(place?: Place): Semigroup;
  /** The Weierstrass semigroup of two different rational places, up to the genus `CURVE_LIMITS.genus`. */
  abstract pairSemigroup(first: Place, second: Place): PairSemigroup;
  /** The model of the curve whose only place at infinity is a given rational one, by default its own. */
  abstract standardForm(place?: Place): StandardForm;
  /** The same curve over the extension of a degree. */
  abstract extendConstants(degree: number): ConstantExtension;
  /** The equations and the field, on one line that `algebraicCurve` reads back. */
  abstract toString(): string;
  /** The variables, the equations and the way to find points. @internal */
  abstract get definition(): CurveDefinition;
  /** The two maximal orders in which everything is computed. @internal */
  abstract get cover(): Cover;
  /** The place of a prime of either order. @internal */
  abstract placeOf(prime: Prime): Place;
  /** The divisor with these primes and multiplicities. @internal */
  abstract divisorOf(terms: readonly PrimePower[]): Divisor;
}

/** A place of a curve: a class of conjugate points of its smooth projective model. See `Curve.place`. */
export abstract class Place {
  static {
    loggedAsText(Place.prototype);
  }
  /** The curve that the place lies on. */
  abstract readonly curve: Curve;
  /** The degree of the residue field over the constants. A rational place has degree 1. */
  abstract get degree(): number;
  /** The values of the curve's variables, if the place is rational and none has a pole there. */
  abstract get coordinates(): number[] | undefined;
  /** The simplest name that fits this place alone. */
  abstract get name(): "infinity" | number[] | { zeroOf: string[] };
  /** Whether both are the same place of the same curve object. */
  abstract equals(other: Place): boolean;
  /** The name, as text. */
  abstract toString(): string;
  /** The name, which `Curve.place` reads back. */
  abstract toJSON(): PlaceName;
  /** The prime ideal, in the finite order or in the one at infinity. @internal */
  abstract get prime(): Prime;
  /** The same for equal places of one curve. @internal */
  abstract get key(): string;
}

/** A sequence of distinct rational places. It stores only coordinates, and makes a `Place` when one is asked for. */
export abstract class PlaceList implements Iterable<Place> {
  static {
    loggedAsText(PlaceList.prototype);
  }
  /** The curve that the places lie on. */
  abstract readonly curve: Curve;
  /** The number of places. */
  abstract readonly length: number;
  /** The place at a position, counted from 0. */
  abstract at(position: number): Place;
  /** The places in their order. */
  abstract [Symbol.iterator](): Iterator<Place>;
  /** The position of a place, or -1 if it is not in the list. */
  abstract indexOf(place: Place): number;
  /** The list without the places at some positions, and cut to at most `length`. */
  abstract without(positions: Iterable<number>, length?: number): PlaceList;
  /** The number of places and the first few, on one line. */
  abstract toString(): string;
  /** The names, which `Curve.placeList` reads back. */
  abstract toJSON(): PlaceName[];
  /** The poles of x by their positions. `point` and `columns` mean nothing there. @internal */
  abstract get poles(): ReadonlyMap<number, Prime>;
  /** The first few places that are not in another list. @internal */
  abstract outside(other: PlaceList, length: number): PlaceList;
  /** The values of the finite order's variables at one place, in the list's own storage. @internal */
  abstract point(position: number): Point;
  /** The values of each of the finite order's variables at all places. @internal */
  abstract columns(): Vector[];
}

/** The series Σ coefficients[k] s^(valuation + k) in a local parameter s. */
export interface LaurentSeries {
  /** The exponent of the first term. It is negative at a pole. */
  readonly valuation: number;
  /** By ascending exponent. The first is not zero. */
  readonly coefficients: Vector;
}

/** An element of a curve's function field. It is immutable. See `Curve.function`. */
export abstract class CurveFunction {
  static {
    loggedAsText(CurveFunction.prototype);
  }
  /** The curve that the function is defined on. */
  abstract readonly curve: Curve;
  /** Whether this is the constant 0. */
  abstract get isZero(): boolean;
  /** Whether both are the same function, however they were written. */
  abstract equals(g: CurveFunction): boolean;
  /** The sum f + g. */
  abstract add(g: CurveFunction): CurveFunction;
  /** The difference f - g. */
  abstract sub(g: CurveFunction): CurveFunction;
  /** The negative -f. */
  abstract neg(): CurveFunction;
  /** The product f g. */
  abstract mul(g: CurveFunction): CurveFunction;
  /** The quotient f / g. Throws an `UndefinedError` if g is zero. */
  abstract div(g: CurveFunction): CurveFunction;
  /** The inverse 1 / f. Throws an `UndefinedError` if f is zero. */
  abstract inv(): CurveFunction;
  /** The power with an integer exponent, which may be negative. */
  abstract pow(exponent: number): CurveFunction;
  /** The order of the zero at a place, negative at a pole. It is Infinity for the zero function. */
  abstract valuation(place: Place): number;
  /** The value at a rational place. Throws an `UndefinedError` at a pole. */
  abstract evaluate(place: Place): number;
  /** So many terms of the expansion of a nonzero function at a rational place, in `curve.localParameter(place)`. */
  abstract expand(place: Place, precision: number): LaurentSeries;
  /** The zeros minus the poles. */
  abstract divisor(): Divisor;
  /** The differential df. */
  abstract differential(): Differential;
  /** Text that `Curve.function` reads back. */
  abstract toString(): string;
  /** The function in the notation of another system. `Curve.function` reads that back too. */
  abstract format(notation: Notation): string;
  /** The same text as `toString` gives. */
  abstract toJSON(): string;
  /** The coordinates on the finite order's basis, in lowest terms. @internal */
  abstract get fraction(): Fraction;
}

/** A differential form on a curve. It is immutable. See `CurveFunction.differential`. */
export abstract class Differential {
  static {
    loggedAsText(Differential.prototype);
  }
  /** The curve that the form is defined on. */
  abstract readonly curve: Curve;
  /** Whether this is the zero form. */
  abstract get isZero(): boolean;
  /** Whether both are the same form. */
  abstract equals(other: Differential): boolean;
  /** The sum of two forms. */
  abstract add(other: Differential): Differential;
  /** The form times a function. */
  abstract mul(f: CurveFunction): Differential;
  /** The function that multiplies the other form into this one. */
  abstract div(other: Differential): CurveFunction;
  /** The order of the zero at a place, negative at a pole. It is Infinity for the zero form. */
  abstract valuation(place: Place): number;
  /** The zeros minus the poles: a canonical divisor. */
  abstract divisor(): Divisor;
  /** At a place of higher degree, the trace of the residue. So the residues at all places add up to 0. */
  abstract residue(place: Place): number;
  /** The form as a function times the differential of a variable. */
  abstract toString(): string;
  /** The form is this function times the differential of the cover's x. @internal */
  abstract get coefficient(): CurveFunction;
}

/** One summand of a divisor. */
export interface DivisorTerm<P = Place> {
  /** The place, or its name. */
  readonly place: P;
  /** The integer that the place is multiplied by. */
  readonly multiplicity: number;
}

/** The functions of L(A + m P) for all m are a free module over F[x], and this is a basis of it. */
export interface AperyBasis {
  /** A function whose only pole is P, of the least order μ. */
  readonly x: CurveFunction;
  /** The μ functions of the basis. */
  readonly functions: readonly CurveFunction[];
  /** For each of the μ functions, the least m. They differ mod μ. */
  readonly weights: readonly number[];
}

/** A finite sum of places with integer multiplicities. It is immutable. See `Curve.divisor`. */
export abstract class Divisor {
  static {
    loggedAsText(Divisor.prototype);
  }
  /** The curve that the places lie on. */
  abstract readonly curve: Curve;
  /** Each place of the support once, in the order in which they first came. */
  abstract readonly terms: readonly DivisorTerm[];
  /** The sum of the multiplicities, each times the degree of its place. */
  abstract readonly degree: number;
  /** Whether no multiplicity is negative. */
  abstract get isEffective(): boolean;
  /** The multiplicity of a place, which is 0 outside the support. */
  abstract multiplicity(place: Place): number;
  /** Whether both have the same multiplicity at every place. */
  abstract equals(other: Divisor): boolean;
  /** The sum of two divisors. */
  abstract add(other: Divisor): Divisor;
  /** The difference of two divisors. */
  abstract sub(other: Divisor): Divisor;
  /** The multiple by an integer. */
  abstract times(factor: number): Divisor;
  /** The dimension of the Riemann-Roch space. Unless the degree is from 0 to 2g - 2, the divisor may be of any size. */
  abstract dimension(): number;
  /** The dimension of the space of K minus this divisor: by how much `dimension` exceeds the degree plus 1 - g. */
  abstract indexOfSpeciality(): number;
  /** Whether this is the divisor of a differential. */
  abstract isCanonical(): boolean;
  /** Whether this is the divisor of a function. So A and B are linearly equivalent if `A.sub(B)` is principal. */
  abstract isPrincipal(): boolean;
  /** The function of which this is the divisor, if there is one. Its first term, as printed, has the coefficient 1. */
  abstract principalFunction(): CurveFunction | undefined;
  /** A basis of the functions f for which (f) plus this divisor is effective. A code's messages may use another. */
  abstract riemannRochBasis(): CurveFunction[];
  /** The Apery basis of this divisor at a rational place, by default the one at infinity. */
  abstract aperyBasis(place?: Place): AperyBasis;
  /** A basis of the differentials whose divisors are at least this one. */
  abstract differentialBasis(): Differential[];
  /** The sum on one line, such as `2*[0, 0] - infinity`. */
  abstract toString(): string;
  /** The form that `Curve.divisor` and a specification take. */
  abstract toJSON(): DivisorTerm<PlaceName>[];
  /** The terms, with primes for places. @internal */
  abstract get primePowers(): PrimePower[];
  /** The basis over F[x] whose low multiples span the Riemann-Roch space. @internal */
  abstract get reducedBasis(): ReducedBasis;
}

/** The isomorphism from a curve to the model whose only place at infinity is a chosen rational one. */
export interface StandardForm extends StandardFormSpecification {
  /** The curve in standard form. The chosen place is its place at infinity. */
  readonly curve: Curve;
  /** Its variables, as functions on the original curve. */
  readonly functions: readonly CurveFunction[];
  /** The image of a place of the original curve. */
  place(place: Place): Place;
  /** The image of a divisor of the original curve. */
  divisor(divisor: Divisor): Divisor;
  /** A function on the standard form, as one on the original curve. */
  pullback(f: CurveFunction): CurveFunction;
  /** The images of many places, none of which is the chosen one. @internal */
  placeList(places: PlaceList): PlaceList;
}

/** A curve over an extension of its field of constants, with the maps into it. */
export interface ConstantExtension {
  /** The curve over the larger field. */
  readonly curve: Curve;
  /** The embedding of the original constants into the larger field. */
  readonly embedding: Embedding;
  /** A function of the original curve, over the larger field. */
  function(f: CurveFunction): CurveFunction;
  /** A place of degree d splits into gcd(d, degree of the extension) places. */
  placesAbove(place: Place): Place[];
  /** The conorm, which has the same degree. */
  divisor(divisor: Divisor): Divisor;
}
