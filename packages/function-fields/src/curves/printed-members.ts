/**
 * The members of families whose printed equations cannot be read as plain ones, and are recognised instead. The
 * recursion of a long tower is not in the curve's coordinates, and the others pass the limits on equations. A member
 * that can be read plainly must not be listed: its messages would change.
 */
import type { Field } from "@agcodes/finite-fields";
import type { CurveDefinition, FamilySpecification } from "./definition.js";
import { defineFamily, familyFieldOrder } from "./families.js";
import { isLongTower, towerRecursion } from "./tower.js";

/** Each with a piece of its text, which spares building it for the comparison with most others. */
const PAST_THE_LIMITS: readonly { member: FamilySpecification; piece: string }[] = [
  { member: { family: "suzuki", q: 128 }, piece: "y^128+y=x^8*" },
  { member: { family: "gk", q: 5 }, piece: "y^25-y=z^21" },
  { member: { family: "tower", q: 2, level: 6 }, piece: "x19^2" },
  { member: { family: "tower", q: 3, level: 4 }, piece: "x19^2" },
];

function withoutSpaces(equations: readonly string[]): string {
  return equations.join().replace(/\s/g, "");
}

/** The member that prints just these equations, if it is one of those. */
export function printedMember(field: Field, equations: readonly string[]): CurveDefinition | undefined {
  const text = withoutSpaces(equations);
  if (text === "theline") return defineFamily(field, { family: "rs", q: field.order });

  const q = Math.sqrt(field.order);
  const level = equations.length + 1;
  const isRecursion = Number.isInteger(q) && isLongTower(q, level) && text === withoutSpaces(towerRecursion(q, level));
  if (isRecursion) return defineFamily(field, { family: "tower", q, level });

  return PAST_THE_LIMITS.filter(({ member, piece }) => text.includes(piece) && familyFieldOrder(member) === field.order)
    .map(({ member }) => defineFamily(field, member))
    .find((definition) => withoutSpaces(definition.equations) === text);
}
