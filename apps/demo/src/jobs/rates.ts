/** A simulation that goes round its points trial by trial, so that the whole plot sharpens at once. */
import type { CodeSpecification } from "@agcodes/codes";
import {
  createLedger,
  createSimulator,
  type Experiment,
  type Ledger,
  type SimulationResult,
  type Simulator,
} from "@agcodes/decoders/simulation";
import { codeOf } from "./build.js";
import { paced } from "./pace.js";

export interface Rates {
  readonly results: readonly SimulationResult[];
  /** The most trials at a point. */
  readonly trials: number;
  /** From 0 to 1. */
  readonly progress: number;
}

function* trials(simulator: Simulator, ledger: Ledger): Generator<unknown> {
  let open = [...ledger.experiment.channels.keys()];
  while (open.length > 0) {
    for (const point of open) {
      const job = ledger.remaining(point);
      if (job) yield ledger.add(simulator.run({ ...job, to: job.from + 1 }));
      else open = open.filter((other) => other !== point);
    }
  }
}

export function* rates(input: { specification: CodeSpecification; experiment: Experiment }): Generator<Rates> {
  const { specification, experiment } = input;
  const ledger = createLedger(experiment);
  const share = ({ trials, successes }: SimulationResult): number =>
    Math.max(trials / experiment.trials, (trials - successes) / (experiment.maxFailures ?? Infinity));
  yield* paced(trials(createSimulator(codeOf(specification), experiment), ledger), () => {
    const results = ledger.results();
    const progress = results.reduce((sum, result) => sum + share(result), 0) / results.length;
    return { results, trials: experiment.trials, progress };
  });
}
