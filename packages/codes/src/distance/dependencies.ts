/**
 * For codes of high rate: a word of least weight w is a dependency among w columns of the parity-check matrix. Modulo
 * the last w - 2 of them, the first two are parallel. The time of this search does not depend on the field.
 */
import { type Field, type Matrix, matrixRows, rightKernel, transpose, type Vector } from "@agcodes/finite-fields";
import { checkpoint, placedAt, tabulate } from "@agcodes/finite-fields/internal";
import { columnsAt } from "../linear/systematic-form.js";
import {
  CHECKPOINT_SYMBOLS,
  DISTANCE_COST as COST,
  DISTANCE_JOB_NANOSECONDS,
  HOPELESS_NANOSECONDS,
} from "../tuning.js";
import type { LinearCode } from "../types/linear-code.js";
import { binomial, Choices, rangeOf, type Share } from "./choices.js";

/** A share of the search for one weight. No word may be lighter. */
export interface DependencyShare extends Share {
  readonly weight: number;
}

/** Columns of one height, each after the other. */
interface Columns {
  readonly height: number;
  readonly entries: Uint32Array;
}

/** Writes the columns before a nonzero one, modulo that one, without the coordinate in which they all become 0. */
function project({ mul, sub, inv }: Field, from: Columns, pivotColumn: number, to: Columns): void {
  const { height, entries } = from;
  const target = to.entries;
  const pivotStart = pivotColumn * height;
  let pivot = 0;
  while (entries[pivotStart + pivot] === 0) pivot++;
  const inverse = inv(entries[pivotStart + pivot]);
  let written = 0;
  for (let start = 0; start < pivotStart; start += height) {
    const factor = mul(entries[start + pivot], inverse);
    for (let i = 0; i < height; i++) {
      if (i === pivot) continue;
      target[written] = sub(entries[start + i], mul(factor, entries[pivotStart + i]));
      written++;
    }
  }
}

/** An odd multiplier that mixes bits well: 2^32 over the golden ratio. */
const HASH_FACTOR = 0x9e3779b1;

/** Finds two parallel columns among the first `count`, none of which is zero. It scales them to start with 1. */
function parallelFinder({ mul, inv }: Field, { height, entries }: Columns): (count: number) => number[] | undefined {
  // An open hash table, which holds 1 + the index of a column.
  const slots = new Uint32Array((8 * entries.length) / height);
  function areEqual(a: number, b: number): boolean {
    for (let i = 0; i < height; i++) if (entries[a * height + i] !== entries[b * height + i]) return false;
    return true;
  }
  return (count) => {
    const bits = 33 - Math.clz32(count);
    const mask = (1 << bits) - 1;
    slots.fill(0, 0, mask + 1);
    for (let column = 0; column < count; column++) {
      let scale = 0;
      let hash = 0;
      for (let at = column * height; at < (column + 1) * height; at++) {
        if (scale === 0 && entries[at] !== 0) scale = inv(entries[at]);
        entries[at] = mul(entries[at], scale);
        hash = Math.imul(hash + entries[at], HASH_FACTOR);
      }
      let slot = hash >>> (32 - bits);
      for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
        if (areEqual(column, slots[slot] - 1)) return [column, slots[slot] - 1];
      }
      slots[slot] = column + 1;
    }
    return undefined;
  };
}

function dependentColumns(checks: Matrix, share: DependencyShare): number[] | undefined {
  const { field, rows, columns: length } = checks;
  const { data } = transpose(checks);
  if (share.weight === 1) {
    const zero = matrixRows(transpose(checks)).findIndex((column) => column.every((entry) => entry === 0));
    return zero < 0 ? undefined : [zero];
  }
  const size = share.weight - 2;
  const projections = tabulate(size + 1, (left) => {
    const height = rows - size + left;
    return { height, entries: left === size ? data : new Uint32Array(height * length) };
  });
  const parallelAmong = parallelFinder(field, projections[0]);
  if (size === 0) return parallelAmong(length);
  const choices = new Choices(length, size, 1);
  const chosen = new Uint32Array(size);
  const { from, to } = rangeOf(choices.count(size, length), share);
  let support: number[] | undefined;
  let uncheckedSymbols = 0;
  choices.walk(size, from, to, (left, column) => {
    if (support) return;
    uncheckedSymbols += column * rows;
    if (uncheckedSymbols > CHECKPOINT_SYMBOLS) {
      uncheckedSymbols = 0;
      checkpoint();
    }
    chosen[left] = column;
    project(field, projections[left + 1], column, projections[left]);
    const pair = left === 0 && column > 1 && parallelAmong(column);
    if (pair) support = [...pair, ...chosen];
  });
  return support;
}

/** A word of the given weight, which is at most n - k, if there is one in this share. */
export function dependentWord(checks: Matrix, share: DependencyShare): Vector | undefined {
  const support = dependentColumns(checks, share);
  if (!support) return undefined;
  const [symbols] = matrixRows(rightKernel(columnsAt(checks, support)));
  return placedAt(symbols, support, checks.columns);
}

/** The books of that search. It takes one weight at a time, which is always the lower bound. */
export class Dependencies {
  private weight: number = 0;
  private upper: number = 0;
  private parts: number = 0;
  private issued: number = 0;
  private finished: number = 0;

  constructor(private readonly code: LinearCode) {}

  aimAt(lower: number, upper: number): void {
    this.upper = upper;
    if (lower === this.weight) return;
    this.weight = lower;
    this.parts = lower <= 2 ? 1 : Math.ceil(this.nanosecondsFor(lower) / DISTANCE_JOB_NANOSECONDS);
    this.issued = 0;
    this.finished = 0;
  }

  /** The time of the shares that are not handed out, for all weights below `upper`. */
  remainingNanoseconds(upper: number = this.upper): number {
    let time = this.nanosecondsFor(this.weight) * (1 - this.issued / this.parts);
    for (let weight = this.weight + 1; weight < upper && time < HOPELESS_NANOSECONDS; weight++) {
      time += this.nanosecondsFor(weight);
    }
    return time;
  }

  next(): (DependencyShare & { readonly nanoseconds: number }) | undefined {
    const { weight, parts, issued } = this;
    if (issued === parts) return undefined;
    this.issued++;
    return { weight, part: issued, parts, nanoseconds: this.nanosecondsFor(weight) / parts };
  }

  /** Tells whether that was the last share of its weight. */
  finish({ weight }: DependencyShare): boolean {
    if (weight !== this.weight) return false;
    this.finished++;
    return this.finished === this.parts;
  }

  private nanosecondsFor(weight: number): number {
    const { length, dimension } = this.code;
    const height = Math.max(1, length - dimension - weight + 2);
    const columns = binomial(length, Math.max(1, weight - 1));
    return columns * (COST.sumCallNanoseconds + height * COST.columnNanoseconds);
  }
}
