/** All decoders. The names, the checks of arguments, the command line and the schemas follow from this list. */

import { type Code, hasCurve, type LinearCode } from "@agcodes/codes";
import { checkLinearCode, curveAncestor } from "@agcodes/codes/internal";
import { InputError } from "@agcodes/finite-fields";
import { described, quoted, withinLimits } from "@agcodes/finite-fields/internal";
import type { DecoderDescription } from "./algorithms/description.js";
import { EHRHARD } from "./algorithms/ehrhard/ehrhard.js";
import { ENUMERATION } from "./algorithms/enumeration.js";
import { GS } from "./algorithms/gs/gs.js";
import { ISD } from "./algorithms/isd.js";
import { POWER } from "./algorithms/power/power.js";
import { SYNDROME } from "./algorithms/syndrome/syndrome.js";
import { TABLE } from "./algorithms/table/table.js";
import { VOTING } from "./algorithms/voting/voting.js";
import { WU } from "./algorithms/wu/wu.js";
import type { DecodeResult, DecoderName, DecoderSummary, FullDecoder } from "./decoder.js";
import { AUTO } from "./decoding/auto.js";
import { buildDecoder } from "./decoding/build.js";
import { type DecoderOptions, type OptionDescription, SHARED_OPTIONS } from "./options.js";
import { OSD } from "./soft/osd.js";
import { SOFT } from "./soft/soft.js";

/** The decoders that users choose by name. */
export const DECODERS: readonly DecoderDescription[] = [
  AUTO,
  GS,
  POWER,
  VOTING,
  EHRHARD,
  SYNDROME,
  WU,
  ENUMERATION,
  TABLE,
  ISD,
  SOFT,
  OSD,
];

/** The options of them all, each once. */
export const DECODER_OPTIONS: readonly OptionDescription[] = [
  ...new Set([...SHARED_OPTIONS, ...DECODERS.flatMap(({ options }) => options)]),
];

const HARD_DECODERS = DECODERS.filter(({ input }) => input === "hard");

function namesOf(descriptions: readonly DecoderDescription[]): readonly DecoderSummary["name"][] {
  return Object.freeze(descriptions.map(({ name }) => name as DecoderSummary["name"]));
}

/** Every name that `createDecoder` takes. `wu` needs genus 0, and `enumeration`, `table` and `isd` a small code. */
export const ALL_DECODER_NAMES: readonly (DecoderName | "auto")[] = namesOf(HARD_DECODERS);

/** `auto` and the decoders that take a code on any curve. */
export const DECODER_NAMES: readonly (DecoderName | "auto")[] = namesOf([
  AUTO,
  ...HARD_DECODERS.filter(({ takes }) => takes === "curve"),
]);

/** Refuses a name that none of the decoders has. */
export function descriptionOf(name: string, among: readonly DecoderDescription[] = DECODERS): DecoderDescription {
  const description = among.find((known) => known.name === name);
  if (description) return description;
  const shown = typeof name === "string" ? quoted(name) : described(name);
  throw new InputError(`the decoder must be one of ${namesOf(among).join(", ")}, got ${shown}`);
}

/**
 * The decoder with a name, by default `auto`. It refuses the options of other decoders.
 *
 * @example
 * ```ts
 * import { hermitianCode } from "@agcodes/codes";
 * import { createDecoder } from "@agcodes/decoders";
 *
 * const code = hermitianCode({ q: 2, m: 3 });
 * const decoder = createDecoder(code, "voting", { systematic: true });
 * console.log(decoder.decode(code.encodeSystematic([3, 0, 1])).candidates[0].message.join(" ")); // 3 0 1
 * ```
 */
export function createDecoder<Decoded extends LinearCode = Code>(
  code: Decoded,
  name: DecoderSummary["name"] = "auto",
  options: DecoderOptions = {},
): FullDecoder<DecodeResult, Decoded> {
  return buildDecoder(descriptionOf(name, HARD_DECODERS), code, options);
}

/** What each decoder that takes this code achieves with its default parameters. A `Code` lists no exhaustive ones. */
export function describeDecoders(code: LinearCode): DecoderSummary[] {
  checkLinearCode("the code for describeDecoders", code);
  const ancestor = curveAncestor(code);
  const isTaken = { any: !hasCurve(code), curve: ancestor !== undefined, line: ancestor?.genus === 0 };
  return namesOf(HARD_DECODERS.filter((known) => known === AUTO || isTaken[known.takes])).flatMap((name) => {
    const decoder = withinLimits(() => createDecoder(code, name));
    if (!decoder) return [];
    const { parameters, guaranteedRadius, expectedRadius } = decoder;
    return [{ name, parameters, guaranteedRadius, expectedRadius }];
  });
}
