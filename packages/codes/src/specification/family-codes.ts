/** A constructor for each of the `CODE_FAMILIES`. */
import { wrongArgument } from "@agcodes/finite-fields/internal";
import type { PlaceName } from "@agcodes/function-fields";
import { checkList } from "../arguments.js";
import type { Code } from "../types/code.js";
import { buildCode } from "./build.js";
import { asCodeSpecification } from "./check.js";
import { checkFamilyDivisor, familySpecification } from "./shorthand.js";

/** What the constructors of all families take. */
export interface CommonFamilyOptions {
  /** The family's q, which is the order of the field unless the constructor says otherwise. */
  readonly q: number;
  /** The number of points, by default all. */
  readonly n?: number;
  /** A nonzero factor for each coordinate. */
  readonly multipliers?: ArrayLike<number | string>;
  /** The field's modulus, by default Conway's, in any form that `GF` takes. */
  readonly modulus?: string | number | readonly number[];
  /** True for the dual code. */
  readonly dual?: boolean;
}

/** A one-point code on a curve of a family. */
export interface FamilyOptions extends CommonFamilyOptions {
  /** The multiple of the place at infinity. */
  readonly m?: number;
  /** In place of m: the dimension, before any dual is taken. It picks the least m that gives it. */
  readonly k?: number;
  /** In place of m: the distance of an improved code. */
  readonly d?: number;
  /** In place of n: D, in the order of the coordinates. */
  readonly points?: readonly PlaceName[];
}

/** A Reed-Solomon code as the values of polynomials. */
export interface ReedSolomonOptions extends CommonFamilyOptions {
  /** The dimension. */
  readonly k: number;
  /** Distinct elements, by default 0, 1, ..., n - 1. */
  readonly points?: ArrayLike<number | string>;
}

function checkedOptions<Options>(options: Options): Options {
  if (typeof options === "object" && options !== null && !Array.isArray(options)) return options;
  throw wrongArgument("an object of options such as { q: 4, ... }", options);
}

function familyCode(name: string, options: Partial<FamilyOptions>): Code {
  const { points, multipliers, ...values } = checkedOptions(options);
  if (multipliers !== undefined) checkList("multipliers", multipliers);
  const given = familySpecification(name, values, {
    points,
    multipliers: multipliers && Array.from(multipliers),
  });
  checkFamilyDivisor(given);
  return buildCode(asCodeSpecification(given));
}

/** The values of the polynomials of degree below k. With multipliers it is a generalised Reed-Solomon code. */
export function reedSolomonCode(options: ReedSolomonOptions): Code {
  const { points } = checkedOptions(options);
  if (points !== undefined) checkList("points", points);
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

/**
 * On y^q + y = x^(q+1) over GF(q^2).
 * @example
 * ```ts
 * import { hermitianCode } from "@agcodes/codes";
 *
 * console.log(hermitianCode({ q: 4, m: 15 })); // [64, 10, ≥49] evaluation code over GF(16)
 * console.log(hermitianCode({ q: 4, d: 6 })); // [64, 55, ≥6] improved code over GF(16)
 * ```
 */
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
