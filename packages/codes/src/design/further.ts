/**
 * The search that goes on until a deadline. It tries random divisor classes and points on the best curves, and lets the
 * search for the distance prove more than the bounds. A word of low weight refutes most codes in moments.
 */
import { watched } from "@agcodes/finite-fields";
import { reportProgress, withinLimits } from "@agcodes/finite-fields/internal";
import { minimumDistance } from "../distance/minimum-distance.js";
import { buildLinearCode } from "../specification/build.js";
import { FURTHER_SEARCH } from "../tuning.js";
import { improvedBy, randomFamily } from "./divisors/classes.js";
import { codesOnAllPlaces } from "./divisors/higher-places.js";
import type { Site } from "./divisors/site.js";
import { Budget } from "./request.js";
import type { Found, Shortlist } from "./shortlist.js";

const MILLISECONDS = 1000;

/** The time that a search may take, from its start. */
export class Deadline {
  readonly #start = Date.now();

  constructor(readonly seconds: number) {}

  /** Never negative, so a clock that is set back starts no search without a time limit. */
  get elapsed(): number {
    return Math.max(0, Date.now() - this.#start) / MILLISECONDS;
  }

  get hasPassed(): boolean {
    return this.elapsed >= this.seconds;
  }

  /** Runs work that is cancelled at the deadline. */
  run(work: () => void): void {
    if (!this.hasPassed) watched({ cancelled: () => this.hasPassed }, work);
  }
}

export class FurtherSearch {
  #seed = 0;

  constructor(
    private readonly shortlist: Shortlist,
    private readonly deadline: Deadline,
  ) {}

  /** Searches for a code's distance, until it is known not to pass the best or has had its share of the time. */
  prove(code: Found): void {
    const { shortlist, deadline } = this;
    if (shortlist.request.dimension === undefined) return;
    const [best] = shortlist.ranked();
    const known = best.provenDistance ?? best.distanceBound;
    const share = new Deadline(deadline.seconds * FURTHER_SEARCH.proofShare);
    let isRefuted = false;
    withinLimits(() => {
      const built = buildLinearCode(code.specification);
      const { dimension, distanceBound } = built;
      minimumDistance(built, {
        cancelled: () => isRefuted || share.hasPassed,
        onBounds({ lower, upper }): void {
          isRefuted = upper <= known;
          if (lower > known) {
            const provenDistance = lower > distanceBound ? lower : undefined;
            shortlist.add({ ...code, dimension, distanceBound, provenDistance, check: undefined });
          }
        },
      });
    });
  }

  /** Tries one random family of divisors on the curve of a code. */
  vary(code: Found, site: Site): void {
    const { shortlist, deadline } = this;
    const { request } = shortlist;
    reportProgress("varying the divisor", Math.floor(deadline.elapsed), Math.ceil(deadline.seconds));
    this.#seed++;
    const budget = new Budget(FURTHER_SEARCH.familyWork);
    let varied: Found | undefined;
    if (site.sparePlaces === 0) varied = codesOnAllPlaces(site, this.#seed)(request);
    else if (request.dimension === undefined)
      varied = improvedBy([randomFamily(site, this.#seed)], request, code, budget);
    else varied = randomFamily(site, this.#seed)(request.dimension, 0, budget);
    shortlist.add(varied);
    if (varied) this.prove(varied);
  }
}
