/** `estimateTime` beside the time of words at the radius. The costs in the decoders' `tuning.ts` are fitted to this. */
import { buildLinearCode } from "@agcodes/codes";
import { createDecoder, type DecoderName, type DecoderOptions, estimateTime } from "@agcodes/decoders";
import { transmitter } from "@agcodes/decoders/simulation";
import { randomVector, seededRandom } from "@agcodes/finite-fields";
import type { Row, Suite } from "../harness.js";
import { time } from "../timing.js";

const ON_CURVES = [
  "rs:q=256,n=255,k=223",
  "rs:q=4096,n=4096,k=1000",
  "hermitian:q=4,m=15",
  "hermitian:q=7,m=150",
  "hermitian:q=16,m=3800",
  "hermitian:q=16,m=2000",
];

type Case = readonly [code: string, decoder: DecoderName, options?: DecoderOptions];

const CASES: readonly Case[] = [
  ...ON_CURVES.flatMap((code): Case[] => [
    [code, "syndrome"],
    [code, "power", { s: 1, ell: 1 }],
    [code, "ehrhard", { ell: 1 }],
  ]),
  ["hermitian:q=4,m=10", "ehrhard", { ell: 2 }],
  ["hermitian:q=8,m=60", "ehrhard", { ell: 3 }],
  ["bch:q=2,n=23,d=5", "table", { radius: 3 }],
  ["rs:q=16,n=15,k=11", "table", { radius: 3 }],
  ["bch:q=2,n=127,d=5", "table"],
  ["bch:q=2,n=4095,d=3", "table"],
  ["bch:q=2,n=23,d=5", "table", { radius: 5 }],
  ["rs:q=7,n=7,k=3", "table", { radius: 4 }],
  ["rs:q=1021,n=1000,k=998", "table"],
  ["hermitian:q=8,m=540", "table", { radius: 1 }],
];

function row([shorthand, name, options]: Case): Row {
  const code = buildLinearCode(shorthand);
  const decoder = createDecoder(code, name, options);
  const random = seededRandom(1);
  const sent = code.encode(randomVector(code.field, code.dimension, random));
  const { received } = transmitter(code, { kind: "errors", errors: decoder.radius })(sent, random);
  decoder.decode(received);
  return {
    workload: String(decoder),
    milliseconds: time(() => decoder.decode(received)),
    baseline: { name: "estimateTime", milliseconds: 1000 * estimateTime(decoder).seconds },
  };
}

export const estimates: Suite = {
  name: "estimates",
  title: "Estimated times",
  *run(): Iterable<Row> {
    for (const workload of CASES) yield row(workload);
  },
};
