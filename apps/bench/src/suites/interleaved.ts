/** Interleaved words: a group near its expected radius, beside as many words alone at half the distance. */
import { buildLinearCode, type LinearCode } from "@agcodes/codes";
import { autoDecoder, type DecodeResult, interleavedDecoder, type ReceivedWord } from "@agcodes/decoders";
import { groupTransmitter } from "@agcodes/decoders/simulation";
import { hammingDistance, randomVector, seededRandom } from "@agcodes/finite-fields";
import type { Row, Settings, Suite } from "../harness.js";
import { baselineOf, compared, turnOf } from "../timing.js";

const GROUPS = 4;
const CCSDS = "cyclic-rs:q=256,n=255,k=223,first=112,step=11,modulus=0x187";

type Workload = readonly [shorthand: string, depth: number, errors: number];

/** The groups of the headline, and then their neighbours: other depths, rates, fields and kinds of code. */
const WORKLOADS: readonly Workload[] = [
  ["hermitian:q=4,m=15", 2, 31],
  ["hermitian:q=8,m=467", 4, 34],
  ["hermitian:q=16,m=3800", 8, 255],
  [CCSDS, 5, 26],
  ["hermitian:q=16,m=3800", 2, 195],
  ["hermitian:q=16,m=3800", 32, 285],
  ["hermitian:q=8,m=100", 4, 327],
  ["hermitian:q=5,m=80", 3, 32],
  ["klein:m=10", 3, 8],
  ["rs:q=256,n=255,k=223", 64, 31],
  ["rs:q=251,n=250,k=100", 4, 119],
  ["bch:q=2,n=1023,t=20", 8, 34],
];

const LONG_WORKLOADS: readonly Workload[] = [
  ["hermitian:q=16,m=2000", 4, 1670],
  ["rs:q=65536,n=16384,k=8192", 3, 6143],
];

/** Decodes the next of some groups, and fails unless it finds the sent words. */
function decoding(
  code: LinearCode,
  interleave: number,
  errors: number,
  decode: (words: ReceivedWord[]) => DecodeResult[],
): () => void {
  const source = seededRandom(1);
  const transmit = groupTransmitter(code, { kind: "errors", errors, interleave });
  const groups = Array.from({ length: GROUPS }, () => {
    const sent = Array.from({ length: interleave }, () =>
      code.encode(randomVector(code.field, code.dimension, source)),
    );
    return { sent, words: transmit(sent, source).map(({ received }) => received) };
  });
  for (const { sent, words } of groups) {
    const isRight = decode(words).every(
      ({ candidates: [first] }, i) => first && hammingDistance(first.codeword, sent[i]) === 0,
    );
    if (!isRight) throw new Error(`a group of the ${code} was missed`);
  }
  let decoded = 0;
  return () => {
    decode(groups[decoded % GROUPS].words);
    decoded++;
  };
}

export const interleaved: Suite = {
  name: "interleaved",
  title: "Interleaved words",
  async *run({ full }: Settings): AsyncIterable<Row> {
    for (const [shorthand, depth, errors] of full ? [...WORKLOADS, ...LONG_WORKLOADS] : WORKLOADS) {
      const code = buildLinearCode(shorthand);
      const alone = autoDecoder(code);
      const oneByOne = decoding(code, depth, alone.radius, (words) => words.map((word) => alone.decode(word)));
      const together = decoding(code, depth, errors, interleavedDecoder(code, depth).decodeAll);
      yield {
        workload: `${depth} words of [${code.length}, ${code.dimension}] over ${code.field}, ${errors} positions`,
        ...(await compared(turnOf(together), baselineOf(`alone, ${alone.radius} errors`, oneByOne))),
      };
    }
  },
};
