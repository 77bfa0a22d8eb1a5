/**
 * A code with P∞ among its points. On the other points there are two ordinary codes, its twins: the punctured one from
 * L(G), and the shortened one from L(G - P∞). Only a term of weight 0 is nonzero at P∞, so its coefficient gives the
 * symbol there.
 */
import type { Vector } from "@agcodes/finite-fields";
import { lazy, residue } from "@agcodes/finite-fields/internal";
import type { Place } from "@agcodes/function-fields";
import { type Order, traceForm, unitRow } from "@agcodes/function-fields/internal";
import type { Term } from "../../types/model.js";
import type { SymbolAtInfinity } from "../../types/twins.js";
import { affinePoints } from "./affine-points.js";
import { expansionAtInfinity } from "./at-infinity.js";
import { type FunctionSpace, functionSpace } from "./function-space.js";
import { type CodeDefinition, normalisedDivisor } from "./normalised-divisor.js";
import { standardDivisorsAt } from "./standard-divisors.js";

export interface PointSplit extends SymbolAtInfinity {
  readonly punctured: FunctionSpace;
  readonly shortened: FunctionSpace;
  /** The order bound of the whole code, for the filtration at P∞. */
  orderBound(): number;
}

/** The word with one more symbol. */
export function withSymbol(word: Vector, position: number, symbol: number): Vector {
  const longer = new Uint32Array(word.length + 1);
  longer.set(word.subarray(0, position));
  longer[position] = symbol;
  longer.set(word.subarray(position), position + 1);
  return longer;
}

/** The word with one symbol less. */
export function withoutSymbol(word: Vector, position: number): Vector {
  const shorter = word.slice(0, -1);
  shorter.set(word.subarray(position + 1), position);
  return shorter;
}

/** The term of weight 0, if L(G) has one. */
function heaviestTerm(weights: readonly number[]): Term | undefined {
  const index = weights.findIndex((weight) => weight <= 0 && residue(weight, weights.length) === 0);
  return index < 0 ? undefined : { index, power: Math.abs(weights[index]) / weights.length, weight: 0 };
}

/**
 * The residue at P∞ of x^k w_i dx, for the k that makes the pole simple. It is the residue of x^k Tr(w_i) dx on the
 * line, which is 0 for every smaller k. So it comes from the leading coefficient of the trace.
 */
function leadingResidue(order: Order, index: number): number {
  const trace = traceForm(order).trace(unitRow(order.ring, order.rank, index));
  return order.field.neg(trace[trace.length - 1]);
}

/** The symbol at P∞ of the term of weight 0. The Apery basis is monic, so its value there is 1. */
function symbolOfTerm(order: Order, { index }: Term, multiplier: number, dual: boolean): number {
  return dual ? order.field.div(leadingResidue(order, index), multiplier) : multiplier;
}

/** For a code with at least two points, of which `pole` is one. */
export function splitAt(pole: Place, { points, divisor, multipliers, dual }: CodeDefinition): PointSplit {
  const position = points.indexOf(pole);
  const standard = standardDivisorsAt(pole, points.without([position]), divisor);
  const affine = affinePoints(standard.points);
  const { order } = affine;
  const { field, ring, rank } = order;
  const onOthers = normalisedDivisor(standard, affine, multipliers && withoutSymbol(multipliers, position), dual);
  // The differentials on the other points have no pole at P∞, so they make the shortened twin.
  const degree = dual ? onOthers.degree + 1 : onOthers.degree;
  const punctured = functionSpace(standard, affine, { ...onOthers, degree });
  const shortened = functionSpace(standard, affine, { ...onOthers, degree: degree - 1 });

  const moduleOfG = punctured.model.module(1);
  const term = heaviestTerm(moduleOfG.weights);
  const termSymbol = term ? symbolOfTerm(order, term, multipliers?.[position] ?? 1, dual) : 0;
  const isDetermined = punctured.dimension > shortened.dimension;
  const unitFunction = term && unitRow(ring, rank, term.index, ring.monomial(term.power, field.inv(termSymbol)));
  const unitWord = lazy(() => unitFunction && moduleOfG.evaluate(unitFunction));

  function orderBound(): number {
    if (term && !isDetermined) return 1;
    const withZero = shortened.dimension > 0 ? shortened.orderBound() : points.length + 1;
    return isDetermined ? Math.min(withZero, 1 + punctured.model.supportBound(0)) : withZero;
  }

  const otherwise = term ? "free" : "zero";
  return {
    position,
    punctured,
    shortened,
    freedom: isDetermined ? "determined" : otherwise,
    unitWord,
    ofFunction: (f) => (term ? field.mul(f[term.index][term.power] ?? 0, termSymbol) : 0),
    ofMessage: (message) => (isDetermined ? field.mul(message[message.length - 1], termSymbol) : 0),
    expand: expansionAtInfinity(standard.points.curve, punctured.modules, unitFunction),
    orderBound: lazy(orderBound),
  };
}
