/** Evaluation, interpolation and power sums through a transform on the whole field, for points that fill much of it. */
import type { Field } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/internal";
import type { Address, Workspace } from "@agcodes/finite-fields/packed";
import { monomial, sub } from "../arithmetic/coefficients.js";
import { divide } from "../arithmetic/division.js";
import { fromRoots } from "../arithmetic/multiplication.js";
import type { Polynomial } from "../ring.js";
import type { PowerSums, RowEvaluator } from "./evaluator.js";
import { primeFactorTransform } from "./prime-factor.js";
import { reducer } from "./reducer.js";
import { gatherRows, scatterRows } from "./rows.js";

/** The product of x - a over the points, by way of the other elements where those are fewer. */
export function vanishingPolynomial(field: Field, points: Uint32Array): Polynomial {
  const { order } = field;
  if (2 * points.length < order) return fromRoots(field, points);
  const isPoint = new Uint8Array(order);
  for (const point of points) isPoint[point] = 1;
  const others = new Uint32Array(order).map((_, element) => element).filter((element) => !isPoint[element]);
  return divide(field, sub(field, monomial(order), monomial(1)), fromRoots(field, others)).quotient;
}

/** For a field where `primeFactorCost` is finite. */
export function wholeFieldEvaluator(field: Field, points: Uint32Array): RowEvaluator & { powerSums: PowerSums } {
  const { order } = field;
  const units = order - 1;
  const { logarithms, inputRows, outputRows, apply } = primeFactorTransform(field);
  const pointInputs = lazy(() => points.map((point) => inputRows[logarithms[point]]));
  const pointOutputs = lazy(() => points.map((point) => outputRows[logarithms[point]]));
  const rowOfZero = units;
  /** On the whole field, the coefficient of x^k is minus the sum of the values times a^(q - 1 - k), for k above 0. */
  const rowOfCoefficient = lazy(() => outputRows.toReversed());
  const reduce = lazy(() => reducer(field, vanishingPolynomial(field, points)));

  /** The power sums over the nonzero points, and the values at 0. */
  function sumsOverUnits(workspace: Workspace, from: Address, width: number): Address {
    const table = workspace.alloc(order * width);
    scatterRows(workspace, table, from, pointInputs(), width);
    return apply(workspace, table, width);
  }

  function evaluate(workspace: Workspace, to: Address, from: Address, length: number, width: number): void {
    const table = workspace.alloc(order * width);
    scatterRows(workspace, table, from, inputRows.subarray(0, Math.min(length, units)), width);
    for (let k = units; k < length; k++) {
      workspace.addScaled(table + inputRows[k % units] * width, 1, from + k * width, width);
    }
    if (length > 0) workspace.copy(table + rowOfZero * width, from, width);
    gatherRows(workspace, to, apply(workspace, table, width), pointOutputs(), width);
  }

  /** Interpolates with zeros at the other elements, and reduces that modulo the vanishing polynomial. */
  function interpolate(workspace: Workspace, to: Address, from: Address, width: number): void {
    const isWhole = points.length === order;
    const coefficients = isWhole ? to : workspace.alloc(order * width);
    gatherRows(workspace, coefficients, sumsOverUnits(workspace, from, width), rowOfCoefficient(), width);
    workspace.addScaled(coefficients + units * width, 1, coefficients, width);
    workspace.scale(coefficients + width, field.neg(1), units * width);
    if (!isWhole) reduce()(workspace, to, coefficients, order, width);
  }

  function powerSums(workspace: Workspace, to: Address, from: Address, count: number, width: number): void {
    const sums = sumsOverUnits(workspace, from, width);
    gatherRows(workspace, to, sums, outputRows.subarray(0, Math.min(count, units)), width);
    for (let k = units; k < count; k++) workspace.copy(to + k * width, to + (k - units) * width, width);
    if (count > 0) workspace.addScaled(to, 1, sums + rowOfZero * width, width);
  }

  return {
    evaluate: (workspace, to, from, length, width) =>
      workspace.scope(() => evaluate(workspace, to, from, length, width)),
    interpolate: (workspace, to, from, width) => workspace.scope(() => interpolate(workspace, to, from, width)),
    powerSums: (workspace, to, from, count, width) =>
      workspace.scope(() => powerSums(workspace, to, from, count, width)),
  };
}
