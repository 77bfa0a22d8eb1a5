/**
 * The first information set of a code with P∞ among its points, with no generator matrix. A position is in it when the
 * functions of L(G) that vanish at all earlier points do not all vanish there. By the theorem of Riemann and Roch that
 * holds for the first deg G - 2g + 1 positions. At most g functions are left after them, and none 2g positions later.
 */
import { fibresOf, restrictPoints, vanishingBasis } from "@agcodes/bivariate/packed";
import { echelonForm, matrix, pointwiseProduct, type Vector } from "@agcodes/finite-fields";
import { checkpoint, tabulate } from "@agcodes/finite-fields/internal";
import { unitRow } from "@agcodes/function-fields/internal";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import type { CodeModel, Coordinates } from "../../types/model.js";
import { type PointSplit, withSymbol } from "./point-split.js";

/** A function of 𝔄(G) with its weight. */
interface Weighed {
  readonly f: Coordinates;
  readonly weight: number;
}

/**
 * A reduced basis of the functions that vanish at the model's first points. Their common factor for the full fibres
 * counts in the weights, and is left out of the functions: at the later points it only scales the columns.
 */
function vanishingOnFirst(model: CodeModel, count: number): Weighed[] {
  const { field, rank, abscissas } = model;
  const module = model.module(1);
  const fibres = fibresOf(abscissas.subarray(0, count));
  const partial = fibres.filter((fibre) => fibre.length < rank);
  const weights = module.weights.map((weight) => weight + rank * (fibres.length - partial.length));
  if (partial.length === 0) return weights.map((weight, i) => ({ f: unitRow(uncheckedRing(field), rank, i), weight }));
  const points = restrictPoints({ field, rank, abscissas, basis: { values: module.values() } }, partial.flat());
  const { rows, degrees } = vanishingBasis(points, { shift: weights.map((weight) => weight / rank) });
  return rows.map((f, i) => ({ f, weight: weights[i] + rank * degrees[i] }));
}

/** A basis of the functions that vanish before `start`, by their values from there up to `end`. */
function remainingWords({ punctured, position }: PointSplit, start: number, end: number): Vector[] {
  const { model } = punctured;
  const { field, rank } = model;
  const vanishesAtInfinity = position < start;
  const heaviest = vanishesAtInfinity ? -1 : 0;
  const inWindow = (values: Vector): Vector => withSymbol(values, position, 0).slice(start, end);
  const abscissas = inWindow(model.abscissas);
  const words: Vector[] = [];
  for (const generator of vanishingOnFirst(model, vanishesAtInfinity ? start - 1 : start)) {
    if (generator.weight > heaviest) continue;
    checkpoint();
    let word = inWindow(model.module(1).evaluate(generator.f));
    for (let weight = generator.weight; weight <= heaviest; weight += rank) {
      const isNonzeroAtInfinity = weight === 0 && position < end;
      words.push(isNonzeroAtInfinity ? word.with(position - start, 1) : word);
      word = pointwiseProduct(field, word, abscissas);
    }
  }
  return words;
}

/** The pivots of the code's echelon form. */
export function firstInformationSet(split: PointSplit): number[] {
  const { field, degree, genus, abscissas } = split.punctured.model;
  const withinCode = (position: number): number => Math.max(0, Math.min(abscissas.length + 1, position));
  const start = withinCode(degree - 2 * genus + 1);
  const end = withinCode(degree + 1);
  const certain = tabulate(start, (position) => position);
  if (start === end) return certain;
  const { pivots } = echelonForm(matrix(field, remainingWords(split, start, end), end - start));
  return [...certain, ...pivots.map((pivot) => start + pivot)];
}
