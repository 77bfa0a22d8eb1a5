/**
 * The leaves of both divide-and-conquer algorithms, where fibres are imposed one after the other.
 *
 * This runs as a kernel, in finite-fields/kernels/bases, because its steps are too short to repay a call each.
 */
import { simdIterativeBasis } from "@agcodes/finite-fields/internal";
import type { Address, Workspace } from "@agcodes/finite-fields/packed";
import { allocBlock } from "@agcodes/polynomials/packed";
import { range } from "../matrix.js";
import type { PlacedFibre } from "./fibres.js";
import type { PartialBasis } from "./partial-basis.js";
import type { Selection } from "./request.js";
import { ScalarIterativeBasis } from "./scalar-basis.js";

/** `table` has a row for each condition and a column for each key. The keys are updated in place. */
export function solveIteratively(
  workspace: Workspace,
  keys: number[],
  fibres: readonly PlacedFibre[],
  table: Address,
  selection?: Selection,
): PartialBasis {
  const size = keys.length;
  const basis = simdIterativeBasis(workspace, keys, fibres) ?? new ScalarIterativeBasis(workspace, keys, fibres);
  for (const fibre of fibres) basis.impose(fibre, table + fibre.start * size);
  const raisedKeys = basis.keys();
  // Rounding changes no key, but makes it a small integer for the engine, where it would be a boxed double.
  for (let row = 0; row < size; row++) keys[row] = Math.round(raisedKeys[row]);

  const rows = selection?.() ?? range(0, size);
  const stored = basis.columns();
  const result = allocBlock(workspace, rows.length, basis.length(), selection ? size : stored);
  rows.forEach((row, i) => {
    const to = result.at + i * result.stride;
    basis.writeRow(row, to, result.columns);
    if (selection && row >= stored) workspace.set(to + row, 1);
  });
  return result;
}
