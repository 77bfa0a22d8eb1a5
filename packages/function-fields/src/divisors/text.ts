/** Divisors as text: sums of multiples of places, of `K`, of `div(f)`, and of such sums in brackets. */
import { InputError } from "@agcodes/finite-fields";
import { checkInteger, quoted } from "@agcodes/finite-fields/internal";
import { topLevelParts } from "../algebra/lists.js";
import type { DivisorTerm } from "../objects.js";
import { oneLine, readPlaceText } from "../places/text.js";

const TERM = /^(?<sign>[+-]?) ?(?:(?<size>\d+) ?[*·]? ?)?(?<summand>\D.*)$/;
const CANONICAL = "K";
const PRINCIPAL = /^[Dd]iv ?\((.*)\)$/;
const IN_BRACKETS = /^\((.*)\)$/;
/** A sum has one of these, and an element or a function has none. LaTeX's braces follow `^` or `_`. */
const ONLY_IN_DIVISORS = /(?<![A-Za-z])(?:[Dd]iv|Place|Point|[Ii]nfinity|infty|zeroOf)\b|[∞[:]|(?<![A-Za-z])\([^()]*,/;

/** A summand that is no single place. */
export type CompoundSummand =
  { readonly form: "canonical" } | { readonly form: "principal" | "sum"; readonly text: string };

/** Round brackets also name places: a point by its coordinates, an element of the line, or the zero of a function. */
function isSum(inside: string, variables: readonly string[]): boolean {
  if (topLevelParts(inside, ",:").length > 1) return false;
  const hasCanonical = /(?<![A-Za-z])K\b(?!\.)/.test(inside) && !variables.includes(CANONICAL);
  return hasCanonical || ONLY_IN_DIVISORS.test(inside);
}

/** Undefined for the name of a place. `variables` are those of the curve. */
export function readCompoundSummand(text: string, variables: readonly string[]): CompoundSummand | undefined {
  const line = oneLine(text);
  if (line === CANONICAL) return { form: "canonical" };
  const argument = PRINCIPAL.exec(line)?.[1];
  if (argument !== undefined) return { form: "principal", text: argument };
  const inside = IN_BRACKETS.exec(line)?.[1];
  return inside !== undefined && isSum(inside, variables) ? { form: "sum", text: inside } : undefined;
}

/** The terms of a sum, each with the text of its summand in place of a place. The text `0` has none. */
export function readDivisorText(text: string): DivisorTerm<string>[] {
  const line = oneLine(text).replace(/^Divisor /, "");
  if (line === "0") return [];
  if (/^[+-]?\d+$/.test(line))
    return [{ place: "infinity", multiplicity: checkInteger("a multiplicity", Number(line)) }];
  // Magma writes a negative term as "+ -2*P".
  const parts = topLevelParts(line.replace(/\+ ?-/g, "-"), "+-");
  const terms = parts[0] === "" && parts.length > 1 ? parts.slice(1) : parts;
  return terms.map((term, i) => {
    const groups = TERM.exec(term.trim())?.groups;
    if (!groups || !(readPlaceText(groups.summand) ?? readCompoundSummand(groups.summand, []))) {
      throw new InputError(
        `term ${i + 1}: expected a multiple of a place, of K or of div(f), such as 3*[0, 0], got ${quoted(term.trim())}`,
      );
    }
    const size = checkInteger("a multiplicity", Number(groups.size ?? 1));
    // Unlike -size, this never gives -0.
    return { place: groups.summand, multiplicity: groups.sign === "-" ? 0 - size : size };
  });
}
