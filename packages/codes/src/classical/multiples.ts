/**
 * The multiples of a generator polynomial. The word c_0, ..., c_(n-1) is the polynomial c_0 x^(n-1) + ... + c_(n-1), and
 * a message is the first k symbols.
 */
import { type Field, InputError, type Matrix, type Vector, zeroMatrix } from "@agcodes/finite-fields";
import { checkLimit, checkpoint, lazy, quoted, within, wrongArgument } from "@agcodes/finite-fields/internal";
import { type Polynomial, polynomialRing } from "@agcodes/polynomials";
import { CODE_LIMITS } from "../limits.js";
import { multiplierBy, type SystematicForm } from "../linear/systematic-form.js";
import { ENCODER_MATRIX_ENTRIES, PERIOD_SEARCH_PRODUCTS } from "../tuning.js";
import type { CyclicParameters } from "../types/specification.js";

/** The row of x f mod g from that of f, by descending degree. `tail` is g without its leading 1, in the same order. */
function timesX(field: Field, row: Vector, tail: Vector): Vector {
  return tail.map((coefficient, j) => field.sub(row[j + 1] ?? 0, field.mul(row[0], coefficient)));
}

/** The check symbols of the unit messages: -x^(n-1-i) mod g, by descending degree. */
function redundancyOf(field: Field, generator: Polynomial, dimension: number): Matrix {
  const checks = generator.length - 1;
  const redundancy = zeroMatrix(field, dimension, checks);
  const tail = generator.toReversed().subarray(1);
  let row: Vector = tail;
  for (let i = dimension - 1; i >= 0; i--) {
    checkpoint();
    redundancy.data.set(row, i * checks);
    row = timesX(field, row, tail);
  }
  return redundancy;
}

/** For a monic polynomial of degree `checks`. A long code divides by it, and a short one multiplies by a matrix. */
export function multiplesOf(field: Field, generator: () => Polynomial, checks: number, length: number): SystematicForm {
  const ring = polynomialRing(field);
  const dimension = length - checks;
  const positions = new Uint32Array(length).map((_, position) => position);
  const isShort = dimension * checks <= ENCODER_MATRIX_ENTRIES;
  const freshRedundancy = (): Matrix => redundancyOf(field, generator(), dimension);
  const redundancy = isShort ? lazy(freshRedundancy) : freshRedundancy;

  function checkSymbolsOf(message: Vector): Vector {
    checkpoint();
    const shifted = ring.shift(ring.from(message.toReversed()), checks);
    const symbols = new Uint32Array(checks);
    symbols.set(ring.neg(ring.remainder(shifted, generator())));
    return symbols.reverse();
  }
  return {
    field,
    informationSet: positions.subarray(0, dimension),
    checkPositions: positions.subarray(dimension),
    redundancy,
    checkSymbols: isShort ? multiplierBy(redundancy) : (messages) => messages.map(checkSymbolsOf),
    shortened: (count) => multiplesOf(field, generator, checks, length - count),
  };
}

const WRITTEN_INTEGER = /^(?:\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i;

/** The digits of an integer in base q, the lowest first. */
function digitsOf(text: string, q: number): number[] {
  checkLimit("the number of its digits", text.length, CODE_LIMITS.generatorDigits);
  const digits: number[] = [];
  for (let rest = BigInt(text); rest > 0n; rest /= BigInt(q)) digits.push(Number(rest % BigInt(q)));
  return digits;
}

/** Over a prime field a polynomial may be in any letter. Over the others, a and w name the field's generator. */
function variableIn(text: string, { degree }: Field): string {
  const letters = new Set(text.match(degree === 1 ? /\b\d*[a-z]\b/gi : /\b\d*[xz]\b|\bD\b/gi));
  const names = new Set(Array.from(letters, (letter) => letter.slice(-1)));
  return names.size === 1 ? [...names][0] : "x";
}

function readPolynomial(field: Field, g: CyclicParameters["g"]): Polynomial {
  const ring = polynomialRing(field);
  if (typeof g === "object" && g !== null) return ring.from(g);
  if (typeof g !== "string" && !(Number.isSafeInteger(g) && g >= 0)) {
    throw wrongArgument('text such as "x^3 + x + 1", an integer or coefficients', g);
  }
  const text = String(g).trim();
  return WRITTEN_INTEGER.test(text)
    ? ring.from(digitsOf(text, field.order))
    : ring.parse(text, variableIn(text, field));
}

/** The least N for which g divides x^N - 1, if a short search finds it. */
function periodOf(field: Field, generator: Polynomial): number | undefined {
  const tail = generator.toReversed().subarray(1);
  const isOne = (row: Vector): boolean => row.every((entry, j) => entry === Number(j === row.length - 1));
  let power: Vector = tail.map(field.neg);
  for (let exponent = tail.length; exponent * tail.length <= PERIOD_SEARCH_PRODUCTS; exponent++) {
    if (isOne(power)) return exponent;
    power = timesX(field, power, tail);
  }
  return undefined;
}

/** The monic form of a given generator polynomial, which must divide x^n - 1. */
export function readGenerator(field: Field, g: CyclicParameters["g"], n: number): Polynomial {
  const ring = polynomialRing(field);
  const given = within("g", () => readPolynomial(field, g));
  if (given.length === 0) throw new InputError("g must not be zero");
  const generator = ring.monic(given);
  const degree = ring.degree(generator);
  if (degree === 0 || (degree <= n && ring.equals(ring.powMod(ring.x, n, generator), ring.one))) return generator;
  const period = periodOf(field, generator);
  const isShortening = period !== undefined && period > n && degree < n;
  const advice = isShortening ? `; for its multiples of length ${n}, give n=${period},shorten=${period - n}` : "";
  throw new InputError(`g must divide x^${n} - 1, got ${quoted(ring.format(generator))}${advice}`);
}
