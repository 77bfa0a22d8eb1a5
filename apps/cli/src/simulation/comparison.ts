/** Several codes in one run or report. They are numbered from 1, in the order in which they were named. */
import { format, parse } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { LinearCode } from "@agcodes/codes";
import type { Experiment } from "@agcodes/decoders/simulation";
import { InputError } from "@agcodes/finite-fields";
import { at } from "../failure.js";
import { destinationOf } from "../output/destination.js";

/** Rates count as equal while the greatest is at most this many times the least. */
const EQUAL_RATE_RATIO = 1.05;

/** One of several codes. */
export interface ComparedCode {
  readonly number: number;
  readonly code: LinearCode;
}

export const rateOf = ({ dimension, length }: LinearCode): number => dimension / length;

export const rateText = (code: LinearCode): string => `rate ${Number(rateOf(code).toPrecision(3))}`;

/** The files for an option whose file holds one code: `run.jsonl` itself, or `run.1.jsonl`, `run.2.jsonl`, ... */
export function filesForCodes(name: string | undefined, count: number): string[] {
  if (name === undefined) return [];
  if (count === 1) return [name];
  if (name === "-" || at(name, () => destinationOf(name)).kind !== "file") {
    throw new InputError(
      `${name}: each of ${count} codes gets a numbered file, so expected the name of a regular file`,
    );
  }
  const { dir, name: stem, ext } = parse(name);
  return Array.from({ length: count }, (_, i) => format({ dir, base: `${stem}.${i + 1}${ext}` }));
}

/** The files of one code merge as shards, so a run takes each code once. */
export function checkDistinct(codes: readonly LinearCode[]): void {
  codes.forEach(({ specification }, i) => {
    const first = codes.findIndex((code) => isDeepStrictEqual(code.specification, specification));
    if (first < i) throw new InputError(`expected different codes, got code ${first + 1} again as code ${i + 1}`);
  });
}

/** Eb/N0 charges each code for its redundancy. The other channels favour the lowest rate. */
export function rateWarning(codes: readonly LinearCode[], { channels }: Experiment): string | undefined {
  const rates = codes.map(rateOf);
  if (channels[0].kind === "gaussian" || Math.max(...rates) <= EQUAL_RATE_RATIO * Math.min(...rates)) return undefined;
  return "warning: the codes differ in rate, which favours the lowest; choose equal rates, or compare at equal Eb/N0 with --snr";
}
