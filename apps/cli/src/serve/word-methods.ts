/** The methods that take one vector or a batch, and answer in kind. */
import { type LinearCode, recoverySets } from "@agcodes/codes";
import { correctBytes, recover, recoverAll } from "@agcodes/decoders";
import { type Field, InputError, type Vector } from "@agcodes/finite-fields";
import { checkpoint, within } from "@agcodes/finite-fields/internal";
import * as z from "zod/mini";
import { CORRUPT, corrupter } from "../commands/corrupt.js";
import { DECODER } from "../commands/decode.js";
import { ENCODE, UNENCODE } from "../commands/encode.js";
import { RECOVER } from "../commands/recover.js";
import { chosenDecoder } from "../decoding/chosen-decoder.js";
import { jsonOutcome } from "../decoding/outcome.js";
import { slowWarning } from "../decoding/slow-warning.js";
import { decoderChoices, decoderName, decoderSettings } from "../options/decoder.js";
import { integer } from "../options/numbers.js";
import type { Values } from "../options/parameters.js";
import { jsonWord } from "../output/words.js";
import { checkResultSize, JsonText, jsonList } from "./messages.js";
import { codeArgument, flag, handle, list, type Method, method } from "./parameters.js";
import { bigEndian, bytesOf, unpacked, vectorWriter } from "./vectors.js";

const one = z.optional(z.unknown());
const many = z.optional(list);
/** A client that splits a batch gives the number of vectors in the earlier parts. */
const offset = z.optional(integer().schema);
const bytesArgument = z.custom<string | Buffer>(
  (value) => typeof value === "string" || Buffer.isBuffer(value),
  "a frame, or text in base64",
);
const wordParameters = { word: one, words: many, offset };

/** The parameter `noun`, or its plural. */
interface Input {
  readonly noun: string;
  readonly single?: unknown;
  readonly batch?: readonly unknown[];
  readonly offset?: number;
}

interface Work<Result> {
  one(vector: Vector, index: number): Result;
  /** The results for a batch, where that is quicker. */
  all?(vectors: Vector[]): readonly Result[];
  /** A result as JSON. */
  write(result: Result): string;
}

const wordsIn = ({ word, words, offset }: Values<typeof wordParameters>): Input => ({
  noun: "word",
  single: word,
  batch: words,
  offset,
});

function answers<Result>(field: Field, { noun, single, batch, offset = 0 }: Input, work: Work<Result>): JsonText {
  if ((single === undefined) === (batch === undefined)) {
    throw new InputError(`expected one of the parameters ${noun} and ${noun}s, got ${batch ? "both" : "neither"}`);
  }
  if (!batch) return new JsonText(work.write(work.one(unpacked(field, single), offset)));
  const numbered = <T>(index: number, step: () => T): T => within(`${noun} ${offset + index + 1}`, step);
  const vectors = batch.map((value, index) => numbered(index, () => unpacked(field, value)));
  try {
    if (work.all) return jsonList(work.all(vectors), work.write);
  } catch (error) {
    // The libraries number the vectors from 1. Taken one by one, the wrong one gets its number in the whole batch.
    if (offset === 0 || !(error instanceof InputError)) throw error;
  }
  return jsonList(vectors, (vector, index) => {
    checkpoint();
    return work.write(numbered(index, () => work.one(vector, offset + index)));
  });
}

function encoding(code: LinearCode, write: (vector: Vector) => string, systematic?: boolean): Work<Vector> {
  if (systematic) return { one: (message) => code.encodeSystematic(message), write };
  return { one: (message) => code.encode(message), all: (messages) => code.encodeAll(messages), write };
}

/** A symbol takes a digit and a comma, or two hexadecimal digits. */
const LEAST_SYMBOL_CHARACTERS = 2;

export const WORD_METHODS: Record<string, Method> = {
  encode: method(
    { code: codeArgument, message: one, messages: many, offset, ...ENCODE, packed: flag },
    ({ message, messages, offset, ...params }, { session }) => {
      const code = session.code(params.code);
      checkResultSize((messages?.length ?? 1) * code.length * LEAST_SYMBOL_CHARACTERS);
      const input = { noun: "message", single: message, batch: messages, offset };
      return answers(code.field, input, encoding(code, vectorWriter(code.field, params.packed), params.systematic));
    },
  ),

  unencode: method({ code: codeArgument, ...wordParameters, ...UNENCODE, packed: flag }, (params, { session }) => {
    const code = session.code(params.code);
    return answers(code.field, wordsIn(params), {
      one: (word) => (params.systematic ? code.unencodeSystematic(word) : code.unencode(word)),
      write: vectorWriter(code.field, params.packed),
    });
  }),

  contains: method({ code: codeArgument, ...wordParameters }, (params, { session }) => {
    const code = session.code(params.code);
    return answers(code.field, wordsIn(params), { one: (word) => code.contains(word), write: String });
  }),

  syndrome: method({ code: codeArgument, ...wordParameters, packed: flag }, (params, { session }) => {
    const code = session.code(params.code);
    const write = vectorWriter(code.field, params.packed);
    return answers(code.field, wordsIn(params), { one: (word) => code.syndrome(word), write });
  }),

  corrupt: method({ code: codeArgument, ...wordParameters, ...CORRUPT }, (params, { session }) => {
    const prepare = corrupter(params);
    const code = session.code(params.code);
    if (params.soft) checkResultSize(code.length * code.field.order * LEAST_SYMBOL_CHARACTERS);
    return answers(code.field, wordsIn(params), {
      one: prepare(code),
      write({ received, probabilities }): string {
        if (!params.soft || !probabilities) return jsonWord(received);
        return jsonList(probabilities(), (row) => `[${row.join(",")}]`).text;
      },
    });
  }),

  decoder: method(
    { code: codeArgument, name: z.optional(decoderName.schema), ...decoderSettings, ...DECODER },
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

  decode: method({ decoder: handle, ...wordParameters, packed: flag }, (params, { session }) => {
    const { code, decoder } = session.decoder(params.decoder);
    const write = vectorWriter(code.field, params.packed);
    return answers(code.field, wordsIn(params), {
      one: (word) => decoder.decode(word),
      all: (words) => decoder.decodeAll(words),
      write: (outcome) => jsonOutcome(outcome, write),
    });
  }),

  recover: method({ code: codeArgument, ...wordParameters, ...RECOVER }, (params, { session }) => {
    const code = session.code(params.code);
    const options = { check: params.check };
    return answers(code.field, wordsIn(params), {
      one: (word) => recover(code, word, options),
      all: (words) => recoverAll(code, words, options),
      write: (recovery) => JSON.stringify(recovery),
    });
  }),

  recoverySets: method({ code: codeArgument, position: integer().schema }, ({ code, position }, { session }) =>
    recoverySets(session.code(code), position).map((set) => ({ ...set, coefficients: [...set.coefficients] })),
  ),

  correct: method(
    { decoder: handle, bytes: bytesArgument, erased: z.optional(bytesArgument), offset },
    (params, { session }) => {
      const { hardDecoder } = session.decoder(params.decoder);
      if (!hardDecoder)
        throw new InputError("correct needs a decoder that takes symbols, and not lists or probabilities");
      const bytes = bytesOf("bytes", params.bytes);
      const erased = params.erased === undefined ? undefined : bytesOf("erased", params.erased);
      const work = (): Int32Array => correctBytes(hardDecoder, bytes, { erased });
      const errors = params.offset ? within(`after ${params.offset} words`, work) : work();
      if (typeof params.bytes !== "string") return new JsonText("{}", { errors: bigEndian(errors), bytes });
      return new JsonText(`{"errors":[${errors.join(",")}],"bytes":"${bytes.toString("base64")}"}`);
    },
  ),
};
