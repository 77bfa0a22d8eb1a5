/** From constraints at points of the curve to the linear conditions of an interpolant basis, grouped by x. */

import type { CodeModel } from "@agcodes/codes";
import { symbolsAt } from "@agcodes/codes/internal";
import { indicesByValue } from "@agcodes/finite-fields/internal";
import { type Fibre, layersOf } from "@agcodes/polynomial-matrices/packed";
import { occasionalCheckpoint } from "../checkpoints.js";

/** Constraint k asks for a zero of order `orders[k]` at the point with the position `positions[k]`. */
export interface Constraints {
  readonly positions: ArrayLike<number>;
  /** Each is at least 1. */
  readonly orders: ArrayLike<number>;
}

/** Condition i tests, for the constraint `owners[i]`, the coordinate `coordinates[i]` in the local basis. */
export interface Arrangement {
  readonly fibres: readonly Fibre[];
  readonly owners: readonly number[];
  readonly coordinates: readonly number[];
  /** The greatest order. */
  readonly precision: number;
}

/** One of the series in x - a that a constraint tests: `depth` coordinates from `first` on, `step` apart. */
interface TestedSeries {
  readonly owner: number;
  readonly first: number;
  readonly step: number;
  readonly depth: number;
}

/** At each of the positions, one constraint for each of the orders in turn. */
export function atPositions(positions: readonly number[], orders: readonly number[]): Constraints {
  const count = positions.length * orders.length;
  const constraints = { positions: new Uint32Array(count), orders: new Uint32Array(count) };
  for (let k = 0; k < count; k++) {
    constraints.positions[k] = positions[Math.floor(k / orders.length)];
    constraints.orders[k] = orders[k % orders.length];
  }
  return constraints;
}

export function atEveryPosition({ abscissas }: CodeModel, orders: readonly number[]): Constraints {
  return atPositions([...abscissas.keys()], orders);
}

/** The series of some constraints, the deepest first. A point of ramification e has e of them. */
function testedSeries(model: CodeModel, { positions, orders }: Constraints, owners: readonly number[]): TestedSeries[] {
  const series: TestedSeries[] = [];
  for (const owner of owners) {
    const step = model.ramification[positions[owner]];
    for (let first = 0; first < Math.min(step, orders[owner]); first++) {
      series.push({ owner, first, step, depth: Math.ceil((orders[owner] - first) / step) });
    }
  }
  return series.sort((a, b) => b.depth - a.depth);
}

export function arrange(model: CodeModel, constraints: Constraints): Arrangement {
  let precision = 1;
  for (let k = 0; k < constraints.orders.length; k++) precision = Math.max(precision, constraints.orders[k]);
  const fibres: Fibre[] = [];
  const owners: number[] = [];
  const coordinates: number[] = [];
  const addCondition = (owner: number, coordinate: number): void => {
    occasionalCheckpoint(owners.length);
    owners.push(owner);
    coordinates.push(coordinate);
  };
  const abscissas = symbolsAt(model.abscissas, constraints.positions);
  for (const [point, group] of indicesByValue(abscissas)) {
    if (precision === 1) {
      for (const owner of group) addCondition(owner, 0);
      fibres.push({ point, layers: [group.length] });
      continue;
    }
    const series = testedSeries(model, constraints, group);
    const layers = layersOf(series.map(({ depth }) => depth));
    layers.forEach((count, layer) => {
      for (const { owner, first, step } of series.slice(0, count)) addCondition(owner, first + layer * step);
    });
    fibres.push({ point, layers });
  }
  return { fibres, owners, coordinates, precision };
}
