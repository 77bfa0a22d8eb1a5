/**
 * The running counts of an experiment. At each point the ledger holds the trials from the start up to some index, and
 * takes only the batch that begins there. So no trial is missed or counted twice, wherever batches are run.
 */
import { InputError } from "@agcodes/finite-fields";
import { checkInteger } from "@agcodes/finite-fields/internal";
import { checkObject } from "./arguments.js";
import { type Batch, checkBatch, type Job, type TrialRange } from "./batch.js";
import type { Channel } from "./channel.js";
import { checkedExperiment, type DecoderChoice, type Experiment, type ExperimentInput } from "./experiment.js";
import { binomialInterval, type Interval } from "./interval.js";
import { cutTally, emptyTally, extendTally, joinTallies, missCount, type Tally } from "./tally.js";

/** One of the parts that split the trials of each point into consecutive ranges. */
export interface Shard {
  /** Which part it is, from 1. */
  readonly index: number;
  /** The number of parts. */
  readonly count: number;
}

/** The counts of one decoder at one point. */
export interface SimulationResult {
  /** The channel of the point. */
  readonly channel: Channel;
  /** The decoder, as the experiment names it. */
  readonly decoder: DecoderChoice;
  /** The trials counted for this decoder. */
  readonly trials: number;
  /** Trials whose list holds the sent codeword. */
  readonly successes: number;
  /** Trials with an empty list. */
  readonly failures: number;
  /** The other trials. */
  readonly miscorrections: number;
  /** The number of candidates, averaged over all trials. */
  readonly meanListSize: number;
  /** The share of failures and miscorrections. */
  readonly failureRate: number;
  /** The exact confidence interval of `failureRate`. */
  readonly interval: Interval;
  /** The first trials that were no success: all of them with `maxFailures`, and otherwise up to 100. */
  readonly failedTrials: readonly number[];
  /**
   * The share of wrong bits on the information set, in the first candidate. Where there is none the received symbols
   * stand, with 0 for an erasure. It is missing where the tallies have no `losses`, and so is `mlFailures`.
   */
  readonly bitErrorRate?: number;
  /**
   * After Gaussian noise: the miscorrections whose first candidate is likelier than the sent codeword. Maximum likelihood
   * loses those words too.
   */
  readonly mlFailures?: number;
}

/** The running counts of an experiment. It takes batches in order, so no trial is missed or counted twice. */
export interface Ledger {
  /** A copy of the experiment that is counted. */
  readonly experiment: Experiment;
  /** All that is counted at a point, as one batch. */
  counted(point: number): Batch;
  /** The job of all the trials that remain at a point; undefined when it is done. Any part of its range is a job. */
  remaining(point: number): Job | undefined;
  /**
   * Counts a batch that starts where the counted trials end, and returns it without what lies past a quota.
   * Any other batch is left out, and gives undefined.
   */
  add(batch: Batch): Batch | undefined;
  /** A result for each point and decoder, from the trials counted so far. */
  results(confidence?: number): SimulationResult[];
}

const RECORDED_MISSES = 100;
const SHARD_LIMIT = 2 ** 20;

function shardRange(trials: number, shard: Shard): { start: number; end: number } {
  checkObject("a shard", shard, "{ index: 1, count: 4 }");
  const { index, count } = shard;
  checkInteger("the number of shards", count, 1, SHARD_LIMIT);
  checkInteger("the number of a shard", index, 1, count);
  const endOfShard = (i: number): number => Number((BigInt(trials) * BigInt(i)) / BigInt(count));
  return { start: endOfShard(index - 1), end: endOfShard(index) };
}

/** Whether the recorded misses are trials of the tally, in ascending order. */
function hasOrderedMisses({ trials, misses }: Tally, from: number): boolean {
  let earliest = from;
  for (const [trial] of misses) {
    if (!(trial >= earliest && trial < from + trials)) return false;
    earliest = trial + 1;
  }
  return true;
}

/** Whether a tally accounts for the range of its batch, with the `quota` misses that the ledger still needs. */
function isSound(tally: Tally, { from, to }: TrialRange, quota: number, stopsAtQuota: boolean): boolean {
  const missed = missCount(tally);
  const recorded = tally.misses.length;
  const recordsEnough = recorded <= missed && recorded >= Math.min(quota, missed);
  const hasStopped = stopsAtQuota && tally.trials < to - from && recorded >= quota;
  const coversRange = tally.trials === to - from || hasStopped;
  return missed <= tally.trials && recordsEnough && coversRange && hasOrderedMisses(tally, from);
}

function lossesOf(channel: Channel, { trials, losses }: Tally): Pick<SimulationResult, "bitErrorRate" | "mlFailures"> {
  if (!losses) return {};
  const bitErrorRate = losses.bitErrors / Math.max(1, trials * losses.bitsPerWord);
  return channel.kind === "gaussian" ? { bitErrorRate, mlFailures: losses.mlFailures } : { bitErrorRate };
}

function resultOf(channel: Channel, decoder: DecoderChoice, tally: Tally, confidence?: number): SimulationResult {
  const { trials, failures, miscorrections, candidates, misses } = tally;
  return {
    channel,
    decoder,
    trials,
    successes: trials - missCount(tally),
    failures,
    miscorrections,
    meanListSize: candidates / Math.max(1, trials),
    failureRate: missCount(tally) / Math.max(1, trials),
    interval: binomialInterval(missCount(tally), trials, confidence),
    failedTrials: misses.map(([trial]) => trial),
    ...lossesOf(channel, tally),
  };
}

/** An empty ledger for an experiment, or for one shard of it. */
export function createLedger(given: ExperimentInput, shard: Shard = { index: 1, count: 1 }): Ledger {
  const experiment = checkedExperiment(given);
  const { channels, decoders, maxFailures } = experiment;
  const { start, end } = shardRange(experiment.trials, shard);
  const stopsAtQuota = maxFailures !== undefined;
  const recordedMisses = maxFailures ?? RECORDED_MISSES;
  const totals = channels.map(() => ({ to: start, tallies: decoders.map(emptyTally) }));

  function totalAt(point: number): (typeof totals)[number] {
    checkInteger("the index of a point", point, 0, totals.length - 1);
    return totals[point];
  }

  function quotasAt(point: number): number[] {
    return totalAt(point).tallies.map(({ misses }) => recordedMisses - misses.length);
  }

  function counted(point: number): Batch {
    const { to, tallies } = totalAt(point);
    return { point, from: start, to, tallies: tallies.map((tally) => joinTallies(tally)) };
  }

  function remaining(point: number): Job | undefined {
    const from = totalAt(point).to;
    const quotas = quotasAt(point);
    const allHaveStopped = stopsAtQuota && quotas.every((quota) => quota === 0);
    return from === end || allHaveStopped ? undefined : { point, from, to: end, quotas };
  }

  function withinQuota(tally: Tally, from: number, quota: number): Tally {
    return stopsAtQuota ? cutTally(tally, from, quota) : { ...tally, misses: tally.misses.slice(0, quota) };
  }

  function add(batch: Batch): Batch | undefined {
    checkBatch(batch);
    const { point, from, to, tallies } = batch;
    const total = totalAt(point);
    if (from !== total.to) return undefined;
    checkInteger("the end of a batch", to, from, end);
    const quotas = quotasAt(point);
    const addsUp = tallies.every((tally, i) => isSound(tally, batch, quotas[i], stopsAtQuota));
    if (tallies.length !== decoders.length || !addsUp) {
      throw new InputError(`expected counts that add up to the trials ${from} to ${to - 1} for each decoder`);
    }
    const taken = tallies.map((tally, i) => joinTallies(withinQuota(tally, from, quotas[i])));
    for (const [i, tally] of taken.entries()) extendTally(total.tallies[i], tally);
    total.to = to;
    return { point, from, to, tallies: taken };
  }

  function results(confidence?: number): SimulationResult[] {
    return totals.flatMap(({ tallies }, point) =>
      tallies.map((tally, i) => resultOf(channels[point], decoders[i], tally, confidence)),
    );
  }

  return { experiment, counted, remaining, add, results };
}
