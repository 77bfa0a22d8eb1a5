/** The steps of `gs`. */
import type { CodeModel, Coordinates } from "@agcodes/codes";
import { checkpoint } from "@agcodes/finite-fields/internal";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import { allOf, optional, type Tracer } from "../../trace/tracer.js";
import { type InterpolationStep, TRACE_LIMITS } from "../../trace-steps.js";
import type { InterpolationPolynomial } from "./conditions.js";

export type Setting = Pick<InterpolationStep, "s" | "bound">;

/** Adds f times coefficient t + 1 to coefficient t, from the top down to `last`. It is one pass of Horner's rule. */
function hornerPass(model: CodeModel, coefficients: Coordinates[], f: Coordinates, last: number): void {
  const { add } = uncheckedRing(model.field);
  for (let t = coefficients.length - 2; t >= last; t--) {
    checkpoint();
    const product = model.multiply(-1 - t, coefficients[t + 1], 1, f);
    coefficients[t] = coefficients[t].map((coordinate, i) => add(coordinate, product[i]));
  }
}

/** Q for the received word. That for the word less a function f is Q(z + f). */
function forReceivedWord(model: CodeModel, { coefficients, subtracted }: InterpolationPolynomial): Coordinates[] {
  const shifted = [...coefficients];
  const minusF = subtracted?.map(uncheckedRing(model.field).neg);
  for (let last = 0; minusF && last < shifted.length; last++) hornerPass(model, shifted, minusF, last);
  return shifted;
}

function isRoot(model: CodeModel, coefficients: readonly Coordinates[], f: Coordinates): boolean {
  const divided = [...coefficients];
  hornerPass(model, divided, f, 0);
  return divided[0].every((coordinate) => coordinate.every((c) => c === 0));
}

/** `found` are the functions of the root finder, among which a few may be no roots. */
export function traceListStep(
  tracer: Tracer,
  q: InterpolationPolynomial,
  found: readonly Coordinates[],
  setting: Setting = {},
): void {
  const { model, isShort } = tracer;
  const { weight } = q;
  const ell = q.coefficients.length - 1;
  // The weight bounds the number of terms in each coefficient.
  const isSmall = isShort && ell < TRACE_LIMITS.entries && weight - model.genus < TRACE_LIMITS.terms;
  const coefficients = isSmall ? forReceivedWord(model, q) : undefined;
  const texts = coefficients && allOf(coefficients.map((f, t) => tracer.text(0 - t, f)));
  const step = { kind: "interpolation", isRational: false, ...setting, ell, weight } as const;
  tracer.emit({ ...step, ...optional("coefficients", texts) });

  const { sub } = uncheckedRing(model.field);
  const { subtracted } = q;
  const reencoded = (f: Coordinates): Coordinates => (subtracted ? f.map((c, i) => sub(c, subtracted[i])) : f);
  const roots = isShort ? found.filter((f) => isRoot(model, q.coefficients, reencoded(f))) : found;
  const rootTexts = isShort ? allOf(roots.map((f) => tracer.text(1, f))) : undefined;
  tracer.emit({ kind: "roots", count: roots.length, ...optional("roots", rootTexts) });
}
