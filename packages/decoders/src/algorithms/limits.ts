/** The documented limits. A module problem has μ (ell + 1) rows, under some number of linear conditions. */
import { LimitError } from "@agcodes/finite-fields";
import { checkInteger } from "@agcodes/finite-fields/internal";
import type { DecoderSummary } from "../decoder.js";

/** The largest s and ell, and the most memory and time, that a decoder takes on. Beyond them it throws a `LimitError`. */
export const DECODER_LIMITS: Readonly<Record<"s" | "ell" | "entries" | "work", number>> = Object.freeze({
  s: 64,
  ell: 255,
  /** Rows times conditions, which measures the memory. */
  entries: 2 ** 28,
  /** Rows squared times conditions, which measures the time. */
  work: 2 ** 37,
});

/** The most words in an interleaved group. Its key equations must also keep to `DECODER_LIMITS`. */
export const INTERLEAVE_LIMIT: number = 256;

export function checkDepth(depth: number): void {
  checkInteger("the depth of interleaving", depth, 1);
  if (depth > INTERLEAVE_LIMIT) throw new LimitError(`a group has up to ${INTERLEAVE_LIMIT} words, got ${depth}`);
}

/** Where a search by votes ends with the shortfall `work-limit`. */
export const VOTING_LIMITS: Readonly<Record<"budget" | "depth" | "entries" | "list" | "symbols", number>> =
  Object.freeze({
    /** By default the branches after the first get this many steps, divided by 512 + μ (n + 2g), and at least 4g. */
    budget: 2 ** 30,
    /** The branchings that are open at one time. Past them, further votes follow only the majority. */
    depth: 512,
    /** The field elements in the bases of those branchings. */
    entries: 2 ** 28,
    /** The codewords in a list. */
    list: 2 ** 18,
    /** The symbols of those codewords. */
    symbols: 2 ** 24,
  });

/** The most codewords of this length that a search lists. */
export function longestList(length: number): number {
  return Math.min(VOTING_LIMITS.list, VOTING_LIMITS.symbols / length);
}

/** The multiplicity s, and the list size or number of powers ell. */
export interface ListParameters {
  readonly s: number;
  readonly ell: number;
}

/** The number of monomials of degree up to `degree` in so many variables: C(degree + variables, variables). */
export function monomialCount(degree: number, variables: number): number {
  const larger = Math.max(degree, variables);
  let count = degree < 0 ? 0 : 1;
  for (let k = 1; k <= Math.min(degree, variables); k++) count = (count * (larger + k)) / k;
  return count;
}

/** Rows squared times conditions, for `depth` interleaved words; infinite past the limits. */
export function workOf(rank: number, { s, ell }: ListParameters, conditions: number, depth: number = 1): number {
  if (s > DECODER_LIMITS.s || ell > DECODER_LIMITS.ell) return Infinity;
  const rows = rank * monomialCount(ell, depth);
  const entries = rows * Math.max(rows, conditions);
  const work = rows * rows * conditions;
  return entries <= DECODER_LIMITS.entries && work <= DECODER_LIMITS.work ? work : Infinity;
}

export function checkWork(rank: number, parameters: ListParameters, conditions: number, depth: number = 1): void {
  if (workOf(rank, parameters, conditions, depth) < Infinity) return;
  const { s, ell, entries, work } = DECODER_LIMITS;
  throw new LimitError(
    `a decoder takes s up to ${s}, ell up to ${ell}, rows x conditions up to ${entries} and rows² x conditions up to ` +
      `${work}; got s = ${parameters.s} and ell = ${parameters.ell}, with ${rank * monomialCount(parameters.ell, depth)} rows and ${conditions} conditions`,
  );
}

/** The pair among a decoder's parameters. */
export function pairOf({ s = 1, ell = 1 }: DecoderSummary["parameters"]): ListParameters {
  return { s: Number(s), ell: Number(ell) };
}
