/** Weight distributions that follow from identities, in exact integers. */
import { checkpoint, invariant } from "@agcodes/finite-fields/internal";

/**
 * The numbers of words of weight 0, 1, ..., n in a code, from the counts B_i of its dual. By the MacWilliams identities
 * they are Σ B_i K_w(i) / Σ B_i, for the Krawtchouk polynomials K_w.
 */
export function* weightsFromDual(fieldOrder: number, dualCounts: readonly bigint[]): Generator<bigint> {
  const q = BigInt(fieldOrder);
  const n = BigInt(dualCounts.length - 1);
  const weights = [...dualCounts.keys()].filter((weight) => dualCounts[weight] > 0n);
  const dualSize = dualCounts.reduce((total, count) => total + count);
  let previous = weights.map(() => 0n);
  let current = weights.map((weight) => dualCounts[weight]);
  for (let w = 0n; w <= n; w++) {
    checkpoint();
    const multiple = current.reduce((total, term) => total + term);
    invariant(
      multiple >= 0n && multiple % dualSize === 0n,
      `the MacWilliams identities count the words of weight ${w}`,
    );
    yield multiple / dualSize;
    const next = weights.map((weight, i) => {
      const factor = (n - w) * (q - 1n) + w - q * BigInt(weight);
      return (factor * current[i] - (q - 1n) * (n - w + 1n) * previous[i]) / (w + 1n);
    });
    previous = current;
    current = next;
  }
}

/** The least positive weight that occurs, or n + 1 if none does. It reads no further. */
export function leastWeight(counts: Iterable<bigint>): number {
  let weight = 0;
  for (const count of counts) {
    if (weight > 0 && count > 0n) break;
    weight++;
  }
  return weight;
}

/**
 * The weights of a code of distance d = n - k + 1: A_w = C(n, w) (q - 1) S_w, where S_d = 1 and
 * S_(w+1) = (q - 1) S_w - (-1)^(w-d) C(w - 1, d - 2).
 */
export function mdsWeights(fieldOrder: number, length: number, dimension: number): bigint[] {
  const units = BigInt(fieldOrder - 1);
  const n = BigInt(length);
  const d = n - BigInt(dimension) + 1n;
  const counts = new Array<bigint>(length + 1).fill(0n);
  counts[0] = 1n;
  let supports = 1n;
  for (let i = 0n; i < n - d; i++) supports = (supports * (n - i)) / (i + 1n);
  let onSupport = 1n;
  let correction = d - 1n;
  for (let w = d; w <= n; w++) {
    checkpoint();
    counts[Number(w)] = supports * units * onSupport;
    supports = (supports * (n - w)) / (w + 1n);
    onSupport = units * onSupport - correction;
    correction = (-correction * w) / (w - d + 2n);
  }
  return counts;
}
