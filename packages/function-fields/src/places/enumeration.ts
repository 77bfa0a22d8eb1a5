/** The search for all places of a degree. */
import { embedding, FIELD_LIMITS, GF, LimitError } from "@agcodes/finite-fields";
import { checkLimit, compareArrays, lazy, reportProgress, sum, tabulate } from "@agcodes/finite-fields/internal";
import { toDigits } from "@agcodes/finite-fields/packed";
import type { Polynomial } from "@agcodes/polynomials";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import type { Cover } from "../covers/cover.js";
import { CURVE_LIMITS } from "../limits.js";
import type { Curve, PlaceList } from "../objects.js";
import { primesAbove } from "../orders/decomposition.js";
import type { Point } from "../orders/order.js";
import type { Prime } from "../orders/prime.js";
import { MODULI_BEFORE_ZETA, SIEVE_MIN_DIMENSIONS, TURNS_PER_REPORT } from "../tuning.js";
import { PlaceListBuilder } from "./place-list.js";

interface AffinePoint {
  readonly point: Point;
  readonly coordinates: readonly number[];
}

function checkSearch(fieldOrder: number): void {
  checkLimit("the order of a field that is searched for all points", fieldOrder, CURVE_LIMITS.search);
}

function checkModulusCount(count: number): void {
  checkLimit("the number of polynomials in a search for places", count, CURVE_LIMITS.moduli);
}

function polesOfDegree(cover: Cover, degree: number): Prime[] {
  return cover.infinitePrimes().filter((prime) => prime.degree === degree);
}

/** A search ends when its candidates run out or it has found `limit` places. It reports the end that is nearer. */
function reportSearch(task: string, tried: number, candidates: number, found: number, limit: number): void {
  if (found / limit > tried / candidates) reportProgress(task, found, limit);
  else reportProgress(task, tried, candidates);
}

/** It stops once the count is past `most`. */
export function countRationalPlaces({ field, cover, definition }: Curve, most: number = Infinity): number {
  if (cover.genus === 0) return field.order + 1;
  checkSearch(field.order);
  let count = polesOfDegree(cover, 1).length;
  for (let value = 0; value < field.order && count <= most; value++) {
    if (value % TURNS_PER_REPORT === 0) reportSearch("counting the rational places", value, field.order, count, most);
    count += definition.locator.fibre(value).length;
  }
  return count;
}

/** Counting needs no memory, so where the Hasse-Weil bound allows too many places, it comes before listing them. */
function checkListLength(curve: Curve, limit: number): void {
  const { order } = curve.field;
  const most = CURVE_LIMITS.search;
  if (limit > most || !curve.definition.locator.byFirstCoordinate) checkSearch(order);
  const hasseWeilBound = order + 1 + 2 * curve.genus * Math.sqrt(order);
  if (Math.min(hasseWeilBound, limit) > most && countRationalPlaces(curve, most) > most) {
    throw new LimitError(`a list may hold at most ${most} places, and the curve has more`);
  }
}

/** The first rational places in the default order: affine ones by their coordinates, then the poles of x and y. */
export function listRationalPlaces(curve: Curve, limit: number): PlaceList {
  const { field, cover } = curve;
  const { locator } = curve.definition;
  checkListLength(curve, limit);
  const builder = new PlaceListBuilder(curve);
  const add = (place: Point | Prime): void => {
    if (builder.length < limit) builder.add(place);
  };
  const polesAboveFiniteX: Point[] = [];
  let unsorted: AffinePoint[] = [];
  for (let value = 0; value < field.order && builder.length < limit; value++) {
    if (value % TURNS_PER_REPORT === 0) {
      reportSearch("finding the rational places", value, field.order, builder.length, limit);
    }
    for (const point of locator.fibre(value)) {
      const coordinates = locator.coordinatesOf(point);
      if (coordinates) unsorted.push({ point, coordinates });
      else polesAboveFiniteX.push(point);
    }
    // Fibres of another variable than the first coordinate interleave, and are sorted together at the end.
    if (locator.byFirstCoordinate || value === field.order - 1) {
      unsorted.sort((a, b) => compareArrays(a.coordinates, b.coordinates));
      for (const { point } of unsorted) add(point);
      unsorted = [];
    }
  }
  for (const pole of [...polesAboveFiniteX, ...polesOfDegree(cover, 1)]) add(pole);
  return builder.build();
}

/**
 * A quick test that a polynomial in x may lie below a place of a degree d: the curve has a point over GF(q^d) at one of
 * its roots. Every polynomial passes where that field is too large, or where points are not located by x.
 */
function modulusSieve({ field, definition }: Curve, degree: number): (modulus: Polynomial) => boolean {
  const isLocatedByX = !definition.locator.byFirstCoordinate || definition.coordinates[0] === 0;
  if (!isLocatedByX || field.order ** degree > FIELD_LIMITS.order) return () => true;
  const inclusion = embedding(field, GF(field.order ** degree));
  const ring = uncheckedRing(inclusion.target);
  const { locator } = definition.extend(inclusion);
  return (modulus) => locator.fibre(ring.roots(modulus.map(inclusion.map))[0]).length > 0;
}

/** Whether the zeta function is within the limits, and shows that there is no place of a degree. */
function lacksDegree(curve: Curve, degree: number): boolean {
  try {
    return curve.countPlaces(degree) === 0n;
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  }
}

/** The first primes of a degree, by the polynomial in x below them. */
export function primesOfDegree(curve: Curve, degree: number, limit: number): Prime[] {
  const { cover } = curve;
  const { ring, field, rank } = cover.finite;
  checkLimit("the dimension of the fibre that holds a place", degree * rank, CURVE_LIMITS.fibreDimension);
  if (limit === Infinity) checkModulusCount(2 * field.order ** degree);
  // A small limit is reached soonest among the moduli of full degree, so they come first.
  const modulusDegrees = tabulate(degree, (k) => degree - k).filter((d) => degree % d === 0 && d * rank >= degree);
  const candidates = Math.min(sum(modulusDegrees.map((d) => field.order ** d)), CURVE_LIMITS.moduli);
  const task = `finding the places of degree ${degree}`;
  const sieve = lazy(() => modulusSieve(curve, degree));
  const primes: Prime[] = [];
  let tried = 0;
  let splitInVain = 0;
  for (const modulusDegree of modulusDegrees) {
    for (let index = 0; index < field.order ** modulusDegree && primes.length < limit; index++) {
      reportSearch(task, tried, candidates, primes.length, limit);
      tried++;
      checkModulusCount(tried);
      if (tried === MODULI_BEFORE_ZETA && primes.length === 0 && lacksDegree(curve, degree)) return [];
      const modulus = Uint32Array.of(...toDigits(index, field.order, modulusDegree), 1);
      if (!ring.isIrreducible(modulus)) continue;
      if (splitInVain >= SIEVE_MIN_DIMENSIONS && !sieve()(modulus)) continue;
      const found = primesAbove(cover.finite, modulus, degree);
      if (found.length === 0) splitInVain += modulusDegree * rank;
      primes.push(...found);
    }
  }
  return [...primes, ...polesOfDegree(cover, degree)].slice(0, limit);
}
