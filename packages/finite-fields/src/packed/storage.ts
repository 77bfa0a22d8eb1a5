import type { Field } from "../field/field.js";
import { type Memory, sharedMemory } from "./memory.js";
import type { Address, Packed } from "./workspace.js";

/** What the two kinds of workspace share: their scopes and allocation. */
export abstract class Storage {
  protected readonly memory: Memory = sharedMemory();

  constructor(
    readonly field: Field,
    readonly bytes: number,
  ) {}

  abstract write(to: Address, values: ArrayLike<number>): void;
  abstract zero(at: Address, length: number): void;
  abstract addScaled(y: Address, c: number, x: Address, length: number): void;

  scope<T>(work: () => T): T {
    const top = this.memory.top;
    try {
      return work();
    } finally {
      this.memory.top = top;
    }
  }

  alloc(length: number): Address {
    const at = this.reserve(length);
    this.zero(at, length);
    return at;
  }

  put(values: ArrayLike<number>): Address {
    const at = this.reserve(values.length);
    this.write(at, values);
    return at;
  }

  save(from: Address, length: number): Packed {
    return this.memory.u8.slice(from * this.bytes, (from + length) * this.bytes);
  }

  load(packed: Packed): Address {
    const at = this.reserve(packed.length / this.bytes);
    this.memory.u8.set(packed, at * this.bytes);
    return at;
  }

  scale(x: Address, c: number, length: number): void {
    this.addScaled(x, this.field.sub(c, 1), x, length);
  }

  /** The shift makes the address a small integer for the engine, where a quotient would be a boxed double. */
  private reserve(length: number): Address {
    return this.memory.reserve(length * this.bytes) >>> (this.bytes >> 1);
  }
}
