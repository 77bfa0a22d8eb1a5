/** The code that a header names. The header may be forged, so the code must prove to be what it says, in time. */
import { buildLinearCode, type LinearCode } from "@agcodes/codes";
import { CANCELLED, InputError, LimitError, watched } from "@agcodes/finite-fields";
import { quoted, within } from "@agcodes/finite-fields/internal";
import { FILE_LIMITS } from "../limits.js";

const BYTE_VALUES = 256;

function parsed(specification: string): Parameters<typeof buildLinearCode>[0] {
  try {
    return JSON.parse(specification);
  } catch {
    throw new InputError(`expected JSON, got ${quoted(specification)}`);
  }
}

/** Builds a code over GF(256) from its specification as JSON. */
export function buildByteCode(specification: string): LinearCode {
  const deadline = Date.now() + 1000 * FILE_LIMITS.buildSeconds;
  const cancelled = (): boolean => Date.now() > deadline;
  return within("the code", () => {
    const code = watched({ cancelled }, () => buildLinearCode(parsed(specification)));
    if (code === CANCELLED) throw new LimitError(`building it may take at most ${FILE_LIMITS.buildSeconds} s`);
    if (code.field.order !== BYTE_VALUES) throw new InputError(`expected one over GF(256), got one over ${code.field}`);
    return code;
  });
}
