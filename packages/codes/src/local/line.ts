/**
 * The fibres of Tamo and Barg, "A family of optimal locally recoverable codes". A polynomial g of degree R + 1 is
 * constant on sets of R + 1 points, such as the cosets of a subgroup. So the line is the curve g(y) = x, of rank R + 1,
 * with the Apery basis 1, y, ..., y^R.
 */
import { fibresOf } from "@agcodes/bivariate/packed";
import { type Field, InputError, type Vector } from "@agcodes/finite-fields";
import { checkInteger, tabulate } from "@agcodes/finite-fields/internal";
import { polynomialRing } from "@agcodes/polynomials";
import { checkLength } from "../curves/construction/columns.js";
import { CODE_LIMITS } from "../limits.js";

const SUGGESTED_LOCALITIES = 12;

/** The cosets of a subgroup of the field, or of its nonzero elements. */
interface Cosets {
  readonly count: number;
  /** The first is the subgroup. */
  at(index: number): number[];
}

/** The powers of the characteristic up to q are the orders of additive subgroups. */
function hasSubgroup({ order }: Field, size: number): boolean {
  return (order - 1) % size === 0 || order % size === 0;
}

// The order of the cosets and of their elements is that of the default points, and so part of the stored format.
function cosetsOf({ order, primitiveElement, pow }: Field, size: number): Cosets {
  const count = Math.floor(order / size);
  // The integers below a power of the characteristic are an additive subgroup.
  if (order % size === 0) return { count, at: (index) => tabulate(size, (i) => index * size + i) };
  return { count, at: (index) => tabulate(size, (i) => pow(primitiveElement, index + i * count)) };
}

function checkSubgroup(field: Field, locality: number): void {
  if (hasSubgroup(field, locality + 1)) return;
  const possible = tabulate(CODE_LIMITS.locality, (i) => i + 1).filter((other) => hasSubgroup(field, other + 1));
  const listed = possible.slice(0, SUGGESTED_LOCALITIES).join(", ");
  throw new InputError(
    `locality ${locality} on the line needs a subgroup of ${locality + 1} elements, a number that divides q or q - 1; ` +
      `${field} has one for the localities ${listed}${possible.length > SUGGESTED_LOCALITIES ? ", ..." : ""}`,
  );
}

/** The default points: so many elements, or all, of the cosets that have no excluded element. */
export function cosetPoints(field: Field, locality: number, excluded: readonly number[], count?: number): number[] {
  checkSubgroup(field, locality);
  const size = locality + 1;
  const cosets = cosetsOf(field, size);
  const wanted = count === undefined ? cosets.count * size : checkInteger("the number of points", count, 1);
  checkLength(wanted);
  const avoided = new Set(excluded);
  const points: number[] = [];
  for (let index = 0; index < cosets.count && points.length < wanted; index++) {
    const coset = cosets.at(index);
    if (!coset.some((element) => avoided.has(element))) points.push(...coset);
  }
  if (points.length === 0) throw new InputError(`points: each fibre of ${size} elements has a place of the divisor`);
  if (points.length >= (count ?? 0)) return points.slice(0, wanted);
  throw new InputError(
    `points: the fibres of ${size} elements have ${points.length} points outside the divisor, got a request for ${wanted}`,
  );
}

/** The values of the monic polynomial that is 0 at 0 and constant on some elements. */
function valuesOfLevelPolynomial(field: Field, fibre: ArrayLike<number>, points: Vector): Vector {
  const ring = polynomialRing(field);
  return ring.evaluateAll(ring.fromRoots(fibre).with(0, 0), points);
}

/**
 * The values of g at the points. It is constant on the cosets of the subgroup, or on the first R + 1 points if that
 * makes fewer fibres.
 */
export function goodPolynomialValues(field: Field, points: Vector, locality: number): Vector {
  const size = locality + 1;
  const byFirstPoints = (): Vector => valuesOfLevelPolynomial(field, points.subarray(0, size), points);
  if (points.length < size) checkSubgroup(field, locality);
  if (!hasSubgroup(field, size)) return byFirstPoints();
  const bySubgroup = valuesOfLevelPolynomial(field, cosetsOf(field, size).at(0), points);
  const fibres = fibresOf(bySubgroup).length;
  if (points.length < size || fibres === Math.ceil(points.length / size)) return bySubgroup;
  const other = byFirstPoints();
  return fibresOf(other).length < fibres ? other : bySubgroup;
}
