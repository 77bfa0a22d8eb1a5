/** Codes and curves in a few words. */
import type { Code, Curve } from "@agcodes/codes";
import { LimitError } from "@agcodes/finite-fields";

export function codeTitle({ length, dimension, distanceBound, field, genus }: Code): string {
  return `[${length}, ${dimension}, >= ${distanceBound}] code over ${field}, genus ${genus}`;
}

/** Null where the field is too large for counting them. */
export function rationalPlaceCount(curve: Curve): number | null {
  try {
    return curve.countRationalPlaces();
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
}

export const UNCOUNTED = "not counted in a field this large";

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
