/**
 * Kötter's algorithm ("A fast parallel implementation of a Berlekamp-Massey algorithm for algebraic-geometric codes"),
 * which for μ = 1 is Berlekamp and Massey's.
 *
 * A locator is a function Λ of the ring that vanishes at the errors, so that Λ times any check sums the errors to zero.
 * The basis has a candidate for each residue of the weight mod μ. At level m, a candidate of weight ρ meets the check
 * of level m - ρ, and the sum is its discrepancy. A nonzero one is cancelled with the last candidate that failed at a
 * check of that residue. Coefficients are stored downwards from the leading one, a place for each weight, and sums by
 * level. So multiplying by x moves nothing, and a cancellation is the same shifted row operation on both.
 *
 * Interleaved words have one locator. At each level a candidate then meets the check on each word in turn, and each word
 * has its own auxiliaries. For μ = 1 that is Schmidt and Sidorenko's "Multi-sequence linear shift-register synthesis".
 */
import type { Coordinates } from "@agcodes/codes";
import type { EliminationStep } from "@agcodes/codes/internal";
import type { Address, Workspace } from "@agcodes/finite-fields/packed";
import { countWork } from "@agcodes/polynomials/internal";

export interface LocatorCandidate {
  /** The coefficients, of which the first is 1. */
  readonly at: Address;
  weight: number;
}

/** A candidate as it was when it failed. */
export interface Auxiliary {
  /** The level of the first check of its residue. */
  readonly firstLevel: number;
  at: Address;
  weight: number;
  level: number;
  /** The level of the check at which it failed. Before any failure it is μ below that of the first check. */
  checkLevel: number;
  /** -1 over its discrepancy, and zero before any failure. */
  factor: number;
}

export interface LocatorShape {
  /** The weights of the ring's basis. */
  readonly weights: readonly number[];
  /** The levels of the basis of the checks. */
  readonly firstLevels: readonly number[];
  /** The sums are carried for the levels below this. */
  readonly levels: number;
  /** No candidate gets heavier than this. */
  readonly mostWeight: number;
  /** The number of interleaved words, by default 1. */
  readonly depth?: number;
}

export class LocatorBasis {
  readonly candidates: readonly LocatorCandidate[];
  /** By the word, and then by the residue of the check's level. */
  readonly auxiliaries: Auxiliary[] = [];
  /** No fewer errors explain the syndromes so far. It is the size of the footprint. */
  leastErrors: number = 0;
  /** The next level. */
  level: number = 0;
  /** The word whose turn it is at that level. */
  private word: number = 0;
  private readonly rank: number;
  private readonly depth: number;
  /** The number of sums in a row. */
  private readonly sumCount: number;
  /** Where the sums start in a row. */
  private readonly sumsOffset: number;
  private spare: Address;

  /** It lasts as long as the current scope. The caller then writes the sums of the ring's basis. */
  constructor(
    private readonly workspace: Workspace,
    private readonly shape: LocatorShape,
  ) {
    const { weights, firstLevels, levels, mostWeight, depth = 1 } = shape;
    const rank = weights.length;
    const stride = mostWeight + 1 + levels * depth;
    const rows = rank * (depth + 1);
    const start = workspace.alloc((rows + 1) * stride);
    this.rank = rank;
    this.depth = depth;
    this.sumCount = levels * depth;
    this.sumsOffset = mostWeight + 1;
    this.spare = start + rows * stride;
    this.candidates = weights.map((weight, i) => ({ at: start + i * stride, weight }));
    for (const { at } of this.candidates) workspace.set(at, 1);
    const byResidue = firstLevels.toSorted((a, b) => (a % rank) - (b % rank));
    for (let row = rank; row < rows; row++) {
      const at = start + row * stride;
      const firstLevel = byResidue[row % rank];
      this.auxiliaries.push({ firstLevel, at, weight: 0, level: 0, checkLevel: firstLevel - rank, factor: 0 });
    }
  }

  /** A candidate's sums with the checks, by level and then by word. */
  sumsOf({ at }: LocatorCandidate): Address {
    return at + this.sumsOffset;
  }

  lightest(): LocatorCandidate {
    return this.candidates.reduce((best, candidate) => (candidate.weight < best.weight ? candidate : best));
  }

  coordinatesOf({ at, weight }: LocatorCandidate): Coordinates {
    const { workspace, rank } = this;
    return this.shape.weights.map((first) => {
      const coordinate = new Uint32Array(Math.max(0, Math.floor((weight - first) / rank) + 1));
      for (let k = 0; k < coordinate.length; k++) coordinate[k] = workspace.get(at + weight - first - rank * k);
      return coordinate;
    });
  }

  /** Before the first level: makes all candidates vanish at an erased point, by a step of `triangulate`. */
  vanishAt({ pivot, multipliers }: EliminationStep): void {
    const { workspace, rank, candidates } = this;
    const { at, weight } = candidates[pivot];
    const copy = this.spare;
    this.copyRow(copy, at, weight, 0);
    for (let i = 0; i < rank; i++) {
      const shift = i === pivot ? rank : candidates[i].weight - weight;
      const factor = workspace.get(multipliers + i);
      if (factor === 0) continue;
      workspace.addScaled(candidates[i].at + shift, factor, copy, weight + 1);
      const first = shift * this.depth;
      const count = this.sumCount - first;
      if (count > 0) workspace.addScaled(this.sumsOf(candidates[i]) + first, factor, copy + this.sumsOffset, count);
    }
    candidates[pivot].weight += rank;
    countWork(weight + this.sumCount);
  }

  /** Goes through the levels whose sums are carried, and stops early when there are more errors than `mostErrors`. */
  passKnownLevels(mostErrors: number): void {
    const { workspace, candidates, sumsOffset, depth } = this;
    const { levels } = this.shape;
    for (; this.level < levels && this.leastErrors <= mostErrors; this.level++) {
      for (; this.word < depth; this.word++) {
        const offset = sumsOffset + this.level * depth + this.word;
        for (let i = 0; i < candidates.length; i++) {
          const candidate = candidates[i];
          const auxiliary = this.auxiliaryFor(candidate);
          if (!auxiliary) continue;
          const discrepancy = workspace.get(candidate.at + offset);
          if (discrepancy !== 0) this.cancel(candidate, auxiliary, discrepancy);
        }
      }
      this.word = 0;
    }
  }

  /** The auxiliary for the check that a candidate meets at the current level; undefined where it meets none. */
  auxiliaryFor({ weight }: LocatorCandidate): Auxiliary | undefined {
    const checkLevel = this.level - weight;
    if (checkLevel < 0) return undefined;
    const auxiliary = this.auxiliaries[this.word * this.rank + (checkLevel % this.rank)];
    return checkLevel >= auxiliary.firstLevel ? auxiliary : undefined;
  }

  /** By how much the footprint grows if a candidate fails at the current level. */
  growthOf({ weight }: LocatorCandidate, { checkLevel }: Auxiliary): number {
    return Math.max(0, (this.level - weight - checkLevel) / this.rank);
  }

  /** Mends a candidate whose discrepancy at the current level is not zero. */
  cancel(candidate: LocatorCandidate, auxiliary: Auxiliary, discrepancy: number): void {
    const { workspace, level, sumsOffset, spare } = this;
    const { field } = workspace;
    const { at, weight } = candidate;
    const checkLevel = level - weight;
    const grows = checkLevel > auxiliary.checkLevel;
    const next = level * this.depth + this.word + 1;
    if (grows) this.copyRow(spare, at, weight, next);
    if (auxiliary.factor !== 0) {
      const factor = field.mul(discrepancy, auxiliary.factor);
      const later = this.sumCount - next;
      workspace.addScaled(at + level - auxiliary.level, factor, auxiliary.at, auxiliary.weight + 1);
      if (later > 0) {
        const nextThen = next - (level - auxiliary.level) * this.depth;
        workspace.addScaled(at + sumsOffset + next, factor, auxiliary.at + sumsOffset + nextThen, later);
      }
      countWork(this.sumCount);
    }
    if (!grows) return;
    this.leastErrors += this.growthOf(candidate, auxiliary);
    candidate.weight += checkLevel - auxiliary.checkLevel;
    this.spare = auxiliary.at;
    auxiliary.at = spare;
    auxiliary.weight = weight;
    auxiliary.level = level;
    auxiliary.checkLevel = checkLevel;
    auxiliary.factor = field.neg(field.inv(discrepancy));
  }

  /** Copies the coefficients, and the sums from the one with an index on. */
  private copyRow(to: Address, from: Address, weight: number, first: number): void {
    const { workspace, sumsOffset } = this;
    const count = this.sumCount - first;
    workspace.copy(to, from, weight + 1);
    if (count > 0) workspace.copy(to + sumsOffset + first, from + sumsOffset + first, count);
  }
}
