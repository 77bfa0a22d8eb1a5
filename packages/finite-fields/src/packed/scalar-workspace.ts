import type { Field } from "../field/field.js";
import { MULTIPLY_ADD_NANOSECONDS, PRODUCT_TABLE_ORDER, TABLE_ORDER } from "../tuning.js";
import { Storage } from "./storage.js";
import type { Address, Workspace } from "./workspace.js";

/** Roughly the nanoseconds of one multiply-add on single elements. */
export function scalarNanoseconds({ order, characteristic, degree }: Field): number {
  if (degree === 1 || order <= TABLE_ORDER) return MULTIPLY_ADD_NANOSECONDS.scalarByTables;
  if (characteristic === 2) return MULTIPLY_ADD_NANOSECONDS.scalarBinary;
  return MULTIPLY_ADD_NANOSECONDS.scalarPerDigit * degree;
}

/** The plain twin of the SIMD kernels: their test oracle, and what runs where they cannot. */
export class ScalarWorkspace extends Storage implements Workspace {
  readonly lanes: number = 1;
  readonly cost: number;
  /** All products c x, at c * order + x; empty for a large field. */
  private readonly products: Uint8Array;

  constructor(field: Field) {
    super(field, 4);
    const { order } = field;
    this.cost = scalarNanoseconds(field);
    this.products = new Uint8Array(order <= PRODUCT_TABLE_ORDER ? order * order : 0);
    for (let i = 0; i < this.products.length; i++) this.products[i] = field.mul(Math.floor(i / order), i % order);
  }

  write(to: Address, values: ArrayLike<number>): void {
    this.memory.u32.set(values, to);
  }

  read(from: Address, length: number): Uint32Array {
    return this.memory.u32.slice(from, from + length);
  }

  get(at: Address): number {
    return this.memory.u32[at];
  }

  set(at: Address, value: number): void {
    this.memory.u32[at] = value;
  }

  zero(at: Address, length: number): void {
    this.memory.u32.fill(0, at, at + length);
  }

  copy(to: Address, from: Address, length: number): void {
    this.memory.u32.copyWithin(to, from, from + length);
  }

  copyRows(to: Address, toStride: number, from: Address, fromStride: number, rows: number, length: number): void {
    const { u32 } = this.memory;
    for (let row = 0; row < rows; row++) {
      for (let i = 0; i < length; i++) u32[to + row * toStride + i] = u32[from + row * fromStride + i];
    }
  }

  transpose(to: Address, toStride: number, from: Address, fromStride: number, rows: number, columns: number): void {
    for (let row = 0; row < rows; row++) this.copyRows(to + row, toStride, from + row * fromStride, 1, columns, 1);
  }

  firstNonzero(at: Address, length: number): number {
    const { u32 } = this.memory;
    for (let i = 0; i < length; i++) if (u32[at + i] !== 0) return i;
    return -1;
  }

  lastNonzero(at: Address, length: number): number {
    const { u32 } = this.memory;
    for (let i = length - 1; i >= 0; i--) if (u32[at + i] !== 0) return i;
    return -1;
  }

  addScaled(y: Address, c: number, x: Address, length: number): void {
    if (c === 0) return;
    const { u32 } = this.memory;
    const { add, mul, order, characteristic } = this.field;
    const { products } = this;
    const row = c * order;
    if (products.length === 0) {
      for (let i = 0; i < length; i++) u32[y + i] = add(u32[y + i], mul(c, u32[x + i]));
    } else if (characteristic === 2) {
      for (let i = 0; i < length; i++) u32[y + i] ^= products[row + u32[x + i]];
    } else {
      for (let i = 0; i < length; i++) u32[y + i] = add(u32[y + i], products[row + u32[x + i]]);
    }
  }

  addProduct(
    c: Address,
    cStride: number,
    a: Address,
    aStride: number,
    b: Address,
    bStride: number,
    rows: number,
    inner: number,
    columns: number,
  ): void {
    for (let row = 0; row < rows; row++) {
      for (let k = 0; k < inner; k++) {
        this.addScaled(c + row * cStride, this.get(a + row * aStride + k), b + k * bStride, columns);
      }
    }
  }
}
