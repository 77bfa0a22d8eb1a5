/** A specification as one word for a shell: its shorthand if it has one, and else its JSON. */
import type { CodeSpecification, LinearCodeSpecification } from "@agcodes/codes";

type Settings = Readonly<Record<string, unknown>>;

/** The family and the parameters of the code that the operations start from. */
function sourceOf(specification: LinearCodeSpecification): [family: string, settings: Settings] | undefined {
  const { field, curve, divisor, improvedDistance, points } = specification as Partial<CodeSpecification>;
  const { bch, cyclic, goppa } = specification;
  const ownField = { q: field?.order, modulus: field?.modulus };
  // The modulus in the shorthand of a BCH code is that of the roots.
  if (bch) return field?.modulus ? undefined : ["bch", { ...ownField, ...bch }];
  if (cyclic) return ["cyclic", { ...ownField, ...cyclic }];
  if (goppa) return ["goppa", { ...ownField, g: goppa.g, n: goppa.points, subfield: goppa.subfield }];
  if (typeof curve !== "object" || !("family" in curve)) return undefined;
  const { family, ...parameters } = curve;
  const isByDimension = family === "rs" && typeof divisor === "number";
  const size = isByDimension ? { k: divisor + 1 } : { m: divisor, d: improvedDistance };
  return [family, { ...parameters, n: points, ...size, modulus: field?.modulus }];
}

function shorthandOf(specification: LinearCodeSpecification): string | undefined {
  const source = sourceOf(specification);
  if (!source) return undefined;
  const { dual, subfield, shortenFirst: shorten, puncture, extend } = specification;
  const settings = [source[1], { dual, subfield, shorten, puncture, extend }].flatMap(Object.entries);
  const given = settings.filter(([, value]) => value !== undefined);
  if (given.some(([, value]) => typeof value === "object")) return undefined;
  return `${source[0]}:${given.map((setting) => setting.join("=")).join(",")}`;
}

/** For the specifications that `design` gives. */
export function codeArgumentOf(specification: LinearCodeSpecification): string {
  const text = shorthandOf(specification) ?? JSON.stringify(specification);
  return /^[\w:=,-]+$/.test(text) ? text : `'${text}'`;
}
