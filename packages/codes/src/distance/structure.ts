/** What Brouwer and Zimmermann's bound is made of: disjoint information sets, cyclic symmetry and divisible weights. */
import { type Matrix, matrixRows, seededRandom } from "@agcodes/finite-fields";
import { checkpoint, sum, tabulate } from "@agcodes/finite-fields/internal";
import { isSelfOrthogonal } from "../linear/inner-products.js";
import { columnsAt, spanOf } from "../linear/systematic-form.js";
import { DISJOINT_SETS, DISTANCE_JOB_NANOSECONDS } from "../tuning.js";
import type { LinearCode } from "../types/linear-code.js";
import {
  type InformationSet,
  type InformationSets,
  informationSets,
  randomOrder,
  weightOf,
} from "./information-sets.js";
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

/**
 * Each set takes as many new positions as it can, and none of the erased ones. There is no set if those hide a codeword.
 */
export function* coveringSets(
  code: LinearCode,
  sets: InformationSets,
  seed: number,
  erased: ReadonlySet<number> = new Set(),
): Generator<CoveringSet & InformationSet> {
  const order = randomOrder(code.length, seededRandom(seed)).filter((position) => !erased.has(position));
  const used = new Set<number>();
  for (let count = 0; used.size < order.length && count < DISJOINT_SETS.most; count++) {
    checkpoint();
    const set = sets.firstIn([...order.filter((position) => !used.has(position)), ...used, ...erased]);
    const overlap = set.positions.filter((position) => used.has(position)).length;
    if (overlap === code.dimension || set.positions.some((position) => erased.has(position))) return;
    yield { ...set, overlap };
    for (const position of set.positions) used.add(position);
  }
}

/** The overlaps of sets that are as disjoint as their size allows. */
export function leastOverlaps({ length, dimension }: LinearCode): number[] {
  const count = Math.min(Math.ceil(length / dimension), DISJOINT_SETS.most);
  return tabulate(count, (i) => Math.max(0, (i + 1) * dimension - length));
}

/** The best of some random coverings. An overlap in an early set costs the most. */
export function bestCovering(code: LinearCode, sets: InformationSets): (CoveringSet & InformationSet)[] {
  const merit = (overlaps: readonly number[]): number =>
    sum(overlaps.map((overlap) => (code.dimension - overlap) ** 2));
  const meritOf = (covering: CoveringSet[]): number => merit(covering.map(({ overlap }) => overlap));
  const ideal = leastOverlaps(code);
  const tries = Math.min(DISJOINT_SETS.tries, DISTANCE_JOB_NANOSECONDS / (ideal.length * eliminationNanoseconds(code)));
  let best = [...coveringSets(code, sets, 0)];
  for (let seed = 1; seed < tries && meritOf(best) < merit(ideal); seed++) {
    const covering = [...coveringSets(code, sets, seed)];
    if (meritOf(covering) > meritOf(best)) best = covering;
  }
  return best;
}

/** A shift must also keep a word outside the subcode that is left out. */
export function structureOf(code: LinearCode, sets: InformationSets, excluded?: LinearCode): Structure {
  const { positions, redundancy } = sets.firstIn(tabulate(code.length, (position) => position));
  const plain = (set: CoveringSet): CoveringSet => ({ positions: set.positions, overlap: set.overlap });
  const isCyclic =
    spansCyclicCode(sets.smallerMatrix()) && (!excluded || spansCyclicCode(informationSets(excluded).smallerMatrix()));
  return {
    sets: isCyclic ? [{ positions, overlap: 0 }] : bestCovering(code, sets).map(plain),
    isCyclic,
    divisor: weightDivisor(code, redundancy),
  };
}
