/** What a user should know about the way in which a curve was read. */
import { inTermsOfA, quoted } from "@agcodes/finite-fields/internal";
import type { CurveDefinition } from "./definition.js";

/** An exponent, a name, or a number that is neither. */
const TOKEN = /(?:\^|\*\*)[\s({+-]*\d+|[A-Za-z]\w*|(?<coefficient>\d+)/g;

/** The texts that the user wrote. Of the families, only the hyperelliptic one has polynomials for parameters. */
function givenTexts({ specification, equations }: CurveDefinition): readonly string[] {
  if (typeof specification === "string" || !("family" in specification)) return equations;
  return [specification.f, specification.h].filter((text) => text !== undefined).map(String);
}

export function warningsOf(definition: CurveDefinition): string[] {
  const { field } = definition.cover.finite;
  const p = field.characteristic;
  const vanishing = givenTexts(definition).flatMap((text) => {
    const tokens = [...inTermsOfA(field, text, definition.names).matchAll(TOKEN)];
    const coefficients = new Set(tokens.map(({ groups }) => BigInt(groups?.coefficient ?? 0)));
    const multiples = [...coefficients].filter((n) => n > 0n && n % BigInt(p) === 0n);
    return multiples.map((n) => {
      const hint = n < field.order ? `; for the element ${n}, write ${field.format(Number(n))}` : "";
      return `the coefficient ${n} in ${quoted(text)} is 0 in ${field}, as integers are taken mod ${p}${hint}`;
    });
  });
  return [...(definition.warnings ?? []), ...vanishing];
}
