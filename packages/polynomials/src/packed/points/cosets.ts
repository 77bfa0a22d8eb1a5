/**
 * A mixed-radix transform on a group of roots of unity that holds the nonzero points, by dense products.
 *
 * The points with x^s = c form a coset, on which a polynomial acts as its remainder mod x^s - c. Cut into r pieces,
 * that remainder gives those mod x^(s/r) - b, for b^r = c, as the values at b. Cosets with no point are left out.
 */
import type { Field } from "@agcodes/finite-fields";
import { type Address, type Packed, primeFactors, type Workspace } from "@agcodes/finite-fields/packed";
import { COSET_ENTRIES, COSET_RADIX, denseCost, moveCost } from "../costs.js";
import { vandermonde } from "../transforms/vandermonde.js";
import type { RowEvaluator } from "./evaluator.js";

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

export interface CosetEvaluator extends RowEvaluator {
  /** Whether the nonzero points fill the group, which interpolation needs. */
  readonly complete: boolean;
  cost(workspace: Workspace, length: number, width: number): number;
}

/** From the single points up, with the largest prime first, where the vectors are shortest. */
function splitsOf(order: number): Split[] {
  const primes = primeFactors(order).reverse();
  const splits: Split[] = [];
  for (let size = 1; size < order; ) {
    let radix = 1;
    for (const p of primes) {
      while ((order / size) % (radix * p) === 0 && (radix === 1 || radix * p <= COSET_RADIX)) radix *= p;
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
    if (!cosets.get(label)?.push(point)) cosets.set(label, [point]);
  }
  const levels = levelsOf(field, [...cosets.keys()], above);
  const [labels, starts] = [new Uint32Array(points.length), [0]];
  for (const label of levels.at(-1)?.labels ?? [1]) {
    const members = cosets.get(label) ?? [];
    labels.set(members, starts[starts.length - 1]);
    starts.push(starts[starts.length - 1] + members.length);
  }
  return [...levels, { ...split, labels, starts, tables: new Map() }];
}

/** Loads the first `radix` powers of the labels or of their inverses, with a row for each label or for each power. */
function loadPowers(
  workspace: Workspace,
  { radix, labels, tables }: Level,
  inverse: boolean,
  byPower: boolean,
): Address {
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
  ws: Workspace,
  [level, ...below]: readonly Level[],
  width: number,
  emit: (point: number, from: Address) => void,
): Descent {
  if (!level) return emit;
  const { radix, labels, starts } = level;
  const piece = level.size * width;
  const [to, table] = [ws.alloc(Math.min(radix, labels.length) * piece), loadPowers(ws, level, false, piece === 1)];
  const [next, pieces] = [descent(ws, below, width, emit), below[0]?.radix ?? 1];
  return (t, from, inner) => {
    const [start, count] = [starts[t], starts[t + 1] - starts[t]];
    ws.zero(to, count * piece);
    if (piece === 1) ws.addProduct(to, 0, from, 0, table + start, labels.length, 1, inner, count);
    else ws.addProduct(to, piece, table + start * radix, radix, from, piece, count, inner, piece);
    for (let j = 0; j < count; j++) next(start + j, to + j * piece, pieces);
  };
}

/** The way back, times the radix. */
function ascend(ws: Workspace, level: Level, from: Address, width: number): Address {
  const { radix, labels } = level;
  const piece = level.size * width;
  const [to, table] = [ws.alloc(labels.length * piece), loadPowers(ws, level, true, piece > 1)];
  for (let start = 0; start < labels.length; start += radix) {
    const [target, source] = [to + start * piece, from + start * piece];
    if (piece === 1) ws.addProduct(target, 0, source, 0, table + start * radix, radix, 1, radix, radix);
    else ws.addProduct(target, piece, table + start, labels.length, source, piece, radix, radix, piece);
  }
  return to;
}

export function cosetEvaluator(field: Field, points: Uint32Array): CosetEvaluator {
  const zero = points.indexOf(0);
  const units = points.length - Number(zero >= 0);
  const complete = (field.order - 1) % units === 0 && points.every((x) => x === 0 || field.pow(x, units) === 1);
  const order = complete ? units : field.order - 1;
  const splits = splitsOf(order);
  let built: { readonly levels: readonly Level[]; readonly rows: Uint32Array } | undefined;
  /** The levels, and for each coset of one element the row of its point. */
  const build = (): NonNullable<typeof built> => {
    const rowOf = new Map(Array.from(points, (point, row) => [point, row]));
    rowOf.delete(0);
    const levels = levelsOf(field, [...rowOf.keys()], splits);
    return { levels, rows: Uint32Array.from(levels.at(-1)?.labels ?? rowOf.keys(), (x) => rowOf.get(x) ?? 0) };
  };

  return {
    complete,
    cost(workspace: Workspace, length: number, width: number): number {
      /** How many cosets of this size hold a point, if the points are all or are random. */
      const occupied = (size: number): number => (order / size) * (1 - (1 - units / order) ** size);
      return splits.reduce(
        (sum, { radix, size }) => {
          if (size >= length) return sum;
          const [small, large] = [occupied(size), occupied(size * radix)];
          const [count, inner, piece] = [small / large, Math.min(radix, Math.ceil(length / size)), size * width];
          const product = piece > 1 ? denseCost(workspace, count, inner, piece) : denseCost(workspace, 1, inner, count);
          const entries = small * Math.max(radix, piece);
          return entries > COSET_ENTRIES ? Infinity : sum + large * product + moveCost(workspace, 2 * entries);
        },
        500 + 12 * units,
      );
    },
    evaluate: (workspace, to, from, length, width) =>
      workspace.scope(() => {
        built ??= build();
        const used = built.levels.filter(({ size }) => size < length);
        const inner = used.length > 0 ? Math.min(used[0].radix, Math.ceil(length / used[0].size)) : 1;
        const padded = inner * (used[0]?.size ?? 1);
        const at = workspace.alloc(padded * width);
        for (let first = 0; first < length; first += order) {
          workspace.addScaled(at, 1, from + first * width, Math.min(order, length - first) * width);
        }
        const { rows } = built;
        const descend = descent(workspace, used, width, (i, row) => workspace.copy(to + rows[i] * width, row, width));
        const cosets = used.length > 0 ? used[0].starts.length - 1 : rows.length;
        for (let t = 0; t < cosets; t++) descend(t, at, inner);
        if (zero >= 0) workspace.copy(to + zero * width, length > 0 ? from : at, width);
      }),
    interpolate: (workspace, to, from, width) =>
      workspace.scope(() => {
        built ??= build();
        const { levels, rows } = built;
        const values = workspace.alloc(order * width);
        for (let i = 0; i < order; i++) workspace.copy(values + i * width, from + rows[i] * width, width);
        const sums = levels.reduceRight((at, level) => ascend(workspace, level, at, width), values);
        workspace.zero(to, points.length * width);
        workspace.addScaled(to, field.inv(field.fromInteger(order)), sums, order * width);
        if (zero < 0) return;
        // A multiple of x^order - 1 mends the value at zero.
        workspace.copy(to + order * width, to, width);
        workspace.addScaled(to + order * width, field.neg(1), from + zero * width, width);
        workspace.copy(to, from + zero * width, width);
      }),
  };
}
