/** A copy of plain data that nobody can change, at any depth. */
export function frozenCopy<T>(data: T): T {
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return Object.freeze(data.map(frozenCopy)) as T;
  const entries = Object.entries(data).map(([key, value]) => [key, frozenCopy(value)]);
  return Object.freeze(Object.fromEntries(entries));
}
