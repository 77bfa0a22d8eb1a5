/** The keys of a specification by their role. A source gives a code; then come `dual`, at most one operation, and `extend`. */
import { InputError } from "@agcodes/finite-fields";
import type { LinearCodeSpecification } from "./specification.js";

type Key = keyof LinearCodeSpecification;

/** The keys that pick a part of the code on a curve. */
export const PARTS = ["functions", "locality", "cartier"] as const;

/** Each source, with the keys that may stand beside it. */
const COMPANIONS = {
  curve: ["field", "variables", "divisor", "improvedDistance", "points", "multipliers", ...PARTS],
  generatorMatrix: ["field"],
  parityCheckMatrix: ["field"],
  cyclicReedSolomon: ["field"],
  bch: ["field"],
  cyclic: ["field"],
  goppa: ["field"],
  alternant: ["field"],
  code: [],
  sum: [],
  intersection: [],
  schurProduct: [],
  constructionX: [],
} as const satisfies Partial<Record<Key, readonly Key[]>>;

export type Source = keyof typeof COMPANIONS;

export const SOURCES: readonly Source[] = Object.keys(COMPANIONS) as Source[];

export const OPERATIONS = [
  "subfield",
  "trace",
  "puncture",
  "shorten",
  "shortenFirst",
  "hermitianDual",
  "hull",
] as const;

/** Those of the keys that a specification sets. */
export function keysSet<K extends Key>(specification: LinearCodeSpecification, keys: readonly K[]): K[] {
  return keys.filter((key) => specification[key] !== undefined && specification[key] !== false);
}

/** The one source of a specification. Refuses keys that do not go together. */
export function sourceOf(specification: LinearCodeSpecification): Source {
  const [source, second] = keysSet(specification, SOURCES);
  if (!source)
    throw new InputError(`a specification needs a "curve", or in its place one of ${SOURCES.slice(1).join(", ")}`);
  if (second) throw new InputError(`expected either "${source}" or "${second}", got both`);
  const allowed: readonly Key[] = COMPANIONS[source];
  const stray = keysSet(specification, COMPANIONS.curve).find((key) => !allowed.includes(key));
  if (stray) throw new InputError(`"${stray}" does not go beside "${source}"`);
  const [operation, another] = keysSet(specification, OPERATIONS);
  if (another) {
    throw new InputError(
      `"${operation}" and "${another}" need an order: write {"code": {..., "${operation}": ...}, "${another}": ...}`,
    );
  }
  return source;
}

/** The first key that takes a specification beyond the codes C_L(D, G), C_Ω(D, G) and the improved ones. */
export function keyBeyondCurves(specification: LinearCodeSpecification): Key | undefined {
  return keysSet(specification, [...SOURCES.slice(1), ...PARTS, ...OPERATIONS, "extend"])[0];
}

/** The specification of the result of one more operation. */
export function withOperation(
  specification: LinearCodeSpecification,
  operation: Pick<LinearCodeSpecification, (typeof OPERATIONS)[number]>,
): LinearCodeSpecification {
  const isFree = keysSet(specification, [...OPERATIONS, "extend"]).length === 0;
  return isFree ? { ...specification, ...operation } : { code: specification, ...operation };
}

/** The specification of the dual. */
export function withDual(specification: LinearCodeSpecification): LinearCodeSpecification {
  const isFree = keysSet(specification, ["dual", ...OPERATIONS, "extend"]).length === 0;
  return isFree ? { ...specification, dual: true } : { code: specification, dual: true };
}

/** The specification of the extension. */
export function withExtension(specification: LinearCodeSpecification): LinearCodeSpecification {
  return specification.extend ? { code: specification, extend: true } : { ...specification, extend: true };
}

/** The specifications and shorthands that a specification is made from. */
export function innerCodes(specification: LinearCodeSpecification): readonly (LinearCodeSpecification | string)[] {
  const { code, sum, intersection, schurProduct, constructionX } = specification;
  return code === undefined ? (sum ?? intersection ?? schurProduct ?? constructionX ?? []) : [code];
}
