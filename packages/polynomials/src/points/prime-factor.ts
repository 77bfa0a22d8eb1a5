/**
 * The Fourier transform on all of a field's units. The exponents are laid out in a box whose sides multiply to q - 1,
 * and the transform is a small one along each axis. Between coprime sides that is Good and Thomas's prime-factor
 * algorithm, and between others Cooley and Tukey's, with twiddle factors. So it is a few dense products, whose vectors
 * are long even for one polynomial, and whose matrices are tiny.
 */
import type { Field, Vector } from "@agcodes/finite-fields";
import { addLongProduct, type MatrixView, matrixAt, oncePer, tabulate } from "@agcodes/finite-fields/internal";
import { type Address, type Packed, pack, primeFactors, type Workspace } from "@agcodes/finite-fields/packed";
import { countWork } from "../checkpoints.js";
import { denseCost, moveCost } from "../packed/costs.js";
import { vandermonde } from "../packed/transforms/vandermonde.js";
import { PRIME_FACTOR } from "../tuning.js";
import { scaleRows } from "./rows.js";

/** A table for the transform has q rows: one for each cell of the box, and then one that it leaves alone. */
export interface PrimeFactorTransform {
  /** The logarithm of each element, to the base of the primitive element g. That of 0 counts as q - 1. */
  readonly logarithms: Uint32Array;
  /** For each exponent up to q - 1, its row before the transform, and after it. */
  readonly inputRows: Uint32Array;
  readonly outputRows: Uint32Array;
  /** From the rows v_k to the rows Σ v_k g^(jk). It overwrites the table, and returns a table of the current scope. */
  apply(workspace: Workspace, table: Address, width: number): Address;
}

interface Axis {
  readonly side: number;
  /** The product of the later sides. */
  readonly rest: number;
  readonly hasTwiddles: boolean;
}

/** The power of a prime that divides a number, in nearly equal factors. */
function sidesFor(prime: number, units: number): number[] {
  let exponent = 1;
  while (units % prime ** (exponent + 1) === 0) exponent++;
  let count = 1;
  while (count < exponent && prime ** Math.ceil(exponent / count) > PRIME_FACTOR.mostUnsplitSide) count++;
  // Truncating keeps a side a small integer for the engine, where a power would be a boxed double.
  return tabulate(count, (i) => (prime ** Math.floor((exponent + i) / count)) | 0);
}

/** By ascending side. Short sides are joined, as they would fill no vector. */
const axesOf = oncePer((field: Field): readonly Axis[] => {
  const units = field.order - 1;
  const primes = primeFactors(units);
  const ascending = (a: number, b: number): number => a - b;
  let sides = primes.flatMap((prime) => sidesFor(prime, units)).sort(ascending);
  while (sides.length > 1 && sides[0] * sides[1] <= PRIME_FACTOR.mostJoinedSide) {
    sides = [sides[0] * sides[1], ...sides.slice(2)].sort(ascending);
  }
  return sides.map((side, i) => {
    const rest = sides.slice(i + 1).reduce((product, later) => product * later, 1);
    return { side, rest, hasTwiddles: primes.some((prime) => side % prime === 0 && rest % prime === 0) };
  });
});

/** The estimated nanoseconds of moving or scaling one row. */
export function rowCost(width: number): number {
  return width > 1 ? PRIME_FACTOR.rowNs : PRIME_FACTOR.elementNs;
}

/** How vectors run in the last pass, where a slice is only as wide as the table. Transpositions give longer ones. */
type Direction = "columns" | "axis" | "slices";

function fastestLastPass(workspace: Workspace, side: number, width: number): { direction: Direction; cost: number } {
  const units = workspace.field.order - 1;
  const slices = units / side;
  const transposing = 2 * units * width * PRIME_FACTOR.transposedElementNs;
  const alongAxis = denseCost(workspace, slices * width, side, side) + (width > 1 ? transposing : 0);
  const across =
    width > 1
      ? slices * denseCost(workspace, side, side, width)
      : denseCost(workspace, side, side, slices) + transposing;
  if (alongAxis < across) return { direction: "axis", cost: alongAxis };
  return { direction: width > 1 ? "columns" : "slices", cost: across };
}

/** The estimated nanoseconds of a transform, with moving `rows` rows in or out; infinite where there is none. */
export function primeFactorCost(workspace: Workspace, rows: number, width: number): number {
  const { order } = workspace.field;
  if (order > PRIME_FACTOR.mostOrder || order * width > PRIME_FACTOR.mostElements) return Infinity;
  const axes = axesOf(workspace.field);
  if (axes.length < 2 || axes.some(({ side }) => side > PRIME_FACTOR.mostSide)) return Infinity;
  let cost = PRIME_FACTOR.setupNs + rows * rowCost(width);
  let slices = 1;
  for (const { side, rest, hasTwiddles } of axes) {
    cost +=
      rest > 1 ? slices * denseCost(workspace, side, side, rest * width) : fastestLastPass(workspace, side, width).cost;
    cost += moveCost(workspace, 2 * order * width + side * side);
    if (hasTwiddles) cost += order * (PRIME_FACTOR.twiddleNs + rowCost(width) + 2 * width * workspace.cost);
    slices *= side;
  }
  return cost;
}

/** How the exponents lie in the box of the axes from some one on. */
interface Layout {
  /** The exponent in each row before the transform. */
  readonly inputs: Uint32Array;
  /** The row of each exponent after it. */
  readonly outputRows: Uint32Array;
}

function withAxis({ side, rest, hasTwiddles }: Axis, later: Layout): Layout {
  const size = side * rest;
  const inputs = new Uint32Array(size);
  const outputRows = new Uint32Array(size);
  for (let i = 0; i < size; i++) {
    const within = i % rest;
    inputs[i] = (i - within + (hasTwiddles ? 1 : side) * later.inputs[within]) % size;
    outputRows[i] = (i % side) * rest + later.outputRows[hasTwiddles ? Math.floor(i / side) : within];
  }
  countWork(size);
  return { inputs, outputRows };
}

/** The transform along one axis. */
interface Pass extends Axis {
  readonly matrix: Packed;
  /** A factor for each row of a slice. */
  readonly twiddles: Vector | undefined;
}

/** The last pass on one column, with its vectors across the slices. It overwrites its source. */
function applyAcrossSlices(workspace: Workspace, matrix: MatrixView, to: Address, from: Address): void {
  const side = matrix.rows;
  const slices = ((workspace.field.order - 1) / side) | 0;
  workspace.transpose(to, slices, from, side, slices, side);
  workspace.zero(from, side * slices);
  addLongProduct(workspace, matrixAt(from, side, slices), matrix, matrixAt(to, side, slices));
  workspace.transpose(to, side, from, slices, side, slices);
}

/** The last pass, with its vectors along the axis. It overwrites its source. */
function applyAlongAxis(workspace: Workspace, matrix: MatrixView, to: Address, from: Address, width: number): void {
  const units = workspace.field.order - 1;
  const side = matrix.rows;
  const rows = ((units / side) | 0) * width;
  if (width === 1) {
    addLongProduct(workspace, matrixAt(to, rows, side), matrixAt(from, rows, side), matrix);
    return;
  }
  workspace.transpose(to, units, from, width, units, width);
  workspace.zero(from, units * width);
  addLongProduct(workspace, matrixAt(from, rows, side), matrixAt(to, rows, side), matrix);
  workspace.transpose(to, width, from, units, width, units);
}

function applyPass(workspace: Workspace, pass: Pass, to: Address, from: Address, width: number): void {
  const { side, rest, twiddles } = pass;
  const units = workspace.field.order - 1;
  const matrix = matrixAt(workspace.load(pass.matrix), side, side);
  const columns = rest * width;
  const direction = rest === 1 ? fastestLastPass(workspace, side, width).direction : "columns";
  if (direction === "axis") applyAlongAxis(workspace, matrix, to, from, width);
  if (direction === "slices") applyAcrossSlices(workspace, matrix, to, from);
  if (direction !== "columns") return;
  for (let start = 0; start < units * width; start += side * columns) {
    addLongProduct(workspace, matrixAt(to + start, side, columns), matrix, matrixAt(from + start, side, columns));
    if (twiddles) scaleRows(workspace, to + start, twiddles, width);
  }
}

function createTransform(field: Field): PrimeFactorTransform {
  const { order, primitiveElement } = field;
  const units = order - 1;
  const powers = vandermonde(field, [primitiveElement], units).data;
  const passes: Pass[] = [];
  let layout: Layout = { inputs: Uint32Array.of(0), outputRows: Uint32Array.of(0) };
  for (const axis of axesOf(field).toReversed()) {
    const { side, rest, hasTwiddles } = axis;
    const { inputs } = layout;
    const step = units / (side * rest);
    const roots = tabulate(side, (i) => powers[i * rest * step]);
    const twiddleOf = (_: number, row: number): number => powers[Math.floor(row / rest) * inputs[row % rest] * step];
    const twiddles = hasTwiddles ? new Uint32Array(side * rest).map(twiddleOf) : undefined;
    passes.unshift({ ...axis, matrix: pack(field, vandermonde(field, roots, side).data), twiddles });
    layout = withAxis(axis, layout);
  }
  const logarithms = new Uint32Array(order).fill(units);
  const inputRows = logarithms.slice();
  const outputRows = logarithms.slice();
  outputRows.set(layout.outputRows);
  for (let i = 0; i < units; i++) {
    logarithms[powers[i]] = i;
    inputRows[layout.inputs[i]] = i;
  }

  function apply(workspace: Workspace, table: Address, width: number): Address {
    let from = table;
    let to = workspace.alloc(order * width);
    workspace.copy(to + units * width, from + units * width, width);
    for (const pass of passes) {
      if (pass !== passes[0]) workspace.zero(to, units * width);
      applyPass(workspace, pass, to, from, width);
      const written = to;
      to = from;
      from = written;
    }
    return from;
  }

  return { logarithms, inputRows, outputRows, apply };
}

/** For a field where `primeFactorCost` is finite. */
export const primeFactorTransform: (field: Field) => PrimeFactorTransform = oncePer(createTransform);
