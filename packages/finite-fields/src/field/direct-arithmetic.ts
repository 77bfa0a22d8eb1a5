/** Arithmetic without tables: for prime fields, for large fields, and to build the tables of small ones. */
import { divisionByZero } from "../errors.js";
import { binaryArithmetic } from "./binary-arithmetic.js";
import type { Arithmetic } from "./field.js";
import { primeFactors, repeatedProduct } from "./integers.js";

export function primeArithmetic(p: number): Arithmetic {
  const reciprocal = 1 / p;
  // For an r from -p to p - 1, r + (p & (r >> 31)) is its residue, without a branch.
  return {
    add: (x: number, y: number): number => {
      const sum = (x - p + y) | 0;
      return sum + (p & (sum >> 31));
    },
    sub: (x: number, y: number): number => x - y + (p & ((x - y) >> 31)),
    neg: (x: number): number => (x === 0 ? 0 : p - x),
    // Doubles give the nearest quotient, and the remainder that goes with it fits 32 bits.
    mul: (x: number, y: number): number => {
      const quotient = (x * reciprocal * y + 0.5) | 0;
      const rest = (Math.imul(x, y) - Math.imul(quotient, p)) | 0;
      return rest + (p & (rest >> 31));
    },
    // Euclid's algorithm, in which `current` x = `smaller` and `previous` x = `larger` mod p.
    inv: (x: number): number => {
      if (x === 0) divisionByZero();
      let larger = p;
      let smaller = x;
      let previous = 0;
      let current = 1;
      while (smaller > 1) {
        const quotient = (larger / smaller) | 0;
        const rest = larger - quotient * smaller;
        const next = previous - quotient * current;
        larger = smaller;
        smaller = rest;
        previous = current;
        current = next;
      }
      return current < 0 ? current + p : current;
    },
  };
}

/**
 * Euclid's algorithm on the digits, one leading term at a time. A row holds a remainder, and then the polynomial that
 * gives it when multiplied by x.
 */
function digitInversion(p: number, modulus: readonly number[]): Arithmetic["inv"] {
  const { sub, mul, inv } = primeArithmetic(p);
  const size = modulus.length;
  const rows = [new Int32Array(2 * size), new Int32Array(2 * size)];
  const degreeOf = (row: Int32Array, most: number): number => {
    let degree = most;
    while (degree > 0 && row[degree] === 0) degree--;
    return degree;
  };
  return (x: number): number => {
    if (x === 0) divisionByZero();
    let [larger, smaller] = rows;
    larger.fill(0).set(modulus);
    smaller.fill(0)[size] = 1;
    writeDigits(smaller, x, p);
    let high = size - 1;
    let low = degreeOf(smaller, high);
    while (low > 0) {
      const scale = inv(smaller[low]);
      for (; high >= low; high--) {
        const factor = mul(larger[high], scale);
        const shift = high - low;
        for (let i = shift; factor !== 0 && i < 2 * size; i++)
          larger[i] = sub(larger[i], mul(factor, smaller[i - shift]));
      }
      [larger, smaller] = [smaller, larger];
      high = low;
      low = degreeOf(smaller, high);
    }
    const scale = inv(smaller[0]);
    let inverse = 0;
    for (let i = 2 * size - 2; i >= size; i--) inverse = inverse * p + mul(smaller[i], scale);
    return inverse | 0;
  };
}

/** Writes the digits of x up to its last nonzero one, and returns their number. */
function writeDigits(digits: Int32Array, x: number, p: number): number {
  let count = 0;
  for (let rest = x | 0; rest !== 0; count++) {
    const quotient = (rest / p) | 0;
    digits[count] = rest - quotient * p;
    rest = quotient;
  }
  return count;
}

function digitArithmetic(p: number, modulus: readonly number[]): Arithmetic {
  const degree = modulus.length - 1;
  const prime = primeArithmetic(p);
  /** The digits of a^m, up to the last nonzero one. */
  const reduction = Int32Array.from(modulus.slice(0, degree), prime.neg);
  const reductionLength = reduction.findLastIndex((digit) => digit !== 0) + 1;
  const digitsOfX = new Int32Array(degree);
  const digitsOfY = new Int32Array(degree);
  /** The coefficients of a product, before they are taken mod p. */
  const sums = new Float64Array(2 * degree);
  const reduced = (sum: number): number => sum - Math.floor(sum / p) * p;
  /** x + factor y, for a factor in the prime field. */
  const combine = (x: number, factor: number, y: number): number => {
    let result = 0;
    let restOfX = x;
    let restOfY = y;
    for (let place = 1; restOfX !== 0 || restOfY !== 0; place *= p) {
      const digit = ((restOfX % p) + factor * (restOfY % p)) % p;
      result += digit * place;
      restOfX = (restOfX / p) | 0;
      restOfY = (restOfY / p) | 0;
    }
    return result;
  };
  /** Adds factor a^shift times the element with these digits to the sums. */
  const accumulate = (factor: number, shift: number, digits: Int32Array, count: number): void => {
    if (factor === 0) return;
    for (let j = 0; j < count; j++) sums[shift + j] += factor * digits[j];
  };
  const mul = (x: number, y: number): number => {
    const lengthOfX = writeDigits(digitsOfX, x, p);
    const lengthOfY = writeDigits(digitsOfY, y, p);
    for (let j = 0; j < sums.length; j++) sums[j] = 0;
    for (let i = 0; i < lengthOfX; i++) accumulate(digitsOfX[i], i, digitsOfY, lengthOfY);
    for (let i = lengthOfX + lengthOfY - 2 - degree; i >= 0; i--) {
      accumulate(reduced(sums[degree + i]), i, reduction, reductionLength);
    }
    let product = 0;
    for (let i = degree - 1; i >= 0; i--) product = product * p + reduced(sums[i]);
    return product | 0;
  };
  return {
    add: (x: number, y: number): number => combine(x, 1, y),
    sub: (x: number, y: number): number => combine(x, p - 1, y),
    neg: (x: number): number => combine(0, p - 1, x),
    mul,
    inv: digitInversion(p, modulus),
  };
}

/** Arithmetic in GF(p)[a] modulo a monic polynomial. Only `inv` needs that to be irreducible. */
export function directArithmetic(p: number, modulus: readonly number[]): Arithmetic {
  if (modulus.length === 2) return primeArithmetic(p);
  return p === 2 ? binaryArithmetic(modulus) : digitArithmetic(p, modulus);
}

/** A test for whether an element's multiplicative order is `order` - 1. */
export function primitivityTest(order: number): (x: number, mul: Arithmetic["mul"]) => boolean {
  const cofactors = primeFactors(order - 1).map((factor) => (order - 1) / factor);
  return (x: number, mul: Arithmetic["mul"]): boolean =>
    repeatedProduct(x, order - 1, 1, mul) === 1 &&
    cofactors.every((exponent) => repeatedProduct(x, exponent, 1, mul) !== 1);
}

/** The least element that generates the multiplicative group of a field. */
export function leastPrimitive(p: number, order: number, { mul }: Arithmetic): number {
  const isPrimitive = primitivityTest(order);
  let candidate = order === p ? 1 : p;
  while (!isPrimitive(candidate, mul)) candidate++;
  return candidate;
}
