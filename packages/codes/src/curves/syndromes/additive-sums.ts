/**
 * Sums Σ v_a X_k(a) over the elements a of GF(2^m), for polynomials X_k of degree k. They check what power sums do,
 * with about log2(count) operations for each element. The basis is that of Lin, Chung and Han, "Novel polynomial basis
 * and its application to Reed-Solomon erasure codes".
 *
 * Let s_i vanish on the elements below 2^i and be 1 at 2^i. It is additive, of degree 2^i, and X_k is the product of
 * the s_i for the bits of k. On the two halves of an aligned run of 2^(i+1) elements, s_i has the constant values c and
 * c + 1. So the sums u and v of the halves give those of the run: u + v, and then c (u + v) + v.
 */
import type { Field } from "@agcodes/finite-fields";
import { tabulate } from "@agcodes/finite-fields/internal";
import type { Address, Workspace } from "@agcodes/finite-fields/packed";

/** Adds the row v_a of an element a to a row of zeros. */
export type AddRow = (to: Address, element: number) => void;

/** Writes `count` sums of rows of `width` elements, to rows of zeros. */
export type AdditiveSums = (workspace: Workspace, to: Address, addRow: AddRow, width: number) => void;

export function additiveSums(field: Field, count: number): AdditiveSums {
  const { order, mul, div } = field;
  const levels = Math.ceil(Math.log2(count));
  const vanishing = [tabulate(order, (element) => element)];
  for (let level = 1; level < levels; level++) {
    const values = vanishing[level - 1].map((value) => mul(value, value ^ 1));
    vanishing.push(values.map((value) => div(value, values[1 << level])));
  }
  const run = 1 << levels;

  return (workspace, to, addRow, width) => {
    function sumRun(at: Address, first: number, level: number): void {
      if (level === 0) {
        workspace.zero(at, width);
        addRow(at, first);
        return;
      }
      const half = 1 << (level - 1);
      const upper = at + half * width;
      sumRun(at, first, level - 1);
      sumRun(upper, first + half, level - 1);
      workspace.addScaled(at, 1, upper, half * width);
      workspace.addScaled(upper, vanishing[level - 1][first], at, Math.min(half, count - half) * width);
    }

    workspace.scope(() => {
      const sums = workspace.alloc(run * width);
      for (let first = 0; first < order; first += run) {
        sumRun(sums, first, levels);
        workspace.addScaled(to, 1, sums, count * width);
      }
    });
  };
}
