/** From what is typed to a codeword, and from that to a damaged word. */
import type { LinearCode, LinearCodeSpecification } from "@agcodes/codes";
import { lightCodewords } from "@agcodes/decoders/simulation";
import { type Field, InputError, parseElement } from "@agcodes/finite-fields";
import type { Damage, Hit } from "../model/damage.js";
import { counted } from "../model/format.js";
import { blaming, problemOf } from "../model/problem.js";
import type { Settings } from "../model/settings.js";
import { textToMessage } from "../model/text-message.js";
import { codeOf } from "./build.js";

type Word = readonly (number | null)[];

export interface TransmitInput extends Pick<Settings, "input" | "message"> {
  readonly specification: LinearCodeSpecification;
  readonly damage: Damage;
}

export interface Transmission {
  /** A pasted word has no message and no sent codeword. */
  readonly message?: readonly number[];
  readonly sent?: readonly number[];
  /** The start of a text, as far as the message holds it. */
  readonly fitted?: string;
  readonly received: Word;
}

/** Symbols stand between commas if there are any, and otherwise between blanks. */
function readSymbols(field: Field, text: string): (number | null)[] {
  const list = text.trim().replace(/^\[(.*)\]$|^\(([^()]*)\)$/s, "$1$2");
  const parts = list.trim() === "" ? [] : list.trim().split(list.includes(",") ? /\s*,\s*/ : /\s+/);
  return parts.map((part, i) => {
    try {
      return part === "?" || part === "null" ? null : parseElement(field, part);
    } catch (error) {
      throw new InputError(`position ${i}: ${problemOf(error).message}`);
    }
  });
}

function undamaged(code: LinearCode, { input, message: text }: TransmitInput): Transmission {
  const { field, length, dimension } = code;
  const encoded = (message: readonly number[]): Transmission => {
    const sent = [...code.encode(message)];
    return { message, sent, received: sent };
  };
  if (input === "text") {
    const { message, fitted } = textToMessage(text, field.order, dimension);
    return { ...encoded(message), fitted };
  }
  const symbols = readSymbols(field, text);
  const expected = input === "symbols" ? dimension : length;
  if (symbols.length !== expected)
    throw new InputError(`expected ${counted(expected, "symbol")}, got ${symbols.length}`);
  if (input === "received") return { received: symbols };
  if (symbols.includes(null)) throw new InputError(`position ${symbols.indexOf(null)}: a message has no erasures`);
  return encoded(symbols as number[]);
}

export function* transmit(input: TransmitInput): Generator<Transmission> {
  const code = codeOf(input.specification);
  const start = blaming("message", () => undamaged(code, input));
  const received = [...start.received];
  for (const [position, error] of input.damage) {
    const symbol = received[position];
    received[position] = error === null || symbol === null ? null : code.field.add(symbol, error);
  }
  yield { ...start, received };
}

export interface Midpoint {
  readonly damage: Damage;
  /** The distance between the two codewords. */
  readonly gap: number;
}

/** The errors that lead half of the way from any codeword to a near one. */
export function* midpoint(input: { specification: LinearCodeSpecification; turn: number }): Generator<Midpoint> {
  const steps = lightCodewords(codeOf(input.specification));
  const whole = Array.from(steps[input.turn % steps.length], (error, position): Hit => [position, error]);
  const support = whole.filter(([, error]) => error !== 0);
  yield { damage: support.filter((_, i) => i % 2 === 0), gap: support.length };
}
