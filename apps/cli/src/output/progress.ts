/**
 * One line on standard error that says what a command is doing and how far it is. It is drawn only on a terminal, and
 * only after a second of work. The algebra is synchronous, so the line is drawn from the libraries' checkpoints, and
 * from a timer while other threads work.
 */
import { type Progress as Step, watched } from "@agcodes/finite-fields";
import { printableLine } from "./printable.js";

/** A part of a command's work. */
export interface Stage {
  /** Such as "building the code". */
  readonly task: string;
  /** The part that is done, from 0 to 1, where that is known. */
  share?(): number | undefined;
  /** What is done, such as "120 words". */
  count?(): string;
}

export interface Progress {
  /** Takes the line off the screen. */
  end(): void;
}

const QUIET_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 200;
const BAR_COLUMNS = 20;
const USUAL_TERMINAL_COLUMNS = 80;
/** Room for the `^C` that a terminal shows at the cursor. */
const MARGIN = "  ";
const ERASE_LINE = "\r\x1b[K";

const onTerminal = process.stderr.isTTY === true && process.env.TERM !== "dumb";
let isShown = false;
let waitedMilliseconds = 0;
let nextDraw = QUIET_MILLISECONDS;
/** When each stage was first drawn and how far it was then, which gives its pace. */
const firstSights = new WeakMap<Stage, { readonly share: number; readonly time: number }>();

const workedMilliseconds = (): number => performance.now() - waitedMilliseconds;

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  if (seconds < 5400) return `${Math.round(seconds / 60)} min`;
  return seconds < 172_800 ? `${(seconds / 3600).toFixed(1)} h` : `${Math.round(seconds / 86_400)} days`;
}

function bar(share: number): string {
  const part = Math.min(Math.max(share, 0), 1);
  const filled = "█".repeat(Math.round(part * BAR_COLUMNS)).padEnd(BAR_COLUMNS, "░");
  return `${filled} ${String(Math.floor(part * 100)).padStart(3)}%`;
}

function timeLeft(stage: Stage, share: number): string | undefined {
  const first = firstSights.get(stage) ?? { share, time: performance.now() };
  firstSights.set(stage, first);
  if (share <= first.share) return undefined;
  const seconds = (performance.now() - first.time) / 1000;
  return `${duration((seconds * (1 - share)) / (share - first.share))} left`;
}

/** The bar is the stage's, or else that of the step which a library has reported. */
function measure(stage: Stage, step?: Step): string {
  const elapsed = duration(Math.floor(workedMilliseconds() / 1000));
  const share = stage.share?.();
  if (share) return `${bar(share)}  ${timeLeft(stage, share) ?? elapsed}`;
  if (step?.done !== undefined && step.total) return `${bar(step.done / step.total)}  ${elapsed}`;
  return share === 0 ? `${bar(0)}  ${elapsed}` : elapsed;
}

function drawIfDue(stage: Stage, step?: Step): void {
  if (workedMilliseconds() < nextDraw) return;
  nextDraw = workedMilliseconds() + REDRAW_MILLISECONDS;
  // A line that wraps could not be erased.
  const columns = (process.stderr.columns || USUAL_TERMINAL_COLUMNS) - 1;
  const figures = `  ${measure(stage, step)}`;
  const words = [...new Set([stage.task, stage.count?.(), step?.task])].filter(Boolean).join(": ");
  const line = `${MARGIN}${printableLine(words)}`.slice(0, Math.max(columns - figures.length, 0)) + figures;
  // The cursor goes back, where another command of the pipe expects it.
  process.stderr.write(`\r${line.slice(0, columns)}\x1b[K\r`);
  isShown = true;
}

export function eraseProgress(): void {
  if (isShown) process.stderr.write(ERASE_LINE);
  isShown = false;
}

/** Makes room for output to the terminal. After a long wait for input, an earlier command's line may stand there. */
export function eraseProgressOfPipe(): void {
  isShown ||= onTerminal && waitedMilliseconds > QUIET_MILLISECONDS / 2 && !process.stdin.isTTY;
  eraseProgress();
}

/** Runs synchronous work, with the steps that the libraries report. The line stays until something else is printed. */
export function showing<T>(what: Stage | string, work: () => T): T {
  if (!onTerminal) return work();
  const stage = typeof what === "string" ? { task: what } : what;
  let step: Step | undefined;
  const onProgress = (reported: Step): void => {
    const isFinished = reported.total !== undefined && reported.done === reported.total;
    step = isFinished ? undefined : reported;
  };
  const cancelled = (): boolean => {
    drawIfDue(stage, step);
    return false;
  };
  drawIfDue(stage);
  // This watcher never cancels.
  return watched({ onProgress, cancelled }, work) as T;
}

/** Shows a stage whose work is done by other threads or machines. Nothing is drawn while `isBusy` says no. */
export function showUntilEnd(stage: Stage, isBusy: () => boolean = () => true): Progress {
  if (!onTerminal) return { end(): void {} };
  const timer = setInterval(() => (isBusy() ? drawIfDue(stage) : eraseProgress()), REDRAW_MILLISECONDS / 2);
  return {
    end(): void {
      clearInterval(timer);
      eraseProgress();
    },
  };
}

/** `share` gives the part of the work that is done, from 0 to 1. */
export function progressBar(share: () => number, task: string = "simulating"): Progress {
  return showUntilEnd({ task, share });
}

/** Waits for standard input. That time is not work, and a person who types needs the line. */
export async function waitingForInput<T>(input: Promise<T>): Promise<T> {
  if (!onTerminal) return input;
  if (process.stdin.isTTY) eraseProgress();
  const start = performance.now();
  try {
    return await input;
  } finally {
    waitedMilliseconds += performance.now() - start;
  }
}
