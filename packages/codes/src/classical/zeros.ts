/**
 * The zeros of a cyclic code of length n over GF(q), as the exponents of an element b of order n. With e, the exponent
 * q e mod n is a zero too, and so is its whole cyclotomic coset.
 */
import { InputError } from "@agcodes/finite-fields";
import { checkInteger, checkpoint, primeFactors, residue } from "@agcodes/finite-fields/internal";
import { checkLength } from "../curves/construction/columns.js";
import { RUN_SEARCH_PAIRS } from "../tuning.js";
import type { BchParametersInput } from "../types/specification.js";

/** The exponents first + i step for i below `count`, where the step is coprime to n. They prove a distance above `count`. */
export interface Run {
  readonly first: number;
  readonly step: number;
  readonly count: number;
}

/** A union of cyclotomic cosets. */
export class Cosets {
  readonly members: number[] = [];
  /** One member of each coset. */
  readonly leaders: number[] = [];
  private readonly isMember: Uint8Array;

  constructor(
    private readonly q: number,
    readonly n: number,
  ) {
    this.isMember = new Uint8Array(n);
  }

  has(exponent: number): boolean {
    return this.isMember[residue(exponent, this.n)] === 1;
  }

  /** Whether each coset meets a run of the members. */
  areConjugatesOf({ first, step, count }: Run): boolean {
    const met = new Cosets(this.q, this.n);
    for (let i = 0; i < count; i++) met.add(first + i * step);
    return met.members.length === this.members.length;
  }

  /** Adds the coset of an exponent. */
  add(exponent: number): void {
    const { q, n, isMember } = this;
    if (this.has(exponent)) return;
    const leader = residue(exponent, n);
    this.leaders.push(leader);
    for (let member = leader; !isMember[member]; member = (member * (q % n)) % n) {
      isMember[member] = 1;
      this.members.push(member);
    }
  }
}

/** The least union of cosets with `count` consecutive exponents. */
export function cosetsOfRange(q: number, n: number, first: number, count: number): Cosets {
  const cosets = new Cosets(q, n);
  for (let i = 0; i < count; i++) cosets.add(residue(first, n) + i);
  return cosets;
}

function runFrom(zeros: Cosets, first: number, step: number): Run {
  let count = 0;
  while (count < zeros.n && zeros.has(first + count * step)) count++;
  return { first, step, count };
}

/** The whole run of consecutive zeros that reaches an exponent from below or starts there. */
export function runAround(zeros: Cosets, exponent: number): Run {
  const start = residue(exponent, zeros.n);
  return runFrom(zeros, start - runFrom(zeros, start - 1, -1).count, 1);
}

/**
 * The longest run, which gives the BCH bound; `known` if none is longer. The conjugates of a run are runs, so one may
 * start at a leader and go on to any other zero. Runs z, 2z, 3z, ... come first, since an extension prolongs them.
 * Among many thousands of zeros, only the first leaders are tried in every step.
 */
export function longestRun(zeros: Cosets, known: Run): Run {
  const { n, leaders, members } = zeros;
  if (members.length === n) return known.count === n ? known : runFrom(zeros, 1, 1);
  const primes = primeFactors(n);
  let best = known;
  function consider(first: number, step: number): void {
    const mayBeLonger = zeros.has(first + best.count * step) && !zeros.has(first - step);
    if (!mayBeLonger || primes.some((prime) => step % prime === 0)) return;
    const run = runFrom(zeros, first, step);
    if (run.count > best.count) best = run;
  }
  for (const leader of leaders) consider(leader, leader);
  for (const leader of leaders) consider(leader, 1);
  for (const leader of leaders.slice(0, Math.floor(RUN_SEARCH_PAIRS / members.length))) {
    checkpoint();
    for (const next of members) consider(leader, next - leader);
  }
  return best;
}

export function checkBchLength(q: number, n: number): void {
  checkLength(checkInteger("the length n", n, 1));
  if (primeFactors(n).some((prime) => q % prime === 0)) {
    throw new InputError(`the length n of a BCH code must be coprime to q = ${q}, got ${n}`);
  }
}

/** The greatest designed distance at which a BCH code has a dimension. */
function distanceOfDimension(q: number, n: number, first: number, k: number): number {
  const zeros = new Cosets(q, n);
  let dimension = n;
  for (let d = 1; ; d++) {
    zeros.add(residue(first, n) + d - 1);
    const next = n - zeros.members.length;
    if (next < k && dimension === k) return d;
    if (next < k) {
      const nearest = next > 0 ? `are ${next} and ${dimension}` : `is ${dimension}`;
      throw new InputError(
        `no BCH code of length ${n} has the dimension k = ${k} before shortening; the nearest ${nearest}`,
      );
    }
    dimension = next;
  }
}

/** The designed distance of a BCH code that is given by d, t or k. */
export function designedDistance(q: number, parameters: BchParametersInput): number {
  const { n, d, t, k, first = 1 } = parameters;
  const given = (["d", "t", "k"] as const).filter((key) => parameters[key] !== undefined);
  if (given.length !== 1) {
    throw new InputError(
      `a BCH code needs one of d (the designed distance), t (the errors to correct) and k (the dimension), got ${given.join(" and ") || "none"}`,
    );
  }
  if (d !== undefined) return d;
  checkBchLength(checkInteger("q", q, 2), n);
  if (t !== undefined) return 2 * checkInteger("the number t of errors", t, 0, Math.floor((n - 1) / 2)) + 1;
  return distanceOfDimension(q, n, checkInteger("first", first), checkInteger("the dimension k", k as number, 1, n));
}
