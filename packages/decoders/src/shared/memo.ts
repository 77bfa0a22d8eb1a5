/** Computes on first use. */
export function lazy<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return (): T => {
    made ??= { value: make() };
    return made.value;
  };
}

/** Computes once for each distinct list of numbers. */
export function memo<Key extends number[], T>(make: (...key: Key) => T): (...key: Key) => T {
  const made = new Map<string, { value: T }>();
  return (...key: Key): T => {
    const entry = made.get(key.join()) ?? { value: make(...key) };
    made.set(key.join(), entry);
    return entry.value;
  };
}
