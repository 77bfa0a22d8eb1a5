/** The best codes that a design has found so far. */
import type { CodeParameters } from "../curves/construction/one-point-codes.js";
import { DESIGN_WORK, LISTED_SHARE } from "../tuning.js";
import type { LinearCodeSpecification } from "../types/specification.js";
import { Budget, compare, meets, merit, type Request } from "./request.js";

/**
 * What a designed code is made from: a divisor on a curve; a BCH, Goppa or cyclic code, perhaps shortened, punctured or
 * extended; the subfield subcode of a code on a curve; or Construction X on two nested codes.
 */
export type Construction = "curve" | "bch" | "goppa" | "cyclic" | "subfield" | "x";

/** Among equal codes, those that come first here have more decoders. */
const PREFERENCE: readonly Construction[] = ["curve", "bch", "goppa", "cyclic", "subfield", "x"];

/** A code whose parameters are proven. Building it may prove more. */
export interface Found extends CodeParameters {
  readonly specification: LinearCodeSpecification;
  readonly construction: Construction;
  readonly genus: number;
  /** Tells curves apart. One code is listed for each construction and shape. */
  readonly shape?: string;
  /** A greater distance, which the search for the distance has proven. */
  readonly provenDistance?: number;
  /** Builds the code, where that has not been done. It gives undefined for one that is past a limit. */
  readonly check?: { readonly work: number; build(): CodeParameters | undefined };
}

const withProof = ({ dimension, distanceBound, provenDistance = distanceBound }: Found): CodeParameters => ({
  dimension,
  distanceBound: provenDistance,
});

const keyOf = ({ construction, shape }: Found): string => `${construction} ${shape}`;

export class Shortlist {
  readonly #codes = new Map<string, Found>();

  constructor(readonly request: Request) {}

  add(code: Found | undefined): void {
    if (!code || !meets(this.request, code)) return;
    const key = keyOf(code);
    const known = this.#codes.get(key);
    if (!known || this.#order(code, known) < 0) this.#codes.set(key, code);
  }

  has(shape: string): boolean {
    return this.#codes.has(`curve ${shape}`);
  }

  /** The greatest merit that a construction proves; 0 while there is no code. */
  get merit(): number {
    return Math.max(0, ...[...this.#codes.values()].map((code) => merit(this.request, code)));
  }

  /** Whether a code of this merit is near enough to the best: in its distance, or in its dimension and its redundancy. */
  isWorthListing(value: number): boolean {
    const { length, distance } = this.request;
    const best = this.merit;
    const isTooRedundant = distance !== undefined && LISTED_SHARE * (length - value - 1) > length - best;
    return value >= LISTED_SHARE * best && !isTooRedundant;
  }

  /** The codes that are worth listing, the best first. */
  ranked(): Found[] {
    const codes = [...this.#codes.values()].filter((code) => this.isWorthListing(merit(this.request, code)));
    return codes.sort((first, second) => this.#order(first, second));
  }

  /** Builds the best codes for their exact parameters: the first, and then as many as the work allows. */
  check(count: number): void {
    const budget = new Budget(DESIGN_WORK.checks);
    const isDue = ({ check }: Found, rank: number): boolean => !!check && (budget.takes(check.work) || rank === 0);
    // A code that is built may change its rank, so each turn starts from the top.
    const next = (): Found | undefined => this.ranked().slice(0, count).find(isDue);
    for (let code = next(); code; code = next()) {
      const built = code.check?.build();
      this.#codes.delete(keyOf(code));
      if (built)
        this.add({ ...code, dimension: built.dimension, distanceBound: built.distanceBound, check: undefined });
    }
  }

  #order(first: Found, second: Found): number {
    const { request } = this;
    return (
      compare(request, withProof(second), withProof(first)) ||
      compare(request, second, first) ||
      PREFERENCE.indexOf(first.construction) - PREFERENCE.indexOf(second.construction) ||
      first.genus - second.genus
    );
  }
}
