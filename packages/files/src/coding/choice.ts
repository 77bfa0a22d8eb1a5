/**
 * The default code. Over GF(256) the Hermitian curve has quotients of degree h in y, with 256 h affine points and
 * genus 8 (h - 1). A long code averages scattered damage better, and a short one loses less to its genus.
 */
import type { CodeSpecification } from "@agcodes/codes";
import { type Layout, layoutOf, parityBytes, VERSION } from "../format/layout.js";
import { EXTRA_PARITY_BYTES } from "../tuning.js";
import { balancedSurvival } from "./survival.js";

const CURVES = [
  { curve: { family: "rs", q: 256 }, length: 256, genus: 0 },
  { curve: "y^2 + y = x^17", length: 512, genus: 8 },
  { curve: "y^4 + y = x^17", length: 1024, genus: 24 },
  { curve: "y^8 + y^4 + y^2 + y = x^17", length: 2048, genus: 56 },
  { curve: "y^16 + y = x^17", length: 4096, genus: 120 },
] as const;

interface Choice {
  readonly specification: CodeSpecification;
  /** The stretch that is promised. The scattered damage rises with it. */
  readonly strength: number;
}

/** The code on a curve that has the most checks for its bytes of parity. */
function strongestOn({ curve, length, genus }: (typeof CURVES)[number], size: number, budget: number): Choice {
  const layoutWith = (checks: number): Layout =>
    layoutOf({ version: VERSION, size, length, dimension: length - checks });
  let checks = Math.min(length / 2, Math.ceil((length * budget) / (size + budget)));
  while (checks > 1 && parityBytes(layoutWith(checks)) > budget) checks--;
  const { stretch } = balancedSurvival(layoutWith(checks), Math.max(1, checks - genus + 1));
  return {
    specification: { field: { order: 256 }, curve, divisor: length - checks + genus - 1 },
    strength: stretch,
  };
}

/** The shortest of the strongest codes. `redundancy` is the parity's size in percent of the file's. */
export function defaultCode(size: number, redundancy: number): CodeSpecification {
  const budget = (size * redundancy) / 100 + EXTRA_PARITY_BYTES;
  const choices = CURVES.map((curve) => strongestOn(curve, size, budget));
  const best = Math.max(...choices.map(({ strength }) => strength));
  return choices.filter(({ strength }) => strength === best)[0].specification;
}
