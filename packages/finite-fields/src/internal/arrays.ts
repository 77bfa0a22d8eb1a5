/** Small operations on plain arrays. */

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
