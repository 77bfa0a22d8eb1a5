/** The answers of `distance` and `quantum --distance`: the library's jobs, run on this thread while they are few, and then on a pool. */
import { availableParallelism } from "node:os";
import type { DistanceBounds, LinearCode, QuantumCode } from "@agcodes/codes";
import {
  JointSearch,
  jointWorker,
  logicalOperators,
  logicalWeights,
  quantumBounds,
  type Side,
  type SideJob,
} from "@agcodes/codes/internal";
import { startPool } from "../threads/pool.js";

export interface DistanceSettings {
  readonly weights?: boolean;
  /** In seconds. */
  readonly timeLimit?: number;
  /** By default one for each core. */
  readonly workers?: number;
  /** Ends the search, as the time limit does. */
  readonly signal?: AbortSignal;
  /** Called at the start and after each job. `share` is the part of the proof that is done, where that is known. */
  onProgress?(progress: DistanceProgress): void;
}

export interface DistanceProgress {
  readonly lower: number;
  readonly upper: number;
  readonly share?: number;
}

export interface DistanceAnswer {
  readonly lower: number;
  readonly upper: number;
  /** Null unless the bounds meet. */
  readonly distance: number | null;
  /** Null in dimension 0. */
  readonly witness: readonly number[] | null;
  /** Only if they were asked for, and null if the search ended before they were counted. */
  readonly weights?: readonly string[] | null;
}

export interface QuantumAnswer extends DistanceAnswer {
  /** For a CSS code, the logical operators of each type. */
  readonly x?: DistanceAnswer;
  readonly z?: DistanceAnswer;
}

/** Starting threads takes about as long as this much work, during which this thread hears no signal. */
const OWN_THREAD_NANOSECONDS = 1e8;
/** A thread has a job waiting while it runs one. */
const JOBS_PER_THREAD = 2;
/** A timer cannot wait longer, and so the time limit is looked at in steps. */
const LONGEST_TIMER_MILLISECONDS = 2 ** 31 - 1;

interface Run {
  readonly search: JointSearch;
  readonly settings: DistanceSettings;
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
}

function isOver({ search, settings, deadline }: Run): boolean {
  return search.isDone() || settings.signal?.aborted === true || performance.now() >= deadline;
}

function report({ search, settings }: Run): void {
  settings.onProgress?.({ lower: search.lower, upper: search.upper, share: search.share() });
}

/** Returns the first job that is left for the pool. */
function runOnOwnThread(run: Run): SideJob | undefined {
  const work = jointWorker(run.search.sides);
  let nanoseconds = 0;
  while (!isOver(run)) {
    const job = run.search.nextJob();
    nanoseconds += job?.nanoseconds ?? 0;
    if (!job || nanoseconds > OWN_THREAD_NANOSECONDS) return job;
    run.search.record(job, work(job));
    report(run);
  }
  return undefined;
}

async function runOnPool(run: Run, firstJob: SideJob): Promise<void> {
  const { search, settings, deadline } = run;
  const threads = settings.workers ?? availableParallelism();
  const setup = JSON.stringify(
    search.sides.map(({ code, excluded }) => ({ code: code.specification, excluded: excluded?.specification })),
  );
  const pool = await startPool(threads);
  let running = 0;
  let wake = (): void => {};
  let failure: { readonly error: unknown } | undefined;
  const wakeUp = (): void => wake();

  async function start(job: SideJob): Promise<void> {
    running++;
    try {
      search.record(job, (await pool.run("distance", setup, job)).result);
    } catch (error) {
      failure ??= { error };
    }
    running--;
    wake();
  }

  settings.signal?.addEventListener("abort", wakeUp);
  try {
    void start(firstJob);
    while (!isOver(run)) {
      if (failure) throw failure.error;
      const job = running < JOBS_PER_THREAD * threads ? search.nextJob() : undefined;
      if (job) {
        void start(job);
        continue;
      }
      if (running === 0) return;
      const timer = setTimeout(wakeUp, Math.min(deadline - performance.now(), LONGEST_TIMER_MILLISECONDS));
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
      clearTimeout(timer);
      report(run);
    }
  } finally {
    settings.signal?.removeEventListener("abort", wakeUp);
    await pool.close();
  }
}

/** A search that is ended early holds the bounds that it has reached. */
async function searched(sides: readonly Side[], settings: DistanceSettings): Promise<JointSearch> {
  const deadline = performance.now() + 1000 * (settings.timeLimit ?? Number.POSITIVE_INFINITY);
  const run = { search: new JointSearch(sides, settings.weights), settings, deadline };
  report(run);
  const job = runOnOwnThread(run);
  if (job) await runOnPool(run, job);
  return run.search;
}

function answerOf(bounds: DistanceBounds, wantsWeights?: boolean, weights?: readonly bigint[]): DistanceAnswer {
  const { lower, upper, distance, witness } = bounds;
  const answer = { lower, upper, distance: distance ?? null, witness: witness ? [...witness] : null };
  return wantsWeights ? { ...answer, weights: weights?.map(String) ?? null } : answer;
}

/** What `distance --json` prints. */
export async function distanceAnswer(code: LinearCode, settings: DistanceSettings = {}): Promise<DistanceAnswer> {
  const [search] = (await searched([{ code }], settings)).searches;
  return answerOf(search.bounds(), settings.weights, search.weights);
}

/** What `quantum --distance --json` adds. A CSS code has its weights with each type of operator. */
export async function quantumAnswer(quantum: QuantumCode, settings: DistanceSettings): Promise<QuantumAnswer> {
  const search = await searched(logicalOperators(quantum), settings);
  const { x, z, ...bounds } = quantumBounds(quantum, search);
  const weights = settings.weights ? logicalWeights(search) : [];
  if (!x || !z) return answerOf(bounds, settings.weights, weights[0]);
  const ofTypes = { x: answerOf(x, settings.weights, weights[0]), z: answerOf(z, settings.weights, weights.at(-1)) };
  return { ...answerOf(bounds), ...ofTypes };
}
