/** The three kinds of input to `decode`, each with its reader and its decoder. Every thread builds the same. */

import { isMainThread } from "node:worker_threads";
import type { LinearCode } from "@agcodes/codes";
import { descriptionOf } from "@agcodes/decoders/internal";
import type { Present } from "../input/entries.js";
import { probabilityReader } from "../input/probabilities.js";
import type { ReaderOf } from "../input/reader.js";
import { listFormat, receivedFormat } from "../input/symbols.js";
import { rowReader } from "../input/table.js";
import type { WordOptions } from "../options/shared.js";
import { type Answer, keepingGaps } from "../output/answers.js";
import { remark } from "../output/print.js";
import { chosenDecoder, type DecoderRequest } from "./chosen-decoder.js";
import { cyclicHint } from "./cyclic-hint.js";
import { type Member, memberDecoder } from "./groups.js";
import { JSON_GAP, outcomeFormatter } from "./outcome.js";
import { slowWarning } from "./slow-warning.js";

export interface DecodeSettings extends WordOptions, DecoderRequest {
  readonly messages?: boolean;
}

export interface WordDecoder {
  readonly reader: ReaderOf<unknown>;
  /** It takes the values of `reader`, or with `interleave` those of `inGroups`. */
  readonly answer: Answer<unknown>;
  /** Whether some word so far had no candidate. */
  missed(): boolean;
}

function readerOf({ field, length }: LinearCode, settings: DecodeSettings): ReaderOf<unknown> {
  if (settings.lists) return (sink) => rowReader(listFormat(field, length, settings), sink);
  if (descriptionOf(settings.choice.name).input === "soft")
    return (sink) => probabilityReader(field.order, length, sink);
  return (sink) => rowReader(receivedFormat(field, length, settings), sink);
}

export function wordDecoder(code: LinearCode, settings: DecodeSettings): WordDecoder {
  const { decoder, hardDecoder } = chosenDecoder(code, settings);
  const warning = isMainThread && hardDecoder && slowWarning(hardDecoder, settings.choice.name);
  if (warning) remark(warning);
  const format = outcomeFormatter(code, settings);
  const isGrouped = settings.interleave !== undefined;
  const decodeMember = memberDecoder(decoder.decodeAll);
  let missed = false;
  const decodeEntry = ({ value, number }: Present<unknown>): string => {
    const outcome = isGrouped ? decodeMember(value as Member) : decoder.decode(value);
    if (!missed && outcome.candidates.length === 0) {
      missed = true;
      const word = isGrouped ? (value as Member).words[(value as Member).place] : value;
      const hint = isMainThread && hardDecoder && cyclicHint(code, word as (number | null)[]);
      if (hint) remark(`word ${number}: ${hint}`);
    }
    return format(outcome, number);
  };
  const answer = keepingGaps(decodeEntry, settings.json ? JSON_GAP : undefined);
  return { reader: readerOf(code, settings), answer, missed: () => missed };
}
