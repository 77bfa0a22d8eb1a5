/** A constructor for each of the `CODE_FAMILIES`. */
import { InputError } from "@agcodes/finite-fields";
import type { PlaceName } from "@agcodes/function-fields";
import type { Code } from "../code.js";
import { buildCode } from "../specification/build.js";
import { familySpecification } from "../specification/shorthand.js";

export interface CommonFamilyOptions {
  readonly q: number;
  /** The number of points, by default all. */
  readonly n?: number;
  /** A nonzero factor for each coordinate. */
  readonly multipliers?: ArrayLike<number | string>;
  /** The field's modulus, by default Conway's. */
  readonly modulus?: string | readonly number[];
  readonly dual?: boolean;
}

export interface FamilyOptions extends CommonFamilyOptions {
  /** The multiple of the place at infinity. */
  readonly m?: number;
  /** In place of m: the distance of an improved code. */
  readonly d?: number;
  readonly points?: readonly PlaceName[];
}

export interface ReedSolomonOptions extends CommonFamilyOptions {
  readonly k: number;
  /** Distinct elements, by default 0, 1, ..., n - 1. */
  readonly points?: ArrayLike<number | string>;
}

function familyCode(name: string, options: Partial<FamilyOptions>): Code {
  if (typeof options !== "object" || options === null)
    throw new InputError(`expected an object of options, got ${String(options)}`);
  const { points, multipliers, ...values } = options;
  return buildCode(familySpecification(name, values, { points, multipliers: multipliers && Array.from(multipliers) }));
}

/** The values of the polynomials of degree below k. With multipliers it is a generalised Reed-Solomon code. */
export function reedSolomonCode(options: ReedSolomonOptions): Code {
  const points = options?.points;
  return familyCode("rs", { ...options, points: points && Array.from(points, (x) => [x]) });
}

/** On y^2 + a1 xy + a3 y = x^3 + a2 x^2 + a x + b over GF(q). */
export function ellipticCode(
  options: FamilyOptions & Partial<Record<"a" | "b" | "a1" | "a2" | "a3", number | string>>,
): Code {
  return familyCode("elliptic", options);
}

/** On y^2 + h(x) y = f(x) over GF(q). */
export function hyperellipticCode(options: FamilyOptions & { readonly f: string; readonly h?: string }): Code {
  return familyCode("hyperelliptic", options);
}

/** On y^q + y = x^(q+1) over GF(q^2). */
export function hermitianCode(options: FamilyOptions): Code {
  return familyCode("hermitian", options);
}

/** On Tr(y) = N(x) over GF(q^r). */
export function normTraceCode(options: FamilyOptions & { readonly r: number }): Code {
  return familyCode("norm-trace", options);
}

/** On the Klein quartic in standard form, by default over GF(8). */
export function kleinCode(options: Partial<FamilyOptions>): Code {
  return familyCode("klein", options);
}

/** On y^q + y = x^r (x^q + x) over GF(q), where q = 2r^2. */
export function suzukiCode(options: FamilyOptions): Code {
  return familyCode("suzuki", options);
}

/** On the Giulietti-Korchmaros curve over GF(q^6). */
export function giuliettiKorchmarosCode(options: FamilyOptions): Code {
  return familyCode("gk", options);
}

/** On y^q + y = x^q / (x^(q-1) + 1) over GF(q^2). */
export function tqCode(options: FamilyOptions): Code {
  return familyCode("tq", options);
}

/** On a level of the Garcia-Stichtenoth tower over GF(q^2). */
export function towerCode(options: FamilyOptions & { readonly level: number }): Code {
  return familyCode("tower", options);
}
