/** What Brouwer and Zimmermann's bound is made of: disjoint information sets, cyclic symmetry and divisible weights. */
import { type Matrix, matrixRows, type Random, seededRandom } from "@agcodes/finite-fields";
import { checkpoint, sum, tabulate } from "@agcodes/finite-fields/internal";
import { isSelfOrthogonal } from "../linear/inner-products.js";
import { columnsAt, spanOf } from "../linear/systematic-form.js";
import { DISJOINT_SETS, DISTANCE_JOB_NANOSECONDS } from "../tuning.js";
import type { LinearCode } from "../types/linear-code.js";
import { type InformationSets, randomOrder, weightOf } from "./information-sets.js";
import { eliminationNanoseconds } from "./levels.js";

export interface CoveringSet {
  readonly positions: readonly number[];
  /** How many of them also belong to earlier sets. */
  readonly overlap: number;
}

export interface Structure {
  /** By ascending overlap. A cyclic code has one, whose shifts stand in for the others. */
  readonly sets: readonly CoveringSet[];
  readonly isCyclic: boolean;
  /** It divides the weight of every codeword. */
  readonly divisor: number;
}

/** The cases in which the rows of a generator matrix and their inner products decide it. */
function weightDivisor(code: LinearCode, redundancy: Matrix): number {
  const { order } = code.field;
  const mayBeSelfOrthogonal = 2 * code.dimension <= code.length;
  if (order === 3) return mayBeSelfOrthogonal && isSelfOrthogonal(code) ? 3 : 1;
  if (order === 4) return mayBeSelfOrthogonal && isSelfOrthogonal(code, "hermitian") ? 2 : 1;
  if (order !== 2) return 1;
  const weights = matrixRows(redundancy).map((row) => 1 + weightOf(row));
  if (weights.some((weight) => weight % 2 !== 0)) return 1;
  return weights.every((weight) => weight % 4 === 0) && mayBeSelfOrthogonal && isSelfOrthogonal(code) ? 4 : 2;
}

/** Whether the span of independent rows is cyclic, which it is together with its dual. */
function spansCyclicCode(rows: Matrix): boolean {
  const shift = tabulate(rows.columns, (position) => (position + 1) % rows.columns);
  const original = spanOf(rows);
  const shifted = spanOf(columnsAt(rows, shift));
  const shiftedEntries = shifted.redundancy().data;
  return (
    original.informationSet.every((position, i) => position === shifted.informationSet[i]) &&
    original.redundancy().data.every((entry, i) => entry === shiftedEntries[i])
  );
}

/** Each set takes as many new positions as it can. */
function coveringSets(code: LinearCode, sets: InformationSets, random: Random): CoveringSet[] {
  const { length, dimension } = code;
  const order = randomOrder(length, random);
  const used = new Set<number>();
  const covering: CoveringSet[] = [];
  while (used.size < length && covering.length < DISJOINT_SETS.most) {
    checkpoint();
    const { positions } = sets.firstIn([...order.filter((position) => !used.has(position)), ...used]);
    const overlap = positions.filter((position) => used.has(position)).length;
    if (overlap === dimension) break;
    covering.push({ positions, overlap });
    for (const position of positions) used.add(position);
  }
  return covering;
}

/** The best of some random coverings. An overlap in an early set costs the most. */
function bestCovering(code: LinearCode, sets: InformationSets): CoveringSet[] {
  const { length, dimension } = code;
  const count = Math.min(Math.ceil(length / dimension), DISJOINT_SETS.most);
  const merit = (fresh: readonly number[]): number => sum(fresh.map((positions) => positions ** 2));
  const meritOf = (covering: CoveringSet[]): number => merit(covering.map(({ overlap }) => dimension - overlap));
  const ideal = merit(tabulate(count, (i) => Math.min(dimension, length - i * dimension)));
  const tries = Math.min(DISJOINT_SETS.tries, DISTANCE_JOB_NANOSECONDS / (count * eliminationNanoseconds(code)));
  let best = coveringSets(code, sets, seededRandom(0));
  for (let seed = 1; seed < tries && meritOf(best) < ideal; seed++) {
    const covering = coveringSets(code, sets, seededRandom(seed));
    if (meritOf(covering) > meritOf(best)) best = covering;
  }
  return best;
}

export function structureOf(code: LinearCode, sets: InformationSets): Structure {
  const { positions, redundancy } = sets.firstIn(tabulate(code.length, (position) => position));
  const isCyclic = spansCyclicCode(sets.smallerMatrix());
  return {
    sets: isCyclic ? [{ positions, overlap: 0 }] : bestCovering(code, sets),
    isCyclic,
    divisor: weightDivisor(code, redundancy),
  };
}
