/** What the decoders see of a code that is decoded with P∞ among its points. */
import type { Vector } from "@agcodes/finite-fields";
import type { Polynomial } from "@agcodes/polynomials";
import type { Code } from "./code.js";
import type { CodeModel, Coordinates } from "./model.js";

/** The normalised series of s^weight f, for a function f of 𝔄(tG) that is no heavier than that. */
export type ExpansionAtInfinity = (t: number, f: Coordinates, weight: number, precision: number) => Polynomial;

/** How the symbol at P∞ goes with the others. */
export interface SymbolAtInfinity {
  /** That of P∞ among the points. */
  readonly position: number;
  /** Whether it is 0 in every codeword, follows from the other symbols, or can change while they stay. */
  readonly freedom: "zero" | "determined" | "free";
  /** The other symbols of a codeword that has 1 at P∞, if there is one. */
  unitWord(): Vector | undefined;
  /** The symbol of a function of L(G). */
  ofFunction(f: Coordinates): number;
  /** A symbol that completes the punctured codeword of a message. */
  ofMessage(message: Vector): number;
  /** Expansions at P∞, normalised so that a function of L(G) starts with its symbol. */
  readonly expand: ExpansionAtInfinity;
}

/** Two ordinary codes on the other points. Their messages are the coefficients of their terms at P∞. */
export interface Twins {
  /** The codewords without their symbol at P∞. */
  readonly punctured: Code;
  /** Those of them that have 0 there. */
  readonly shortened: Code;
  readonly symbol: SymbolAtInfinity;
  /** The order bound at P∞. The code may know a greater one from another place. */
  orderBound(): number;
  /** For a code on all rational places, the order bound at that other place, which lies over an extension. */
  readonly orderBoundOverExtension?: () => number;
  /** The message of a codeword of the whole code. */
  messageOf(codeword: Vector): Vector;
}

const twinsByModel = new WeakMap<CodeModel, () => Twins | undefined>();

/** Copies of a code share its model, and so its twins. */
export function keepTwins({ model }: Code, twins: () => Twins | undefined): void {
  twinsByModel.set(model, twins);
}

/** Undefined for a code that is best decoded in its own model. */
export function twinsOf({ model }: Pick<Code, "model">): Twins | undefined {
  return twinsByModel.get(model)?.();
}
