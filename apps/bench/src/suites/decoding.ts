import { buildCode } from "@agcodes/codes";
import { createDecoder } from "@agcodes/decoders";
import { inFreshProcess, type Workload } from "../fresh-process.js";
import { formatTime, type Row, type Suite, time } from "../harness.js";
import { against, libfec, sage } from "../peers.js";
import { decoding } from "../words.js";

const gs = (code: string, s: number, ell: number, radius: number): Workload => ({
  code,
  decoder: "gs",
  options: { s, ell, radius },
});

/** The time for a word, with the share of each step in the note. */
function measure(name: string, { code: shorthand, decoder, options }: Workload, target?: string): Row {
  const code = buildCode(shorthand);
  const decode = decoding(code, createDecoder(code, decoder, options), options.radius);
  const milliseconds = time(decode);
  const steps = new Map<string, number>();
  let [last, total] = [performance.now(), 0];
  const onStep = (step: string): void => {
    const spent = performance.now() - last;
    steps.set(step, (steps.get(step) ?? 0) + spent);
    [last, total] = [last + spent, total + spent];
  };
  for (let words = Math.ceil(50 / milliseconds); words > 0; words--) decode({ onStep });
  const shares =
    steps.size > 1 ? [...steps].map(([step, spent]) => `${step} ${Math.round((100 * spent) / total)}%`) : [];
  const note = [target && `target ${target}`, shares.join(", ")].filter(Boolean).join("; ");
  return {
    workload: `${name}, [${code.length}, ${code.dimension}] over ${code.field}, ${options.radius} errors`,
    milliseconds,
    note,
  };
}

function* peerRows(): Iterable<Row> {
  const unique: Workload = { code: "hermitian:q=5,m=20", decoder: "voting", options: { radius: 52 } };
  const peer = sage("hermitian", 5, 20, 52);
  yield { ...measure("Voting, Hermitian", unique, "100x"), baseline: against("SageMath", peer?.run, 58) };
  const baseline = against("SageMath", peer?.setup, 38_000);
  yield {
    workload: "Its set-up and first word, in a new process",
    milliseconds: inFreshProcess(unique).first,
    baseline,
    note: "target 100x",
  };
  yield {
    ...measure("List (4, 7), Reed-Solomon", gs("rs:q=251,n=250,k=70", 4, 7, 111), "30x"),
    baseline: against("SageMath", sage("reed-solomon", 251, 250, 70, 4, 7, 111)?.run, 481),
  };
  yield {
    ...measure(
      "Auto, Reed-Solomon",
      { code: "rs:q=256,n=255,k=223", decoder: "auto", options: { radius: 16 } },
      "0.5x",
    ),
    baseline: against("libfec", libfec()?.run, 0.023),
  };
}

function* longRows(full: boolean): Iterable<Row> {
  const [long, longest] = [gs("hermitian:q=32,m=6400", 1, 2, 14900), gs("hermitian:q=64,m=51200", 1, 2, 119_200)];
  const row = measure("List (1, 2), Hermitian", long, "8 s and 1 GB");
  yield { ...row, note: `${row.note}; process peak ${inFreshProcess(long).megabytes} MB` };
  if (!full) return;
  const { first, second, megabytes } = inFreshProcess(longest);
  const exponent = (Math.log(second / row.milliseconds) / Math.log(8)).toFixed(2);
  yield {
    workload: "List (1, 2), Hermitian, [262144, 49185] over GF(4096), 119200 errors",
    milliseconds: second,
    note: `target 5 min, 4 GB and n^1.8; grows as n^${exponent}; process peak ${megabytes} MB; set-up and first word ${formatTime(first)}`,
  };
}

export const decoders: Suite = {
  name: "decoding",
  title: "Decoding one word",
  *run(full: boolean): Iterable<Row> {
    yield* peerRows();
    yield measure("List (2, 4), Hermitian", gs("hermitian:q=4,m=15", 2, 4, 26));
    const code = "hermitian:q=7,m=55";
    const paper = (stated: number): Row["baseline"] => against("Nielsen and Beelen, 2014", undefined, stated);
    const list = gs(code, 2, 4, 174);
    const byConditions = { ...measure("List (2, 4), Hermitian", list, "20 ms"), baseline: paper(178_000) };
    yield byConditions;
    const byGenerators = measure("The same by generators", {
      ...list,
      options: { ...list.options, interpolation: "generators" },
    });
    yield { ...byGenerators, baseline: { name: "by conditions", milliseconds: byConditions.milliseconds } };
    const power = measure(
      "Power (1, 2), Hermitian",
      { code, decoder: "power", options: { s: 1, ell: 2, radius: 172 } },
      "6 ms",
    );
    yield { ...power, baseline: paper(6400) };
    yield measure("Ehrhard, ell = 2, Hermitian", { code, decoder: "ehrhard", options: { ell: 2, radius: 172 } });
    yield measure("List (1, 2), Hermitian", gs("hermitian:q=16,m=800", 1, 2, 1800), "120 ms");
    yield* longRows(full);
  },
};
