import type { Random } from "@agcodes/finite-fields";

/** Keeps rounding from passing a sample as small that is not. */
const SAFETY = 1 - 1e-6;

/**
 * Standard normal samples by Box and Muller's transform. The uniform numbers are drawn at once, and transformed only
 * when a sample is asked for: most samples are too small to change a hard decision, and their first number shows that.
 */
export class Normals {
  private readonly uniforms: Float64Array;

  constructor(count: number, random: Random) {
    this.uniforms = random.uniforms?.(2 * count) ?? new Float64Array(2 * count).map(() => random.uniform());
  }

  /** The argument of `mayReach` that stands for an absolute value. */
  static threshold(size: number): number {
    return -SAFETY * Math.expm1(-(size ** 2) / 2);
  }

  /** False only for a sample that is smaller than the threshold's size. */
  mayReach(index: number, threshold: number): boolean {
    return this.uniforms[2 * index] >= threshold;
  }

  at(index: number): number {
    const radius = Math.sqrt(-2 * Math.log(1 - this.uniforms[2 * index]));
    const angle = 2 * Math.PI * this.uniforms[2 * index + 1];
    return radius * Math.cos(angle);
  }
}
