/** Numbers, ranges and shards in the values of options. */
import { EXPERIMENT_LIMITS, type Shard } from "@agcodes/decoders/simulation";
import { InvalidArgumentError } from "commander";
import * as z from "zod/mini";
import { arrayOf, type Kind, kind } from "./parameters.js";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** Integers may be written as `1e6`. */
const INTEGER = /^[+-]?\d+(?:(?:\.\d+)?e\+?\d+)?$/i;

interface NumberKind extends Kind<number> {
  /** Its numbers in words. */
  readonly what: string;
}

export function numberKind(what: string, holds: (value: number) => boolean, form: RegExp = DECIMAL): NumberKind {
  // Adding 0 turns -0 into 0.
  const read = (text: string): unknown => (form.test(text) ? Number(text) + 0 : text);
  return Object.assign(kind(z.number(what).check(z.refine(holds, what)), read), { what });
}

export function integer(least: number = 0, most: number = Number.MAX_SAFE_INTEGER): NumberKind {
  const range = most < Number.MAX_SAFE_INTEGER ? `from ${least} to ${most}` : `of at least ${least}`;
  return numberKind(`an integer ${range}`, (n) => Number.isInteger(n) && n >= least && n <= most, INTEGER);
}

export const anyInteger = numberKind("an integer", Number.isSafeInteger, INTEGER);
export const decimal = numberKind("a number", () => true);
export const confidence = numberKind("a number between 0 and 1, such as 0.99", (level) => level > 0 && level < 1);
export const share = numberKind("a number from 0 to 1, such as 0.25", (part) => part >= 0 && part <= 1);

/** In a request, one value or an array. As text, values and ranges `A..B` or `A..B:STEP`, joined by commas. */
export function sweep(number: NumberKind): Kind<number[]> {
  const toArray = z.transform((given: unknown): unknown => (Array.isArray(given) ? given : [given]));
  const schema = z.pipe(toArray, arrayOf(number.schema, `${number.what}, or an array of them`));
  return kind(schema, (text) => {
    const values = new Set<number>();
    for (const part of text.split(",")) {
      const [, first = part, last = first, by = "1"] = /^([^:]*?)\.\.([^:]*)(?::(.*))?$/.exec(part) ?? [];
      const [from, to, step] = [first, last, by].map((item) => number(item.trim()));
      if (from > to || step <= 0)
        throw new InvalidArgumentError("Expected A..B or A..B:STEP with A <= B and STEP > 0.");
      const count = Math.floor((to - from) / step + 1e-9) + 1;
      if (values.size + count > EXPERIMENT_LIMITS.channels) {
        throw new InvalidArgumentError(`Expected at most ${EXPERIMENT_LIMITS.channels} values.`);
      }
      for (let i = 0; i < count; i++) {
        const value = from + i * step;
        // Steps of 0.1 must give 0.3 and 0, and not their neighbours.
        values.add(i > 0 && Math.abs(value) < 1e-9 * step ? 0 : Number(value.toPrecision(12)));
      }
    }
    return [...values];
  });
}

export const shard: Kind<Shard> = kind(
  z.custom<Shard>((value) => value !== undefined, "I/N with I from 1 to N"),
  (text) => {
    const [, index, count] = (/^(\d{1,7})\/(\d{1,7})$/.exec(text) ?? []).map(Number);
    return index >= 1 && index <= count ? { index, count } : undefined;
  },
);

export const seconds: NumberKind = numberKind("a number of seconds, at least 0", (time) => time >= 0);
