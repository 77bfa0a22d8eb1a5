/** A field's order: reading it from text, and checking it. */
import { LimitError } from "../errors.js";
import { checkInteger } from "../internal/checks.js";
import { mustBe } from "../internal/messages.js";
import { FIELD_LIMITS } from "../limits.js";

const WRITTEN_ORDER = /^(\d+)(?:\s*(?:\^|\*\*)\s*(\d+))?$/;

/**
 * The number that is written as "256", "2^8", "2**8" or "GF(256)"; undefined for any other text. It need not be a
 * prime power, and is Infinity where it is too large for a double. `GF` refuses both.
 */
export function parseOrder(text: string): number | undefined {
  const match = WRITTEN_ORDER.exec(
    text
      .trim()
      .replace(/^GF ?\((.*)\)$/i, "$1")
      .trim(),
  );
  if (!match) return undefined;
  const base = Number(match[1]);
  const exponent = Number(match[2] ?? 1);
  return base === 1 ? 1 : base ** exponent;
}

/** Refuses an order that is no integer, or that is past the limit. */
export function checkOrder(order: unknown): void {
  if (typeof order !== "number") {
    const meant = typeof order === "string" ? parseOrder(order) : undefined;
    const example = meant !== undefined && meant <= FIELD_LIMITS.order ? meant : 16;
    throw mustBe("a field's order", `a number, as in GF(${example})`, order);
  }
  if (order > FIELD_LIMITS.order) throw new LimitError(`a field's order must be below 2^31, got ${order}`);
  checkInteger("a field's order", order, 2);
}
