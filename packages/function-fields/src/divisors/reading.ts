/** From what a user gives for a divisor to its places and their multiplicities. */
import { InputError } from "@agcodes/finite-fields";
import { checkInteger, checkLimit, mustBe, quoted, within, wrongArgument } from "@agcodes/finite-fields/internal";
import { CURVE_LIMITS } from "../limits.js";
import type { Curve, DivisorTerm, Place, PlaceInput } from "../objects.js";
import { textIn } from "../places/naming.js";
import { type CompoundSummand, readCompoundSummand, readDivisorText } from "./text.js";

type GivenTerm = DivisorTerm<PlaceInput | Place>;

/** K needs all products of the basis. Unless that is a basis of powers, their table grows with the cube of its size. */
function termsOfK(curve: Curve): readonly DivisorTerm[] {
  const { rank, hasPowerBasis } = curve.cover.finite;
  if (!hasPowerBasis) checkLimit("for K, the degree of the curve over the x-line", rank, CURVE_LIMITS.canonicalRank);
  return curve.canonicalDivisor().terms;
}

function termsOfSummand(curve: Curve, summand: CompoundSummand, depth: number): readonly DivisorTerm[] {
  if (summand.form === "canonical") return termsOfK(curve);
  if (summand.form === "sum") return readDivisor(curve, summand.text, depth + 1);
  const f = curve.function(summand.text);
  if (f.isZero) throw new InputError(`${quoted(summand.text)} is zero on the curve, so it has no divisor`);
  return f.divisor().terms;
}

function readTerm(curve: Curve, term: GivenTerm, depth: number): DivisorTerm[] {
  if (typeof term !== "object" || term === null) throw wrongArgument("{ place, multiplicity }", term);
  const factor = checkInteger("a multiplicity", term.multiplicity);
  const text = textIn(term.place);
  const summand = text === undefined ? undefined : readCompoundSummand(text, curve.definition.names);
  if (!summand) return [{ place: curve.place(term.place), multiplicity: factor }];
  const terms = termsOfSummand(curve, summand, depth);
  return terms.map(({ place, multiplicity }) => ({ place, multiplicity: factor * multiplicity }));
}

/** A place may come more than once. `depth` counts the brackets around the text. */
export function readDivisor(
  curve: Curve,
  given: number | string | readonly GivenTerm[],
  depth: number = 0,
): DivisorTerm[] {
  checkLimit("the depth of brackets in a divisor", depth, CURVE_LIMITS.divisorNesting);
  if (typeof given === "number") return [{ place: curve.place("infinity"), multiplicity: given }];
  const terms = typeof given === "string" ? readDivisorText(given) : given;
  if (!Array.isArray(terms)) throw mustBe("a divisor", "a number, text, or a list of { place, multiplicity }", terms);
  return Array.from(terms, (term, i) => within(`term ${i + 1}`, () => readTerm(curve, term, depth))).flat();
}
