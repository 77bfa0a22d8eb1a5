// The roots of a monic f over GF(2^m), for m from 9 to 16, in a time that does not depend on the number of points. It
// is Berlekamp's trace algorithm:
//
// 1. Square x modulo f, m times. That gives x again exactly if f has distinct roots, all in the field.
// 2. For a member b of the field's basis, those powers add up to Tr(b x) mod f. It is 0 or 1 at each root, so a gcd
//    with it splits a factor of f. Any two roots differ for some b.
// 3. Look up the roots of the quadratic factors.
import { degreeOf } from "../../descriptor";
import { zero } from "../../moves";
import {
  addMultiple,
  coefficient,
  copyRow,
  entryOf,
  field,
  MOST_SUMS,
  Part,
  product,
  quotient,
  ROW_BYTES,
  setCoefficient,
} from "./arithmetic";

const MOST_DEGREE: i32 = MOST_SUMS / 2;
const MOST_BITS: i32 = 16;
/** The residues of the even powers of x from the degree of f on. */
const EVEN_POWERS: usize = memory.data(MOST_DEGREE * MOST_DEGREE + ROW_BYTES, 64);
/** The residues of x^(2^i). */
const CONJUGATES: usize = memory.data(MOST_BITS * ROW_BYTES, 64);
const TRACES: usize = memory.data(MOST_BITS * ROW_BYTES, 64);
/** A stack of factors, and above it the room for a gcd. */
const FACTORS: usize = memory.data(MOST_BITS * ROW_BYTES, 64);

/** The degree of f, which is the length of a residue. */
let width: i32 = 0;
let knownTraces: i32 = 0;
let nextRoot: usize = 0;

/** Residues lie a whole number of vector steps apart. */
function residueAt(table: usize, index: i32): usize {
  return table + index * ((2 * width + 31) & ~31);
}

/** Overwrites f with its quotient by g, and behind that the remainder. */
function divide(f: usize, length: i32, g: usize, degree: i32): void {
  const leading = coefficient<u16>(g, 0);
  for (let i = 0; i < length - degree; i++) {
    const factor = leading === 1 ? coefficient<u16>(f, i) : quotient(coefficient<u16>(f, i), leading);
    setCoefficient<u16>(f, i, factor);
    addMultiple<u16>(f + 2 * (i + 1), factor, g + 2, degree);
  }
}

/** The division of x^(2 width - 2) by f passes through the residues of all powers from x^width on. */
function tabulateEvenPowers(f: usize): void {
  zero(0, FACTORS, 4 * width);
  setCoefficient<u16>(FACTORS, 0, 1);
  for (let i = 0; i <= width - 2; i++) {
    const residue = FACTORS + 2 * (i + 1);
    addMultiple<u16>(residue, coefficient<u16>(FACTORS, i), f + 2, width);
    if (((width + i) & 1) === 0) copyRow<u16>(residueAt(EVEN_POWERS, i >> 1), residue, width);
  }
}

function square(to: usize, residue: usize): void {
  const unreduced = (width + 1) >> 1;
  zero(0, to, 2 * width);
  for (let power = 0; power < width; power++) {
    const c = coefficient<u16>(residue, width - 1 - power);
    if (power < unreduced) setCoefficient<u16>(to, width - 1 - 2 * power, product(c, c));
    else addMultiple<u16>(to, product(c, c), residueAt(EVEN_POWERS, power - unreduced), width);
  }
}

function hasDistinctRoots(f: usize): bool {
  const bits = degreeOf(field);
  tabulateEvenPowers(f);
  zero(0, CONJUGATES, 2 * width);
  setCoefficient<u16>(CONJUGATES, width - 2, 1);
  for (let i = 0; i < bits; i++) square(residueAt(CONJUGATES, i + 1), residueAt(CONJUGATES, i));
  for (let i = 0; i < width; i++) {
    if (coefficient<u16>(residueAt(CONJUGATES, bits), i) !== coefficient<u16>(CONJUGATES, i)) return false;
  }
  return true;
}

/** Tr(b x) mod f for the basis member with this bit. The members are asked for in their order. */
function traceAt(bit: i32): usize {
  const trace = residueAt(TRACES, bit);
  if (bit < knownTraces) return trace;
  knownTraces++;
  zero(0, trace, 2 * width);
  let conjugate: u32 = 1 << bit;
  for (let i = 0; i < degreeOf(field); i++) {
    addMultiple<u16>(trace, conjugate, residueAt(CONJUGATES, i), width);
    conjugate = product(conjugate, conjugate);
  }
  return trace;
}

/** Writes the monic gcd of a residue and a factor at the top of the stack, and returns its degree. */
function commonFactor(top: usize, residue: usize, factor: usize, degree: i32): i32 {
  let dividend = top;
  let length = width;
  let divisor = residueAt(top, 1);
  copyRow<u16>(dividend, residue, length);
  copyRow<u16>(divisor, factor, degree + 1);
  while (degree > 0) {
    divide(dividend, length, divisor, degree);
    let rest = min(length, degree);
    let remainder = dividend + 2 * (length - rest);
    for (; rest > 0 && coefficient<u16>(remainder, 0) === 0; rest--) remainder += 2;
    if (rest === 0) break;
    dividend = divisor;
    length = degree + 1;
    divisor = remainder;
    degree = rest - 1;
  }
  const leading = coefficient<u16>(divisor, 0);
  for (let i = 0; i <= degree; i++) setCoefficient<u16>(top, i, quotient(coefficient<u16>(divisor, i), leading));
  return degree;
}

function addRoot(root: u32): void {
  store<u16>(nextRoot, root);
  nextRoot += 2;
}

/** x = b y turns x² + b x + c into y² + y = c / b². */
function solveQuadratic(b: u32, c: u32): void {
  const root = product(b, entryOf(Part.QuadraticRoots, quotient(c, product(b, b))));
  addRoot(root);
  addRoot(root ^ b);
}

/** Finds the roots of a factor, which agree in the traces below `bit`. It overwrites the factor. */
function split(factor: usize, degree: i32, bit: i32, top: usize): void {
  for (; degree > 2; bit++) {
    const found = commonFactor(top, traceAt(bit), factor, degree);
    if (found === 0 || found === degree) continue;
    divide(factor, degree + 1, top, found);
    degree -= found;
    split(top, found, bit + 1, top + 2 * (found + 1));
  }
  if (degree === 2) solveQuadratic(coefficient<u16>(factor, 1), coefficient<u16>(factor, 2));
  else addRoot(coefficient<u16>(factor, 1));
}

/** Writes the roots, if they are as many as the positive degree. */
export function findRoots(roots: usize, f: usize, degree: i32): bool {
  width = degree;
  knownTraces = 0;
  nextRoot = roots;
  if (degree > 1 && !hasDistinctRoots(f)) return false;
  copyRow<u16>(FACTORS, f, degree + 1);
  split(FACTORS, degree, 0, FACTORS + 2 * (degree + 1));
  return true;
}
