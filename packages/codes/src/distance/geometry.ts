/**
 * Where a curve puts light words. A product of factors f - c vanishes on a union of fibres of the functions f. It meets
 * the Goppa bound when those are full and disjoint, and their degrees add up to that of G. By duality, such a union is
 * also the support of a word in a code of high rate.
 */
import { fibresOf } from "@agcodes/bivariate/packed";
import { addScaledVector, type Field, matrixRows, type Random, type Vector } from "@agcodes/finite-fields";
import { checkpoint, sum } from "@agcodes/finite-fields/internal";
import { curveAncestor } from "../linear/parents.js";
import { FIBRED_FUNCTIONS } from "../tuning.js";
import { type Code, hasCurve } from "../types/code.js";
import type { LinearCode } from "../types/linear-code.js";
import { modelOf } from "../types/public-model.js";
import { twinsOf } from "../types/twins.js";
import { shuffled } from "./information-sets.js";

/** A function whose only pole is P∞, by its values at the other points. */
interface Fibration {
  readonly values: Vector;
  readonly poleOrder: number;
}

export interface Geometry {
  readonly field: Field;
  /** At least two, by ascending pole order. The first is x. */
  readonly functions: readonly Fibration[];
  /** The position of P∞, where it is a point of the code. */
  readonly pole?: number;
}

/** Undefined where the code lies in no code on a curve, or where fibres are single points. */
export function geometryOf(code: LinearCode): Geometry | undefined {
  const ancestor = curveAncestor(code);
  if (!ancestor || ancestor.genus === 0) return undefined;
  const twins = twinsOf(ancestor);
  const model = modelOf(twins?.punctured ?? ancestor);
  const ring = model.module(0);
  const others = matrixRows(ring.values()).map((values, i) => ({ values, poleOrder: ring.weights[i] }));
  const lowest = others.slice(1).sort((f, g) => f.poleOrder - g.poleOrder);
  const functions = [{ values: model.abscissas, poleOrder: model.rank }, ...lowest].slice(0, FIBRED_FUNCTIONS);
  return { field: model.field, functions, pole: twins?.symbol.position };
}

function byDescending<T>(items: readonly T[], score: (item: T) => number): T[] {
  const scored = items.map((item) => ({ item, score: score(item) }));
  return scored.sort((a, b) => b.score - a.score).map(({ item }) => item);
}

/** The number of fibres of g that leaves the least of a degree unused, when fibres of f take the rest. */
function fittingCount(f: Fibration, g: Fibration, degree: number): number {
  const unused = (count: number): number => (degree - count * g.poleOrder) % f.poleOrder;
  let best = 0;
  for (let count = 1; count < f.poleOrder && count * g.poleOrder <= degree; count++) {
    if (unused(count) < unused(best)) best = count;
  }
  return best;
}

/** Some large fibres of g that meet few fibres of f, and all fibres of f, by how many points they add to those. */
function packedFibres(f: Fibration, g: Fibration, count: number, random: Random): { ofG: number[][]; ofF: number[][] } {
  const fibres = shuffled(fibresOf(f.values), random);
  const ranks = new Uint32Array(f.values.length);
  for (const [rank, fibre] of fibres.entries()) for (const position of fibre) ranks[position] = rank;
  // Fibres of g that meet the same fibres of f have the same sum, and so become neighbours.
  const grouped = byDescending(shuffled(fibresOf(g.values), random), (fibre) =>
    sum(fibre.map((position) => ranks[position])),
  );
  const ofG = byDescending(grouped, (fibre) => fibre.length).slice(0, count);
  const taken = new Set(ofG.flat());
  return { ofG, ofF: byDescending(fibres, (fibre) => fibre.filter((position) => !taken.has(position)).length) };
}

/** One of the functions, at times with multiples of the lower ones added, as y + c x gives the other lines. */
function randomFunction({ field, functions }: Geometry, random: Random): Fibration {
  const index = random.below(functions.length);
  let { values } = functions[index];
  for (const lower of functions.slice(0, index * random.below(2))) {
    values = addScaledVector(field, values, field.random(random), lower.values);
  }
  return { values, poleOrder: functions[index].poleOrder };
}

/**
 * All positions, in an order that starts with a union of fibres of about `size` points. The plain choice takes the two
 * lowest functions, and the other is random.
 */
export function fibreOrder(geometry: Geometry, size: number, isPlain: boolean, random: Random): number[] {
  const { functions, pole } = geometry;
  const f = isPlain || random.below(2) === 0 ? functions[0] : randomFunction(geometry, random);
  const g = isPlain ? functions[1] : randomFunction(geometry, random);
  const count = isPlain || random.below(2) === 0 ? fittingCount(f, g, size) : random.below(f.poleOrder);
  const { ofG, ofF } = packedFibres(f, g, count, random);
  const order = [...new Set([...ofG.flat(), ...ofF.flat()])];
  if (pole === undefined) return order;
  const others = order.map((position) => (position < pole ? position : position + 1));
  return random.below(2) === 0 ? [pole, ...others] : [...others, pole];
}

/** Whether the code's own model gives its words, as `productOfFibres` needs. */
export function hasProducts(code: LinearCode): code is Code {
  return hasCurve(code) && code.genus > 0 && !twinsOf(code) && modelOf(code).field.equals(code.field);
}

/**
 * The lightest function of L(G), times as many factors x - a and y - b as L(G) allows. It needs no matrix, so it serves
 * codes of any size. Undefined if the product is no codeword, as it may be for an improved code.
 */
export function productOfFibres(code: Code, { functions }: Geometry, random: Random): Vector | undefined {
  const { mul, sub } = code.field;
  const [x, y] = functions;
  const module = modelOf(code).module(1);
  const degree = -Math.min(...module.weights);
  const word = matrixRows(module.values())[module.weights.indexOf(-degree)].slice();
  const count = fittingCount(x, y, degree);
  const { ofG, ofF } = packedFibres(x, y, count, random);
  function vanishOn({ values }: Fibration, fibres: readonly number[][]): void {
    for (const [point] of fibres) {
      checkpoint();
      const isLastSupport = word.every((symbol, i) => symbol === 0 || values[i] === values[point]);
      if (isLastSupport) return;
      for (let i = 0; i < word.length; i++) word[i] = mul(word[i], sub(values[i], values[point]));
    }
  }
  vanishOn(y, ofG);
  vanishOn(x, ofF.slice(0, Math.floor((degree - count * y.poleOrder) / x.poleOrder)));
  return word.some((symbol) => symbol !== 0) && code.contains(word) ? word : undefined;
}
