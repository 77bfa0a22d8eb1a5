const STEP_MILLISECONDS = 120;

/** Does small pieces of work, and reports at the start, some times a second, and at the end. */
export function* paced<Report>(pieces: Iterable<unknown>, report: () => Report): Generator<Report> {
  yield report();
  let last = performance.now();
  for (const _ of pieces) {
    if (performance.now() - last < STEP_MILLISECONDS) continue;
    yield report();
    last = performance.now();
  }
  yield report();
}
