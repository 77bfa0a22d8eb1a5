/**
 * Channels, trials and exact confidence intervals, for measuring failure rates.
 *
 * @example
 * ```ts
 * import { hermitianCode } from "@agcodes/codes";
 * import { createLedger, createSimulator, type Experiment } from "@agcodes/decoders/simulation";
 *
 * const experiment: Experiment = {
 *   channels: [{ kind: "errors", errors: 2 }],
 *   decoders: [{ name: "voting" }],
 *   trials: 100,
 *   seed: 1,
 * };
 * const simulator = createSimulator(hermitianCode({ q: 2, m: 3 }), experiment);
 * const ledger = createLedger(experiment);
 * const job = ledger.remaining(0);
 * if (job) ledger.add(simulator.run({ ...job, to: 40 }));
 * console.log(ledger.results()[0].successes, ledger.remaining(0)?.from); // 40 40
 * ```
 * @module
 */
export { type Batch, type Job, joinBatches, type TrialRange } from "./batch.js";
export { type Channel, transmitter } from "./channel.js";
export {
  type DecoderChoice,
  type DecoderChoiceInput,
  decoderLabel,
  EXPERIMENT_LIMITS,
  type Experiment,
  type ExperimentInput,
} from "./experiment.js";
export { type GroupTransmitter, groupTransmitter } from "./groups.js";
export { binomialInterval, type Interval } from "./interval.js";
export { createLedger, type Ledger, type Shard, type SimulationResult } from "./ledger.js";
export { lightCodewords } from "./light-codewords.js";
export { PAPER_TABLES, type PaperRow, type PaperTable } from "./paper-tables.js";
export type { Reception, Transmitter } from "./reception.js";
export type { Contestant, SimulatedDecoder } from "./simulated-decoder.js";
export { createSimulator, type Simulator, simulate, type Trial } from "./simulator.js";
export type { Losses, Miss, Tally } from "./tally.js";
