/**
 * The steps of a decoding, as plain data. Positions count from 0, and elements are integers. A function is text in the
 * curve's coordinates, which `curve.function` reads. What is optional is left out beyond `TRACE_LIMITS`.
 */

/** How much a trace holds, so that a long code gets a summary. */
export const TRACE_LIMITS: Readonly<Record<"length" | "terms" | "entries" | "votes", number>> = Object.freeze({
  /** The greatest length at which words and functions are given. */
  length: 256,
  /** The most terms of a function. */
  terms: 100,
  /** The most entries of any other list. */
  entries: 64,
  /** The most votes and divisions for one algorithm and word. */
  votes: 64,
});

/** An algorithm starts on a word. The steps up to its `outcome` are its own. */
export interface AlgorithmStep {
  /** The kind of step. */
  readonly kind: "algorithm";
  /** As in a result's `decoder`. */
  readonly name: string;
  /** The radius that it searches. */
  readonly radius: number;
  /** The length of the code that it searches. That is a parent for a subcode, and may be a twin. */
  readonly length: number;
  /** The dimension of that code. */
  readonly dimension: number;
  /** The order of that code's field. */
  readonly order: number;
  /** For a code with P∞ among its points, the twin on the other points, whose positions the steps then count. */
  readonly twin?: "punctured" | "shortened";
  /** The number of erasures. */
  readonly erasures: number;
  /** The word that it sees, with null for an erasure. */
  readonly word?: readonly (number | null)[];
}

/** The sum S = Σ c_j r_j of a check c with the word r, which is the same as with the errors. */
export interface Syndrome {
  /** The check is the multipliers times the values of this function, where all checks have that form. */
  readonly function?: string;
  /** The c_j of a check that has no function. */
  readonly check?: readonly number[];
  /** S. */
  readonly value: number;
}

/** The syndromes that the word gives. Erased symbols count as 0. */
export interface SyndromesStep {
  /** The kind of step. */
  readonly kind: "syndromes";
  /** How many there are. */
  readonly count: number;
  /** How many are not zero. */
  readonly nonzero: number;
  /** The first ones, by ascending pole order. */
  readonly syndromes: readonly Syndrome[];
  /** Whether the checks have multipliers other than 1. In genus 0 these include the locator of the erasures. */
  readonly isScaled: boolean;
  /** Those multipliers, where the checks have functions. */
  readonly multipliers?: readonly number[];
}

/** A function whose only pole is P∞, and which is meant to vanish at the errors. */
export interface Locator {
  /** The function, scaled so that its leading coefficient is 1. */
  readonly function?: string;
  /** Its pole order, which in genus 0 is its degree. */
  readonly poleOrder: number;
}

/** An error locator and its zeros. The decoder then solves for the symbols there. */
export interface LocatorStep extends Locator {
  /** The kind of step. */
  readonly kind: "locator";
  /** The number of points at which it vanishes. */
  readonly zeroCount: number;
  /** The first of their positions. */
  readonly zeros: readonly number[];
}

/** A candidate for the locator, in a vote. */
export interface Voter extends Locator {
  /** The value with which it stays a candidate; null if there is none. */
  readonly value: number | null;
  /** Its votes: by so many the least possible number of errors grows if it fails. */
  readonly votes: number;
}

/** Majority voting, on a syndrome that the word does not give or on a coefficient of the sent function. */
export interface VoteStep {
  /** The kind of step. */
  readonly kind: "vote";
  /** `syndrome` votes on syndromes. `voting` votes on coefficients, and checks that those outside the code are 0. */
  readonly on: "syndrome" | "coefficient" | "zero";
  /** The function that the syndrome or the coefficient belongs to. */
  readonly function?: string;
  /** In a one-point code, its pole order. Coefficients go down from deg G, and syndromes up from 0. */
  readonly weight: number;
  /** The first of those that have votes. */
  readonly voters: readonly Voter[];
  /** The values that pass, the most votes first. None ends a branch, and several open one each. */
  readonly elected: readonly number[];
  /** Whether all other values pass too. */
  readonly isOpen: boolean;
  /** The number of branchings above this vote. */
  readonly depth: number;
}

/** A vote of `coset`, on the multiple of one codeword that takes the word into the next subcode. */
export interface CosetStep {
  /** The kind of step. */
  readonly kind: "coset";
  /** The place at which the functions of the next subcode have one more zero. */
  readonly place: string;
  /** That of the subcode before the vote. */
  readonly designedDistance: number;
  /** The order of the field of the values. For a code on all rational places that is an extension. */
  readonly order: number;
  /** The rank of the known syndromes: there are at least so many errors. */
  readonly discrepancies: number;
  /** The first values, the most votes first. */
  readonly votes: readonly {
    /** The multiple. */
    readonly value: number;
    /** Its number of votes. */
    readonly count: number;
  }[];
  /** Null where each value needs more errors than the radius. */
  readonly elected: number | null;
}

/** The Gröbner basis of the pairs (Λ, Λ r) that `voting` and `wu` start from. */
export interface BasisStep {
  /** The kind of step. */
  readonly kind: "basis";
  /** For `voting`, the size of its footprint: no codeword is nearer than this. */
  readonly leastErrors?: number;
  /** For `wu`, the Λ of both members as they stand: each error locator is A Λ_1 + B Λ_2. */
  readonly locators?: readonly Locator[];
  /** The bounds on the degrees of A and B. */
  readonly degrees?: readonly number[];
}

/** `voting` tries to get the remaining coefficients at once, as the quotient of a pair by its locator. */
export interface DivisionStep extends Locator {
  /** The kind of step. */
  readonly kind: "division";
  /** Whether the quotient is a function of the code. */
  readonly isExact: boolean;
}

/** The key equations of power decoding, whose lightest solution gives the locator. */
export interface KeyEquationsStep {
  /** The kind of step. */
  readonly kind: "key-equations";
  /** The multiplicity of the locator's zeros. */
  readonly s: number;
  /** The number of powers. */
  readonly ell: number;
}

/** The lightest Q = Σ Q_t z^t with multiplicity s at each (P_j, r_j), where r_j is without its column multiplier. */
export interface InterpolationStep {
  /** The kind of step. */
  readonly kind: "interpolation";
  /** For `wu`, z stands for A / B, and r_j is -Λ_2(P_j) / Λ_1(P_j). */
  readonly isRational: boolean;
  /** The multiplicity. It is missing for soft decisions and list recovery. */
  readonly s?: number;
  /** The bound on the degree in z. */
  readonly ell: number;
  /** The weighted degree of Q. */
  readonly weight: number;
  /** A weighted degree below this proves that each codeword within the radius gives a root. */
  readonly bound?: number;
  /** Q_0 to Q_ell. */
  readonly coefficients?: readonly string[];
}

/** The roots of Q. */
export interface RootsStep {
  /** The kind of step. */
  readonly kind: "roots";
  /** How many the search gave. Where the roots are listed, they are checked, and this is their number. */
  readonly count: number;
  /** The functions of L(G) with Q(f) = 0, or for `wu` the quotients (A) / (B). */
  readonly roots?: readonly string[];
}

/** One adaptation of Ehrhard's divisor. */
export interface AdaptationStep {
  /** The kind of step. */
  readonly kind: "adaptation";
  /** The degree of F_0. */
  readonly degree: number;
  /** The number of points that left F. */
  readonly count: number;
  /** The first positions of the points P with F_(j+1) = F_j - P. */
  readonly removed: readonly number[];
  /** dim S(F_j), from F_0 to the divisor after those. */
  readonly dimensions: readonly number[];
}

/** A codeword that an algorithm has found. */
export interface TracedCodeword {
  /** The function whose values it is. */
  readonly function?: string;
  /** The number of errors. */
  readonly distance: number;
  /** The first of their positions. */
  readonly positions: readonly number[];
  /** The received symbol less the codeword's, at each of these. */
  readonly errors: readonly number[];
}

/** An algorithm ends. A cancelled one has no such step. */
export interface OutcomeStep {
  /** The kind of step. */
  readonly kind: "outcome";
  /** The number of codewords that it found within the radius. */
  readonly count: number;
  /** The first of them. */
  readonly codewords: readonly TracedCodeword[];
  /** Whether it is proven that there is no other. */
  readonly complete: boolean;
  /** The number of votes and divisions that the trace leaves out. */
  readonly omitted: number;
}

/** One step of a decoding, for `onTrace`. Later releases may add kinds. */
export type TraceStep =
  | AlgorithmStep
  | SyndromesStep
  | LocatorStep
  | VoteStep
  | CosetStep
  | BasisStep
  | DivisionStep
  | KeyEquationsStep
  | InterpolationStep
  | RootsStep
  | AdaptationStep
  | OutcomeStep;
