/** The options of the decoders. An option that means nothing to a decoder is refused. */

/** The choice of messages, which every decoder has. */
export interface MessageOptions {
  /** Whether candidates carry the messages of `encodeSystematic`, in place of those of `encode`. */
  readonly systematic?: boolean;
}

/** The options that every named decoder takes, so that a program can pass them everywhere. */
export interface CommonOptions extends MessageOptions {
  /** Without it each word gets the decoder's own radius, which erasures lower. */
  readonly radius?: number;
  /**
   * Whether a word that `gs`, `power` or `ehrhard` misses within half the designed distance goes on to `auto`. By
   * default it does, unless s, ell, `adapt` or `trace` is given. On a large code on all rational places it does even
   * then. The other decoders pass nothing on.
   */
  readonly backstop?: boolean;
}

/**
 * The size of the module that a decoder solves.
 *
 * - With a radius and neither s nor ell, the decoder takes the cheapest pair that reaches it. If none does, the error
 *   states the largest radius.
 * - With both and no radius, it takes their own: the guaranteed one for `gs` and `wu`, the expected one for `power`.
 * - With all three it takes those, at best effort if the radius is beyond them.
 * - With only s or only ell, the other suits the radius, or else reaches furthest at modest cost.
 */
export interface MultiplicityOptions {
  /** The multiplicity. */
  readonly s?: number;
  /** The list size, or the number of powers. */
  readonly ell?: number;
}

/** The options of `powerDecoder`. */
export interface PowerOptions extends CommonOptions, MultiplicityOptions {
  /** Whether to divide and conquer on long codes, as by default, or to stay with the quadratic method. */
  readonly algorithm?: "fast" | "iterative";
}

/** The options of `guruswamiSudan`. */
export interface GuruswamiSudanOptions extends PowerOptions {
  /** How the interpolation polynomial is found. */
  readonly interpolation?: "conditions" | "generators";
}

/** The options of `votingDecoder`. */
export interface VotingOptions extends CommonOptions {
  /**
   * How a branch ends, numbered as by Geil, Matsumoto and Ruano. All three give the same lists.
   *
   * 1. By a division that gives all other coefficients at once, tried early. The default up to half the order bound.
   * 2. By that division, once it is sure to work. The default beyond it.
   * 3. When every coefficient has had its vote.
   */
  readonly criterion?: 1 | 2 | 3;
  /** The most voting steps for a word. A step decides one coefficient in one branch. `VOTING_LIMITS` has the default. */
  readonly workLimit?: number;
}

/** The options of `ehrhardDecoder`. */
export interface EhrhardOptions extends CommonOptions {
  /** The number of powers, by default 1 where no radius is given. More reach the radius of `power` with s = 1. */
  readonly ell?: number;
  /** Whether the divisor is adapted. Without adaptation this is the error-locating pairs decoder. */
  readonly adapt?: boolean;
  /**
   * Whether results have a `trace`: the first degree of F, the positions removed from it, counted from 0, and each
   * dimension of S(F). On random errors that falls by ell + 1 a step.
   */
  readonly trace?: boolean;
}

/** The options of `wuDecoder`. */
export interface WuOptions extends CommonOptions, MultiplicityOptions {}

/** The options of `syndromeDecoder`. */
export interface SyndromeOptions extends CommonOptions {}

/** The options of `autoDecoder`. With s or ell it is the Guruswami-Sudan decoder. */
export interface AutoOptions extends CommonOptions, MultiplicityOptions {
  /** The most voting steps for a word. With s or ell no word is voted on, so the limit is never reached. */
  readonly workLimit?: number;
}

/** The options of all named decoders together, for a program that picks its decoder as it runs. */
export interface DecoderOptions extends GuruswamiSudanOptions, VotingOptions, EhrhardOptions {}

/** The options of `listRecovery`. */
export interface ListRecoveryOptions extends MessageOptions, MultiplicityOptions {
  /** The most positions at which a codeword's symbol may be missing from the list. */
  readonly radius?: number;
}

/** The options of `softDecoder`. */
export interface SoftOptions extends MessageOptions {
  /** The most linear conditions, Σ m (m + 1) / 2 over the multiplicities m; by default 6 for each position. */
  readonly cost?: number;
}

/** An option, as the checks of arguments, the command line and the schemas know it. */
export interface OptionDescription {
  readonly name: string;
  readonly help: string;
  /** What the command line's help calls the value. True and false need no such word. */
  readonly placeholder?: string;
  /** The values that it may have. Without them it is an integer. */
  readonly choices?: readonly (string | number | boolean)[];
  /** The least of those integers, by default 1. */
  readonly least?: number;
  /** Whoever gives it wants the algorithm as it is, so there is no backstop unless they ask for one. */
  readonly endsBackstop?: boolean;
}

const BOOLEANS = [true, false];

const DECLARED = {
  s: { placeholder: "multiplicity", help: "the multiplicity", endsBackstop: true },
  ell: { placeholder: "size", help: "the list size, or the number of powers", endsBackstop: true },
  radius: { placeholder: "errors", help: "the most errors among the symbols not erased", least: 0 },
  interpolation: { placeholder: "method", help: "how Q is found", choices: ["conditions", "generators"] },
  algorithm: { placeholder: "kind", help: "how the basis is found, by default fast", choices: ["fast", "iterative"] },
  criterion: { placeholder: "number", help: "the termination criterion", choices: [1, 2, 3] },
  workLimit: { placeholder: "steps", help: "the most voting steps for a word" },
  adapt: { help: "keep the divisor fixed (error-locating pairs)", choices: BOOLEANS, endsBackstop: true },
  backstop: { help: "pass no word that the algorithm misses on to auto", choices: BOOLEANS },
  cost: { placeholder: "conditions", help: "the budget of interpolation conditions" },
  trace: { help: "add the adaptation to each result", choices: BOOLEANS, endsBackstop: true },
  systematic: { help: "give the messages of the systematic encoder", choices: BOOLEANS },
};

/** The options above, in the order that labels and results files have. A decoder may declare others of its own. */
export const SHARED_OPTIONS: readonly OptionDescription[] = Object.entries(DECLARED).map(([name, option]) => ({
  name,
  ...option,
}));

export function sharedOptions(...names: readonly (keyof DecoderOptions | keyof SoftOptions)[]): OptionDescription[] {
  return names.flatMap((name) => SHARED_OPTIONS.filter((option) => option.name === name));
}

/** The options of a decoder of hard decisions: its own, and those of `CommonOptions`. */
export function hardOptions(...own: readonly (keyof DecoderOptions)[]): OptionDescription[] {
  return sharedOptions("radius", ...own, "backstop", "systematic");
}
