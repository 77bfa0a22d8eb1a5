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
export function oncePer<Owner extends object, T extends object>(make: (owner: Owner) => T): (owner: Owner) => T {
  const made = new WeakMap<Owner, T>();
  return (owner) => made.get(owner) ?? cached(made, owner, () => make(owner));
}
