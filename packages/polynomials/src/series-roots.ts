/**
 * The roots in F[[x]] of Q(z) = Σ Q_i(x) z^i, modulo a power of x. Simple roots are lifted by Newton's method, and
 * repeated ones by Alekhnovich's divide and conquer (Nielsen and Beelen, appendix A). Short series go step by step.
 */

import type { Field } from "@agcodes/finite-fields";
import { checkElements, checkField, checkInteger, mustBe } from "@agcodes/finite-fields/internal";
import { workspaceOf } from "@agcodes/finite-fields/packed";
import {
  add,
  constant,
  derivative,
  evaluate,
  scale,
  shift,
  sub,
  trimmed,
  truncate,
  valuation,
  ZERO,
} from "./arithmetic/coefficients.js";
import { checkDegree, multiply, refineInverse } from "./arithmetic/multiplication.js";
import { roots } from "./factoring.js";
import type { Polynomial } from "./ring.js";
import { type SeriesRoot, stepwiseRoots } from "./stepwise-roots.js";
import { SINGLE_COEFFICIENT_STEPS, STEPWISE_ROOT_NS } from "./tuning.js";

export type { SeriesRoot };

/** Q(z) mod x^precision. */
function valueAt(field: Field, q: readonly Polynomial[], z: Polynomial, precision: number): Polynomial {
  return q.reduceRight((sum, c) => add(field, multiply(field, sum, z, precision), truncate(c, precision)), ZERO);
}

/** Lifts a root of Q(0, z), at which the derivative is `slope`. */
function newton(field: Field, q: readonly Polynomial[], root: number, slope: number, precision: number): Polynomial {
  const qPrime = q.slice(1).map((c, i) => scale(field, c, field.fromInteger(i + 1)));
  let series = constant(root);
  let inverse = constant(field.inv(slope));
  const goals: number[] = [];
  for (let goal = precision; goal > 1; goal = Math.ceil(goal / 2)) goals.unshift(goal);
  let known = 1;
  for (const goal of goals) {
    const error = shift(valueAt(field, q, series, goal), -known);
    series = sub(field, series, shift(multiply(field, error, inverse, goal - known), known));
    if (goal < precision) inverse = refineInverse(field, valueAt(field, qPrime, series, goal), inverse, known, goal);
    known = goal;
  }
  return series;
}

/** Q(series + x^t z) mod x^precision. */
function substitute(field: Field, q: readonly Polynomial[], root: SeriesRoot, precision: number): Polynomial[] {
  const shifted = [...q];
  for (let low = 0; low < q.length && low * root.precision < precision; low++) {
    const kept = precision - low * root.precision;
    for (let i = q.length - 2; i >= low; i--) {
      shifted[i] = add(field, shifted[i], multiply(field, shifted[i + 1], root.series, kept));
    }
  }
  return shifted.map((c, i) => shift(truncate(c, precision - i * root.precision), i * root.precision));
}

/**
 * The roots of Q modulo x^modulus, each to no more than `enough` coefficients. While `singleSteps` is positive, a repeated root is followed one coefficient at a
 * time. After that the precision is halved.
 */
function rootSet(
  field: Field,
  coefficients: readonly Polynomial[],
  modulus: number,
  enough: number,
  singleSteps: number,
): SeriesRoot[] {
  const stepwiseNanoseconds = modulus * Math.min(modulus, enough) * workspaceOf(field).cost;
  if (stepwiseNanoseconds <= STEPWISE_ROOT_NS) return stepwiseRoots(field, coefficients, modulus, enough);
  // Divide by the highest power of x that divides Q.
  const content = coefficients.reduce((least, c) => Math.min(least, valuation(c)), modulus);
  const precision = modulus - content;
  if (precision === 0) return [{ series: ZERO, precision: 0 }];
  const q = coefficients.map((c) => shift(truncate(c, modulus), -content));
  while (q[q.length - 1].length === 0) q.pop();

  const qAtZero = trimmed(Uint32Array.from(q, (c) => c[0] ?? 0));
  const constantTerms = roots(field, qAtZero);
  if (precision === 1) return constantTerms.map((root) => ({ series: constant(root), precision }));
  const slope = derivative(field, qAtZero);
  const slopes = constantTerms.map((root) => evaluate(field, slope, root));

  const rootsStartingWith = (head: SeriesRoot): SeriesRoot[] => {
    if (head.precision >= enough) return [head];
    const rest = substitute(field, q, head, precision);
    const tails = rootSet(field, rest, precision, enough - head.precision, singleSteps - 1);
    return tails.map((tail) => ({
      series: add(field, head.series, shift(tail.series, head.precision)),
      precision: head.precision + tail.precision,
    }));
  };
  if (singleSteps <= 0 && slopes.includes(0)) {
    return rootSet(field, q, Math.ceil(precision / 2), enough, 0).flatMap(rootsStartingWith);
  }
  return constantTerms.flatMap((root, i) => {
    if (slopes[i] === 0) return rootsStartingWith({ series: constant(root), precision: 1 });
    const lifted = Math.min(precision, enough);
    return [{ series: newton(field, q, root, slopes[i], lifted), precision: lifted }];
  });
}

/** As `seriesRoots`, unchecked, for a caller that needs only `enough` coefficients of each root. */
export function rootsToPrecision(
  field: Field,
  q: readonly Polynomial[],
  modulus: number,
  enough: number,
): SeriesRoot[] {
  return rootSet(field, q, modulus, enough, SINGLE_COEFFICIENT_STEPS);
}

/**
 * The series f with Q(f) = 0 mod x^precision, as disjoint classes: a basic root set, in the words of Beelen,
 * Rosenkilde and Solomatov. There are at most deg Q classes, unless Q is zero to that precision.
 *
 * @example
 * ```ts
 * import { GF } from "@agcodes/finite-fields";
 * import { seriesRoots } from "@agcodes/polynomials";
 *
 * // The square roots of 1 + x, from z^2 - (1 + x) modulo x^3.
 * const roots = seriesRoots(GF(7), [[6, 6], [], [1]], 3);
 * console.log(roots.map(({ series }) => series.join(" ")).join(", ")); // 1 4 6, 6 3 1
 * ```
 */
export function seriesRoots(field: Field, coefficients: readonly ArrayLike<number>[], precision: number): SeriesRoot[] {
  checkField(field);
  if (!Array.isArray(coefficients)) {
    throw mustBe("the coefficients", "an array with a polynomial for each power of z", coefficients);
  }
  checkDegree(checkInteger("the precision", precision, 0) - 1);
  for (const c of coefficients) checkElements(field, "a coefficient", c);
  const q = coefficients.map((c) => trimmed(c instanceof Uint32Array ? c : Uint32Array.from(c)));
  // Two classes may have been given one array.
  return rootsToPrecision(field, q, precision, precision).map((root) => ({
    ...root,
    series: root.series.slice(),
  }));
}
