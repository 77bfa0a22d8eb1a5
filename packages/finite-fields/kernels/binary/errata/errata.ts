// The errata c_j of a word, from the sums Σ c_j v_j a_j^k. src/packed/errata.ts describes the arguments.
//
// 1. Multiplying the sums by the locator Γ of the erasures removes their terms.
// 2. Berlekamp and Massey's algorithm gives the locator Λ of the other terms.
// 3. Its roots come from Chien's search in a field of bytes, and from roots.ts in a larger one.
// 4. The sums are the expansion of Ω / Ψ at infinity, for Ψ = Γ Λ. By Forney's formula, c_j v_j = Ω(a_j) / Ψ'(a_j).
import { shiftOf } from "../../descriptor";
import { Two } from "../../lanes";
import { zero } from "../../moves";
import { rowBinary8 } from "../binary8";
import {
  addMultiple,
  coefficient,
  copyRow,
  entryOf,
  exponential,
  field,
  logarithm,
  Part,
  partOf,
  pointCount,
  product,
  quotient,
  ROW_BYTES,
  setCoefficient,
  units,
  useTables,
} from "./arithmetic";
import { findRoots } from "./roots";

/** Three polynomials, each followed by its sums with the sequence. The first is the locator. */
const LOCATOR: usize = memory.data(6 * ROW_BYTES, 64);
const SCRATCH: usize = memory.data(ROW_BYTES, 64);
const NUMERATOR: usize = memory.data(ROW_BYTES, 64);
const ALL_VALUES: usize = memory.data(ROW_BYTES, 64);
const SLOPES: usize = memory.data(ROW_BYTES, 64);

/** Those of the coefficients of a polynomial, in ascending degree. */
const LOGARITHMS: usize = memory.data(ROW_BYTES, 64);
const NO_LOGARITHM: u32 = 0xffff;

function pointAt(positions: usize, index: i32): u32 {
  return entryOf(Part.Points, coefficient<u16>(positions, index));
}

/** Multiplies by x + a, and keeps the `length` leading coefficients. */
function multiplyByLinear<T>(f: usize, length: i32, a: u32): void {
  copyRow<T>(SCRATCH, f, length - 1);
  addMultiple<T>(f + sizeof<T>(), a, SCRATCH, length - 1);
}

/** The degree of the locator of the sums from level `first` on. It stops as soon as that passes `most`. */
function berlekampMassey<T>(first: i32, count: i32, most: i32): i32 {
  const size = sizeof<T>();
  let degree = 0;
  // The locator before its last growth, with its degree, and its discrepancy at that level.
  let auxiliary = LOCATOR + 2 * ROW_BYTES;
  let auxiliaryDegree = 0;
  let auxiliaryLevel = 0;
  let auxiliaryDiscrepancy: u32 = 0;
  let spare = LOCATOR + 4 * ROW_BYTES;
  zero(0, LOCATOR, size * (count + 1));
  setCoefficient<T>(LOCATOR, 0, 1);
  for (let level = first; level < count && degree <= most; level++) {
    const discrepancy = coefficient<T>(LOCATOR + ROW_BYTES, level);
    if (discrepancy === 0) continue;
    const next = ROW_BYTES + size * (level + 1);
    const later = count - level - 1;
    const grows = 2 * degree <= level - first;
    if (grows) {
      copyRow<T>(spare, LOCATOR, degree + 1);
      copyRow<T>(spare + next, LOCATOR + next, later);
    }
    if (auxiliaryDiscrepancy !== 0) {
      const factor = quotient(discrepancy, auxiliaryDiscrepancy);
      const shift = size * (level - auxiliaryLevel);
      addMultiple<T>(LOCATOR + shift, factor, auxiliary, auxiliaryDegree + 1);
      addMultiple<T>(LOCATOR + next, factor, auxiliary + next - shift, later);
    }
    if (!grows) continue;
    const former = auxiliary;
    auxiliary = spare;
    spare = former;
    auxiliaryDegree = degree;
    auxiliaryLevel = level;
    auxiliaryDiscrepancy = discrepancy;
    degree = level - first + 1 - degree;
  }
  return degree;
}

function findLocator<T>(sums: usize, count: i32, positions: usize, erasures: i32, most: i32): i32 {
  const ownSums = LOCATOR + ROW_BYTES;
  copyRow<T>(ownSums, sums, count);
  for (let i = 0; i < erasures; i++) multiplyByLinear<T>(ownSums + sizeof<T>() * i, count - i, pointAt(positions, i));
  return berlekampMassey<T>(erasures, count, most);
}

/** Over bytes, the values at all points of a polynomial in x^step. */
function evaluateAll(f: usize, length: i32, step: i32): void {
  const n = pointCount();
  zero(0, ALL_VALUES, n);
  rowBinary8<Two>(field, ALL_VALUES, f, partOf(Part.Powers) + (length - 1) * step * n, -step * n, length, n);
}

function searchZeros(positions: usize, degree: i32): bool {
  const n = pointCount();
  evaluateAll(LOCATOR, degree + 1, 1);
  let found = 0;
  for (let start = 0; start < n; start += 16) {
    const isZero = i8x16.eq(v128.load(ALL_VALUES + start), i32x4.splat(0));
    let zeros = i8x16.bitmask(isZero) & ((1 << min(n - start, 16)) - 1);
    for (; zeros !== 0; zeros &= zeros - 1, found++) setCoefficient<u16>(positions, found, start + ctz(zeros));
  }
  return found === degree;
}

function placeRoots(positions: usize, degree: i32): bool {
  if (!findRoots(positions, LOCATOR, degree)) return false;
  for (let i = 0; i < degree; i++) {
    const root = coefficient<u16>(positions, i);
    setCoefficient<u16>(positions, i, entryOf(Part.Positions, root));
    if (pointAt(positions, i) !== root) return false;
  }
  return true;
}

/** The value of the polynomial in `LOGARITHMS` at the element with a logarithm. No term waits for another's product. */
function sumOfTerms(step: u32, length: i32): u32 {
  const cycle = units;
  const end = LOGARITHMS + 2 * length;
  let sum: u32 = 0;
  let exponent: u32 = 0;
  let at = LOGARITHMS;
  do {
    const ofCoefficient = <u32>load<u16>(at);
    if (ofCoefficient !== NO_LOGARITHM) sum ^= exponential(ofCoefficient + exponent);
    exponent += step;
    exponent = min(exponent, exponent - cycle);
    at += 2;
  } while (at < end);
  return sum;
}

/** The values at some positions of a polynomial in x^step, for a step of 1 or 2. */
function evaluate<T>(values: usize, f: usize, length: i32, step: i32, positions: usize, count: i32): void {
  if (sizeof<T>() === 1) {
    evaluateAll(f, length, step);
    for (let i = 0; i < count; i++) {
      setCoefficient<u16>(values, i, coefficient<u8>(ALL_VALUES, coefficient<u16>(positions, i)));
    }
    return;
  }
  for (let k = 0; k < length; k++) {
    const c = coefficient<T>(f, length - 1 - k);
    setCoefficient<u16>(LOGARITHMS, k, c === 0 ? NO_LOGARITHM : logarithm(c));
  }
  for (let i = 0; i < count; i++) {
    const point = pointAt(positions, i);
    const x = step === 1 ? point : product(point, point);
    setCoefficient<u16>(values, i, x === 0 ? coefficient<T>(f, length - 1) : sumOfTerms(logarithm(x), length));
  }
}

function findValues<T>(values: usize, sums: usize, positions: usize, erasures: i32, errors: i32): bool {
  const degree = errors + erasures;
  for (let i = 0; i < erasures; i++) multiplyByLinear<T>(LOCATOR, errors + i + 2, pointAt(positions, i));
  zero(0, NUMERATOR, sizeof<T>() * degree);
  for (let k = 0; k < degree; k++) {
    addMultiple<T>(NUMERATOR + sizeof<T>() * k, coefficient<T>(LOCATOR, k), sums, degree - k);
  }
  evaluate<T>(values, NUMERATOR, degree, 1, positions, degree);
  // In characteristic 2 the derivative has the odd coefficients, as a polynomial in x².
  const odd = (degree + 1) >> 1;
  for (let k = 0; k < odd; k++) setCoefficient<T>(SCRATCH, k, coefficient<T>(LOCATOR, 2 * k + ((degree + 1) & 1)));
  evaluate<T>(SLOPES, SCRATCH, odd, 2, positions, degree);
  for (let i = 0; i < degree; i++) {
    const divisor = product(coefficient<u16>(SLOPES, i), entryOf(Part.Weights, coefficient<u16>(positions, i)));
    // A double root is an error at an erased position.
    if (divisor === 0) return false;
    setCoefficient<u16>(values, i, quotient(coefficient<u16>(values, i), divisor));
  }
  return true;
}

/** Steps 1 and 2. `positions` starts with the erased ones. It returns the number of errors, or more than `most`. */
export function errorLocator(
  descriptor: usize,
  tables: usize,
  sums: usize,
  count: i32,
  positions: usize,
  erasures: i32,
  most: i32,
): i32 {
  useTables(descriptor, tables);
  if (shiftOf(descriptor) === 0) return findLocator<u8>(sums, count, positions, erasures, most);
  return findLocator<u16>(sums, count, positions, erasures, most);
}

/** Where the locator stays between the steps. */
export function errorLocatorAt(): usize {
  return LOCATOR;
}

/** Step 3, for at least one error. */
export function errorPositions(positions: usize, errors: i32): bool {
  return shiftOf(field) === 0 ? searchZeros(positions, errors) : placeRoots(positions, errors);
}

/** Step 4, for at least one error or erasure. */
export function errataValues(
  descriptor: usize,
  tables: usize,
  values: usize,
  sums: usize,
  positions: usize,
  erasures: i32,
  errors: i32,
): bool {
  useTables(descriptor, tables);
  if (shiftOf(descriptor) === 0) return findValues<u8>(values, sums, positions, erasures, errors);
  return findValues<u16>(values, sums, positions, erasures, errors);
}
