/** A value that is computed on first use. */
export function lazy<T>(compute: () => T): () => T {
  let cell: { readonly value: T } | undefined;
  return (): T => {
    cell ??= { value: compute() };
    return cell.value;
  };
}

/** The entry of a cache, which is computed if it is missing. */
export function cached<K, V>(cache: Map<K, V>, key: K, compute: () => V): V {
  if (cache.has(key)) return cache.get(key) as V;
  const value = compute();
  cache.set(key, value);
  return value;
}

export function range<T>(length: number, entry: (index: number) => T): T[] {
  const entries: T[] = [];
  for (let index = 0; index < length; index++) entries.push(entry(index));
  return entries;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The lexicographic order on arrays of one length. */
export function compareArrays(a: ArrayLike<number>, b: ArrayLike<number>): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}
