/** The three kinds of input to `decode`, each with its reader and its decoder. Every thread builds the same. */
import type { Code } from "@agcodes/codes";
import { createDecoder, listRecovery, softDecoder } from "@agcodes/decoders";
import type { DecoderChoice } from "@agcodes/decoders/simulation";
import { InputError } from "@agcodes/finite-fields";
import type { ReaderOf } from "../input/entries.js";
import { probabilityReader } from "../input/probabilities.js";
import { rowReader } from "../input/rows.js";
import { listFormat, receivedFormat } from "../input/symbols.js";
import type { WordOptions } from "../options/shared.js";
import type { Answer } from "../output/answers.js";
import { type Outcome, outcomeFormatter } from "./outcome.js";

export interface DecodeSettings extends WordOptions {
  readonly choice: DecoderChoice;
  readonly lists?: boolean;
  readonly trace?: boolean;
  readonly messages?: boolean;
}

export interface WordDecoder {
  readonly reader: ReaderOf<unknown>;
  /** It takes the values of `reader`. */
  readonly answer: Answer<unknown>;
  /** Whether some word so far had no candidate. */
  missed(): boolean;
}

function checkOptions(what: string, options: object, allowed: readonly string[]): void {
  const stray = Object.keys(options).find((key) => !allowed.includes(key));
  if (stray) throw new InputError(`${what} takes only the options ${allowed.join(", ")}, got ${stray}`);
}

export function wordDecoder(code: Code, settings: DecodeSettings): WordDecoder {
  const { field, length } = code;
  const { name, ...chosen } = settings.choice;
  const given = settings.trace ? { ...chosen, trace: true } : chosen;
  const { radius, cost, ...others } = given;
  if (radius === "errors") throw new InputError('the radius must be a number; "errors" is for simulate');
  const options = radius === undefined ? others : { ...others, radius };
  const format = outcomeFormatter(field, settings);

  function joined<Value>(reader: ReaderOf<Value>, decoder: { decode(value: Value): Outcome }): WordDecoder {
    let missed = false;
    const answer: Answer<unknown> = ({ value, index }) => {
      const outcome = decoder.decode(value as Value);
      missed ||= outcome.candidates.length === 0;
      return format(outcome, index);
    };
    return { reader, answer, missed: () => missed };
  }

  if (settings.lists) {
    if (name !== "auto" && name !== "gs") throw new InputError(`list recovery runs on the decoder gs, got ${name}`);
    checkOptions("list recovery", given, ["radius", "s", "ell"]);
    return joined<number[][]>(
      (emit) => rowReader(listFormat(field, length, settings), emit),
      listRecovery(code, options),
    );
  }
  if (name === "soft") {
    checkOptions("soft decoding", given, ["cost"]);
    return joined<number[][]>((emit) => probabilityReader(field.order, length, emit), softDecoder(code, { cost }));
  }
  if (cost !== undefined) throw new InputError(`the option cost belongs to the soft decoder, got it for ${name}`);
  return joined<(number | null)[]>(
    (emit) => rowReader(receivedFormat(field, length, settings), emit),
    createDecoder(code, name, options),
  );
}
