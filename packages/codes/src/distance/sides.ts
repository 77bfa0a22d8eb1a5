/** Searches that run side by side, for the least of their distances. A CSS code has two, and any other code one. */
import type { LinearCode } from "../types/linear-code.js";
import { type DistanceJob, type DistanceJobResult, distanceWorker } from "./jobs.js";
import { DistanceSearch } from "./search.js";

/** The words of a code that lie outside a proper subcode, or all but zero. */
export interface Side {
  readonly code: LinearCode;
  readonly excluded?: LinearCode;
  /** A proven bound on their weight, beside that of the code. */
  readonly known?: number;
}

export type SideJob = DistanceJob & { readonly side: number };

/** It has the methods of a `DistanceSearch`, and goes on until each side is settled. */
export class JointSearch {
  readonly searches: readonly DistanceSearch[];
  /** The time of the jobs that each side has had. */
  private readonly nanoseconds: number[];

  constructor(
    readonly sides: readonly Side[],
    wantsWeights: boolean = false,
  ) {
    this.searches = sides.map(({ code, excluded, known = 1 }) => {
      const search = new DistanceSearch(code, wantsWeights, excluded);
      search.lower = Math.max(search.lower, known);
      return search;
    });
    this.nanoseconds = sides.map(() => 0);
  }

  get lower(): number {
    return Math.min(...this.searches.map(({ lower }) => lower));
  }

  get upper(): number {
    return Math.min(...this.searches.map(({ upper }) => upper));
  }

  isDone(): boolean {
    return this.searches.every((search) => search.isDone());
  }

  share(): number | undefined {
    const shares = this.searches.map((search) => (search.isDone() ? 1 : search.share()));
    return shares.every((share) => share !== undefined) ? Math.min(...shares) : undefined;
  }

  /** The side that has had the least time comes first. */
  nextJob(): SideJob | undefined {
    const { searches, nanoseconds } = this;
    for (const side of [...searches.keys()].sort((a, b) => nanoseconds[a] - nanoseconds[b])) {
      const job = searches[side].nextJob();
      if (!job) continue;
      nanoseconds[side] += job.nanoseconds;
      return { ...job, side };
    }
    return undefined;
  }

  record(job: SideJob, result: DistanceJobResult): void {
    this.searches[job.side].record(job, result);
  }
}

export function jointWorker(sides: readonly Side[]): (job: SideJob) => DistanceJobResult {
  const workers = sides.map(({ code, excluded }) => distanceWorker(code, excluded));
  return (job) => workers[job.side](job);
}
