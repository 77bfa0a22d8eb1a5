/**
 * Truncated fast Fourier transforms, additive or multiplicative, on any number of points.
 *
 * A block of 2h rows holds f = f0 + S f1, where f0 and f1 have h rows and S is a polynomial of degree h that takes one
 * value on the first half of the block's points and another on the second. Block j splits into blocks 2j and 2j + 1.
 */
import type { Address, Workspace } from "@agcodes/finite-fields/packed";
import { bySlabs, type Transform } from "./transform.js";

export interface Butterflies {
  /** The value of S on one half of a block of `size` rows: `side` 0 is the first half. */
  value(size: number, block: number, side: number): number;
  forward(at: Address, size: number, width: number, block: number): void;
  inverse(at: Address, size: number, width: number, block: number): void;
  /** Convert between powers of x and the basis made of products of the S, where the two differ. */
  enter?(at: Address, length: number, width: number): void;
  leave?(at: Address, length: number, width: number): void;
}

export function powerOfTwoAbove(count: number): number {
  return count <= 1 ? 1 : 1 << (32 - Math.clz32(count - 1));
}

/** Gives the first `count` values in a block whose rows from `length` on are zero. */
function forward(
  workspace: Workspace,
  butterflies: Butterflies,
  [at, size, width, block]: readonly number[],
  length: number,
  count: number,
): void {
  if (count === size && 2 * length > size) {
    butterflies.forward(at, size, width, block);
    return;
  }
  const half = size >> 1;
  const [upper, high] = [at + half * width, Math.max(0, length - half) * width];
  const first = butterflies.value(size, block, 0);
  workspace.addScaled(at, first, upper, high);
  if (count > half) {
    workspace.scale(upper, workspace.field.sub(butterflies.value(size, block, 1), first), high);
    workspace.addScaled(upper, 1, at, Math.min(length, half) * width);
    forward(workspace, butterflies, [upper, half, width, 2 * block + 1], Math.min(length, half), count - half);
  }
  forward(workspace, butterflies, [at, half, width, 2 * block], Math.min(length, half), Math.min(count, half));
}

/** Finds the `count` coefficients that give the first `count` values of a block. */
function inverse(
  workspace: Workspace,
  butterflies: Butterflies,
  [at, size, width, block]: readonly number[],
  count: number,
): void {
  if (count === size) {
    butterflies.inverse(at, size, width, block);
    return;
  }
  const half = size >> 1;
  inverse(workspace, butterflies, [at, half, width, 2 * block], Math.min(count, half));
  if (count <= half) return;
  // The first half now holds low = f0 + first f1, and f = low + (second - first) f1 on the other points.
  const { field } = workspace;
  const [upper, high] = [at + half * width, (count - half) * width];
  const first = butterflies.value(size, block, 0);
  workspace.scope(() => {
    const low = workspace.alloc(half * width);
    workspace.copy(low, at, half * width);
    forward(workspace, butterflies, [low, half, width, 2 * block + 1], half, count - half);
    workspace.addScaled(upper, field.neg(1), low, high);
  });
  workspace.scale(upper, field.inv(field.sub(butterflies.value(size, block, 1), first)), high);
  inverse(workspace, butterflies, [upper, half, width, 2 * block + 1], count - half);
  workspace.addScaled(at, field.neg(first), upper, high);
}

/** The transform on the first `count` points. It also evaluates more coefficients than that, given room for them. */
export function truncatedTransform(workspace: Workspace, butterflies: Butterflies, count: number): Transform {
  return {
    evaluate(at: Address, length: number, width: number): void {
      const size = powerOfTwoAbove(Math.max(count, length));
      bySlabs(workspace, size, width, (scratch, stride, column, columns) => {
        workspace.copyRows(scratch, stride, at + column, width, length, columns);
        butterflies.enter?.(scratch, length, stride);
        forward(workspace, butterflies, [scratch, size, stride, 0], Math.max(1, length), count);
        workspace.copyRows(at + column, width, scratch, stride, count, columns);
      });
    },
    interpolate(at: Address, width: number): void {
      bySlabs(workspace, count, width, (scratch, stride, column, columns) => {
        workspace.copyRows(scratch, stride, at + column, width, count, columns);
        inverse(workspace, butterflies, [scratch, powerOfTwoAbove(count), stride, 0], count);
        butterflies.leave?.(scratch, count, stride);
        workspace.copyRows(at + column, width, scratch, stride, count, columns);
      });
    },
  };
}
