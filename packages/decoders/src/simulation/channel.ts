/** Channels: what happens to a codeword on its way to the decoder. */
import type { LinearCode } from "@agcodes/codes";
import { checkLinearCode } from "@agcodes/codes/internal";
import { type Field, InputError, type Random } from "@agcodes/finite-fields";
import {
  checkElements,
  checkInteger,
  checkOptionNames,
  checkRandom,
  mustBe,
  tabulate,
} from "@agcodes/finite-fields/internal";
import { checkObject } from "./arguments.js";
import { drawn } from "./drawn.js";
import { gaussianNoise } from "./gaussian.js";
import { sharedLightCodewords } from "./light-codewords.js";
import type { Transmitter } from "./reception.js";

/** A channel as plain data. */
export type Channel =
  | {
      /** A fixed number of errors and erasures, at uniform positions and with uniform wrong values. */
      readonly kind: "errors";
      /** The number of errors. */
      readonly errors: number;
      /** The number of erasures, at other positions; 0 by default. */
      readonly erasures?: number;
      /** So many words make a group, and share those positions; 1 by default. */
      readonly interleave?: number;
    }
  | {
      /** A fixed number of errors, which copy the symbols of a codeword near the one sent. */
      readonly kind: "neighbour";
      /** The number of errors. */
      readonly errors: number;
    }
  | {
      /** The q-ary symmetric channel. */
      readonly kind: "symmetric";
      /** The probability that a symbol turns into a uniform other one. */
      readonly probability: number;
      /** So many words make a group, and share the positions of their errors; 1 by default. */
      readonly interleave?: number;
    }
  | {
      /** Gaussian noise, with soft output. */
      readonly kind: "gaussian";
      /** Eb/N0 in decibels. */
      readonly snr: number;
      /** Whether a symbol is sent as its bits, each ±1, as by default, or as one point of a square constellation. */
      readonly modulation?: "bpsk" | "qam";
    };

const positionsOf = (code: LinearCode): number[] => tabulate(code.length, (position) => position);
export const nonzero = (field: Field, random: Random): number => 1 + random.below(field.order - 1);

function exactErrors(code: LinearCode, errors: number, erasures: number): Transmitter {
  const { field, length } = code;
  checkInteger("the number of errors", errors, 0, length);
  checkInteger(`the number of erasures beside ${errors} errors`, erasures, 0, length - errors);
  const all = positionsOf(code);
  return (word, random) => {
    const received: (number | null)[] = Array.from(word);
    const positions = drawn(all, errors + erasures, random);
    for (const position of positions.slice(0, errors)) {
      received[position] = field.add(word[position], nonzero(field, random));
    }
    for (const position of positions.slice(errors)) received[position] = null;
    return { received };
  };
}

function neighbourErrors(code: LinearCode, errors: number): Transmitter {
  const { field, length } = code;
  checkInteger("the number of errors", errors, 0, length);
  const differences = sharedLightCodewords(code);
  const all = positionsOf(code);
  return (word, random) => {
    const choice = random.below(differences.length);
    const difference = differences[choice];
    const scale = nonzero(field, random);
    const support = all.filter((i) => difference[i] !== 0);
    const rest = all.filter((i) => difference[i] === 0);
    const aimed = Math.min(errors, support.length);
    const received: (number | null)[] = Array.from(word);
    for (const i of drawn(support, aimed, random)) {
      received[i] = field.add(word[i], field.mul(scale, difference[i]));
    }
    for (const i of drawn(rest, errors - aimed, random)) {
      received[i] = field.add(word[i], nonzero(field, random));
    }
    return { received };
  };
}

function symmetricErrors({ field }: LinearCode, probability: number): Transmitter {
  if (!(typeof probability === "number" && probability >= 0 && probability <= 1)) {
    throw mustBe("the probability of an error", "from 0 to 1", probability);
  }
  function transmitSymbol(symbol: number, random: Random): number {
    const isWrong = random.uniform() < probability;
    return isWrong ? field.add(symbol, nonzero(field, random)) : symbol;
  }
  return (word, random) => ({ received: Array.from(word, (symbol) => transmitSymbol(symbol, random)) });
}

const SETTINGS: Readonly<Record<Channel["kind"], readonly string[]>> = {
  errors: ["errors", "erasures", "interleave"],
  neighbour: ["errors"],
  symmetric: ["probability", "interleave"],
  gaussian: ["snr", "modulation"],
};

function uncheckedTransmitter(code: LinearCode, channel: Channel): Transmitter {
  switch (channel.kind) {
    case "errors":
      return exactErrors(code, channel.errors, channel.erasures ?? 0);
    case "neighbour":
      return neighbourErrors(code, channel.errors);
    case "symmetric":
      return symmetricErrors(code, channel.probability);
    case "gaussian":
      return gaussianNoise(code, channel.snr, channel.modulation);
  }
}

/** The words that go through a channel together. */
export function depthOf(channel: Channel): number {
  return "interleave" in channel && channel.interleave !== undefined ? channel.interleave : 1;
}

/** Checks the kind of a channel and the names of its settings. Their values depend on the code. */
export function checkChannel(channel: Channel): void {
  checkObject("a channel", channel, '{ kind: "errors", errors: 3 }');
  if (!Object.hasOwn(SETTINGS, channel.kind)) {
    const kinds = Object.keys(SETTINGS).join(", ");
    throw mustBe("a channel's kind", `one of ${kinds}`, channel.kind);
  }
  checkOptionNames(`the channel ${channel.kind}`, channel, ["kind", ...SETTINGS[channel.kind]]);
}

/**
 * Checks a channel against a code. Stored simulations depend on what it draws from `random`, so that never changes.
 *
 * @example
 * ```ts
 * import { hermitianCode } from "@agcodes/codes";
 * import { transmitter } from "@agcodes/decoders/simulation";
 * import { seededRandom } from "@agcodes/finite-fields";
 *
 * const code = hermitianCode({ q: 2, m: 3 });
 * const send = transmitter(code, { kind: "errors", errors: 1, erasures: 2 });
 * const { received } = send(code.encode([0, 0, 0]), seededRandom(1));
 * console.log(received.filter((symbol) => symbol !== 0).length); // 3
 * ```
 */
export function transmitter(code: LinearCode, channel: Channel): Transmitter {
  checkLinearCode("the code of a transmitter", code);
  checkChannel(channel);
  if (depthOf(channel) !== 1) throw new InputError("a channel with interleave takes groupTransmitter");
  const transmit = uncheckedTransmitter(code, channel);
  return (word, random) => {
    checkElements(code.field, "the word to send", word, code.length);
    checkRandom(random);
    return transmit(word, random);
  };
}
