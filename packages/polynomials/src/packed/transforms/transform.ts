import type { Address, Workspace } from "@agcodes/finite-fields/packed";

/**
 * Evaluation and interpolation, in place, of `width` polynomials at once on a fixed list of points. Row k holds their
 * coefficients of x^k, or their values at point k. There is room for as many rows as points.
 */
export interface Transform {
  evaluate(at: Address, length: number, width: number): void;
  interpolate(at: Address, width: number): void;
}

/** The bytes of a slab, which should stay in the second-level cache. */
const SLAB_BYTES = 2 ** 18;

/**
 * Cuts `width` columns into slabs, and calls `work` for each with zeroed scratch of `rows` rows. The scratch is
 * `stride` wide, a multiple of 4, for the `count` columns from `column` on.
 */
export function bySlabs(
  workspace: Workspace,
  rows: number,
  width: number,
  work: (scratch: Address, stride: number, column: number, count: number) => void,
): void {
  const most = Math.max(128, ((SLAB_BYTES / workspace.bytes / rows) >> 6) << 6);
  for (let column = 0; column < width; column += most) {
    const count = Math.min(most, width - column);
    const stride = (count + 3) & ~3;
    workspace.scope(() => work(workspace.alloc(rows * stride), stride, column, count));
  }
}
