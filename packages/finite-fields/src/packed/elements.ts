/** Loops over single elements that no vector kernel does. They work on the stored form, with no call for each. */
import { KERNEL_PRODUCT_ELEMENTS } from "../tuning.js";
import { decoded } from "./layouts/layout.js";
import { sharedMemory } from "./memory.js";
import { SimdWorkspace } from "./simd-workspace.js";
import type { Address, Workspace } from "./workspace.js";

/** Whether the kernel has moved the elements. Where WebAssembly is barred there is none. */
function movedByKernel(
  name: "gather" | "scatter",
  { bytes }: Workspace,
  to: Address,
  from: Address,
  indices: Uint32Array,
): boolean {
  const memory = sharedMemory();
  const { kernels, top } = memory;
  if (!kernels) return false;
  const list = memory.reserve(indices.byteLength);
  memory.u32.set(indices, list >>> 2);
  if (name === "gather") kernels.gather(bytes >> 1, to, from, list, indices.length);
  else kernels.scatter(bytes >> 1, to, from, list, indices.length);
  memory.top = top;
  return true;
}

/** Element i of the target becomes element `sources[i]` of the source. */
export function gatherElements(workspace: Workspace, to: Address, from: Address, sources: Uint32Array): void {
  if (movedByKernel("gather", workspace, to, from, sources)) return;
  const stored = sharedMemory().view(workspace.bytes);
  const { length } = sources;
  for (let i = 0; i < length; i++) stored[to + i] = stored[from + sources[i]];
}

/** Element i of the source becomes element `targets[i]` of the target. */
export function scatterElements(workspace: Workspace, to: Address, from: Address, targets: Uint32Array): void {
  if (movedByKernel("scatter", workspace, to, from, targets)) return;
  const stored = sharedMemory().view(workspace.bytes);
  const { length } = targets;
  for (let i = 0; i < length; i++) stored[to + targets[i]] = stored[from + i];
}

/** Multiplies element i by `factors[i]` - `offset`. */
export function multiplyElements(workspace: Workspace, at: Address, factors: Uint32Array, offset: number = 0): void {
  const { mul, sub, characteristic, degree } = workspace.field;
  const { length } = factors;
  if (characteristic === 2) {
    // Binary fields store an element as it is.
    const stored = sharedMemory().view(workspace.bytes);
    for (let i = 0; i < length; i++) stored[at + i] = mul(stored[at + i], factors[i] ^ offset);
    return;
  }
  if (degree === 1 && length >= KERNEL_PRODUCT_ELEMENTS && workspace instanceof SimdWorkspace) {
    workspace.multiplyResidues(at, factors, offset);
    return;
  }
  const coding = workspace instanceof SimdWorkspace ? workspace.coding : undefined;
  const stored = sharedMemory().view(workspace.bytes);
  // A run of equal factors, as in a fibre, needs one difference.
  let previous = offset;
  let factor = 0;
  for (let i = 0; i < length; i++) {
    if (factors[i] !== previous) factor = offset === 0 ? factors[i] : sub(factors[i], offset);
    previous = factors[i];
    const element = stored[at + i];
    stored[at + i] = coding ? coding.stored[mul(decoded(coding.shares, element), factor)] : mul(element, factor);
  }
}

/** The offsets of the zeros among `length` elements. */
export function zeroOffsets(workspace: Workspace, at: Address, length: number): number[] {
  const stored = sharedMemory().view(workspace.bytes);
  const offsets: number[] = [];
  for (let i = 0; i < length; i++) if (stored[at + i] === 0) offsets.push(i);
  return offsets;
}
