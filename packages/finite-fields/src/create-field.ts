import { InputError } from "./errors.js";
import { directArithmetic, leastPrimitive } from "./field/direct-arithmetic.js";
import type { Field } from "./field/field.js";
import { primeFactors, repeatedProduct, residue, toDigits } from "./field/integers.js";
import { checkedModulus, defaultModulus } from "./field/modulus.js";
import { checkOrder } from "./field/order.js";
import { tableArithmetic } from "./field/table-arithmetic.js";
import { formatTerms, parseTerms } from "./field/text.js";
import { compareArrays } from "./internal/arrays.js";
import { cachedRecently } from "./internal/caches.js";
import { checkInteger, checkOptionNames } from "./internal/checks.js";
import { loggedAsText } from "./internal/inspection.js";
import { described, mustBe, quoted } from "./internal/messages.js";
import { checkField, checkRandom } from "./linear/validation.js";
import { sharedMemory } from "./packed/memory.js";
import type { Random } from "./random.js";
import { RECENT_FIELDS, TABLE_ORDER } from "./tuning.js";

/** The choices that `GF` offers. */
export interface FieldOptions {
  /**
   * An irreducible polynomial over GF(p), which need not be primitive. Give it as text such as "a^4 + a + 1", as
   * ascending coefficients, or as the integer whose digits in base p are the coefficients: 285, "285" or "0x11d".
   */
  readonly modulus?: string | number | ArrayLike<number>;
  /** False runs the field's vectors in plain JavaScript, as happens where WebAssembly is barred. */
  readonly simd?: boolean;
}

/** The sum or the product of the conjugates of x over a subfield, as `combine` says. */
function overConjugates(field: Field, x: number, subdegree: number, combine: Field["add"]): number {
  checkInteger("the degree of a subfield", subdegree, 1);
  if (field.degree % subdegree !== 0) {
    throw new InputError(`the degree of a subfield of ${field} must divide ${field.degree}, got ${subdegree}`);
  }
  let result = x;
  for (let i = subdegree; i < field.degree; i += subdegree) result = combine(x, field.frobenius(result, subdegree));
  return result;
}

function parseSum(field: Field, text: string): number {
  if (typeof text !== "string") throw new InputError(`parse takes text such as "a^2 + 1", got ${described(text)}`);
  let sum = 0;
  for (const { coefficient, variable, exponent } of parseTerms(text, field.characteristic)) {
    if (variable !== "" && variable !== "a") {
      throw new InputError(`expected an element of ${field} in terms of a, got ${quoted(text)}`);
    }
    sum = field.add(sum, field.mul(coefficient, field.pow(field.generator, exponent)));
  }
  return sum;
}

function buildField(p: number, modulus: readonly number[], simd: boolean, name: string): Field {
  const degree = modulus.length - 1;
  const order = p ** degree;
  const direct = directArithmetic(p, modulus);
  const primitiveElement = leastPrimitive(p, order, direct);
  const hasTables = degree > 1 && order <= TABLE_ORDER;
  const { add, sub, neg, mul, inv } = hasTables ? tableArithmetic(p, order, direct, primitiveElement) : direct;

  const pow = (x: number, exponent: number): number => {
    checkInteger("an exponent", exponent);
    if (exponent < 0) return pow(inv(x), -exponent);
    if (x === 0) return exponent === 0 ? 1 : 0;
    return repeatedProduct(x, exponent % (order - 1), 1, mul);
  };

  const field: Field = {
    order,
    characteristic: p,
    degree,
    modulus: Object.freeze(modulus),
    generator: degree > 1 ? p : neg(modulus[0]),
    primitiveElement,
    simd,
    add,
    sub,
    neg,
    mul,
    inv,
    div: (x: number, y: number): number => mul(x, inv(y)),
    pow,
    frobenius(x: number, times: number = 1): number {
      checkInteger("the power of the Frobenius map", times);
      return pow(x, p ** residue(times, degree));
    },
    trace: (x: number, subdegree: number = 1): number => overConjugates(field, x, subdegree, add),
    norm: (x: number, subdegree: number = 1): number => overConjugates(field, x, subdegree, mul),
    fromInteger: (n: number): number => residue(checkInteger("the number", n), p),
    has: (value: unknown): value is number =>
      typeof value === "number" && Number.isInteger(value) && value >= 0 && value < order,
    random(source: Random): number {
      checkRandom(source);
      return source.below(order);
    },
    format: (x: number): string => formatTerms(toDigits(x, p, degree)),
    parse: (text: string): number => parseSum(field, text),
    equals(other: Field): boolean {
      checkField(other, "the other field");
      return other.order === order && (degree === 1 || compareArrays(other.modulus, modulus) === 0);
    },
    toString: (): string => name,
  };
  return Object.freeze(loggedAsText(field));
}

/** The fields that were asked for last, the oldest first. One that has left still works, and equals its successor. */
const recent = new Map<string, Field>();
const remembered = (key: string, build: () => Field): Field => cachedRecently(recent, RECENT_FIELDS, key, build);

function fieldWithDefaultModulus(order: number, wantsSimd: boolean): Field {
  const [p, other] = primeFactors(order);
  if (other !== undefined) {
    throw new InputError(`a field's order must be a prime power, got ${order}, a multiple of ${p} and of ${other}`);
  }
  const degree = Math.round(Math.log(order) / Math.log(p));
  return buildField(p, defaultModulus(p, degree), wantsSimd && sharedMemory().kernels !== undefined, `GF(${order})`);
}

/**
 * The finite field of a prime power order below 2^31. The default modulus is the Conway polynomial up to order 2^20.
 * Above that it is the primitive polynomial x^m + t(x) for which the integer t(p) is least.
 *
 * @example
 * ```ts
 * import { GF } from "@agcodes/finite-fields";
 *
 * const aes = GF(256, { modulus: 0x11b });
 * console.log(aes); // GF(256, a^8 + a^4 + a^3 + a + 1)
 * console.log(aes.mul(0x57, 0x83).toString(16)); // c1
 * ```
 */
export function GF(order: number, options: FieldOptions = {}): Field {
  checkOrder(order);
  checkOptionNames("GF", options, ["modulus", "simd"]);
  const wantsSimd = options.simd ?? true;
  if (typeof wantsSimd !== "boolean") throw mustBe("simd", "true or false", wantsSimd);
  const standard = remembered(`${order} ${wantsSimd}`, () => fieldWithDefaultModulus(order, wantsSimd));
  if (options.modulus === undefined) return standard;
  const modulus = checkedModulus(options.modulus, standard.characteristic, standard.degree);
  if (compareArrays(modulus, standard.modulus) === 0) return standard;
  const name = `GF(${order}, ${formatTerms(modulus)})`;
  return remembered(`${name} ${wantsSimd}`, () => buildField(standard.characteristic, modulus, standard.simd, name));
}
