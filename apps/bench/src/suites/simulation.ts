/** The command line as a whole: start-up, streaming, and how simulation scales with threads. */
import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { buildLinearCode } from "@agcodes/codes";
import { createSimulator } from "@agcodes/decoders/simulation";
import { CLI_ENTRY } from "../command-line.js";
import type { Row, Settings, Suite } from "../harness.js";
import { baselineOf, compared, time, timeOnce, turnOf } from "../timing.js";

const CODE = "hermitian:q=4,m=15";
const BATCH = 200;

function agcodes(command: string, input: string = ""): string {
  return execFileSync(process.execPath, [CLI_ENTRY, ...command.split(" ")], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
}

async function* rows({ full }: Settings): AsyncIterable<Row> {
  const codeword = agcodes(`encode ${CODE}`, "1 2 3 4 5 6 7 8 9 10\n");
  const received = agcodes(`corrupt ${CODE} --errors 26 --seed 1`, codeword);
  yield {
    workload: "decode one word of the [64, 10] code with 26 errors, whole process",
    ...(await compared(
      turnOf(() => agcodes(`decode ${CODE} --radius 26`, received)),
      baselineOf("an empty Node process", () => execFileSync(process.execPath, ["-e", ""])),
    )),
  };

  const words = full ? 1_000_000 : 200_000;
  const input = codeword.repeat(words);
  yield {
    workload: "read, corrupt and print a word of length 64",
    milliseconds: timeOnce(() => agcodes(`corrupt ${CODE} --errors 26`, input)) / words,
    note: `over ${words} words`,
  };

  const code = buildLinearCode("cyclic-rs:q=256,n=255,k=223");
  const channels = [{ kind: "gaussian", snr: 5.6 }] as const;
  const simulator = createSimulator(code, { channels, decoders: [{ name: "auto" }], trials: BATCH, seed: 1 });
  yield {
    workload: "a trial of hard decisions after Gaussian noise, Reed-Solomon [255, 223]",
    milliseconds: time(() => simulator.run({ point: 0, from: 0, to: BATCH, quotas: [0] })) / BATCH,
  };

  const trials = full ? 200_000 : 60_000;
  const threads = availableParallelism();
  const perTrial = (workers: number): number =>
    timeOnce(() =>
      agcodes(`simulate ${CODE} --errors 26 --decoder gs:s=2,ell=4 --trials ${trials} --workers ${workers}`),
    ) / trials;
  yield {
    workload: `simulate a trial of Guruswami-Sudan (2, 4) on the [64, 10] code, ${threads} threads`,
    ...(await compared(() => perTrial(threads), { name: "one thread", turn: () => perTrial(1) })),
    note: `over ${trials} trials, start-up included`,
  };
}

export const simulation: Suite = { name: "simulation", title: "Command line and simulation", run: rows };
