import { lazy, tabulate } from "@agcodes/finite-fields/internal";

type Pair = readonly [a: number, b: number];

/**
 * The Weierstrass semigroup of two places P and Q: the pairs [a, b] for which aP + bQ is the pole divisor of a function.
 * All lists ascend, by a and then by b.
 * @example
 * ```ts
 * import { familyCurve } from "@agcodes/function-fields";
 *
 * const curve = familyCurve({ family: "hermitian", q: 3 });
 * const pair = curve.pairSemigroup(curve.place("infinity"), curve.place([0, 0]));
 * console.log(pair.generators.join(" ")); // 1,5 2,2 5,1
 * console.log(pair.pureGaps.join(" ")); // 1,1 1,2 2,1
 * ```
 */
export interface PairSemigroup {
  /**
   * For each gap a at P, the least b that makes [a, b] an element. This is Kim's bijection onto the gaps at Q, and
   * Matthews' minimal generating set: each element is the maximum, entry by entry, of two of these pairs or of the
   * elements on the axes.
   */
  readonly generators: readonly (readonly [a: number, b: number])[];
  /** The pairs of natural numbers that are no elements. */
  readonly gaps: readonly (readonly [a: number, b: number])[];
  /** Homma and Kim's pure gaps: the pairs for which L(aP + bQ) is L((a - 1)P + (b - 1)Q). */
  readonly pureGaps: readonly (readonly [a: number, b: number])[];
  /** Whether a pair is an element. */
  has(a: number, b: number): boolean;
}

/** The semigroup with these g generators. */
export function pairSemigroupOf(generators: readonly Pair[]): PairSemigroup {
  const leastSecond = new Map(generators);
  const leastFirst = new Map(generators.map(([a, b]) => [b, a]));
  // Whether L(aP + bQ) has a function with the full pole order at P, and one with that at Q.
  const reachesFirst = (a: number, b: number): boolean => b >= (leastSecond.get(a) ?? 0);
  const reachesSecond = (a: number, b: number): boolean => a >= (leastFirst.get(b) ?? 0);
  const has = (a: number, b: number): boolean =>
    Number.isInteger(a) && Number.isInteger(b) && reachesFirst(a, b) && reachesSecond(a, b);
  // From the degree 2g on, every pair is an element.
  const bound = 2 * generators.length;
  const gapsWithFirst = (a: number): Pair[] =>
    tabulate(bound - a, (b) => b)
      .filter((b) => !has(a, b))
      .map((b) => Object.freeze([a, b] as const));
  const gaps = lazy(() => Object.freeze(tabulate(bound, gapsWithFirst).flat()));
  const pureGaps = lazy(() => Object.freeze(gaps().filter(([a, b]) => !reachesFirst(a, b) && !reachesSecond(a, b))));
  return Object.freeze({
    generators: Object.freeze(generators.toSorted(([a], [other]) => a - other).map((pair) => Object.freeze(pair))),
    get gaps(): readonly Pair[] {
      return gaps();
    },
    get pureGaps(): readonly Pair[] {
      return pureGaps();
    },
    has,
  });
}
