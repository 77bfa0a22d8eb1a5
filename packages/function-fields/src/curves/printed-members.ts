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

/** The same text for equations that differ only in their order, their spaces, and ** for ^. */
function normalText(equations: readonly string[]): string {
  const texts = equations.map((equation) => equation.replace(/\s/g, "").replaceAll("**", "^"));
  return texts.sort().join();
}

/** The text is in other variables than the points, which must not pass for the values of the u_k. */
function fromRecursion(tower: CurveDefinition, q: number, level: number): CurveDefinition {
  const variables = `x1 to x${tower.names.length}`;
  const warning = `the equations are read as tower:q=${q},level=${level}, whose points have the coordinates ${variables}, and not the u_k`;
  return { ...tower, warnings: [warning] };
}

/** The member that prints just these equations, if it is one of those. */
export function printedMember(field: Field, equations: readonly string[]): CurveDefinition | undefined {
  const text = normalText(equations);
  if (text === "theline") return defineFamily(field, { family: "rs", q: field.order });

  const q = Math.sqrt(field.order);
  const level = equations.length + 1;
  const isRecursion = Number.isInteger(q) && isLongTower(q, level) && text === normalText(towerRecursion(q, level));
  if (isRecursion) return fromRecursion(defineFamily(field, { family: "tower", q, level }), q, level);

  return PAST_THE_LIMITS.filter(({ member, piece }) => text.includes(piece) && familyFieldOrder(member) === field.order)
    .map(({ member }) => defineFamily(field, member))
    .find((definition) => normalText(definition.equations) === text);
}
