/** What the benchmark suites share: timing, and the table that they print. */

/** One line of a suite's table. */
export interface Row {
  readonly workload: string;
  readonly milliseconds: number;
  /** What the time is compared with. `stated` marks a figure that was not measured in this run. */
  readonly baseline?: { readonly name: string; readonly milliseconds: number; readonly stated?: boolean };
  /** A target or a further figure, in words. */
  readonly note?: string;
}

export interface Suite {
  readonly name: string;
  readonly title: string;
  /** `full` adds the workloads that take minutes. */
  run(full: boolean): Iterable<Row>;
}

/** The milliseconds that one call takes. */
export function timeOnce(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median milliseconds of a call, over five batches after a second of warm-up. Calls of over a second are timed once. */
export function time(work: () => unknown): number {
  const first = timeOnce(work);
  if (first > 1000) return first;
  let calls = 0;
  const start = performance.now();
  for (; calls === 0 || performance.now() - start < 1000; calls++) work();
  const size = Math.ceil(calls / 8);
  const batch = (): void => {
    for (let call = 0; call < size; call++) work();
  };
  return Array.from({ length: 5 }, () => timeOnce(batch) / size).sort((a, b) => a - b)[2];
}

const rounded = (value: number): string => String(Number(value.toPrecision(3)));

export function formatTime(milliseconds: number): string {
  if (milliseconds >= 1000) return `${rounded(milliseconds / 1000)} s`;
  if (milliseconds >= 1) return `${rounded(milliseconds)} ms`;
  return milliseconds >= 1e-3 ? `${rounded(milliseconds * 1e3)} µs` : `${rounded(milliseconds * 1e6)} ns`;
}

/** A row of a Markdown table. */
export function formatRow({ workload, milliseconds, baseline, note = "" }: Row): string {
  const against = baseline
    ? `${baseline.name}${baseline.stated ? " (stated)" : ""}: ${formatTime(baseline.milliseconds)}`
    : "";
  const ratio = baseline ? `${rounded(baseline.milliseconds / milliseconds)}x` : "";
  return `| ${[workload, formatTime(milliseconds), against, ratio, note].join(" | ")} |`;
}
