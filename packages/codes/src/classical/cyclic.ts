/** Cyclic codes by their roots, as Reed-Solomon and BCH codes are given, or by their generator polynomial. */
import { FIELD_LIMITS, type Field, GF, InputError, LimitError, type Vector } from "@agcodes/finite-fields";
import { checkInteger, checkOptionNames, lazy, primeFactors, within } from "@agcodes/finite-fields/internal";
import { type Polynomial, polynomialRing } from "@agcodes/polynomials";
import { checkLength } from "../curves/construction/columns.js";
import { fieldSpecification } from "../curves/construction/constructors.js";
import { exhaustiveDistance } from "../distance/exhaustion.js";
import { markPartial } from "../linear/parents.js";
import { subfieldCoordinates } from "../linear/subfield-coordinates.js";
import { createLinearCode } from "../operations/create.js";
import { checkedByPowers } from "../operations/power-checks.js";
import type { Code } from "../types/code.js";
import type { LinearCode } from "../types/linear-code.js";
import type {
  BchParameters,
  BchParametersInput,
  CyclicParameters,
  CyclicReedSolomonParameters,
} from "../types/specification.js";
import { type ClassicalFieldOptions, fieldOf } from "./field.js";
import { multiplesOf, readGenerator } from "./multiples.js";
import { Cosets, checkBchLength, cosetsOfRange, designedDistance, longestRun, type Run, runAround } from "./zeros.js";

/** A cyclic Reed-Solomon code with its field. */
export interface CyclicReedSolomonOptions extends CyclicReedSolomonParameters, ClassicalFieldOptions {}

/** A BCH code with its field. */
export interface BchOptions extends BchParameters {
  /** The order of the field of the symbols. */
  readonly q: number;
}

/** A cyclic code with its field. */
export interface CyclicOptions extends CyclicParameters, ClassicalFieldOptions {}

/** start, start ratio, start ratio^2, ... */
function progression(field: Field, start: number, ratio: number, count: number): Vector {
  const terms = new Uint32Array(count);
  for (let i = 0; i < count; i++) terms[i] = i === 0 ? start : field.mul(terms[i - 1], ratio);
  return terms;
}

/** The words with the roots b^e for the exponents e of a run. Position j has the locator (b^step)^(n-1-j). */
function withRoots(field: Field, b: number, length: number, { first, step, count }: Run): Code {
  const endsAtOne = field.pow(b, first + count * step) === 1;
  // Read backwards, such a run is that of a narrow-sense code, which an extension prolongs.
  if (endsAtOne && first !== step) return withRoots(field, b, length, { first: -step, step: -step, count });
  const powers = (exponent: number): Vector => progression(field, 1, field.pow(b, exponent), length).reverse();
  const locators = powers(step);
  return checkedByPowers(field, count, locators, first === step ? locators : powers(first));
}

function multiplicativeOrder(field: Field, b: number): number {
  let order = field.order - 1;
  for (const prime of primeFactors(order)) {
    while (order % prime === 0 && field.pow(b, order / prime) === 1) order /= prime;
  }
  return order;
}

/** Refuses an element whose powers repeat within the length. That happens only if the modulus is not primitive. */
function checkDistinctPowers(field: Field, b: number, length: number): void {
  const order = multiplicativeOrder(field, b);
  if (order >= length) return;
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
  const generator = lazy(() => polynomialRing(field).fromRoots(progression(field, field.pow(b, first), b, n - k)));
  return createLinearCode({
    kind: "cyclic-rs",
    form: multiplesOf(field, generator, n - k, n),
    generatorPolynomial: generator,
    specification: () => ({ field: fieldSpecification(field), cyclicReedSolomon: { n, k, first, step } }),
    parent: () => withRoots(field, b, n, { first, step: 1, count: n - k }),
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

/** The least power Q of q for which n divides Q - 1; undefined if there is no such field within the limit. */
export function splittingOrder(q: number, n: number): number | undefined {
  for (let order = q; order <= FIELD_LIMITS.order; order *= q) {
    if ((order - 1) % n === 0) return order;
  }
  return undefined;
}

const designedRuns = new WeakMap<LinearCode, Run>();

/** The BCH code over a given field. */
export function bchOver(field: Field, parameters: BchParametersInput): LinearCode {
  const { n, first = 1, modulus } = parameters;
  checkBchLength(field.order, n);
  const d = checkInteger("the designed distance d", designedDistance(field.order, parameters), 1, n);
  checkInteger("first", first);
  const order = splittingOrder(field.order, n);
  if (!order)
    throw new LimitError(`the roots of x^${n} - 1 over GF(${field.order}) lie in no field of order below 2^31`);
  const extension = within(`the field GF(${order}) of the roots`, () => GF(order, { modulus }));
  const b = extension.pow(extension.generator, (order - 1) / n);
  checkDistinctPowers(extension, b, n);
  const zeros = cosetsOfRange(field.order, n, first, d - 1);
  const designed = runAround(zeros, first);
  const generator = lazy(() => {
    const roots = zeros.members.map((exponent) => extension.pow(b, exponent));
    return subfieldCoordinates(field, extension).descend(polynomialRing(extension).fromRoots(roots)) as Polynomial;
  });
  const code: LinearCode = createLinearCode({
    kind: "bch",
    form: multiplesOf(field, generator, zeros.members.length, n),
    generatorPolynomial: generator,
    specification: () => ({
      field: fieldSpecification(field),
      bch: { n, d, first, modulus: fieldSpecification(extension)?.modulus },
    }),
    parent(): Code {
      const run = longestRun(zeros, designed);
      if (!zeros.areConjugatesOf(run)) markPartial(code);
      return withRoots(extension, b, n, run);
    },
  });
  designedRuns.set(code, designed);
  return code;
}

/** The length of the whole run of zeros around the designed ones; undefined for any but a BCH code as it is built. */
export function consecutiveZeros(code: LinearCode): number | undefined {
  return designedRuns.get(code)?.count;
}

/**
 * The BCH code with the roots b^(first + i) for i below d - 1, where b = a^((Q - 1)/n) in the least GF(Q) that has it.
 * In place of d it takes the number t of errors to correct, or the dimension k.
 * @example
 * ```ts
 * import { bchCode } from "@agcodes/codes";
 *
 * console.log(bchCode({ q: 2, n: 63, k: 36, modulus: 0x43 })); // [63, 36, ≥11] BCH code over GF(2)
 * ```
 */
export function bchCode(options: BchParametersInput & Pick<BchOptions, "q">): LinearCode {
  checkOptionNames("a BCH code", options, ["q", "n", "d", "t", "k", "first", "modulus"]);
  return bchOver(fieldOf({ q: options.q }), options);
}

/** The code of the longest run among the roots of a divisor of x^n - 1, if they are simple and lie in a field. */
function parentOfMultiples(field: Field, generator: Polynomial, n: number): Code | undefined {
  const order = splittingOrder(field.order, n);
  if (!order) return undefined;
  // The generator of a default modulus is primitive.
  const extension = GF(order);
  const b = extension.pow(extension.generator, (order - 1) / n);
  const { leaders } = cosetsOfRange(field.order, n, 0, n);
  const lifted = generator.map(subfieldCoordinates(field, extension).lift);
  const candidates = leaders.map((exponent) => extension.pow(b, exponent));
  const zeros = new Cosets(field.order, n);
  polynomialRing(extension)
    .evaluateAll(lifted, candidates)
    .forEach((value, i) => {
      if (value === 0) zeros.add(leaders[i]);
    });
  return withRoots(extension, b, n, longestRun(zeros, { first: 1, step: 1, count: 0 }));
}

/** The cyclic code of a polynomial over a given field. */
export function cyclicOver(field: Field, { n, g }: CyclicParameters): LinearCode {
  checkLength(checkInteger("the length n", n, 1));
  const generator = readGenerator(field, g, n);
  const code: LinearCode = createLinearCode({
    kind: "cyclic",
    form: multiplesOf(field, () => generator, generator.length - 1, n),
    generatorPolynomial: () => generator,
    specification: () => ({
      field: fieldSpecification(field),
      cyclic: { n, g: polynomialRing(field).format(generator) },
    }),
    // The BCH bound falls short for many small codes, such as Golay's.
    distanceBound: () => exhaustiveDistance(code) ?? 1,
    parent: () => parentOfMultiples(field, generator, n),
  });
  return code;
}

/**
 * The multiples of a divisor g of x^n - 1, written as the words of `bchCode` are. Its distance bound is the BCH bound
 * of its roots, or the true distance if the code or its dual is small enough to run through.
 * @example
 * ```ts
 * import { cyclicCode } from "@agcodes/codes";
 *
 * console.log(cyclicCode({ q: 2, n: 23, g: 0xc75 })); // [23, 12, ≥7] cyclic code over GF(2)
 * ```
 */
export function cyclicCode(options: CyclicOptions): LinearCode {
  checkOptionNames("a cyclic code", options, ["q", "n", "g", "modulus"]);
  return cyclicOver(fieldOf(options), options);
}
