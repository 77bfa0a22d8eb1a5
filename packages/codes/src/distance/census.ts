/** The books of a count of weights: its jobs, and the distribution that their tallies give. */
import { LimitError } from "@agcodes/finite-fields";
import { checkLimit, reportProgress } from "@agcodes/finite-fields/internal";
import { CODE_LIMITS } from "../limits.js";
import type { LinearCode } from "../types/linear-code.js";
import { type CountingPlan, counterOf, planCounting, weightsOfTally } from "./counting.js";
import { hasSmallerDual, informationSets } from "./information-sets.js";
import type { DistanceJob } from "./jobs.js";
import { mdsWeights, weightsFromDual } from "./macwilliams.js";

export class Census {
  private issued: number = 0;
  private finished: number = 0;
  private tally: Float64Array | undefined;

  constructor(
    private readonly code: LinearCode,
    private readonly plan: CountingPlan,
  ) {}

  /** The time of the jobs that are not handed out. */
  remainingNanoseconds(): number {
    return this.plan.nanoseconds * (1 - this.issued / this.plan.parts);
  }

  next(): DistanceJob | undefined {
    const { method, parts, nanoseconds } = this.plan;
    if (this.issued === parts) return undefined;
    this.issued++;
    return { kind: "count", method, part: this.issued - 1, parts, nanoseconds: nanoseconds / parts };
  }

  /** After the last tally it gives the code's weight distribution, which is computed as it is read. */
  finish(tally: Float64Array): Iterable<bigint> | undefined {
    const { code, plan } = this;
    this.tally = this.tally?.map((count, i) => count + tally[i]) ?? tally;
    this.finished++;
    if (this.finished < plan.parts) return undefined;
    const counts = weightsOfTally(code, plan.method, this.tally);
    return hasSmallerDual(code) ? weightsFromDual(code.field.order, counts) : counts;
  }

  /** The distribution, from all jobs on this thread. */
  runAll(): Iterable<bigint> {
    const { method, parts } = this.plan;
    const count = counterOf(informationSets(this.code).smallerMatrix(), method);
    for (let part = 0; ; part++) {
      reportProgress("counting the weights", part, parts);
      const weights = this.finish(count({ part, parts }));
      if (weights) return weights;
    }
  }
}

/** The distribution where a formula gives it, and else the count for it. Refuses a code that is past the limits. */
export function weightsOrCensus(code: LinearCode): bigint[] | Census {
  const { field, length, dimension } = code;
  const bits = Math.ceil(length * dimension * Math.log2(field.order));
  checkLimit("the size of a weight distribution, n k log2(q) bits,", bits, CODE_LIMITS.distributionBits);
  if (code.distanceBound > length - dimension) return mdsWeights(field.order, length, dimension);
  const plan = planCounting(code);
  if (plan) return new Census(code, plan);
  const words = `${field.order}^${dimension} words and its dual ${field.order}^${length - dimension}`;
  throw new LimitError(
    `the [${length}, ${dimension}] code has ${words}, too many to count by weight: the limit is ` +
      `2^${Math.log2(CODE_LIMITS.countedSymbols)} symbols in words that are no multiples of each other, up to GF(256), ` +
      `or 2^${Math.log2(CODE_LIMITS.countedColumns)} for n times the sets of fewer than min(k, n - k) positions`,
  );
}
