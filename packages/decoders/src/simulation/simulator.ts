/** Running trials. The randomness of a trial comes from the seed and the trial's index alone. */
import type { LinearCode } from "@agcodes/codes";
import { checkLinearCode } from "@agcodes/codes/internal";
import { hammingDistance, randomVector, seededRandom, type Vector } from "@agcodes/finite-fields";
import { checkInteger, lazy, reportProgress, tabulate } from "@agcodes/finite-fields/internal";
import { checkArray, checkObject } from "./arguments.js";
import type { Batch, Job } from "./batch.js";
import { bitCounter } from "./bit-errors.js";
import { depthOf } from "./channel.js";
import { checkedExperiment, type Experiment, type ExperimentInput } from "./experiment.js";
import { groupTransmitter } from "./groups.js";
import { checkConfidence } from "./interval.js";
import { createLedger, type SimulationResult } from "./ledger.js";
import type { Reception } from "./reception.js";
import { type SimulatedDecoder, simulatedDecoders } from "./simulated-decoder.js";
import { emptyLosses, emptyTally, type OpenTally } from "./tally.js";

/** The words of one trial. */
export interface Trial extends Reception {
  /** The codeword that went into the channel. */
  readonly sent: Vector;
}

/** An experiment on a code, with its channels and decoders built. */
export interface Simulator {
  /** The decoders at a point, in the experiment's order. */
  decoders(point: number): readonly SimulatedDecoder[];
  /**
   * Another name for `decoders`.
   * @deprecated Use that name.
   */
  contestants(point: number): readonly SimulatedDecoder[];
  /** The words of one trial: a uniform codeword, and what the channel made of it. */
  trial(point: number, index: number): Trial;
  /** With `interleave` a trial is a group of words, which succeeds if they all do. `trial` gives the first of them. */
  group(point: number, index: number): Trial[];
  /** Runs the trials of a job, and counts their outcomes. */
  run(job: Job): Batch;
}

type CandidateList = ReturnType<SimulatedDecoder["list"]>;

function isSuccess(list: CandidateList, sent: Vector, rule: Experiment["success"]): boolean {
  const rank = list.findIndex(({ codeword }) => hammingDistance(codeword, sent) === 0);
  return rule === "first" ? rank === 0 : rank >= 0;
}

function isLikelier(codeword: Vector, { sent, logLikelihood }: Trial): boolean {
  return logLikelihood !== undefined && logLikelihood(codeword) > logLikelihood(sent);
}

function countMiss(tally: OpenTally, index: number, words: Trial, list: CandidateList, quota: number): void {
  const { losses } = tally;
  if (list.length === 0) tally.failures++;
  else tally.miscorrections++;
  if (losses && list.length > 0 && isLikelier(list[0].codeword, words)) losses.mlFailures++;
  if (tally.misses.length >= quota) return;
  tally.misses.push([index, list.length, tally.candidates]);
  losses?.atMisses.push([losses.bitErrors, losses.mlFailures]);
}

function checkJob(job: Job, { trials, decoders }: Experiment): void {
  checkObject("a job", job, "ledger.remaining(point) returns");
  checkInteger("the start of a job", job.from, 0);
  checkInteger("the end of a job", job.to, job.from, trials);
  checkArray("the quotas of a job", job.quotas);
  checkInteger("the number of quotas", job.quotas.length, decoders.length, decoders.length);
}

/** Checks an experiment against a code, and builds its channels and decoders. */
export function createSimulator(code: LinearCode, given: ExperimentInput): Simulator {
  checkLinearCode("the code to simulate", code);
  const experiment = checkedExperiment(given);
  const { channels, seed, trials, maxFailures, success } = experiment;
  const transmitters = channels.map((channel) => groupTransmitter(code, channel));
  const byChoice = experiment.decoders.map((choice) => simulatedDecoders(code, choice, experiment));
  const bitCounterOfCode = lazy(() => bitCounter(code));

  function checkPoint(point: number): void {
    checkInteger("the index of a point", point, 0, channels.length - 1);
  }

  function decoders(point: number): SimulatedDecoder[] {
    checkPoint(point);
    return byChoice.map((byPoint) => byPoint[point]);
  }

  function group(point: number, index: number): Trial[] {
    checkPoint(point);
    checkInteger("the index of a trial", index, 0, trials - 1);
    const random = seededRandom(seed, index);
    const sent = tabulate(depthOf(channels[point]), () =>
      code.encode(randomVector(code.field, code.dimension, random)),
    );
    return transmitters[point](sent, random).map((reception, i) => ({ sent: sent[i], ...reception }));
  }

  function run(job: Job): Batch {
    checkJob(job, experiment);
    const { point, from, to, quotas } = job;
    checkPoint(point);
    const bits = bitCounterOfCode();
    const startTally = (): OpenTally =>
      bits ? { ...emptyTally(), losses: emptyLosses(bits.perWord * depthOf(channels[point])) } : emptyTally();
    const counters = decoders(point).map((decoder, i) => ({ decoder, quota: quotas[i], tally: startTally() }));
    for (let index = from; index < to; index++) {
      const running = counters.filter(({ tally, quota }) => maxFailures === undefined || tally.misses.length < quota);
      if (running.length === 0) break;
      reportProgress("running trials", index - from, to - from);
      const words = group(point, index);
      for (const { decoder, quota, tally } of running) {
        const lists = decoder.listGroup?.(words) ?? words.map((word) => decoder.list(word));
        // A group fails if some word has no candidate, so its shortest list counts.
        const shortest = lists.reduce((least, list) => (list.length < least.length ? list : least));
        tally.trials++;
        tally.candidates += shortest.length;
        words.forEach(({ sent, received }, i) => {
          if (bits && tally.losses) tally.losses.bitErrors += bits.errors(sent, lists[i][0]?.codeword ?? received);
        });
        const isMiss = words.some(({ sent }, i) => !isSuccess(lists[i], sent, success));
        if (isMiss) countMiss(tally, index, words[0], shortest, quota);
      }
    }
    return { point, from, to, tallies: counters.map(({ tally }) => tally) };
  }

  return { decoders, contestants: decoders, trial: (point, index) => group(point, index)[0], group, run };
}

/**
 * Runs a whole experiment on this thread, and gives a result for each channel and decoder. Each algorithm is measured
 * alone, without its backstop.
 *
 * @example
 * ```ts
 * import { hermitianCode } from "@agcodes/codes";
 * import { simulate } from "@agcodes/decoders/simulation";
 *
 * const results = simulate(hermitianCode({ q: 4, m: 15 }), {
 *   channels: [{ kind: "errors", errors: 27 }],
 *   decoders: [{ name: "gs" }, { name: "gs", radius: "expected" }],
 *   trials: 20,
 *   seed: 1,
 * });
 * console.log(results.map(({ successes }) => successes).join(" ")); // 0 20
 * ```
 */
export function simulate(code: LinearCode, experiment: ExperimentInput, confidence?: number): SimulationResult[] {
  const simulator = createSimulator(code, experiment);
  if (confidence !== undefined) checkConfidence(confidence);
  const ledger = createLedger(experiment);
  for (const point of ledger.experiment.channels.keys()) {
    const job = ledger.remaining(point);
    if (job) ledger.add(simulator.run(job));
  }
  return ledger.results(confidence);
}
