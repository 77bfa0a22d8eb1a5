/**
 * Channels, trials and exact confidence intervals, for measuring failure rates.
 * @module
 */
export { type Channel, type Reception, type Transmitter, transmitter } from "./channel.js";
export type { Contestant } from "./contestant.js";
export { type DecoderChoice, decoderLabel, EXPERIMENT_LIMITS, type Experiment } from "./experiment.js";
export { binomialInterval, type Interval } from "./interval.js";
export {
  type Batch,
  createLedger,
  type Job,
  joinBatches,
  type Ledger,
  type Shard,
  type SimulationResult,
  type TrialRange,
} from "./ledger.js";
export { lightCodewords } from "./light-codewords.js";
export { PAPER_TABLES, type PaperRow, type PaperTable } from "./paper-tables.js";
export { createSimulator, type Simulator, simulate, type Trial } from "./simulator.js";
export type { Miss, Tally } from "./tally.js";
