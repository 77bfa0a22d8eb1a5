/** The code that a header names. The header may be forged, so the code must prove to be what it says, in time. */
import { buildLinearCode, type LinearCode, readSpecification } from "@agcodes/codes";
import { CANCELLED, GF, InputError, LimitError, watched } from "@agcodes/finite-fields";
import { checkLimit, quoted, within } from "@agcodes/finite-fields/internal";
import { polynomialRing } from "@agcodes/polynomials";
import type { Header } from "../format/header.js";
import { FILE_LIMITS } from "../limits.js";

const BYTE_VALUES = 256;
/** A code may be cut from a longer one, by as many positions as its specification can list. */
const LONGEST_PART = FILE_LIMITS.length + FILE_LIMITS.specificationBytes / 2;
/** A few of the rows that define a code may depend on the others. */
const MOST_PART_CHECKS = 1.125 * FILE_LIMITS.checks;

/** For the words over a subfield that pass some checks over a field. */
function checkSubfieldCode(order: number, subfield: number, length: number, checks: number): void {
  if (subfield < BYTE_VALUES) throw new InputError(`expected one over GF(256), got one over GF(${subfield})`);
  checkLimit("the length", length, LONGEST_PART);
  const degree = Math.round(Math.log(order) / Math.log(subfield));
  checkLimit("the number of checks", degree * Math.min(length, checks), MOST_PART_CHECKS);
}

/**
 * A code over a subfield comes from a large matrix, whose size its parameters tell at once. So one that no parity file
 * can use is refused before it is built, at any depth of a specification.
 */
function checkParts(given: Parameters<typeof readSpecification>[0]): void {
  const { subfield, trace, ...rest } = readSpecification(given);
  const { goppa, alternant, bch, code, sum, intersection, schurProduct } = rest;
  for (const part of [code, sum, intersection, schurProduct].flat()) if (part) checkParts(part);
  if (bch) checkLimit("the length", bch.n, LONGEST_PART);
  const support = goppa ?? alternant;
  if (support && typeof rest.field === "object") {
    const field = GF(Number(rest.field.order), { modulus: rest.field.modulus });
    const { points = field.order } = support;
    const length = typeof points === "number" ? points : points.length;
    const polynomial = typeof goppa?.g === "string" ? polynomialRing(field).parse(goppa.g) : (goppa?.g ?? []);
    checkSubfieldCode(
      field.order,
      support.subfield ?? field.characteristic,
      length,
      alternant?.r ?? polynomial.length - 1,
    );
  }
  if (subfield === undefined && trace === undefined) return;
  const { field, length, dimension } = buildLinearCode(rest);
  // An order that is written as a power, such as "2^8", is taken for the only one that can be right.
  checkSubfieldCode(field.order, Number(subfield ?? trace) || BYTE_VALUES, length, trace ? 0 : length - dimension);
}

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
    const code = watched({ cancelled }, () => {
      checkParts(parsed(specification));
      return buildLinearCode(parsed(specification));
    });
    if (code === CANCELLED) throw new LimitError(`building it may take at most ${FILE_LIMITS.buildSeconds} s`);
    if (code.field.order !== BYTE_VALUES) throw new InputError(`expected one over GF(256), got one over ${code.field}`);
    return code;
  });
}

/** The code of a header, which must have the length and dimension that the header states. */
export function buildNamedCode(named: Pick<Header, "specification" | "length" | "dimension">): LinearCode {
  const { specification, length, dimension } = named;
  const code = buildByteCode(specification);
  if (code.length === length && code.dimension === dimension) return code;
  throw new InputError(`the parity file names a [${length}, ${dimension}] code, but specifies the ${code}`);
}
