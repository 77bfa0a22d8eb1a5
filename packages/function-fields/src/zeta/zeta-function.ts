/**
 * The zeta function L(T) / ((1 - T)(1 - qT)) of a curve, where L(T) = Π (1 - α_i T). The power sum S_r = Σ α_i^r is
 * q^r + 1 less the number of points over GF(q^r). Newton's identities give half of L from S_1, ..., S_g, and the
 * functional equation gives the rest.
 *
 * The points are counted once for each class of conjugate values of x. The count stops early where that fixes the rest:
 * at a field over which the curve attains the Hasse-Weil bound, and at GF(q²) if L is a power of one quadratic.
 */
import { embedding, GF, LimitError } from "@agcodes/finite-fields";
import { cached, checkLimit, checkpoint, lazy, reportProgress, sum, tabulate } from "@agcodes/finite-fields/internal";
import type { CurveDefinition } from "../curves/definition.js";
import { CURVE_LIMITS } from "../limits.js";
import { TURNS_PER_REPORT } from "../tuning.js";

export interface ZetaFunction {
  /** The ascending coefficients of L. */
  numerator(): readonly bigint[];
  countPlaces(degree: number): bigint;
}

/** The number of points over the extension of a degree. Conjugate values of x have fibres of one size. */
function countPoints(definition: CurveDefinition, degree: number): number {
  const { field } = definition.cover.finite;
  const extension = degree === 1 ? field : GF(field.order ** degree);
  const { locator } = degree === 1 ? definition : definition.extend(embedding(field, extension));
  /** The number of conjugates of a value that is the least of them, and 0 for any other. */
  const orbitSize = (value: number): number => {
    let conjugate = value;
    for (let size = 1; size < degree; size++) {
      conjugate = extension.pow(conjugate, field.order);
      if (conjugate <= value) return conjugate === value ? size : 0;
    }
    return degree;
  };
  const poleDegrees = definition.cover.infinitePrimes().map((prime) => prime.degree);
  let count = sum(poleDegrees.filter((poleDegree) => degree % poleDegree === 0));
  const task = `counting the points over ${extension}`;
  for (let value = 0; value < extension.order; value++) {
    if (value % TURNS_PER_REPORT === 0) reportProgress(task, value, extension.order);
    const size = orbitSize(value);
    if (size > 0) count += size * locator.fibre(value).length;
  }
  return count;
}

/**
 * The coefficients of L up to T^g, by i c_i = -Σ S_k c_(i-k). `sums` holds S_1, ..., S_r. Where r < g, every α_i^r is
 * the same number, so S_(k+r) is that times S_k.
 */
function lowerHalf(sums: readonly bigint[], genus: number): bigint[] {
  const period = sums.length;
  const commonPower = period < genus ? sums[period - 1] / BigInt(2 * genus) : 0n;
  const coefficients = [1n];
  for (let i = 1; i <= genus; i++) {
    checkpoint();
    let total = i > period ? -commonPower * BigInt(i - period) * coefficients[i - period] : 0n;
    for (let k = 1; k <= Math.min(i, period); k++) total += sums[k - 1] * coefficients[i - k];
    coefficients.push(-total / BigInt(i));
  }
  return coefficients;
}

/** S_1, ..., S_count from the coefficients of L, by the same identities. */
function powerSums(coefficients: readonly bigint[], count: number): bigint[] {
  const sums: bigint[] = [];
  for (let i = 1; i <= count; i++) {
    checkpoint();
    let total = BigInt(i) * (coefficients[i] ?? 0n);
    for (let k = 1; k < Math.min(i, coefficients.length); k++) total += coefficients[k] * sums[i - k - 1];
    sums.push(-total);
  }
  return sums;
}

/**
 * S_1, ..., S_g where S_1 and S_2 show that the g real numbers α_i + q / α_i are all equal: the square of their sum is
 * then g times the sum of their squares. That holds on the Suzuki curves, and on those that attain Serre's bound.
 */
function sumsOfEqualTraces([first, second]: readonly bigint[], genus: number, q: bigint): bigint[] | undefined {
  const g = BigInt(genus);
  if (first ** 2n !== g * (second + 2n * g * q)) return undefined;
  const sums = [first, second];
  for (let i = 2; i < genus; i++) sums.push((first / g) * sums[i - 1] - q * sums[i - 2]);
  return sums;
}

export function zetaFunction(definition: CurveDefinition): ZetaFunction {
  const { genus } = definition.cover;
  const { order } = definition.cover.finite.field;
  const q = BigInt(order);
  const counts = new Map<number, bigint>();
  const counted = (degree: number): bigint => cached(counts, degree, () => BigInt(countPoints(definition, degree)));
  const isCountable = (degree: number): boolean => order ** degree <= CURVE_LIMITS.search;

  /** S_1, ..., S_g, or fewer where the last attains the bound of Hasse and Weil. */
  function countedSums(): bigint[] {
    const sums: bigint[] = [];
    for (let degree = 1; degree <= genus; degree++) {
      const isWorthTrying = isCountable(genus) || degree === 1 || order ** degree <= CURVE_LIMITS.zetaTrialField;
      if (!isCountable(degree) || !isWorthTrying) {
        throw new LimitError(
          `the zeta function of a curve of genus ${genus} needs its points over GF(${order}^${genus}), and a field that is searched may have at most ${CURVE_LIMITS.search} elements`,
        );
      }
      const size = q ** BigInt(degree);
      const powerSum = size + 1n - counted(degree);
      sums.push(powerSum);
      if (powerSum ** 2n === BigInt(2 * genus) ** 2n * size) break;
      const completed = degree === 2 && sumsOfEqualTraces(sums, genus, q);
      if (completed) return completed;
    }
    return sums;
  }

  const numerator = lazy(() => {
    checkLimit("the genus of a curve whose zeta function is computed", genus, CURVE_LIMITS.zetaGenus);
    const lower = lowerHalf(countedSums(), genus);
    return [...lower, ...tabulate(genus, (i) => q ** BigInt(i + 1) * lower[genus - 1 - i])];
  });

  function pointsOver(degree: number): bigint {
    const size = q ** BigInt(degree);
    const isQuicklyCounted = degree <= genus && order ** degree <= CURVE_LIMITS.zetaTrialField;
    if (counts.has(degree) || isQuicklyCounted) return counted(degree);
    try {
      return size + 1n - powerSums(numerator(), degree)[degree - 1];
    } catch (error) {
      if (error instanceof LimitError && isCountable(degree)) return counted(degree);
      throw error;
    }
  }

  const places = new Map<number, bigint>();
  /** A place of degree d gives d points over each extension whose degree is a multiple of d. */
  function countPlaces(degree: number): bigint {
    return cached(places, degree, () => {
      const divisors = tabulate(degree - 1, (i) => i + 1).filter((d) => degree % d === 0);
      const newPoints = divisors.reduce((rest, d) => rest - BigInt(d) * countPlaces(d), pointsOver(degree));
      return newPoints / BigInt(degree);
    });
  }

  return { numerator, countPlaces };
}
