/**
 * A mixed-radix transform on a group of roots of unity that holds the nonzero points, by dense products.
 *
 * The points with x^s = c form a coset, on which a polynomial acts as its remainder mod x^s - c. Cut into r pieces,
 * that remainder gives those mod x^(s/r) - b, for b^r = c, as the values at b. Cosets with no point are left out.
 */

import type { Field } from "@agcodes/finite-fields";
import { addLongProduct, cached, lazy, matrixAt, rowAt } from "@agcodes/finite-fields/internal";
import { type Address, type Packed, primeFactors, type Workspace } from "@agcodes/finite-fields/packed";
import { countWork } from "../checkpoints.js";
import { denseCost, moveCost } from "../packed/costs.js";
import { vandermonde } from "../packed/transforms/vandermonde.js";
import { COSETS } from "../tuning.js";
import type { CosetEvaluator, RowEvaluator } from "./evaluator.js";

/** Splits cosets of `radix` times `size` elements into cosets of `size`. */
interface Split {
  readonly radix: number;
  readonly size: number;
}

interface Level extends Split {
  /** The b of each small coset. Those within large coset t run from `starts[t]` to `starts[t + 1]`. */
  readonly labels: Uint32Array;
  readonly starts: readonly number[];
  readonly tables: Map<number, Packed>;
}

/** From the single points up, with the largest prime first, where the vectors are shortest. */
function splitsOf(order: number): Split[] {
  const primes = primeFactors(order).reverse();
  const splits: Split[] = [];
  for (let size = 1; size < order; ) {
    let radix = 1;
    for (const p of primes) {
      while ((order / size) % (radix * p) === 0) {
        if (radix > 1 && radix * p > COSETS.mostRadix) break;
        radix *= p;
      }
    }
    splits.push({ radix, size });
    size *= radix;
  }
  return splits;
}

/** The levels from the whole group down. */
function levelsOf(field: Field, points: readonly number[], [split, ...above]: readonly Split[]): Level[] {
  if (!split) return [];
  const cosets = new Map<number, number[]>();
  for (const point of points) {
    const label = field.pow(point, split.radix);
    cached(cosets, label, (): number[] => []).push(point);
    countWork(split.radix);
  }
  const levels = levelsOf(field, [...cosets.keys()], above);
  const labels = new Uint32Array(points.length);
  const starts = [0];
  let filled = 0;
  for (const label of levels.at(-1)?.labels ?? [1]) {
    const members = cosets.get(label) ?? [];
    labels.set(members, filled);
    filled += members.length;
    starts.push(filled);
  }
  return [...levels, { ...split, labels, starts, tables: new Map() }];
}

/** Which table of powers: of the labels or of their inverses, and with a row for each label or for each power. */
interface TableKind {
  readonly inverse: boolean;
  readonly byPower: boolean;
}

/** Loads the first `radix` powers, and keeps them for later calls. */
function loadPowers(workspace: Workspace, { radix, labels, tables }: Level, { inverse, byPower }: TableKind): Address {
  const { field } = workspace;
  const key = 2 * Number(inverse) + Number(byPower);
  const known = tables.get(key);
  if (known) return workspace.load(known);
  const byLabel = workspace.put(vandermonde(field, inverse ? labels.map(field.inv) : labels, radix).data);
  const at = byPower ? workspace.alloc(radix * labels.length) : byLabel;
  if (byPower) workspace.transpose(at, labels.length, byLabel, radix, labels.length, radix);
  tables.set(key, workspace.save(at, radix * labels.length));
  return at;
}

/** Takes the remainder on large coset t, cut into `inner` pieces, to the values on it. */
type Descent = (t: number, from: Address, inner: number) => void;

/** Goes depth first, so that each level needs room for one coset only. `emit` takes the values at a point. */
function descent(
  workspace: Workspace,
  [level, ...below]: readonly Level[],
  width: number,
  emit: (point: number, from: Address) => void,
): Descent {
  if (!level) return emit;
  const { radix, labels, starts } = level;
  const piece = level.size * width;
  const to = workspace.alloc(Math.min(radix, labels.length) * piece);
  // Pieces of one element would fill no vector, so there the product is transposed.
  const table = loadPowers(workspace, level, { inverse: false, byPower: piece === 1 });
  const next = descent(workspace, below, width, emit);
  const piecesBelow = below[0]?.radix ?? 1;
  return (t, from, inner) => {
    const start = starts[t];
    const count = starts[t + 1] - start;
    workspace.zero(to, count * piece);
    if (piece === 1) {
      addLongProduct(
        workspace,
        rowAt(to, count),
        rowAt(from, inner),
        matrixAt(table + start, inner, count, labels.length),
      );
    } else {
      const powers = matrixAt(table + start * radix, count, inner, radix);
      addLongProduct(workspace, matrixAt(to, count, piece), powers, matrixAt(from, inner, piece));
    }
    for (let j = 0; j < count; j++) next(start + j, to + j * piece, piecesBelow);
  };
}

/** The way back, times the radix. */
function ascend(workspace: Workspace, level: Level, from: Address, width: number): Address {
  const { radix, labels } = level;
  const piece = level.size * width;
  const to = workspace.alloc(labels.length * piece);
  const table = loadPowers(workspace, level, { inverse: true, byPower: piece > 1 });
  for (let start = 0; start < labels.length; start += radix) {
    const target = to + start * piece;
    const source = from + start * piece;
    if (piece === 1) {
      addLongProduct(
        workspace,
        rowAt(target, radix),
        rowAt(source, radix),
        matrixAt(table + start * radix, radix, radix),
      );
    } else {
      const powers = matrixAt(table + start, radix, radix, labels.length);
      addLongProduct(workspace, matrixAt(target, radix, piece), powers, matrixAt(source, radix, piece));
    }
  }
  return to;
}

interface CosetTree {
  readonly levels: readonly Level[];
  /** For each coset of one element, the row of its point. */
  readonly rows: Uint32Array;
}

function cosetTree(field: Field, points: Uint32Array, splits: readonly Split[]): CosetTree {
  const rowOf = new Map<number, number>();
  points.forEach((point, row) => {
    if (point !== 0) rowOf.set(point, row);
    countWork(1);
  });
  const units = [...rowOf.keys()];
  const levels = levelsOf(field, units, splits);
  const leaves = Uint32Array.from(levels.at(-1)?.labels ?? units);
  return { levels, rows: leaves.map((point) => rowOf.get(point) ?? 0) };
}

/** The group of roots of unity, and how many of its elements are points. */
interface Group {
  readonly order: number;
  readonly units: number;
  readonly splits: readonly Split[];
}

function cosetCost(workspace: Workspace, { order, units, splits }: Group, length: number, width: number): number {
  /** How many cosets of this size hold a point, if the points are all or are random. */
  const occupied = (size: number): number => (order / size) * (1 - (1 - units / order) ** size);
  let cost = COSETS.setupNs + COSETS.pointNs * units;
  for (const { radix, size } of splits) {
    if (size >= length) break;
    const smallCosets = occupied(size);
    const largeCosets = occupied(size * radix);
    const piece = size * width;
    const entries = smallCosets * Math.max(radix, piece);
    if (entries > COSETS.mostEntries) return Infinity;
    const count = smallCosets / largeCosets;
    const inner = Math.min(radix, Math.ceil(length / size));
    const product = piece > 1 ? denseCost(workspace, count, inner, piece) : denseCost(workspace, 1, inner, count);
    cost += largeCosets * product + moveCost(workspace, 2 * entries);
  }
  return cost;
}

/** Whether the `units` nonzero points are all the roots of unity of that order. */
function fillsGroup(field: Field, points: Uint32Array, units: number): boolean {
  if ((field.order - 1) % units !== 0) return false;
  return points.every((x) => {
    countWork(1);
    return x === 0 || field.pow(x, units) === 1;
  });
}

export function cosetEvaluator(field: Field, points: Uint32Array): CosetEvaluator {
  const zeroRow = points.indexOf(0);
  const units = zeroRow < 0 ? points.length : points.length - 1;
  const complete = fillsGroup(field, points, units);
  const order = complete ? units : field.order - 1;
  const group: Group = { order, units, splits: splitsOf(order) };
  const tree = lazy(() => cosetTree(field, points, group.splits));

  const evaluate: RowEvaluator["evaluate"] = (workspace, to, from, length, width) => {
    const { levels, rows } = tree();
    // On a coset at least as large as its length, a polynomial is its own remainder.
    const used = levels.filter(({ size }) => size < length);
    const top = used.at(0);
    const pieces = top ? Math.min(top.radix, Math.ceil(length / top.size)) : 1;
    const remainder = workspace.alloc(pieces * (top?.size ?? 1) * width);
    for (let first = 0; first < length; first += order) {
      workspace.addScaled(remainder, 1, from + first * width, Math.min(order, length - first) * width);
    }
    const descend = descent(workspace, used, width, (i, row) => workspace.copy(to + rows[i] * width, row, width));
    const cosets = top ? top.starts.length - 1 : rows.length;
    for (let t = 0; t < cosets; t++) descend(t, remainder, pieces);
    if (zeroRow >= 0) workspace.copy(to + zeroRow * width, length > 0 ? from : remainder, width);
  };

  const interpolate: RowEvaluator["interpolate"] = (workspace, to, from, width) => {
    const { levels, rows } = tree();
    const values = workspace.alloc(order * width);
    for (let i = 0; i < order; i++) workspace.copy(values + i * width, from + rows[i] * width, width);
    const sums = levels.reduceRight((at, level) => ascend(workspace, level, at, width), values);
    workspace.zero(to, points.length * width);
    workspace.addScaled(to, field.inv(field.fromInteger(order)), sums, order * width);
    if (zeroRow < 0) return;
    // A multiple of x^order - 1 mends the value at zero.
    workspace.copy(to + order * width, to, width);
    workspace.addScaled(to + order * width, field.neg(1), from + zeroRow * width, width);
    workspace.copy(to, from + zeroRow * width, width);
  };

  return {
    complete,
    cost: (workspace, length, width) => cosetCost(workspace, group, length, width),
    evaluate: (workspace, to, from, length, width) =>
      workspace.scope(() => evaluate(workspace, to, from, length, width)),
    interpolate: (workspace, to, from, width) => workspace.scope(() => interpolate(workspace, to, from, width)),
  };
}
