import type { Code } from "@agcodes/codes";
import type { DecodeControl, Decoder } from "@agcodes/decoders";
import { transmitter } from "@agcodes/decoders/simulation";
import { hammingDistance, randomVector, seededRandom } from "@agcodes/finite-fields";

/** A call that decodes the next of some words with this many errors, and fails unless it finds the sent word. */
export function decoding(code: Code, decoder: Decoder, errors: number): (control?: DecodeControl) => void {
  const [source, transmit] = [seededRandom(1), transmitter(code, { kind: "errors", errors })];
  const words = Array.from({ length: code.length > 5000 ? 1 : 16 }, () => {
    const message = randomVector(code.field, code.dimension, source);
    return { message, received: transmit(code.encode(message), source).received };
  });
  let next = 0;
  return (control) => {
    const { message, received } = words[next++ % words.length];
    const { candidates } = decoder.decode(received, control);
    if (!candidates.some((found) => hammingDistance(found.message, message) === 0)) {
      throw new Error(`${decoder.name} missed the sent word of the ${code}`);
    }
  };
}
