/**
 * The one memory that all workspaces share: the kernels' own data, then the tables of fields, then a stack of scopes.
 * Where WebAssembly is barred it is a plain buffer that holds the stack alone.
 */
import { LimitError } from "../errors.js";
import { KERNELS_BASE64, type KernelName } from "./binary.generated.js";

type Kernel = (...values: number[]) => number;

/** The exports of kernels/index.ts. */
export type Kernels = Readonly<Record<KernelName, Kernel>> & {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
};

/** The imports of kernels/bases/callbacks.ts. */
interface Callbacks {
  reserveBytes(bytes: number): number;
  pivotFactor(at: number): number;
}

declare const atob: (text: string) => string;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: { callbacks: Callbacks }) => { exports: Kernels };
};

const PAGE_BYTES = 2 ** 16;
const MOST_BYTES = 65535 * PAGE_BYTES;
/** Room for tables. The largest, for GF(3^10), take 2 MB. When it is full, all fields write theirs again. */
const TABLE_BYTES = 2 ** 23;
/** Kernels may read this far past the end of a vector. */
const SLACK_BYTES = 1024;
/** Memory grows by more than is needed, so that it grows seldom. Pages that are never touched cost nothing. */
const GROWTH_FACTOR = 1.25;
const SPARE_PAGES = 16;
const CACHE_LINE_BYTES = 64;

function instantiate(callbacks: Callbacks): Kernels | undefined {
  try {
    const text = atob(KERNELS_BASE64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    return new WebAssembly.Instance(new WebAssembly.Module(bytes), { callbacks }).exports;
  } catch {
    // WebAssembly is missing, lacks SIMD, or is barred by a content security policy.
    return undefined;
  }
}

function aligned(bytes: number): number {
  return Math.ceil(bytes / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
}

export class Memory {
  readonly kernels: Kernels | undefined = instantiate({
    reserveBytes: (bytes: number): number => this.reserve(bytes),
    pivotFactor: (at: number): number => this.pivoting?.pivotFactor(at >>> 0) ?? 0,
  });
  /** The workspace whose field does the divisions for the kernel that is running. */
  pivoting: Pick<Callbacks, "pivotFactor"> | undefined;
  /** Views of the whole memory. Growing replaces them, so never keep one across an allocation. */
  u8: Uint8Array = new Uint8Array(0);
  u16: Uint16Array = new Uint16Array(0);
  u32: Uint32Array = new Uint32Array(0);
  /** The first free byte of the stack. */
  top: number;
  /** Counts the times that the tables were dropped. */
  epoch: number = 0;
  private readonly tableStart: number = aligned(this.kernels?.staticEnd() ?? 0);
  private tableTop: number = this.tableStart;

  constructor() {
    this.top = this.kernels ? this.tableStart + TABLE_BYTES : 0;
    this.grow(this.top + SLACK_BYTES);
  }

  /** Pushes bytes of any content on the stack. */
  reserve(bytes: number): number {
    const start = this.top;
    const end = start + aligned(bytes);
    if (end + SLACK_BYTES > this.u8.length) this.grow(end + SLACK_BYTES);
    this.top = end;
    return start;
  }

  /** Copies a field's tables in. They stay until `epoch` changes. */
  install(tables: Uint8Array): number {
    if (this.tableTop + tables.length > this.tableStart + TABLE_BYTES) {
      this.tableTop = this.tableStart;
      this.epoch++;
    }
    const start = this.tableTop;
    this.u8.set(tables, start);
    this.tableTop += aligned(tables.length);
    return start;
  }

  /** The view for elements of so many bytes. It holds until the memory grows. */
  view(bytes: number): Uint8Array | Uint16Array | Uint32Array {
    if (bytes === 1) return this.u8;
    return bytes === 2 ? this.u16 : this.u32;
  }

  private grow(needed: number): void {
    const refusal = (): LimitError =>
      new LimitError(`the computation needs ${Math.ceil(needed / 2 ** 20)} MB of working memory, more than there is`);
    if (needed > MOST_BYTES) throw refusal();
    const pages = Math.ceil((GROWTH_FACTOR * needed) / PAGE_BYTES) + SPARE_PAGES;
    const size = Math.min(MOST_BYTES, pages * PAGE_BYTES);
    let buffer: ArrayBuffer;
    try {
      if (this.kernels) {
        this.kernels.memory.grow((size - this.kernels.memory.buffer.byteLength) / PAGE_BYTES);
        buffer = this.kernels.memory.buffer;
      } else {
        buffer = new ArrayBuffer(size);
        new Uint8Array(buffer).set(this.u8);
      }
    } catch {
      throw refusal();
    }
    this.u8 = new Uint8Array(buffer);
    this.u16 = new Uint16Array(buffer);
    this.u32 = new Uint32Array(buffer);
  }
}

let shared: Memory | undefined;

export function sharedMemory(): Memory {
  shared ??= new Memory();
  return shared;
}
