/** The steps of `wu`. */
import type { Coordinates } from "@agcodes/codes";
import type { Polynomial } from "@agcodes/polynomials";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import { allOf, optional, type Tracer } from "../../trace/tracer.js";
import type { Setting } from "../gs/trace.js";
import type { Form, Pair } from "./rational-interpolation.js";

/** The two solutions (φ, Λ) of the key equation in genus 0. Re-encoding changes only the φ. */
export function traceKeyEquation(
  tracer: Tracer,
  members: readonly (readonly Coordinates[])[],
  weights: readonly number[],
  radius: number,
): void {
  const { degree } = uncheckedRing(tracer.model.field);
  const locators = members.map(([, locator]) => ({
    ...optional("function", tracer.text(0, locator)),
    poleOrder: Math.max(0, degree(locator[0])),
  }));
  tracer.emit({ kind: "basis", locators, degrees: weights.map((weight) => radius - weight) });
}

/** `found` are the pairs of the root finder, which may repeat or be no roots. */
export function traceRationalStep(tracer: Tracer, q: Form, found: readonly Pair<Polynomial>[], setting: Setting): void {
  const ring = uncheckedRing(tracer.model.field);
  const { coefficients, weight } = q;
  const text = (f: Polynomial): string | undefined => tracer.text(0, [f]);
  const step = { kind: "interpolation", isRational: true, ...setting, ell: coefficients.length - 1, weight } as const;
  tracer.emit({ ...step, ...optional("coefficients", allOf(coefficients.map(text))) });

  function solves({ a, b }: Pair<Polynomial>): boolean {
    let value = ring.zero;
    let powerOfB = ring.one;
    for (const coefficient of coefficients.toReversed()) {
      value = ring.add(ring.mul(value, a), ring.mul(coefficient, powerOfB));
      powerOfB = ring.mul(powerOfB, b);
    }
    return value.length === 0;
  }
  const isFirst = ({ a, b }: Pair<Polynomial>, i: number): boolean =>
    !found.slice(0, i).some((other) => ring.equals(ring.mul(a, other.b), ring.mul(b, other.a)));
  const roots = tracer.isShort ? found.filter(isFirst).filter(solves) : found;
  const quotients = roots.map(({ a, b }) => allOf([text(a), text(b)])?.join(") / ("));
  const texts = tracer.isShort ? allOf(quotients)?.map((quotient) => `(${quotient})`) : undefined;
  tracer.emit({ kind: "roots", count: roots.length, ...optional("roots", texts) });
}
