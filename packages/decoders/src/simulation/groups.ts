/** Channels for interleaved words. The plain channel picks the positions, and each word gets its own wrong symbols. */
import type { LinearCode } from "@agcodes/codes";
import { type Field, InputError, type Random } from "@agcodes/finite-fields";
import { checkElements, tabulate } from "@agcodes/finite-fields/internal";
import { checkDepth } from "../algorithms/limits.js";
import { checkArray } from "./arguments.js";
import { type Channel, checkChannel, depthOf, nonzero, transmitter } from "./channel.js";
import type { Reception } from "./reception.js";

/** Sends the words of one group through a channel. They are left as they are. */
export type GroupTransmitter = (words: readonly ArrayLike<number>[], random: Random) => Reception[];

/** The errors at one position. Every word is wrong, but over GF(2) that would make all errors equal. */
function errorColumn(field: Field, depth: number, random: Random): number[] {
  if (field.order > 2) return tabulate(depth, () => nonzero(field, random));
  for (;;) {
    const column = tabulate(depth, () => random.below(2));
    if (column.includes(1)) return column;
  }
}

/**
 * Sends as many words at a time as the channel's `interleave`, with errors and erasures at the same positions. Each
 * word is wrong at each of them; over GF(2), a uniform set of the words that is not empty.
 *
 * @example
 * ```ts
 * import { hermitianCode } from "@agcodes/codes";
 * import { groupTransmitter } from "@agcodes/decoders/simulation";
 * import { seededRandom } from "@agcodes/finite-fields";
 *
 * const send = groupTransmitter(hermitianCode({ q: 2, m: 3 }), { kind: "errors", errors: 1, interleave: 2 });
 * const [first, second] = send([new Uint32Array(8), new Uint32Array(8)], seededRandom(1));
 * console.log(first.received.findIndex(Boolean) === second.received.findIndex(Boolean)); // true
 * ```
 */
export function groupTransmitter(code: LinearCode, channel: Channel): GroupTransmitter {
  checkChannel(channel);
  const depth = depthOf(channel);
  checkDepth(depth);
  const transmit = transmitter(code, "interleave" in channel ? { ...channel, interleave: 1 } : channel);
  const { field, length } = code;
  const zeros = new Uint32Array(length);
  return (words, random) => {
    checkArray("the words of a group", words);
    if (words.length !== depth) throw new InputError(`expected a group of ${depth} words, got ${words.length}`);
    if (depth === 1) return [transmit(words[0], random)];
    for (const word of words) checkElements(field, "the word to send", word, length);
    const received = words.map((word): (number | null)[] => Array.from(word));
    transmit(zeros, random).received.forEach((mark, position) => {
      if (mark === 0) return;
      const errors = mark === null ? undefined : errorColumn(field, depth, random);
      for (let i = 0; i < depth; i++) received[i][position] = errors ? field.add(words[i][position], errors[i]) : null;
    });
    return received.map((word) => ({ received: word }));
  };
}
