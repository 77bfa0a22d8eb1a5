/**
 * Generalised Reed-Solomon codes by their parity checks. They are the parents of the classical codes, and stay such
 * codes when they are shortened, and often when they are extended.
 */
import type { Field, Vector } from "@agcodes/finite-fields";
import { compareArrays } from "@agcodes/finite-fields/internal";
import { type Curve, familyCurve } from "@agcodes/function-fields";
import { PlaceListBuilder } from "@agcodes/function-fields/internal";
import { polynomialRing } from "@agcodes/polynomials";
import { codeOnPlaces, differentialCode } from "../curves/construction/constructors.js";
import { withSymbol } from "../curves/model/point-split.js";
import { otherPositions, symbolsAt } from "../linear/systematic-form.js";
import type { Code } from "../types/code.js";
import type { LinearCode } from "../types/linear-code.js";

interface PowerChecks {
  readonly line: Curve;
  readonly count: number;
  readonly locators: Vector;
  readonly multipliers: Vector;
}

const checksOf = new WeakMap<LinearCode, PowerChecks>();

/** The words c with Σ c_j y_j x_j^i = 0 for each i below `checks`, for distinct locators x_j and multipliers y_j ≠ 0. */
export function checkedByPowers(field: Field, checks: number, locators: Vector, multipliers: Vector): Code {
  const line = familyCurve({ family: "rs", q: field.order }, field);
  const count = Math.min(checks, locators.length);
  const points = new PlaceListBuilder(line);
  const point = new Uint32Array(1);
  for (const locator of locators) points.add(point.fill(locator));
  const code = codeOnPlaces(points.build(), count - 1, multipliers, true);
  checksOf.set(code, { line, count, locators, multipliers });
  return code;
}

/** Such a code, shortened: the same checks on the other positions. Undefined for any other code. */
export function shortenedPowerChecks(code: LinearCode, dropped: readonly number[]): Code | undefined {
  const checks = checksOf.get(code);
  if (!checks) return undefined;
  const kept = otherPositions(dropped, code.length);
  return checkedByPowers(
    code.field,
    checks.count,
    symbolsAt(checks.locators, kept),
    symbolsAt(checks.multipliers, kept),
  );
}

/**
 * The extension of a code with r such checks, where it is a generalised Reed-Solomon code with r + 1, and so has a
 * greater distance. The new check, that all symbols add up to zero, must continue the others:
 *
 * - If y_j = x_j, as for a narrow-sense BCH code, the checks are x, ..., x^r, which vanish at 0. The new one is x^0, and
 *   the new symbol has the locator 0.
 * - If y_j = 1 / g(x_j) for a g of degree r, as for a Goppa code, the checks are the f / g with deg f < r, which vanish at
 *   infinity. The new one is g / g. Together they span L(G) for the zeros G of g, and the new symbol lies at infinity.
 */
export function extendedPowerChecks(code: LinearCode): Code | undefined {
  const checks = checksOf.get(code);
  if (!checks || code.dimension === 0) return undefined;
  const { field, length } = code;
  const { line, count, locators, multipliers } = checks;
  if (compareArrays(locators, multipliers) === 0) {
    return checkedByPowers(field, count + 1, withSymbol(locators, length, 0), new Uint32Array(length + 1).fill(1));
  }
  const ring = polynomialRing(field);
  const g = ring.interpolate(locators.subarray(0, count + 1), multipliers.subarray(0, count + 1).map(field.inv));
  const fits = (from: number, to: number): boolean =>
    ring.evaluateAll(g, locators.subarray(from, to)).every((value, j) => field.mul(value, multipliers[from + j]) === 1);
  // One more point refutes most codes, and spares a long one the rest.
  if (ring.degree(g) < count || !fits(count + 1, count + 2) || !fits(count + 2, length)) return undefined;
  const zeros = line.function(ring.format(g)).divisor().add(line.divisor(count));
  return differentialCode(zeros, { points: [...Array.from(locators, (locator) => [locator]), "infinity"] });
}
