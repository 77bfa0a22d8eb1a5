/**
 * The checks of a code of genus 0, which is a generalised Reed-Solomon code: the values u_j f(a_j) for deg f < k.
 * With the dual multipliers v_j = 1 / (u_j Z'(a_j)), its syndromes are Σ r_j v_j a_j^i for i < n - k.
 */
import type { Vector } from "@agcodes/finite-fields";
import { allocUnzeroed, lazy, type MatrixView, matrixAt, transposeOf } from "@agcodes/finite-fields/internal";
import { type Address, inWorkspace, type Workspace } from "@agcodes/finite-fields/packed";
import {
  gatherRows,
  type PointEvaluator,
  type PowerSums,
  pointEvaluator,
  powerSums,
  rootProducts,
  scaleRows,
} from "@agcodes/polynomials/internal";
import type { CodeModel } from "../../types/model.js";

/** A table with a column for each word, of its first `rows` symbols. */
function putColumns(workspace: Workspace, words: readonly Vector[], rows: number): MatrixView {
  const byWord = allocUnzeroed(workspace, words.length * rows);
  for (let i = 0; i < words.length; i++) {
    workspace.write(byWord + i * rows, rows < words[i].length ? words[i].subarray(0, rows) : words[i]);
  }
  if (words.length === 1) return matrixAt(byWord, rows, 1);
  return transposeOf(workspace, matrixAt(byWord, words.length, rows));
}

/** The start of the columns of a table, one after the other. */
function byColumns(workspace: Workspace, table: MatrixView): Address {
  return table.columns === 1 ? table.at : transposeOf(workspace, table).at;
}

/** Erased positions, with their locator Γ. */
export interface LineErasures {
  readonly positions: Uint32Array;
  /** The values of Γ. */
  readonly values: Vector;
  /** u / Γ' at each erased position. */
  readonly factors: Vector;
}

export class LineChecks {
  readonly evaluator: PointEvaluator;
  readonly dimension: number;
  readonly redundancy: number;
  readonly dualMultipliers: Vector;
  private readonly multipliers: Vector;
  /** Undefined where all multipliers are 1. */
  private readonly inverseMultipliers: Vector | undefined;
  private readonly sums: PowerSums;
  /** On the first k points, which determine a codeword. */
  private readonly information: () => PointEvaluator;

  constructor(readonly model: CodeModel) {
    const { field, abscissas } = model;
    const multipliers = model.module(1).values().data;
    this.evaluator = pointEvaluator(field, abscissas);
    this.dimension = Math.max(0, Math.min(abscissas.length, model.degree + 1));
    this.redundancy = abscissas.length - this.dimension;
    this.multipliers = multipliers;
    if (multipliers.some((multiplier) => multiplier !== 1)) this.inverseMultipliers = multipliers.map(field.inv);
    const slopes = rootProducts(this.evaluator, Uint32Array.from(abscissas.keys()));
    this.dualMultipliers = slopes.map((slope, j) => field.inv(field.mul(slope, multipliers[j])));
    this.sums = powerSums(this.evaluator, this.dualMultipliers);
    this.information = lazy(() => pointEvaluator(field, abscissas.subarray(0, this.dimension)));
  }

  erasures(positions: Uint32Array): LineErasures {
    const { div } = this.model.field;
    const values = rootProducts(this.evaluator, positions);
    const factors = positions.map((position) => div(this.multipliers[position], values[position]));
    for (const position of positions) values[position] = 0;
    return { positions, values, factors };
  }

  /** A row of syndromes for each word. With e erasures they are those of Γ times the word, and e fewer. */
  syndromes(workspace: Workspace, words: readonly Vector[], erasures?: LineErasures): MatrixView {
    const count = this.redundancy - (erasures?.positions.length ?? 0);
    const symbols = putColumns(workspace, words, this.dualMultipliers.length);
    if (erasures) scaleRows(workspace, symbols.at, erasures.values, words.length);
    const sums = matrixAt(allocUnzeroed(workspace, count * words.length), count, words.length);
    this.sums(workspace, sums.at, symbols.at, count, words.length);
    return matrixAt(byColumns(workspace, sums), words.length, count);
  }

  /**
   * Overwrites the erased symbols of words that have no other errors. The values of Γ f are known everywhere, and
   * where Γ vanishes, (Γ f)' = Γ' f.
   */
  fill(words: readonly Vector[], { positions, values, factors }: LineErasures): void {
    const { field } = this.model;
    const n = values.length;
    const width = words.length;
    inWorkspace(field, (workspace) => {
      const table = putColumns(workspace, words, n).at;
      scaleRows(workspace, table, values, width);
      const slope = this.interpolated(workspace, this.evaluator, table, width) + width;
      const exponents = new Uint32Array(this.dimension + positions.length - 1);
      for (let k = 0; k < exponents.length; k++) exponents[k] = (k + 1) % field.characteristic;
      scaleRows(workspace, slope, exponents, width);
      this.evaluator.evaluate(workspace, table, slope, exponents.length, width);
      const erased = matrixAt(workspace.alloc(positions.length * width), positions.length, width);
      gatherRows(workspace, erased.at, table, positions, width);
      scaleRows(workspace, erased.at, factors, width);
      const symbols = byColumns(workspace, erased);
      words.forEach((word, w) => {
        for (let i = 0; i < positions.length; i++)
          word[positions[i]] = workspace.get(symbols + w * positions.length + i);
      });
    });
  }

  /** The k coefficients of the polynomial of each codeword. */
  polynomials(codewords: readonly Vector[]): Vector[] {
    const { dimension } = this;
    const width = codewords.length;
    return inWorkspace(this.model.field, (workspace) => {
      const few = this.information();
      const takesFew = few.interpolationCost(workspace, width) < this.evaluator.interpolationCost(workspace, width);
      const evaluator = takesFew ? few : this.evaluator;
      const values = putColumns(workspace, codewords, evaluator.points.length).at;
      const coefficients = matrixAt(this.interpolated(workspace, evaluator, values, width), dimension, width);
      const start = byColumns(workspace, coefficients);
      return codewords.map((_, word) => workspace.read(start + word * dimension, dimension));
    });
  }

  /** The polynomials whose values, times the multipliers, are the columns of a table. It overwrites the table. */
  private interpolated(workspace: Workspace, evaluator: PointEvaluator, table: Address, width: number): Address {
    const { length } = evaluator.points;
    if (this.inverseMultipliers) scaleRows(workspace, table, this.inverseMultipliers.subarray(0, length), width);
    const coefficients = workspace.alloc(length * width);
    evaluator.interpolate(workspace, coefficients, table, width);
    return coefficients;
  }
}
