/** The entry of the pool's threads. A task carries its set-up as JSON, and a thread keeps what it built from that. */
import { buildLinearCode, type LinearCodeSpecification } from "@agcodes/codes";
import { type DistanceJobResult, jointWorker, type SideJob } from "@agcodes/codes/internal";
import { type Batch, createSimulator, type Experiment, type Job } from "@agcodes/decoders/simulation";
import type { StripeReport } from "@agcodes/files/internal";
import { AgcodesError } from "@agcodes/finite-fields";
import { type DecodeSettings, wordDecoder } from "../decoding/word-decoder.js";
import type { Entry } from "../input/entries.js";
import { type Answers, answerSome } from "../output/answers.js";
import { stripeWorkOnThread } from "../parity/stripes.js";

export interface DecodeSetup {
  readonly code: LinearCodeSpecification;
  readonly settings: DecodeSettings;
}

export interface SimulationSetup {
  readonly code: LinearCodeSpecification;
  readonly experiment: Experiment;
}

export interface SideSetup {
  readonly code: LinearCodeSpecification;
  readonly excluded?: LinearCodeSpecification;
}

export interface Tasks {
  decode(entries: readonly Entry<unknown>[]): Answers & { readonly missed: boolean };
  simulate(job: Job): Batch;
  distance(job: SideJob): DistanceJobResult;
  stripe(index: number): StripeReport;
}

export interface Timed<Result> {
  readonly result: Result;
  /** The time of the work, without its set-up. */
  readonly milliseconds: number;
}

/** An error loses its class between threads, so one that is the user's to mend travels as its name and message. */
export type Reply<Result> = Timed<Result> | { readonly refusal: Pick<Error, "name" | "message"> };

/** A worker on a queue may serve a few experiments at once. */
const KEPT_SETUPS = 4;

function task<Setup, Input, Result>(
  prepare: (setup: Setup) => (input: Input) => Result | Promise<Result>,
): (message: { readonly setup: string; readonly input: Input }) => Promise<Reply<Result>> {
  const prepared = new Map<string, (input: Input) => Result | Promise<Result>>();
  return async ({ setup, input }) => {
    try {
      const work = prepared.get(setup) ?? prepare(JSON.parse(setup));
      prepared.set(setup, work);
      if (prepared.size > KEPT_SETUPS) prepared.delete([...prepared.keys()][0]);
      const start = performance.now();
      const result = await work(input);
      return { result, milliseconds: performance.now() - start };
    } catch (error) {
      if (error instanceof AgcodesError) return { refusal: { name: error.name, message: error.message } };
      throw error;
    }
  };
}

export const decode = task(({ code, settings }: DecodeSetup): Tasks["decode"] => {
  const { answer, missed } = wordDecoder(buildLinearCode(code), settings);
  return (entries) => ({ ...answerSome(entries, answer), missed: missed() });
});

export const simulate = task(
  ({ code, experiment }: SimulationSetup): Tasks["simulate"] => createSimulator(buildLinearCode(code), experiment).run,
);

export const stripe = task(stripeWorkOnThread);

export const distance = task((sides: readonly SideSetup[]): Tasks["distance"] =>
  jointWorker(
    sides.map(({ code, excluded }) => ({
      code: buildLinearCode(code),
      excluded: excluded && buildLinearCode(excluded),
    })),
  ),
);
