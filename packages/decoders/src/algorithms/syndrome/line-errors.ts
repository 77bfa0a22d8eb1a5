/**
 * The errors of a code of genus 0, from its syndromes Σ c_j a_j^k. These are the expansion at infinity of
 * Σ c_j / (x - a_j). Berlekamp and Massey's algorithm finds the denominator Λ, and the residues are the c_j.
 */
import {
  addLongProduct,
  allocMatrix,
  allocUnzeroed,
  type MatrixView,
  matrixAt,
  multiplyElements,
  productNanoseconds,
  scalarNanoseconds,
  transposeMatrix,
  zeroOffsets,
} from "@agcodes/finite-fields/internal";
import { type Address, type Workspace, workspaceOf } from "@agcodes/finite-fields/packed";
import type { PointEvaluator } from "@agcodes/polynomials/internal";
import { BABY_STEP_DEGREE, HORNER_TERM_PRODUCTS } from "../../tuning.js";
import { LocatorBasis } from "./locator-basis.js";

/** The weights of the ring's basis and the levels of the checks' basis: each has the one member 1. */
const ONLY_ZERO = [0];

/** A polynomial in a workspace, from its leading coefficient down. */
interface Descending {
  readonly at: Address;
  /** Its degree. */
  readonly weight: number;
}

/** The terms c_i a_i^k of a sequence of power sums. */
export interface SparseTerms {
  /** The index of each a_i among the points. */
  readonly indices: readonly number[];
  readonly coefficients: readonly number[];
}

/** The terms of `count` sums, if there are at most `most`, which is at most half the count. */
export type SparseSolver = (sums: Address, count: number, most: number) => SparseTerms | undefined;

/** For a polynomial that is not constant. The result may start with zeros. */
function derivativeOf(workspace: Workspace, { at, weight }: Descending): Descending {
  const { mul, characteristic } = workspace.field;
  const slope = allocUnzeroed(workspace, weight);
  for (let k = 0; k < weight; k++) workspace.set(slope + k, mul((weight - k) % characteristic, workspace.get(at + k)));
  return { at: slope, weight: weight - 1 };
}

function allValues(workspace: Workspace, evaluator: PointEvaluator, { at, weight }: Descending): Address {
  const ascending = allocUnzeroed(workspace, weight + 1);
  const values = allocUnzeroed(workspace, evaluator.points.length);
  workspace.copyRows(ascending, 1, at + weight, -1, weight + 1, 1);
  evaluator.evaluate(workspace, values, ascending, weight + 1, 1);
  return values;
}

/** The indices of the points at which a locator vanishes, if they are as many as its degree. */
export function zerosOf(workspace: Workspace, evaluator: PointEvaluator, locator: Descending): number[] | undefined {
  const indices = zeroOffsets(workspace, allValues(workspace, evaluator, locator), evaluator.points.length);
  return indices.length < locator.weight ? undefined : indices;
}

/** Paterson and Stockmeyer's method: one product evaluates pieces of `step` coefficients, which Horner's rule joins. */
function byBabySteps(workspace: Workspace, { at, weight }: Descending, points: Uint32Array, step: number): number[] {
  const count = points.length;
  const pieces = allocMatrix(workspace, Math.ceil((weight + 1) / step), step);
  workspace.copy(pieces.at + pieces.rows * step - weight - 1, at, weight + 1);
  const powers = allocMatrix(workspace, step, count);
  const power = workspace.put(new Uint32Array(count).fill(1));
  for (let row = step - 1; row >= 0; row--) {
    workspace.copy(powers.at + row * count, power, count);
    multiplyElements(workspace, power, points);
  }
  const giantSteps = workspace.read(power, count);
  const values = allocMatrix(workspace, pieces.rows, count);
  addLongProduct(workspace, values, pieces, powers);
  for (let row = 1; row < pieces.rows; row++) {
    multiplyElements(workspace, values.at, giantSteps);
    workspace.addScaled(values.at, 1, values.at + row * count, count);
  }
  return Array.from(workspace.read(values.at, count));
}

function valuesAt(workspace: Workspace, evaluator: PointEvaluator, f: Descending, indices: number[]): number[] {
  const term = HORNER_TERM_PRODUCTS * scalarNanoseconds(workspace.field) * indices.length;
  const step = f.weight < BABY_STEP_DEGREE ? 0 : Math.ceil(Math.sqrt(f.weight));
  const own = step > 0 ? 2 * step * term + productNanoseconds(workspace, step, step, indices.length) : f.weight * term;
  if (own > evaluator.evaluationCost(workspace, f.weight + 1, 1)) {
    const all = allValues(workspace, evaluator, f);
    return indices.map((index) => workspace.get(all + index));
  }
  const points = indices.map((index) => evaluator.points[index]);
  if (step > 0) return workspace.scope(() => byBabySteps(workspace, f, Uint32Array.from(points), step));
  // The points advance side by side, so that no product waits for the one before.
  const { add, mul } = workspace.field;
  const values = indices.map(() => 0);
  for (let k = 0; k <= f.weight; k++) {
    const coefficient = workspace.get(f.at + k);
    for (let i = 0; i < values.length; i++) values[i] = add(mul(values[i], points[i]), coefficient);
  }
  return values;
}

/** Its one candidate is the shortest recurrence of the sums. It stops early where that is longer than `most`. */
export function berlekampMassey(workspace: Workspace, sums: Address, levels: number, most: number): LocatorBasis {
  const basis = new LocatorBasis(workspace, { weights: ONLY_ZERO, firstLevels: ONLY_ZERO, levels, mostWeight: levels });
  workspace.copy(basis.sumsOf(basis.lightest()), sums, levels);
  basis.passKnownLevels(most);
  return basis;
}

/** The same for a row of sums for each word: the zeros of their shortest recurrence, if it has as many as its length. */
export function sharedErrors(
  workspace: Workspace,
  evaluator: PointEvaluator,
  sums: MatrixView,
  most: number,
): number[] | undefined {
  const { rows: depth, columns: levels } = sums;
  const shape = { weights: ONLY_ZERO, firstLevels: ONLY_ZERO, levels, mostWeight: levels, depth };
  const basis = new LocatorBasis(workspace, shape);
  const [locator] = basis.candidates;
  transposeMatrix(workspace, matrixAt(basis.sumsOf(locator), levels, depth), sums);
  basis.passKnownLevels(most);
  return basis.leastErrors > most ? undefined : zerosOf(workspace, evaluator, locator);
}

/** For any field, and sums that are not all zero. */
export function generalSolver(evaluator: PointEvaluator): SparseSolver {
  const workspace = workspaceOf(evaluator.field);
  const { mul, inv, neg } = evaluator.field;
  return (sums, levels, most) => {
    const basis = berlekampMassey(workspace, sums, levels, most);
    const [locator] = basis.candidates;
    const indices = basis.leastErrors > most ? undefined : zerosOf(workspace, evaluator, locator);
    if (!indices) return undefined;
    // Forney's formula in Horiguchi's form: for the auxiliary B with the discrepancy d, a residue is d / (Λ' B).
    const [auxiliary] = basis.auxiliaries;
    const slopes = valuesAt(workspace, evaluator, derivativeOf(workspace, locator), indices);
    const values = valuesAt(workspace, evaluator, auxiliary, indices);
    const coefficients = slopes.map((slope, i) => neg(inv(mul(auxiliary.factor, mul(slope, values[i])))));
    return { indices, coefficients };
  };
}
