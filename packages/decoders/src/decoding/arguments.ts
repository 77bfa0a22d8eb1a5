/** The checks on what users pass to a decoder. */

import type { LinearCode } from "@agcodes/codes";
import { checkLinearCode } from "@agcodes/codes/internal";
import { checkFunction, checkInteger, checkOptionNames, mustBe } from "@agcodes/finite-fields/internal";
import type { DecoderDescription } from "../algorithms/description.js";
import type { DecodeControl } from "../decoder.js";
import type { OptionDescription } from "../options.js";

/** Checks the code and the options, and refuses those that the decoder does not take. Returns a copy to keep. */
export function checkArguments(description: DecoderDescription, code: LinearCode, options: object): object {
  const decoder = `the ${description.name} decoder`;
  checkLinearCode(`the code for ${decoder}`, code);
  checkOptionNames(
    decoder,
    options,
    description.options.map(({ name }) => name),
  );
  const copy: Record<string, unknown> = {};
  for (const option of description.options) {
    const value: unknown = Reflect.get(options, option.name);
    if (value === undefined) continue;
    checkValue(code, option, value);
    copy[option.name] = value;
  }
  return copy;
}

function checkValue(code: LinearCode, { name, choices, least = 1 }: OptionDescription, value: unknown): void {
  if (choices) {
    if (!choices.some((choice) => choice === value)) throw mustBe(name, `${choices.join(" or ")}`, value);
  } else if (name === "radius") {
    checkInteger("the radius", value as number, least, code.length);
  } else {
    checkInteger(name, value as number, least);
  }
}

/** Other properties pass, since `words.map(decoder.decode)` gives an index here and a control may be a larger object. */
export function checkControl(control: DecodeControl): void {
  if (control === null || typeof control === "function") {
    throw mustBe("the control of decode", "{ cancelled, onStep, onTrace }", control);
  }
  checkCallback("cancelled", control.cancelled);
  checkCallback("onStep", control.onStep);
  checkCallback("onTrace", control.onTrace);
}

function checkCallback(name: string, callback: unknown): void {
  if (callback !== undefined && callback !== null) checkFunction(name, callback);
}
