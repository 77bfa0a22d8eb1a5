/** Places as agcodes, SageMath and Magma print them. Nothing here needs the curve. */
import { topLevelItems } from "../algebra/lists.js";

/**
 * What the items of a printed place are. A `tuple` holds coordinates, or functions that vanish, as in Magma's function
 * fields. A `place` holds SageMath's generators of a prime ideal, and a `point` those of a closed point.
 */
export interface PlaceText {
  readonly form: "infinity" | "projective" | "coordinates" | "tuple" | "zeroOf" | "place" | "point";
  readonly items: readonly string[];
}

const INFINITY = /^(?:infinity|"infinity"|∞|\\infty)$/i;
const ZERO_OF = /^\{ ?"?zeroOf"? ?: ?\[(.*)\] ?\}$/;
const BRACKETED = /^(?<opening>Place at|Place|Point|) ?(?:\((?<round>.*)\)|\[(?<square>.*)\])$/;

export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").replaceAll("\u2212", "-").trim();
}

function unquotedItems(list: string, separator: string): string[] {
  return topLevelItems(list, separator).map((item) => item.replace(/^"(.*)"$/, "$1"));
}

/** Undefined for a text in none of the forms. */
export function readPlaceText(text: string): PlaceText | undefined {
  const line = oneLine(text);
  if (INFINITY.test(line)) return { form: "infinity", items: [] };
  const functions = ZERO_OF.exec(line)?.[1];
  if (functions !== undefined) return { form: "zeroOf", items: unquotedItems(functions, ",") };
  const groups = BRACKETED.exec(line)?.groups;
  if (!groups) return undefined;
  const inside = groups.round ?? groups.square;
  if (inside.includes(":")) return { form: "projective", items: unquotedItems(inside, ":") };
  const items = unquotedItems(inside, ",");
  if (groups.opening === "Place") return { form: "place", items };
  if (groups.opening === "Point") return { form: "point", items };
  return { form: groups.round === undefined ? "coordinates" : "tuple", items };
}
