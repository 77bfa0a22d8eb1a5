/** Small operations on plain arrays. */
import { checkpoint } from "./long-work.js";

/** Like `Array.from` with a function, and much faster. */
export function tabulate<T>(length: number, entry: (index: number) => T): T[] {
  const entries: T[] = [];
  for (let index = 0; index < length; index++) entries.push(entry(index));
  return entries;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** For each value the indices that hold it, in the order of first appearance. */
export function indicesByValue(values: ArrayLike<number>): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  for (let index = 0; index < values.length; index++) {
    const group = groups.get(values[index]);
    if (group) group.push(index);
    else groups.set(values[index], [index]);
  }
  return groups;
}

/** The lexicographic order on arrays of one length. */
export function compareArrays(a: ArrayLike<number>, b: ArrayLike<number>): number {
  for (let i = 0; i < a.length; i++) {
    if (a[i] !== b[i]) return a[i] - b[i];
  }
  return 0;
}

/**
 * Like `new Uint32Array(values)`. That is ten times slower on a plain array that is frozen, has held a null, or was
 * made by spreading, as a received word often is.
 */
export function toVector(values: ArrayLike<number>): Uint32Array {
  if (!Array.isArray(values)) return new Uint32Array(values);
  const vector = new Uint32Array(values.length);
  for (let i = 0; i < vector.length; i++) vector[i] = values[i];
  return vector;
}

/** The vector of this length that has the values at the positions, and zeros elsewhere. */
export function placedAt(values: ArrayLike<number>, positions: ArrayLike<number>, length: number): Uint32Array {
  const vector = new Uint32Array(length);
  for (let i = 0; i < positions.length; i++) vector[positions[i]] = values[i];
  return vector;
}

/** The results of `work` on the items, of which it gets at most `size` at a time. */
export function inBatches<T, Result>(
  items: readonly T[],
  size: number,
  work: (batch: readonly T[]) => Result[],
): Result[] {
  if (items.length <= size) return work(items);
  const batches = tabulate(Math.ceil(items.length / size), (i) => {
    checkpoint();
    return work(items.slice(i * size, (i + 1) * size));
  });
  return batches.flat();
}
