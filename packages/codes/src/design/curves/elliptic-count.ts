/** The trace of Frobenius of an elliptic curve, by the baby steps and giant steps of Shanks and Mestre. */
import type { Field } from "@agcodes/finite-fields";
import { repeatedProduct } from "@agcodes/finite-fields/packed";
import { DESIGN_SEARCH } from "../../tuning.js";

/** y^2 + a1 xy + a3 y = x^3 + a2 x^2 + a x + b. In odd characteristic a1 = a3 = 0, and else one of them is 0. */
export interface Weierstrass {
  readonly a1: number;
  readonly a3: number;
  readonly a2: number;
  readonly a: number;
  readonly b: number;
}

/** Undefined is the point at infinity. */
type Point = { readonly x: number; readonly y: number } | undefined;

function groupLaw(field: Field, { a1, a3, a2, a }: Weierstrass): (p: Point, q: Point) => Point {
  const { add, sub, mul, neg, div } = field;
  const twice = (v: number): number => add(v, v);
  return (p, q) => {
    if (!p || !q) return p ?? q;
    const isTangent = p.x === q.x;
    const run = isTangent ? add(add(p.y, q.y), add(mul(a1, p.x), a3)) : sub(q.x, p.x);
    if (run === 0) return undefined;
    const rise = isTangent ? sub(add(mul(add(twice(add(p.x, a2)), p.x), p.x), a), mul(a1, p.y)) : sub(q.y, p.y);
    const slope = div(rise, run);
    const x = sub(mul(slope, add(slope, a1)), add(a2, add(p.x, q.x)));
    const y = add(p.y, mul(slope, sub(x, p.x)));
    return { x, y: neg(add(y, add(mul(a1, x), a3))) };
  };
}

/** The quadratic twist by d, which is the curve again if the character of d is 1. */
export function twisted(field: Field, curve: Weierstrass, d: number): Weierstrass {
  const { add, mul, pow } = field;
  const { a1, a3, a2, a, b } = curve;
  if (field.characteristic !== 2) return { a1, a3, a2: mul(d, a2), a: mul(pow(d, 2), a), b: mul(pow(d, 3), b) };
  return { a1, a3, a2: add(a2, mul(d, mul(a1, a1))), a, b: add(b, mul(d, mul(a3, a3))) };
}

/** The d whose character tells whether two points or none lie above x; undefined where one does. */
function twistAt(field: Field, { a1, a3, a2, a, b }: Weierstrass, x: number): number | undefined {
  const { add, mul } = field;
  const cubic = add(mul(add(mul(add(x, a2), x), a), x), b);
  if (field.characteristic !== 2) return cubic === 0 ? undefined : cubic;
  const h = add(mul(a1, x), a3);
  return h === 0 ? undefined : field.div(cubic, mul(h, h));
}

/** The t within Hasse's bound for which q + 1 - t is a multiple of a point's order; undefined if that is small. */
function possibleTraces(field: Field, curve: Weierstrass, point: Point): number[] | undefined {
  const { order } = field;
  const bound = Math.floor(2 * Math.sqrt(order));
  const stride = Math.ceil(Math.sqrt(2 * bound + 1));
  const plus = groupLaw(field, curve);
  const keyOf = (p: Point): number => (p ? p.x * order + p.y : -1);
  const babySteps = new Map<number, number>();
  let multiple: Point;
  for (let j = 0; j < stride; j++) {
    babySteps.set(keyOf(multiple), j);
    multiple = plus(multiple, point);
  }
  if (babySteps.size < stride) return undefined;
  const traces: number[] = [];
  let giantStep = repeatedProduct<Point>(point, order + 1 - bound, undefined, plus);
  for (let offset = -bound; offset - stride < bound; offset += stride) {
    const j = babySteps.get(keyOf(giantStep));
    if (j !== undefined && Math.abs(j - offset) <= bound) traces.push(j - offset);
    giantStep = plus(giantStep, multiple);
  }
  return traces;
}

/**
 * The t for which the curve has q + 1 - t points. Each x gives a point on the curve or on its twist, whose trace is -t,
 * and a few such points leave one t. Where they do not, as over the smallest fields, the characters are summed.
 */
export function frobeniusTrace(field: Field, character: (v: number) => number, curve: Weierstrass): number {
  let traces: number[] | undefined;
  const tries = field.order > DESIGN_SEARCH.summedFieldOrder ? DESIGN_SEARCH.ellipticPoints : 0;
  for (let i = 0; i < tries; i++) {
    const x = field.pow(field.primitiveElement, i);
    const d = twistAt(field, curve, x);
    if (d === undefined) continue;
    const point = field.characteristic === 2 ? { x, y: 0 } : { x: field.mul(d, x), y: field.mul(d, d) };
    const possible = possibleTraces(field, twisted(field, curve, d), point)?.map((t) => t * character(d));
    if (possible) traces = traces?.filter((t) => possible.includes(t)) ?? possible;
    if (traces?.length === 1) return traces[0];
  }
  let trace = 0;
  for (let x = 0; x < field.order; x++) {
    const d = twistAt(field, curve, x);
    if (d !== undefined) trace -= character(d);
  }
  return trace;
}
