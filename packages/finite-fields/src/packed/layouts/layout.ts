/** How a family of fields is stored, and the tables that its kernels read. kernels/ describes each family. */

/** In the order of `Family` in kernels/descriptor.ts. */
export const FAMILIES = [
  "binary4",
  "binary8",
  "binary16",
  "binary32",
  "nibblePairs",
  "nibbleDigits",
  "byteDigits",
  "wordDigits",
  "prime16",
  "prime32",
] as const;

/** The stored form of elements, where that is not the element itself. */
export interface Coding {
  readonly stored: Uint32Array;
  /** For each of the low three bytes of a stored element, 256 entries: what that byte adds to the element. */
  readonly shares: Uint32Array;
}

export interface Layout {
  readonly family: (typeof FAMILIES)[number];
  /** An element takes 2^shift bytes. */
  readonly shift: number;
  /** The elements that the family handles in one step. */
  readonly lanes: number;
  /** The most terms that a strip may sum: its accumulators do not overflow, and its panel stays in the cache. */
  readonly depth: number;
  /** The pieces that a factor is cut into: nibbles or pairs of digits of an element, or halves of a coefficient. */
  readonly pieces: number;
  readonly tables: Uint8Array;
  /** In characteristic 2, the steps of a product on bit planes. */
  readonly karatsuba?: Uint32Array;
  readonly coding?: Coding;
  /** See `Workspace.cost`. */
  readonly cost: number;
}

/** The element that has this stored form. */
export function decoded(shares: Uint32Array, code: number): number {
  return shares[code & 255] + shares[256 + ((code >> 8) & 255)] + shares[512 + (code >> 16)];
}
