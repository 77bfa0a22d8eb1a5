/** The last integer from `low` to `high` that passes a test. `low` is taken to pass, and none does after one that fails. */
export function lastPassing(low: number, high: number, passes: (n: number) => boolean): number {
  let passing = low;
  let failing = high + 1;
  while (failing - passing > 1) {
    const middle = Math.floor((passing + failing) / 2);
    if (passes(middle)) passing = middle;
    else failing = middle;
  }
  return passing;
}
