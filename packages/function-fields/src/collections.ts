export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The lexicographic order on arrays of one length. */
export function compareArrays(a: ArrayLike<number>, b: ArrayLike<number>): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}
