/** Makes a decoder of a plan. It checks the words, watches for cancellation and picks the messages. */
import type { LinearCode } from "@agcodes/codes";
import { checkpoint, tabulate } from "@agcodes/finite-fields/internal";
import type { DecodeControl, DecodeResult, Decoder, FullDecoder, ReceivedWord } from "../decoder.js";
import type { MessageOptions } from "../options.js";
import { BATCH_SYMBOLS, BATCH_WORDS } from "../tuning.js";
import { byErasures, giveBack, readWord, type Word } from "../words/word.js";
import { unlessCancelled } from "./cancellation.js";
import { checkWords, fullDecoder, onWord, type WordMethods } from "./full-decoder.js";
import { type MessageChoice, messageChoice } from "./messages.js";
import { Decoding, type Plan, prepareWords } from "./path.js";

/** Which messages the candidates get: those of `encode`, those that `chooseMessages` makes of codewords, or none. */
interface MessageNeeds {
  readonly needsMessages: boolean;
  readonly chooseMessages?: () => MessageChoice;
}

/** The words that are decoded at a time. */
export const batchSizeOf = ({ length }: LinearCode): number =>
  Math.max(1, Math.min(BATCH_WORDS, Math.floor(BATCH_SYMBOLS / length)));

/** Reads so many words at a time, and gives those with the same erased positions to `work` together. */
export function inGroups<Result>(
  code: LinearCode,
  received: readonly ReceivedWord[],
  work: (group: readonly Word[]) => Result[],
  size: number = batchSizeOf(code),
): Result[] {
  const read = (index: number): Word => onWord(index, () => readWord(code, received[index]));
  return tabulate(Math.ceil(received.length / size), (i) => i * size).flatMap((first) => {
    const words = tabulate(Math.min(size, received.length - first), (i) => read(first + i));
    return byErasures(words, work);
  });
}

function wordMethods(code: LinearCode, plan: Plan, needs: MessageNeeds): WordMethods<DecodeResult> {
  const { needsMessages, chooseMessages } = needs;
  const fullRadius = plan.radiusFor(0);

  function decodeWord(word: Word, control: DecodeControl): DecodeResult {
    const decoding = new Decoding(code, word, control, plan.firstAlgorithm, needsMessages);
    let radius = fullRadius;
    let withMessages: MessageChoice | undefined;
    const finished = unlessCancelled(control, () => {
      radius = plan.radiusFor(word.erasures);
      checkpoint();
      withMessages = chooseMessages?.();
      return decoding.tryInTurn(plan.steps, radius);
    });
    const result = finished ?? decoding.cancelledResult(radius);
    return withMessages ? { ...result, candidates: withMessages(result.candidates) } : result;
  }

  /** For words with the same erased positions. */
  function decodeGroup(words: readonly Word[], control: DecodeControl): DecodeResult[] {
    if (words.length > 1) {
      unlessCancelled(control, () => {
        checkpoint();
        prepareWords(plan.steps, words, plan.radiusFor(words[0].erasures), needsMessages);
      });
    }
    return words.map((word) => decodeWord(word, control));
  }

  function decodeAll(received: readonly ReceivedWord[], control: DecodeControl = {}): DecodeResult[] {
    checkWords(received, control);
    // Words that share work have no steps of their own, and are not decoded in their order.
    return inGroups(code, received, (group) => decodeGroup(group, control), control.onTrace ? 1 : undefined);
  }

  function decode(received: ReceivedWord, control: DecodeControl = {}): DecodeResult {
    const word = readWord(code, received);
    const result = decodeWord(word, control);
    giveBack(word, result.candidates);
    return result;
  }

  return { decode, decodeAll };
}

/** The results for checked words, by default with the messages of `encode`. The caller watches for cancellation. */
export function decodeChecked(
  code: LinearCode,
  plan: Plan,
  words: readonly Word[],
  needsMessages: boolean = true,
): DecodeResult[] {
  return byErasures(words, (group) => {
    const radius = plan.radiusFor(group[0].erasures);
    prepareWords(plan.steps, group, radius, needsMessages);
    const decodings = group.map((word) => new Decoding(code, word, {}, plan.firstAlgorithm, needsMessages));
    return decodings.map((decoding) => decoding.tryInTurn(plan.steps, radius));
  });
}

export function decoderText({
  code,
  name,
  radius,
  parameters,
}: Omit<Decoder<DecodeResult, LinearCode>, "decode">): string {
  const settings = Object.entries({ radius, ...parameters }).map(([key, value]) => `${key} = ${value}`);
  return `${name} decoder (${settings.join(", ")}) of the ${code}`;
}

/** The inside of a decoder that `decoderOf` has made. */
export interface PlannedDecoder {
  readonly plan: Plan;
  /** Methods that spare themselves the messages. */
  readonly forCodewords: WordMethods<DecodeResult>;
}

const planned = new WeakMap<object, PlannedDecoder>();

export const plannedDecoderOf = (decoder: object): PlannedDecoder | undefined => planned.get(decoder);

export function decoderOf(
  code: LinearCode,
  plan: Plan,
  options: MessageOptions,
): FullDecoder<DecodeResult, LinearCode> {
  const { name, guaranteedRadius, expectedRadius } = plan;
  const parameters = Object.freeze({ ...plan.parameters });
  const radius = plan.radiusFor(0);
  const needs: MessageNeeds = options.systematic
    ? { needsMessages: false, chooseMessages: messageChoice(code, options) }
    : { needsMessages: true };
  const summary = { code, name, parameters, guaranteedRadius, expectedRadius, radius };
  const forCodewords = wordMethods(code, plan, { needsMessages: false });
  const methods = wordMethods(code, plan, needs);
  const decoder = fullDecoder({ ...summary, ...methods }, () => decoderText(summary), forCodewords);
  planned.set(decoder, { plan, forCodewords });
  return decoder;
}
