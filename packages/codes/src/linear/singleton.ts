import { invariant } from "@agcodes/finite-fields/internal";

/**
 * The greatest distance of an [n, k] code in which each symbol follows from r others: Gopalan, Huang, Simitci and
 * Yekhanin, "On the locality of codeword symbols".
 */
export function localSingletonBound(length: number, dimension: number, locality: number): number {
  return length - dimension - Math.ceil(dimension / locality) + 2;
}

/** Returns a lower bound on the distance of an [n, k] code. One above n - k + 1 would be a false proof. */
export function withinSingleton(bound: number, length: number, dimension: number): number {
  const singleton = length - dimension + 1;
  invariant(bound <= singleton, `the lower bound ${bound} is at most the Singleton bound ${singleton}`);
  return bound;
}
