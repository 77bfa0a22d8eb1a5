import { lazy, sum, tabulate } from "@agcodes/finite-fields/internal";

/** A numerical semigroup, such as the pole orders of the functions that have a pole at one place only. */
export interface Semigroup {
  /** The least positive element μ. */
  readonly multiplicity: number;
  /** The least element of each class mod μ, ascending. */
  readonly aperySet: readonly number[];
  /** The minimal generators, ascending. */
  readonly generators: readonly number[];
  /** The number of gaps. */
  readonly genus: number;
  /** The positive integers that are not elements, ascending. */
  readonly gaps: readonly number[];
  /** The least integer from which on there is no gap. */
  readonly conductor: number;
  /** Whether a number is an element. */
  has(n: number): boolean;
}

/** The semigroup with this Apery set for its multiplicity. */
export function semigroupOf(apery: readonly number[]): Semigroup {
  const multiplicity = apery.length;
  const aperySet = apery.toSorted((a, b) => a - b);
  const leastInClass = apery.toSorted((a, b) => (a % multiplicity) - (b % multiplicity));
  const has = (n: number): boolean => Number.isInteger(n) && n >= 0 && n >= leastInClass[n % multiplicity];
  const conductor = aperySet[multiplicity - 1] - multiplicity + 1;
  const positive = aperySet.slice(1);
  const isSum = (element: number): boolean => positive.some((part) => part < element && has(element - part));
  const gaps = lazy(() => Object.freeze(tabulate(conductor, (n) => n).filter((n) => !has(n))));
  return Object.freeze({
    multiplicity,
    aperySet: Object.freeze(aperySet),
    generators: Object.freeze([multiplicity, ...positive.filter((element) => !isSum(element))]),
    genus: sum(aperySet.map((element) => Math.floor(element / multiplicity))),
    get gaps(): readonly number[] {
      return gaps();
    },
    conductor,
    has,
  });
}
