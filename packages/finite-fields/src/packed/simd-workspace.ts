import type { Field } from "../field/field.js";
import { LOOP_READ_ELEMENTS, LOOP_WRITE_ELEMENTS } from "../tuning.js";
import { descriptorOf } from "./layouts/descriptor.js";
import { type Coding, decoded, type Layout } from "./layouts/layout.js";
import type { Kernels } from "./memory.js";
import { Resident } from "./resident.js";
import { Storage } from "./storage.js";
import type { Address, Workspace } from "./workspace.js";

/** A workspace on the WebAssembly SIMD kernels. */
export class SimdWorkspace extends Storage implements Workspace {
  readonly lanes: number;
  readonly cost: number;
  private readonly shift: number;
  readonly coding: Coding | undefined;
  private readonly descriptor: Resident;

  constructor(
    field: Field,
    layout: Layout,
    private readonly kernels: Kernels,
  ) {
    super(field, 1 << layout.shift);
    this.lanes = layout.lanes;
    this.cost = layout.cost;
    this.shift = layout.shift;
    this.coding = layout.coding;
    this.descriptor = new Resident(descriptorOf(field, layout));
  }

  write(to: Address, values: ArrayLike<number>): void {
    const view = this.memory.view(this.bytes);
    const { length } = values;
    if (this.coding) {
      const { stored } = this.coding;
      for (let i = 0; i < length; i++) view[to + i] = stored[values[i]];
    } else if (length < LOOP_WRITE_ELEMENTS || Array.isArray(values)) {
      // The engine converts some plain arrays slowly: see `toVector`.
      for (let i = 0; i < length; i++) view[to + i] = values[i];
    } else {
      view.set(values, to);
    }
  }

  read(from: Address, length: number): Uint32Array {
    const view = this.memory.view(this.bytes);
    const values = new Uint32Array(length);
    if (this.coding && this.shift === 0) {
      const { shares } = this.coding;
      const { u8 } = this.memory;
      for (let i = 0; i < length; i++) values[i] = shares[u8[from + i]];
    } else if (this.coding) {
      const { shares } = this.coding;
      for (let i = 0; i < length; i++) values[i] = decoded(shares, view[from + i]);
    } else if (length < LOOP_READ_ELEMENTS) {
      for (let i = 0; i < length; i++) values[i] = view[from + i];
    } else {
      values.set(view.subarray(from, from + length));
    }
    return values;
  }

  get(at: Address): number {
    const code = this.storedAt(at);
    return this.coding ? decoded(this.coding.shares, code) : code;
  }

  set(at: Address, value: number): void {
    const code = this.stored(value);
    if (this.shift === 0) this.memory.u8[at] = code;
    else if (this.shift === 1) this.memory.u16[at] = code;
    else this.memory.u32[at] = code;
  }

  zero(at: Address, length: number): void {
    this.kernels.zero(this.shift, at, length);
  }

  copy(to: Address, from: Address, length: number): void {
    this.kernels.copy(this.shift, to, from, length);
  }

  copyRows(to: Address, toStride: number, from: Address, fromStride: number, rows: number, length: number): void {
    this.kernels.copyRows(this.shift, to, toStride, from, fromStride, rows, length);
  }

  transpose(to: Address, toStride: number, from: Address, fromStride: number, rows: number, columns: number): void {
    this.kernels.transpose(this.shift, to, toStride, from, fromStride, rows, columns);
  }

  firstNonzero(at: Address, length: number): number {
    return this.kernels.firstNonzero(this.shift, at, length);
  }

  lastNonzero(at: Address, length: number): number {
    return this.kernels.lastNonzero(this.shift, at, length);
  }

  addScaled(y: Address, c: number, x: Address, length: number): void {
    this.kernels.addScaled(this.installed(), y, this.stored(c), x, length);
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
    this.kernels.addProduct(this.installed(), c, cStride, a, aStride, b, bStride, rows, inner, columns);
  }

  /** Over a prime field of odd order, `multiplyElements` for factors that are not empty. */
  multiplyResidues(at: Address, factors: Uint32Array, offset: number): void {
    const { memory } = this;
    const { top } = memory;
    const list = memory.reserve(factors.byteLength);
    memory.u32.set(factors, list >>> 2);
    this.kernels.multiplyResidues(this.installed(), at, list, offset, factors.length);
    memory.top = top;
  }

  /** In characteristic 2, the time that the kernels estimate for a product that is not empty. */
  binaryProductNanoseconds(rows: number, inner: number, columns: number): number {
    return this.kernels.binaryProductTime(this.installed(), rows, inner, columns);
  }

  /** The address of the field's descriptor, which is written again if it has been dropped. */
  installed(): number {
    return this.descriptor.address();
  }

  /** An element as the kernels take it. */
  stored(value: number): number {
    return this.coding ? this.coding.stored[value] : value;
  }

  /** For the element v at an address, the stored form of the c with v + c v = -1. */
  pivotFactor(at: Address): number {
    const { field } = this;
    return this.stored(field.neg(field.add(field.inv(this.get(at)), 1)));
  }

  /** Each kind of array has a load of its own, which the engine compiles for that kind. */
  private storedAt(at: Address): number {
    if (this.shift === 0) return this.memory.u8[at];
    return this.shift === 1 ? this.memory.u16[at] : this.memory.u32[at];
  }
}
