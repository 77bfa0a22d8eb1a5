/** Values that are computed once. */

/** A value that is computed on first use. */
export function lazy<T>(compute: () => T): () => T {
  let cell: { readonly value: T } | undefined;
  return (): T => {
    cell ??= { value: compute() };
    return cell.value;
  };
}

/** The entry of a cache, which is computed if it is missing. */
export function cached<K, V>(
  cache: Pick<Map<K, V>, "has" | "get"> & { set(key: K, value: V): unknown },
  key: K,
  compute: () => V,
): V {
  if (cache.has(key)) return cache.get(key) as V;
  const value = compute();
  cache.set(key, value);
  return value;
}

/** Computes once for each owner, such as a field or a code, and keeps the value for as long as that lives. */
export function oncePer<Owner extends object, T>(make: (owner: Owner) => T): (owner: Owner) => T {
  const made = new WeakMap<Owner, T>();
  return (owner) => made.get(owner) ?? cached(made, owner, () => make(owner));
}

/** The same as `cached`, for a cache that keeps only so many entries, the most recently used. */
export function cachedRecently<K, V>(cache: Map<K, V>, capacity: number, key: K, compute: () => V): V {
  const value = cache.get(key) ?? compute();
  // A map keeps the order of insertion, so the first entry is the one unused for longest.
  cache.delete(key);
  cache.set(key, value);
  if (cache.size > capacity) cache.delete(cache.keys().next().value as K);
  return value;
}
