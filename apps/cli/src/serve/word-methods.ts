/** The methods that take one vector or a batch, and answer in kind. */
import type { LinearCode } from "@agcodes/codes";
import { type Field, InputError, type Vector } from "@agcodes/finite-fields";
import { checkpoint, within } from "@agcodes/finite-fields/internal";
import * as z from "zod/mini";
import { CORRUPT, corrupter } from "../commands/corrupt.js";
import { ENCODE, UNENCODE } from "../commands/encode.js";
import { chosenDecoder } from "../decoding/chosen-decoder.js";
import { jsonOutcome } from "../decoding/outcome.js";
import { slowWarning } from "../decoding/slow-warning.js";
import { decoderChoices } from "../options/decoder.js";
import { jsonWord } from "../output/words.js";
import { JsonText, jsonList } from "./messages.js";
import { codeArgument, decoderName, decoderSettings, flag, handle, list, type Method, method } from "./parameters.js";
import { unpacked, vectorWriter } from "./vectors.js";

const one = z.optional(z.unknown());
const many = z.optional(list);
const wordParameters = { code: codeArgument, word: one, words: many };

/** The parameter `noun`, or its plural. */
interface Input {
  readonly noun: string;
  readonly single?: unknown;
  readonly batch?: readonly unknown[];
}

interface Work {
  /** The answer for one vector, as JSON. */
  one(vector: Vector, index: number): string;
  /** The answers for a batch, where that is quicker. */
  all?(vectors: Vector[]): string[];
}

const wordsIn = ({ word, words }: { word?: unknown; words?: unknown[] }): Input => ({
  noun: "word",
  single: word,
  batch: words,
});

function answers(field: Field, { noun, single, batch }: Input, work: Work): JsonText {
  if ((single === undefined) === (batch === undefined)) {
    throw new InputError(`expected one of the parameters ${noun} and ${noun}s, got ${batch ? "both" : "neither"}`);
  }
  if (!batch) return new JsonText(work.one(unpacked(field, single), 0));
  const numbered = <T>(index: number, step: () => T): T => within(`${noun} ${index + 1}`, step);
  const vectors = batch.map((value, index) => numbered(index, () => unpacked(field, value)));
  if (work.all) return jsonList(work.all(vectors));
  const texts = vectors.map((vector, index) => {
    checkpoint();
    return numbered(index, () => work.one(vector, index));
  });
  return jsonList(texts);
}

function encoding(code: LinearCode, write: (vector: Vector) => string, systematic?: boolean): Work {
  if (systematic) return { one: (message) => write(code.encodeSystematic(message)) };
  return { one: (message) => write(code.encode(message)), all: (messages) => code.encodeAll(messages).map(write) };
}

export const WORD_METHODS: Record<string, Method> = {
  encode: method(
    { code: codeArgument, message: one, messages: many, ...ENCODE, packed: flag },
    (params, { session }) => {
      const code = session.code(params.code);
      const input = { noun: "message", single: params.message, batch: params.messages };
      return answers(code.field, input, encoding(code, vectorWriter(code.field, params.packed), params.systematic));
    },
  ),

  unencode: method({ ...wordParameters, ...UNENCODE, packed: flag }, (params, { session }) => {
    const code = session.code(params.code);
    const write = vectorWriter(code.field, params.packed);
    return answers(code.field, wordsIn(params), {
      one: (word) => write(params.systematic ? code.unencodeSystematic(word) : code.unencode(word)),
    });
  }),

  contains: method(wordParameters, (params, { session }) => {
    const code = session.code(params.code);
    return answers(code.field, wordsIn(params), { one: (word) => String(code.contains(word)) });
  }),

  syndrome: method({ ...wordParameters, packed: flag }, (params, { session }) => {
    const code = session.code(params.code);
    const write = vectorWriter(code.field, params.packed);
    return answers(code.field, wordsIn(params), { one: (word) => write(code.syndrome(word)) });
  }),

  corrupt: method({ ...wordParameters, ...CORRUPT }, (params, { session }) => {
    const prepare = corrupter(params);
    const code = session.code(params.code);
    const damage = prepare(code);
    return answers(code.field, wordsIn(params), {
      one(word: Vector, index: number): string {
        const { received, probabilities } = damage(word, index);
        if (!params.soft || !probabilities) return jsonWord(received);
        return JSON.stringify(probabilities().map((row) => Array.from(row)));
      },
    });
  }),

  decoder: method(
    {
      code: codeArgument,
      name: z.optional(decoderName),
      ...decoderSettings,
      systematic: flag,
      lists: flag,
      trace: flag,
    },
    ({ name = "auto", ...params }, { session }) => {
      const code = session.code(params.code);
      const [choice] = decoderChoices({ ...params, decoder: [{ name, backstop: params.backstop }] });
      const chosen = chosenDecoder(code, { ...params, choice });
      const { hardDecoder } = chosen;
      const warning = hardDecoder && slowWarning(hardDecoder, name);
      return {
        handle: session.keepDecoder({ ...chosen, code }),
        description: String(chosen.decoder),
        name,
        parameters: hardDecoder?.parameters ?? {},
        radius: hardDecoder?.radius ?? params.radius ?? null,
        guaranteedRadius: hardDecoder?.guaranteedRadius ?? null,
        expectedRadius: hardDecoder?.expectedRadius ?? null,
        warnings: warning ? [warning] : [],
      };
    },
  ),

  decode: method({ decoder: handle, word: one, words: many, packed: flag }, (params, { session }) => {
    const { code, decoder } = session.decoder(params.decoder);
    const write = vectorWriter(code.field, params.packed);
    return answers(code.field, wordsIn(params), {
      one: (word) => jsonOutcome(decoder.decode(word), write),
      all: (words) => decoder.decodeAll(words).map((outcome) => jsonOutcome(outcome, write)),
    });
  }),
};
