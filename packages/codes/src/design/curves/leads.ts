/** The curves that a design looks at. */
import { tabulate } from "@agcodes/finite-fields/internal";
import type { CurveSpecification, PlaceName } from "@agcodes/function-fields";

/** A curve with its number of rational places. */
export interface Candidate {
  readonly curve: CurveSpecification;
  readonly places: number;
  /** A rational place for G, where the curve has no single place at infinity. */
  readonly pole?: PlaceName;
}

/**
 * Curves of one genus and shape, among which one with many rational places can be sought. The leads of a field and
 * their searches do not depend on the request, so every length up to the longest is found.
 */
export interface Lead {
  readonly genus: number;
  /** The least pole order at the place of G, or a bound on it. */
  readonly rank: number;
  /** The Apery set at that place, where it is known without the curve. */
  readonly aperySet?: readonly number[];
  /** No curve that the search finds has more rational places. */
  readonly mostPlaces: number;
  /** The work of building the curve, in the unit of `DESIGN_WORK`, where that is not small. */
  readonly work?: number;
  /** Whether a code on all its rational places would take too long to build. */
  readonly needsSparePlace?: boolean;
  /** The first curve with so many rational places, or else the one with the most. */
  find(wanted: number): Candidate | undefined;
}

type Shape = Pick<Lead, "genus" | "rank" | "aperySet">;

/** That of a smooth C_ab curve. */
export function cabShape(a: number, b: number): Shape {
  const rank = Math.min(a, b);
  return { genus: ((a - 1) * (b - 1)) / 2, rank, aperySet: tabulate(rank, (i) => i * Math.max(a, b)) };
}

/** A lead that needs no search. */
export function knownLead(shape: Shape, places: number, curve: () => CurveSpecification): Lead {
  return { ...shape, mostPlaces: places, find: () => ({ curve: curve(), places }) };
}

/** The bound of Hasse, Weil and Serre on the number of rational places. */
export function serreBound(order: number, genus: number): number {
  return order + 1 + genus * Math.floor(2 * Math.sqrt(order));
}

/** The divisors of a number, ascending, up to a bound. */
export function divisorsOf(n: number, bound: number = n): number[] {
  return tabulate(Math.min(n, bound), (i) => i + 1).filter((d) => n % d === 0);
}
