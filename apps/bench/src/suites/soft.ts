/** Soft decisions: what ordered statistics gain, on one thread, with the same noise for each decoder. */
import { buildLinearCode, type LinearCode } from "@agcodes/codes";
import { createSimulator, type DecoderChoice, simulate } from "@agcodes/decoders/simulation";
import type { Row, Settings, Suite } from "../harness.js";
import { baselineOf, compared, timeOnce, turnOf } from "../timing.js";

const HERMITIAN = "hermitian:q=4,k=39";
const WORDS = 40;

/** The codes of the headline, and then their neighbours: other rates, odd fields and a long code. */
const CODES: readonly (readonly [shorthand: string, snr: number])[] = [
  [HERMITIAN, 3.5],
  ["cyclic-rs:q=256,n=255,k=239", 5.5],
  ["bch:q=2,n=127,d=21", 3],
  ["hermitian:q=8,k=409", 5],
  ["hermitian:q=4,k=10", 2],
  ["hermitian:q=4,k=56", 5],
  ["hermitian:q=8,k=20", 2],
  ["hermitian:q=3,k=14", 3],
  ["hermitian:q=5,k=90", 5],
  ["rs:q=251,n=250,k=230", 5.5],
];

/** Each effort where it loses about one word in 1000. */
const EFFORTS: readonly (readonly [effort: number, snr: number])[] = [
  [8, 4],
  [14, 3.1],
  [17, 2.7],
];

/** Decodes some words, whose probabilities are at hand. */
function decoding(code: LinearCode, snr: number, decoder: DecoderChoice): () => unknown {
  const channels = [{ kind: "gaussian", snr }] as const;
  const simulator = createSimulator(code, { channels, decoders: [decoder], trials: WORDS, seed: 1 });
  const words = Array.from({ length: WORDS }, (_, index) => {
    const { received, probabilities } = simulator.trial(0, index);
    const rows = probabilities?.() ?? [];
    return { received, probabilities: () => rows };
  });
  return () => words.map(simulator.decoders(0)[0].list);
}

async function* timeRows(): AsyncIterable<Row> {
  for (const [shorthand, snr] of CODES) {
    const code = buildLinearCode(shorthand);
    const koetterVardy = baselineOf("soft", decoding(code, snr, { name: "soft" }));
    const { milliseconds, baseline } = await compared(turnOf(decoding(code, snr, { name: "osd" })), koetterVardy);
    yield {
      workload: `osd, ${shorthand} at ${snr} dB`,
      milliseconds: milliseconds / WORDS,
      baseline: baseline && { ...baseline, milliseconds: baseline.milliseconds / WORDS },
    };
  }
}

function lossRow(effort: number, snr: number, trials: number): Row {
  const experiment = {
    channels: [{ kind: "gaussian", snr }],
    decoders: [{ name: "osd", effort }],
    trials,
    seed: 1,
  } as const;
  let note = "";
  const milliseconds = timeOnce(() => {
    const [{ miscorrections, mlFailures }] = simulate(buildLinearCode(HERMITIAN), experiment);
    note = `${miscorrections} of ${trials} lost, ${mlFailures} of them to maximum likelihood too`;
  });
  return {
    workload: `A trial at effort ${effort}, ${HERMITIAN} at ${snr} dB`,
    milliseconds: milliseconds / trials,
    note,
  };
}

export const soft: Suite = {
  name: "soft",
  title: "Soft decisions",
  async *run({ full }: Settings): AsyncIterable<Row> {
    yield* timeRows();
    for (const [effort, snr] of EFFORTS) yield lossRow(effort, snr, full ? 10_000 : 500);
  },
};
