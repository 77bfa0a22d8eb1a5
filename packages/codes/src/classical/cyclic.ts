/**
 * Cyclic Reed-Solomon and BCH codes. The word c_0, ..., c_(n-1) is the polynomial c_0 x^(n-1) + ... + c_(n-1), and the
 * codewords are the multiples of a generator polynomial. A message is the first k symbols.
 */
import {
  FIELD_LIMITS,
  type Field,
  GF,
  InputError,
  LimitError,
  type Matrix,
  type Vector,
  zeroMatrix,
} from "@agcodes/finite-fields";
import { checkInteger, checkOptionNames, checkpoint, residue, within } from "@agcodes/finite-fields/internal";
import { primeFactors } from "@agcodes/finite-fields/packed";
import { type Polynomial, polynomialRing } from "@agcodes/polynomials";
import { checkLength } from "../curves/construction/columns.js";
import { fieldSpecification } from "../curves/construction/constructors.js";
import { subfieldCoordinates } from "../linear/subfield-coordinates.js";
import { type SystematicForm, systematicForm } from "../linear/systematic-form.js";
import { createLinearCode } from "../operations/create.js";
import { ENCODER_MATRIX_ENTRIES } from "../tuning.js";
import type { Code } from "../types/code.js";
import type { LinearCode } from "../types/linear-code.js";
import type { BchParameters, CyclicReedSolomonParameters } from "../types/specification.js";
import { type ClassicalFieldOptions, checkedByPowers, fieldOf } from "./line.js";

/** A cyclic Reed-Solomon code with its field. */
export interface CyclicReedSolomonOptions extends CyclicReedSolomonParameters, ClassicalFieldOptions {}

/** A BCH code with its field. */
export interface BchOptions extends BchParameters {
  /** The order of the field of the symbols. */
  readonly q: number;
}

/** The check symbols of the unit messages: -x^(n-1-i) mod g, by descending degree. */
function redundancyOf(field: Field, generator: Polynomial, dimension: number): Matrix {
  const checks = generator.length - 1;
  const redundancy = zeroMatrix(field, dimension, checks);
  const tail = generator.toReversed().subarray(1);
  let row = tail;
  for (let i = dimension - 1; i >= 0; i--) {
    checkpoint();
    redundancy.data.set(row, i * checks);
    const previous = row;
    row = tail.map((coefficient, j) => field.sub(previous[j + 1] ?? 0, field.mul(previous[0], coefficient)));
  }
  return redundancy;
}

/** The multiples of a monic polynomial. A long code divides by it, and a short one multiplies by a matrix. */
function multiplesOf(field: Field, generator: Polynomial, length: number): SystematicForm {
  const ring = polynomialRing(field);
  const checks = generator.length - 1;
  const dimension = length - checks;
  const positions = Uint32Array.from({ length }, (_, position) => position);
  const informationSet = positions.subarray(0, dimension);
  const redundancy = (): Matrix => redundancyOf(field, generator, dimension);
  if (dimension * checks <= ENCODER_MATRIX_ENTRIES) return systematicForm(informationSet, redundancy());

  function checkSymbolsOf(message: Vector): Vector {
    checkpoint();
    const shifted = ring.shift(ring.from(message.toReversed()), checks);
    const symbols = new Uint32Array(checks);
    symbols.set(ring.neg(ring.remainder(shifted, generator)));
    return symbols.reverse();
  }
  const checkSymbols = (messages: readonly Vector[]): Vector[] => messages.map(checkSymbolsOf);
  return { field, informationSet, checkPositions: positions.subarray(dimension), redundancy, checkSymbols };
}

/** start, start ratio, start ratio^2, ... */
function progression(field: Field, start: number, ratio: number, count: number): Vector {
  const terms = new Uint32Array(count);
  for (let i = 0; i < count; i++) terms[i] = i === 0 ? start : field.mul(terms[i - 1], ratio);
  return terms;
}

/** The words with the roots b^first, ..., b^(first + count - 1). Position j has the locator b^(n-1-j). */
function withConsecutiveRoots(field: Field, b: number, length: number, first: number, count: number): Code {
  const locators = progression(field, 1, b, length).reverse();
  const multipliers = progression(field, 1, field.pow(b, first), length).reverse();
  return checkedByPowers(field, count, locators, multipliers);
}

/** Refuses an element whose powers repeat within the length. That happens only if the modulus is not primitive. */
function checkDistinctPowers(field: Field, b: number, length: number): void {
  const order = progression(field, 1, b, length).indexOf(1, 1);
  if (order < 0) return;
  throw new InputError(
    `the modulus of ${field} is not primitive, and the powers that give the roots repeat after ${order}, below the length ${length}`,
  );
}

/** The cyclic Reed-Solomon code over a given field. */
export function cyclicReedSolomonOver(field: Field, parameters: CyclicReedSolomonParameters): LinearCode {
  const { n = field.order - 1, k, first = 1, step = 1 } = parameters;
  checkLength(checkInteger("the length n", n, 1, field.order - 1));
  checkInteger("the dimension k", k, 1, n);
  checkInteger("first", first);
  checkInteger("step", step);
  const common = primeFactors(field.order - 1).find((prime) => step % prime === 0);
  if (common !== undefined) {
    throw new InputError(
      `step must be coprime to q - 1 = ${field.order - 1}, got ${step}, which shares the factor ${common}`,
    );
  }
  const b = field.pow(field.generator, step);
  checkDistinctPowers(field, b, n);
  const generator = polynomialRing(field).fromRoots(progression(field, field.pow(b, first), b, n - k));
  return createLinearCode({
    kind: "cyclic-rs",
    form: multiplesOf(field, generator, n),
    specification: () => ({ field: fieldSpecification(field), cyclicReedSolomon: { n, k, first, step } }),
    parent: () => withConsecutiveRoots(field, b, n, first, n - k),
  });
}

/**
 * The Reed-Solomon code of the standards, with the roots a^(step (first + i)) for i below n - k. It is shortened where
 * n < q - 1, and equals libfec's symbol for symbol.
 * @example
 * ```ts
 * import { cyclicReedSolomonCode } from "@agcodes/codes";
 *
 * const qr = cyclicReedSolomonCode({ q: 256, n: 26, k: 16, first: 0, modulus: 0x11d });
 * const data = [32, 91, 11, 120, 209, 114, 220, 77, 67, 64, 236, 17, 236, 17, 236, 17];
 * console.log(qr.encode(data).slice(16).join(" ")); // 196 35 39 119 235 215 231 226 93 23
 * ```
 */
export function cyclicReedSolomonCode(options: CyclicReedSolomonOptions): LinearCode {
  checkOptionNames("a cyclic Reed-Solomon code", options, ["q", "n", "k", "first", "step", "modulus"]);
  return cyclicReedSolomonOver(fieldOf(options), options);
}

/** The least power Q of q for which n divides Q - 1. */
function splittingOrder({ order: q, characteristic }: Field, n: number): number {
  if (n % characteristic === 0)
    throw new InputError(`the length n of a BCH code must be coprime to q = ${q}, got ${n}`);
  for (let order = q; order <= FIELD_LIMITS.order; order *= q) {
    if ((order - 1) % n === 0) return order;
  }
  throw new LimitError(`the roots of x^${n} - 1 over GF(${q}) lie in no field of order below 2^31`);
}

/** For each exponent mod n, whether multiplying by powers of q gives it from one of `count` consecutive ones. */
function cyclotomicClosure(q: number, n: number, first: number, count: number): Uint8Array {
  const isRoot = new Uint8Array(n);
  for (let i = 0; i < count; i++) {
    for (let exponent = residue(first + i, n); !isRoot[exponent]; exponent = (exponent * (q % n)) % n) {
      isRoot[exponent] = 1;
    }
  }
  return isRoot;
}

/** The whole run of consecutive exponents of roots that holds the designed one. Its conjugates give the same code. */
function runAround(isRoot: Uint8Array, designedFirst: number, designedCount: number): { first: number; count: number } {
  const n = isRoot.length;
  let first = designedFirst;
  let count = designedCount;
  while (count < n && isRoot[residue(first + count, n)]) count++;
  while (count < n && isRoot[residue(first - 1, n)]) {
    first--;
    count++;
  }
  return { first, count };
}

/** The BCH code over a given field. */
export function bchOver(field: Field, parameters: BchParameters): LinearCode {
  const { n, d, first = 1, modulus } = parameters;
  checkLength(checkInteger("the length n", n, 1));
  checkInteger("the designed distance d", d, 1, n);
  checkInteger("first", first);
  const order = splittingOrder(field, n);
  const extension = within(`the field GF(${order}) of the roots`, () => GF(order, { modulus }));
  const b = extension.pow(extension.generator, (order - 1) / n);
  checkDistinctPowers(extension, b, n);
  const isRoot = cyclotomicClosure(field.order, n, residue(first, n), d - 1);
  const roots = progression(extension, 1, b, n).filter((_, exponent) => isRoot[exponent]);
  const generator = subfieldCoordinates(field, extension).descend(polynomialRing(extension).fromRoots(roots));
  const run = runAround(isRoot, residue(first, n), d - 1);
  return createLinearCode({
    kind: "bch",
    form: multiplesOf(field, generator as Polynomial, n),
    specification: () => ({
      field: fieldSpecification(field),
      bch: { n, d, first, modulus: fieldSpecification(extension)?.modulus },
    }),
    parent: () => withConsecutiveRoots(extension, b, n, run.first, run.count),
  });
}

/**
 * The BCH code with the roots b^(first + i) for i below d - 1, where b = a^((Q - 1)/n) in the least GF(Q) that has it.
 * @example
 * ```ts
 * import { bchCode } from "@agcodes/codes";
 *
 * console.log(bchCode({ q: 2, n: 63, d: 11 })); // [63, 36, ≥11] BCH code over GF(2)
 * ```
 */
export function bchCode(options: BchOptions): LinearCode {
  checkOptionNames("a BCH code", options, ["q", "n", "d", "first", "modulus"]);
  return bchOver(fieldOf({ q: options.q }), options);
}
