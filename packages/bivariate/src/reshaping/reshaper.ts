/**
 * Reshapers of least degree in x: Algorithm 11 of Solomatov's thesis. The tail of y^η - ǧ is the interpolant of y^η,
 * reduced by the basis of the polynomials of degree below d in y that vanish on the points.
 */
import type { Vector } from "@agcodes/finite-fields";
import { checkInteger } from "@agcodes/finite-fields/packed";
import { fibresOf, pick, restrictPoints } from "../fibres/module-points.js";
import { inRank, type PlanePoints } from "../fibres/plane-points.js";
import { reducedInterpolation } from "../ideal/reduced-interpolation.js";
import { monomialValues } from "../ideal/vanishing-ideal.js";
import { type BivariatePolynomial, lengthInX, normalised, swapped } from "../ring/polynomial.js";
import { bivariateRing } from "../ring/ring.js";

/** An interpolant of least degree in x among those of degree below `rank` in y, if there is one. */
function leastInX(points: PlanePoints, values: Vector, rank: number): BivariatePolynomial | undefined {
  const positions = fibresOf(points.abscissas).flatMap((fibre) => fibre.slice(0, rank));
  const shift = new Array<number>(rank).fill(0);
  const { interpolate } = reducedInterpolation(restrictPoints(inRank(points, rank), positions), shift);
  const f = normalised(interpolate([pick(values, positions)])[0]);
  return positions.length === points.length || points.evaluate(f).every((value, j) => value === values[j])
    ? f
    : undefined;
}

/**
 * The same, at a cost that grows with the smaller of the two degrees. Where that is the degree in x, this searches
 * for the least one that allows a degree below d in y, and starts at the one that general points need.
 */
function narrowest(points: PlanePoints, values: Vector, d: number): BivariatePolynomial | undefined {
  if (d < points.fibreSize) return leastInX(points, values, d);
  const within = (lengthX: number): BivariatePolynomial | undefined => {
    const f = leastInX(points.swap(), values, lengthX);
    return f && lengthInX(f) <= d ? swapped(f) : undefined;
  };
  let tooShort = 0;
  for (let lengthX = Math.ceil(points.length / d); 2 * lengthX < d; lengthX *= 2) {
    let best = lengthX === 0 ? [] : within(lengthX);
    if (!best) {
      tooShort = lengthX;
      continue;
    }
    for (let guess = lengthInX(best) - 1; guess > tooShort; guess = (tooShort + lengthInX(best)) >> 1) {
      const shorter = within(guess);
      if (shorter) best = shorter;
      else tooShort = guess;
    }
    return best;
  }
  return leastInX(points, values, d);
}

/**
 * A polynomial y^η - ǧ that vanishes on the points, where ǧ has degree below d in y and the least possible degree
 * in x. Undefined when there is none, which takes a fibre of more than d points.
 */
export function reshaper(points: PlanePoints, eta: number, d: number): BivariatePolynomial | undefined {
  const ring = bivariateRing(points.field);
  const head = ring.monomial(0, checkInteger("the degree η of a reshaper", eta, 1));
  checkInteger("the bound d on a reshaper's tail", d, 1, eta);
  const tail = narrowest(points, monomialValues(points, { i: 0, j: eta }), d);
  return tail && ring.sub(head, tail);
}
