import type { LinearCode } from "@agcodes/codes";
import type { AnyDecoder, DecoderDescription } from "../algorithms/description.js";
import { checkArguments } from "./arguments.js";
import { decoderOf } from "./decoder-of.js";
import { planOf } from "./plans.js";

/** Checks the arguments, and builds the decoder that is described. The caller knows its type. */
export function buildDecoder<Built = AnyDecoder<object>>(
  description: DecoderDescription,
  code: LinearCode,
  options: object,
): Built {
  const given = checkArguments(description, code, options);
  if ("build" in description) return description.build(code, given) as Built;
  return decoderOf(code, planOf(description, code, given), given) as Built;
}
