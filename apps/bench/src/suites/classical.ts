/** Goppa, BCH and other subcodes: building them, and decoding them through their parents. */
import { buildLinearCode, type LinearCode } from "@agcodes/codes";
import { autoDecoder } from "@agcodes/decoders";
import { transmitter } from "@agcodes/decoders/simulation";
import { hammingDistance, randomVector, seededRandom } from "@agcodes/finite-fields";
import type { Row, Settings, Suite } from "../harness.js";
import { sage } from "../peers.js";
import { type Baseline, baselineOf, compared, turnOf } from "../timing.js";

/** Goppa codes of the sizes in Classic McEliece, with squarefree polynomials. */
const MCELIECE = { q: 4096, g: "x^64+x^3+x+a", n: 3488 };
const LARGEST_MCELIECE = { q: 8192, g: "x^128+x^7+x^2+x+1", n: 8192 };

const SUBCODES = ["goppa:q=2187,g=x^30+x+a,n=2000", "hermitian:q=8,m=400,subfield=2"];

const WORDS = 16;

const goppaShorthand = ({ q, g, n }: typeof MCELIECE): string => `goppa:q=${q},g=${g},n=${n}`;

/** Decodes words with the most errors that the default radius allows, in turn, and checks each answer. */
function decodingOf(code: LinearCode): { errors: number; decode(): void } {
  const decoder = autoDecoder(code);
  const random = seededRandom(1);
  const send = transmitter(code, { kind: "errors", errors: decoder.radius });
  const sent = Array.from({ length: WORDS }, () => code.encode(randomVector(code.field, code.dimension, random)));
  const received = sent.map((codeword) => send(codeword, random).received);
  let next = 0;
  function decode(): void {
    const [candidate] = decoder.decode(received[next]).candidates;
    if (!candidate || hammingDistance(candidate.codeword, sent[next]) > 0) throw new Error(`the ${code} missed a word`);
    next = (next + 1) % WORDS;
  }
  return { errors: decoder.radius, decode };
}

/** The baseline is by default the parent, on words of its own. */
async function decodingRow(shorthand: string, peer?: Baseline, note?: string): Promise<Row> {
  const code = buildLinearCode(shorthand);
  const { errors, decode } = decodingOf(code);
  const baseline = peer ?? baselineOf("its parent", decodingOf(code.parent as LinearCode).decode);
  return { workload: `Decode the ${code}, ${errors} errors`, ...(await compared(turnOf(decode), baseline)), note };
}

/** From the shorthand to a first decoded word, so that no set-up is left for later. */
async function buildingRow(shorthand: string, peer?: Baseline, note?: string): Promise<Row> {
  function build(): void {
    const code = buildLinearCode(shorthand);
    autoDecoder(code).decode(code.encode(new Uint32Array(code.dimension).fill(1)).with(0, 0));
  }
  return { workload: `Build the ${buildLinearCode(shorthand)}`, ...(await compared(turnOf(build), peer)), note };
}

export const classical: Suite = {
  name: "classical",
  title: "Classical codes",
  async *run({ full }: Settings): AsyncIterable<Row> {
    const { q, g, n } = MCELIECE;
    yield buildingRow(goppaShorthand(MCELIECE), full ? await sage(["goppa", q, g, n]) : undefined, "target 2 s");
    yield decodingRow(goppaShorthand(MCELIECE), undefined, "target 1 ms");
    yield buildingRow(goppaShorthand(LARGEST_MCELIECE));
    yield decodingRow(goppaShorthand(LARGEST_MCELIECE));
    for (const shorthand of SUBCODES) yield decodingRow(shorthand);
    if (full) yield decodingRow("bch:q=2,n=255,d=17", await sage(["bch", 255, 17]));
  },
};
