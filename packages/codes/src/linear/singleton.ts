import { invariant } from "@agcodes/finite-fields/internal";

/** Returns a lower bound on the distance of an [n, k] code. One above n - k + 1 would be a false proof. */
export function withinSingleton(bound: number, length: number, dimension: number): number {
  const singleton = length - dimension + 1;
  invariant(bound <= singleton, `the lower bound ${bound} is at most the Singleton bound ${singleton}`);
  return bound;
}
