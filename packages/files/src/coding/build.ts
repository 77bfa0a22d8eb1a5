/** The code that a header names. The header may be forged, so the code must prove to be what it says, in time. */
import { buildLinearCode, type LinearCode, type LinearCodeSpecification, readSpecification } from "@agcodes/codes";
import { CANCELLED, GF, InputError, LimitError, watched } from "@agcodes/finite-fields";
import { checkLimit, parseOrder, quoted, within } from "@agcodes/finite-fields/internal";
import { polynomialRing } from "@agcodes/polynomials";
import type { Header } from "../format/header.js";
import { FILE_LIMITS } from "../limits.js";

const BYTE_VALUES = 256;
/** A code may be cut from a longer one, by as many positions as its specification can list. */
const MOST_DROPPED = FILE_LIMITS.specificationBytes / 2;
const LONGEST_PART = FILE_LIMITS.length + MOST_DROPPED;
const MOST_PART_CHECKS = FILE_LIMITS.checks + MOST_DROPPED;
/** A few more points than that, since some of their columns may depend on the others. */
const TRIED_POINTS = MOST_PART_CHECKS + 64;

function checkSubfieldCode(subfield: number, length: number): void {
  if (subfield < BYTE_VALUES) throw new InputError(`expected one over GF(256), got one over GF(${subfield})`);
  checkLimit("the length", length, LONGEST_PART);
}

function checkRedundancy({ length, dimension }: Pick<LinearCode, "length" | "dimension">): void {
  checkLimit("the number of checks", length - dimension, MOST_PART_CHECKS);
}

/** For a Goppa or alternant code. It has at least the checks of its parent, and those that it has on fewer points. */
function checkAlternant({ field: named, goppa, alternant }: LinearCodeSpecification, enclosesWhole: boolean): void {
  const support = goppa ?? alternant;
  if (!support || typeof named !== "object") return;
  const field = GF(Number(named.order), { modulus: named.modulus });
  const { points = field.order, subfield = field.characteristic } = support;
  const length = typeof points === "number" ? points : points.length;
  checkSubfieldCode(subfield, length);
  if (!enclosesWhole) return;
  const polynomial = typeof goppa?.g === "string" ? polynomialRing(field).parse(goppa.g) : (goppa?.g ?? []);
  checkRedundancy({ length, dimension: length - (alternant?.r ?? polynomial.length - 1) });
  if (length <= TRIED_POINTS) return;
  const shortened = goppa
    ? { goppa: { ...goppa, points: TRIED_POINTS } }
    : { alternant: alternant && { ...alternant, points: TRIED_POINTS } };
  checkRedundancy(buildLinearCode({ field: named, ...shortened }));
}

/**
 * A code over a subfield comes from a large matrix. So one that no parity file can use is refused before it is built,
 * at any depth of a specification. Its checks count only if it `enclosesWhole`: the whole code lies in it, but for
 * dropped positions, and so has those checks too. A dual, a trace, a sum or a product may have far fewer.
 */
function checkParts(given: Parameters<typeof readSpecification>[0], enclosesWhole: boolean): void {
  const { subfield, trace, ...rest } = readSpecification(given);
  const sourceEncloses = enclosesWhole && trace === undefined && !rest.dual && !rest.hermitianDual;
  for (const part of [rest.code, rest.intersection].flat()) if (part) checkParts(part, sourceEncloses);
  for (const part of [rest.sum, rest.schurProduct, rest.constructionX].flat()) if (part) checkParts(part, false);
  if (rest.bch) checkLimit("the length", rest.bch.n, LONGEST_PART);
  checkAlternant(rest, sourceEncloses);
  if (subfield === undefined && trace === undefined) return;
  const parent = buildLinearCode(rest);
  checkSubfieldCode(parseOrder(String(subfield ?? trace)) ?? BYTE_VALUES, parent.length);
  if (enclosesWhole && trace === undefined) checkRedundancy(parent);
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
      checkParts(parsed(specification), true);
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
