/**
 * Bounds on the cosets of the subcodes C_L(D, G - iP - jQ), after Duursma, Kirov and Park, "Distance bounds for
 * algebraic geometric codes". P and Q are rational places outside D, and R is either. The dual code is C_L(D, W), and
 * the designed distance is the degree of C = D - G.
 *
 * A path goes up through the divisors A = aP + bQ, and each step adds P or Q. A step that adds R and ends at A counts
 * if there are a function h in L(A) but not in L(A - R), and a check w in L(W + R - A) but not in L(W - A). Let f be in
 * L(G) but not in L(G - R). Then Σ f h w over the points is not 0 for the h and w of one step, and is 0 where w is from
 * a later step. So these sums make a triangular matrix, whose rank is at most the weight of f's word.
 */
import { checkpoint, lazy, residue, tabulate } from "@agcodes/finite-fields/internal";
import type { PoleOrders, TwoPlaceTable } from "@agcodes/function-fields/internal";

export type PlaceOfPair = "P" | "Q";

/** C_L(D, G - iP - jQ). */
export interface Subcode {
  readonly i: number;
  readonly j: number;
}

/** The step that adds a place, and ends at aP + bQ. */
export interface Step {
  readonly place: PlaceOfPair;
  readonly a: number;
  readonly b: number;
}

/** The best of some paths. */
export interface Path {
  readonly count: number;
  /** Those that count, in their order. */
  steps(): Step[];
}

/** A range of multiples of Q. */
export type Range = readonly [low: number, high: number];

/** The subcode with one more zero at a place. */
export function below({ i, j }: Subcode, place: PlaceOfPair): Subcode {
  return place === "P" ? { i: i + 1, j } : { i, j: j + 1 };
}

/** Whether L(A + aP + bQ) has a function with the full pole order at a place. */
function hasFullPole(orders: PoleOrders, place: PlaceOfPair, a: number, b: number): boolean {
  return place === "P" ? orders.atSecond(a) <= b : orders.atFirst(b) <= a;
}

/** The tables of G and W. Codes whose divisors differ only at P and Q can share them. */
export interface CodeTables {
  readonly functions: TwoPlaceTable;
  readonly checks: TwoPlaceTable;
}

/** The cosets inside one code, as far as the designed distance of the subcodes is below a ceiling. */
export class Cosets {
  readonly genus: number;
  /** The multiples of Q that are read from each table. Without a period, paths keep to those of the ring. */
  readonly ranges: Readonly<Record<"ring" | "functions" | "checks", Range>>;
  readonly #ring = lazy(() => this.tables.checks.pair.ring.poleOrders(...this.ranges.ring));
  readonly #functions = lazy(() => this.tables.functions.poleOrders(...this.ranges.functions));
  readonly #checks = lazy(() => this.tables.checks.poleOrders(...this.ranges.checks));

  /** The code is the subcode `start`, and no bound above `ceiling` is sought. */
  constructor(
    readonly tables: CodeTables,
    readonly start: Subcode,
    readonly ceiling: number,
  ) {
    this.genus = tables.checks.pair.second.curve.genus;
    const low = -this.genus;
    const high = 2 * this.genus + Math.min(2 * this.genus, ceiling);
    const lastJ = start.j + Math.max(0, ceiling - this.designedDistance(start));
    this.ranges = { ring: [low, high], functions: [-lastJ, -start.j], checks: [start.j - high, lastJ + 1 - low] };
  }

  designedDistance({ i, j }: Subcode): number {
    return this.tables.checks.degree - (2 * this.genus - 2) + i + j;
  }

  /** Whether a subcode has no word beside those of the subcode below it. */
  isEmpty(subcode: Subcode, place: PlaceOfPair): boolean {
    const { i, j } = subcode;
    const mayLackFunction = this.tables.functions.degree - i - j < 2 * this.genus;
    if (mayLackFunction && !hasFullPole(this.#functions(), place, -i, -j)) return true;
    const next = below(subcode, place);
    return this.designedDistance(subcode) <= 0 && !hasFullPole(this.#checks(), place, next.i, next.j);
  }

  /** The steps that count on the path through the multiples of one place. Their number is Feng and Rao's bound. */
  plainPath(subcode: Subcode, place: PlaceOfPair): Step[] {
    const stepTo = (k: number): Step => (place === "P" ? { place, a: k, b: 0 } : { place, a: 0, b: k });
    return tabulate(this.#height(subcode), stepTo).filter((step) => this.#counts(subcode, step));
  }

  /** The divisors that `bestPath` visits. */
  work(subcode: Subcode): number {
    const [low, high] = this.#columns();
    return this.#height(subcode) * (high - low + 1);
  }

  /** The path with the most steps that count for these places. A straight one adds only the first of them. */
  bestPath(subcode: Subcode, places: readonly PlaceOfPair[], isStraight: boolean = false): Path {
    checkpoint();
    const [low, high] = this.#columns();
    const width = high - low + 1;
    const height = this.#height(subcode);
    const isCyclic = this.tables.checks.pair.period() !== undefined;
    const forP = places.includes("P");
    const forQ = places.includes("Q");
    const ring = this.#ring();
    const checks = this.#checks();
    const { i, j } = subcode;
    // A step that adds Q counts for an interval of a that depends on b, and one that adds P the other way round.
    const leastA = Float64Array.from({ length: width }, (_, k) => (forQ ? ring.atFirst(low + k) : Infinity));
    const mostA = leastA.map((_, k) => i - checks.atFirst(j + 1 - low - k));
    const leastB = Float64Array.from({ length: height + width }, (_, k) => (forP ? ring.atSecond(k - high) : Infinity));
    const mostB = leastB.map((_, k) => j - checks.atSecond(i + 1 + high - k));

    // Row d + 1 has the best counts up to the divisors of degree d, by their multiple of Q.
    const counts = new Int32Array((height + 1) * width);
    const before = (degree: number, column: number): number => {
      if (column >= 0) return counts[degree * width + column];
      return isCyclic ? counts[(degree + 1) * width - 1] : 0;
    };
    const byP = (degree: number, column: number): number => {
      if (isStraight && !forP) return 0;
      const b = low + column;
      const at = degree - b + high;
      return before(degree, column) + (leastB[at] <= b && b <= mostB[at] ? 1 : 0);
    };
    const byQ = (degree: number, column: number): number => {
      if (isStraight && !forQ) return 0;
      const a = degree - low - column;
      return before(degree, column - 1) + (leastA[column] <= a && a <= mostA[column] ? 1 : 0);
    };
    let end = 0;
    for (let degree = 0; degree < height; degree++) {
      for (let column = 0; column < width; column++) {
        const cell = (degree + 1) * width + column;
        counts[cell] = Math.max(byP(degree, column), byQ(degree, column));
        if (counts[cell] > counts[end]) end = cell;
      }
    }

    const steps = (): Step[] => {
      const counted: Step[] = [];
      let b = low + (end % width);
      for (let degree = Math.floor(end / width) - 1; counted.length < counts[end]; degree--) {
        const column = residue(b - low, width);
        const place = byP(degree, column) >= byQ(degree, column) ? "P" : "Q";
        const step: Step = { place, a: degree - b, b };
        if (places.includes(place) && this.#counts(subcode, step)) counted.push(step);
        if (place === "Q") b--;
      }
      return counted.reverse();
    };
    return { count: counts[end], steps };
  }

  #counts(subcode: Subcode, { place, a, b }: Step): boolean {
    const { i, j } = below(subcode, place);
    return hasFullPole(this.#ring(), place, a, b) && hasFullPole(this.#checks(), place, i - a, j - b);
  }

  /** Only the divisors of a degree from 0 to below this can count. */
  #height(subcode: Subcode): number {
    return Math.max(0, this.designedDistance(subcode) + 2 * this.genus);
  }

  #columns(): Range {
    const period = this.tables.checks.pair.period();
    return period === undefined ? this.ranges.ring : [0, period - 1];
  }
}
