/** What the decoders see of a code whose bound comes from two places P and Q: vectors, and no curve. */
import type { Embedding, Field, Vector } from "@agcodes/finite-fields";
import type { Code } from "./code.js";
import type { CodeModel } from "./model.js";

/** The words of a subcode that are not in the next. */
export interface Coset {
  /** The place at which the functions of the next subcode have one more zero, as text. */
  readonly place: string;
  /** One of these words. */
  word(): Vector;
  /**
   * The values of up to `count` functions h_k and checks w_k. There are as many as the chain's bound, or more. For each
   * word c of the subcode, Σ c h_k w_l over the points is 0 for k < l. For k = l it is 0 exactly if c is in the next
   * subcode.
   */
  voters(count: number): { readonly functions: Vector[]; readonly checks: Vector[] };
}

/** C_L(D, G'), for a divisor G' below the code's. */
export interface ChainedSubcode {
  readonly designedDistance: number;
  /** Checks that span the dual of C_L(D, G' + aP). */
  checks(a: number): Vector[];
  /** Undefined for the last subcode, whose designed distance passes the chain's bound by the genus. */
  readonly coset: Coset | undefined;
}

export interface CosetChain {
  /** The field of the vectors. */
  readonly field: Field;
  /** From the code's field, where that is another. */
  readonly embedding?: Embedding;
  readonly bound: number;
  /** The first is the code. */
  readonly subcodes: readonly ChainedSubcode[];
  /** The first functions whose only pole is P: their values and their pole orders. */
  ringFunctions(count: number): { readonly values: Vector[]; readonly poleOrders: number[] };
}

const chainsByModel = new WeakMap<CodeModel, () => CosetChain | undefined>();

export function keepCosetChain({ model }: Code, chain: () => CosetChain | undefined): void {
  chainsByModel.set(model, chain);
}

/** The chain that proves `distanceBound`. Undefined where the model's order bound does, or the chains of twins do. */
export function cosetChainOf({ model }: Pick<Code, "model">): CosetChain | undefined {
  return chainsByModel.get(model)?.();
}
