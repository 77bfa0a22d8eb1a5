/** Operations on each row of a table. A row of one element is not worth the call of a kernel. */
import { gatherElements, multiplyElements, scatterElements } from "@agcodes/finite-fields/internal";
import type { Address, Workspace } from "@agcodes/finite-fields/packed";
import { countWork } from "../checkpoints.js";

/** Row i of the target becomes row `sources[i]` of the source. */
export function gatherRows(
  workspace: Workspace,
  to: Address,
  from: Address,
  sources: Uint32Array,
  width: number,
): void {
  if (width === 1) gatherElements(workspace, to, from, sources);
  else for (let i = 0; i < sources.length; i++) workspace.copy(to + i * width, from + sources[i] * width, width);
  countWork(sources.length * width);
}

/** Row i of the source becomes row `targets[i]` of the target. */
export function scatterRows(
  workspace: Workspace,
  to: Address,
  from: Address,
  targets: Uint32Array,
  width: number,
): void {
  if (width === 1) scatterElements(workspace, to, from, targets);
  else for (let i = 0; i < targets.length; i++) workspace.copy(to + targets[i] * width, from + i * width, width);
  countWork(targets.length * width);
}

/** Multiplies row i by `factors[i]`. */
export function scaleRows(workspace: Workspace, at: Address, factors: Uint32Array, width: number): void {
  if (width === 1) multiplyElements(workspace, at, factors);
  else for (let i = 0; i < factors.length; i++) workspace.scale(at + i * width, factors[i], width);
  countWork(factors.length * width);
}
