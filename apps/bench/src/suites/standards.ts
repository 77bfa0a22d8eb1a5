/** The Reed-Solomon and BCH codes of links and storage, on arrays of numbers and on packed bytes. */
import { buildLinearCode, type LinearCode } from "@agcodes/codes";
import { correctBytes, createDecoder } from "@agcodes/decoders";
import { transmitter } from "@agcodes/decoders/simulation";
import { randomVector, seededRandom } from "@agcodes/finite-fields";
import { decodingRow, inCheckout } from "../decoding-row.js";
import type { Row, Settings, Suite } from "../harness.js";
import { compiledPeer } from "../peers.js";
import { type Baseline, compared, turnOf } from "../timing.js";
import { describeWorkload, type Workload } from "../workload.js";

/** The code of libfec's `decode_rs_8`. */
const CCSDS: Workload = { code: "cyclic-rs:q=256,k=223,first=112,step=11,modulus=0x187", errors: 16 };
const BCH_8: Workload = { code: "bch:q=2,n=8191,d=17", errors: 8 };
const BCH_40: Workload = { code: "bch:q=2,n=8191,d=81", errors: 40 };
const LONG_BCH: Workload = { code: "bch:q=2,n=65535,d=25", errors: 12 };

const WORKLOADS: readonly (readonly [name: string, workload: Workload])[] = [
  ["BCH", BCH_8],
  ["BCH", BCH_40],
  ["BCH", LONG_BCH],
  ["BCH", { code: BCH_8.code, erasures: 16 }],
  ["BCH", { code: "bch:q=4,n=4095,d=17", errors: 8 }],
  ["Ethernet", { code: "cyclic-rs:q=1024,n=544,k=514,first=0,modulus=0x409", errors: 7, erasures: 16 }],
  ["DVB", { code: "cyclic-rs:q=256,n=204,k=188,first=0,modulus=0x11d", errors: 4, erasures: 8 }],
];

const WORDS = 64;

/** For a binary code or one over bytes. */
function packed({ field, length }: LinearCode, words: readonly ArrayLike<number | null>[]): Uint8Array {
  const bits = field.order === 2 ? 1 : 8;
  const wordBytes = Math.ceil((length * bits) / 8);
  const bytes = new Uint8Array(words.length * wordBytes);
  words.forEach((word, index) => {
    for (let j = 0; j < length; j++) {
      bytes[index * wordBytes + ((j * bits) >> 3)] |= (word[j] ?? 0) << (8 - bits - ((j * bits) & 7));
    }
  });
  return bytes;
}

/** A turn that gives the time of a word in a buffer of so many. It includes copying the buffer, as the peer's does. */
export function bytesTurn({ code: specification, errors = 0 }: Workload, count: number): () => number {
  const code = buildLinearCode(specification);
  const decoder = createDecoder(code);
  const source = seededRandom(1);
  const send = transmitter(code, { kind: "errors", errors });
  const sent = Array.from({ length: count }, () => code.encode(randomVector(code.field, code.dimension, source)));
  const received = packed(
    code,
    sent.map((codeword) => send(codeword, source).received),
  );
  const bytes = received.slice();
  correctBytes(decoder, bytes);
  if (Buffer.compare(bytes, packed(code, sent)) !== 0) throw new Error(`the ${code} missed a word`);
  const turn = turnOf(() => {
    bytes.set(received);
    correctBytes(decoder, bytes);
  });
  return () => turn() / count;
}

async function bytesRow(name: string, workload: Workload, baseline?: Baseline): Promise<Row> {
  const figures = await compared(bytesTurn(workload, WORDS), baseline);
  return { workload: `In bytes, ${name} ${describeWorkload(buildLinearCode(workload.code), workload)}`, ...figures };
}

const libfec = (): Promise<Baseline> => compiledPeer("libfec", { file: "fec_peer", libraries: ["fec"] }, [], 0.023);
const linux = (stated: number): Baseline => ({ name: "Linux's BCH library", stated });

export const standards: Suite = {
  name: "standards",
  title: "Codes of links and storage",
  async *run({ against }: Settings): AsyncIterable<Row> {
    yield await decodingRow("CCSDS", CCSDS, await libfec());
    yield await bytesRow("CCSDS", CCSDS, await libfec());
    yield await bytesRow("BCH", BCH_8, linux(0.007));
    yield await bytesRow("BCH", BCH_40, linux(0.054));
    yield await bytesRow("BCH", LONG_BCH);
    for (const [name, workload] of WORKLOADS) {
      yield await decodingRow(name, workload, await inCheckout(against, workload));
    }
  },
};
