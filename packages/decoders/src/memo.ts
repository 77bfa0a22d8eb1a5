import { cachedRecently, compareArrays } from "@agcodes/finite-fields/internal";

/**
 * Computes once for each distinct list of numbers. Where the values hold tables, give a capacity: only that many are
 * kept, the most recently used.
 */
export function memo<Key extends number[], T extends NonNullable<unknown>>(
  make: (...key: Key) => T,
  capacity: number = Infinity,
): (...key: Key) => T {
  const made = new Map<string, T>();
  return (...key: Key): T => {
    const name = key.join();
    const known = capacity === Infinity ? made.get(name) : undefined;
    return known ?? cachedRecently(made, capacity, name, () => make(...key));
  };
}

/** Keeps the values for the few arrays that were used last. It keeps those arrays too, which must not change. */
export function keptByContent<Key extends Uint8Array | Uint32Array, T>(
  make: (key: Key) => T,
  capacity: number,
): (key: Key) => T {
  let latest: { readonly key: Key; readonly value: T }[] = [];
  return (key) => {
    const isSame = (known: { readonly key: Key }): boolean =>
      known.key.length === key.length && compareArrays(known.key, key) === 0;
    const entry = latest.find(isSame) ?? { key, value: make(key) };
    if (entry !== latest[0]) latest = [entry, ...latest.filter((known) => known !== entry)].slice(0, capacity);
    return entry.value;
  };
}
