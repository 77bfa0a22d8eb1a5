const KEPT = 12;

/** Remembers the latest results by the JSON of their keys, since codes and decoders are costly to set up. */
export function memo<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<string, Value>();
  return (key) => {
    const name = JSON.stringify(key);
    const value = values.get(name) ?? make(key);
    values.delete(name);
    values.set(name, value);
    for (const oldest of [...values.keys()].slice(0, -KEPT)) values.delete(oldest);
    return value;
  };
}
