import type { Curve, Divisor, PlaceList } from "@agcodes/function-fields";
import type { LinearCode } from "./linear-code.js";
import type { CodeModel } from "./model.js";
import type { CodeSpecification } from "./specification.js";

/**
 * Proven lower bounds on the distance of a code on a curve, each at least the one before it. The last three use pairs
 * of rational places outside D, as many as a fixed amount of work allows. Each is computed when it is first read.
 */
export interface CodeBounds {
  /** The `designedDistance`. */
  readonly goppa: number;
  /** The `orderBound`. */
  readonly fengRao: number;
  /** Beelen's order bound, which may change the place from one coset to the next. */
  readonly beelen: number;
  /** Duursma and Park's bound. It is the `distanceBound`, and the default decoder reaches half of it. */
  readonly duursmaPark: number;
  /** Duursma and Kirov's bound. No decoder is known for it, but `minimumDistance` starts from it. */
  readonly duursmaKirov: number;
}

/** A linear code from a curve. It computes most of its model on first use. */
export interface Code extends LinearCode {
  /** C_L(D, G), C_Ω(D, G), or the Feng-Rao improvement of a one-point code. */
  readonly kind: "evaluation" | "differential" | "improved";
  /** The curve that D and G lie on. */
  readonly curve: Curve;
  /** G. For an improved code, the least multiple of the place at infinity that allows all its functions. */
  readonly divisor: Divisor;
  /** D, in the order of the coordinates. */
  readonly points: PlaceList;
  /** Plain JSON from which `buildCode` gives the same code, with the same messages. */
  readonly specification: CodeSpecification;
  /** The genus of the curve. */
  readonly genus: number;
  /** The Goppa bound: n - deg G, and deg G - 2g + 2 for a differential code. It may be negative. */
  readonly designedDistance: number;
  /** The Feng-Rao bound. It is n + 1 in dimension 0. */
  readonly orderBound: number;
  /** All its bounds, by name. */
  readonly bounds: CodeBounds;
  /** What decoders work with. */
  readonly model: CodeModel;
  /**
   * The dual code. That of an improved code which is not a whole C_L(D, G) has no curve. Then this throws an
   * `UndefinedError`, unless the code is from `buildLinearCode`, and `dualCode` gives the dual in either case.
   */
  dual(): Code;
  /** The code without some positions, counted from 0. Throws where `dual` does. */
  puncture(positions: Iterable<number>): Code;
}

/** Whether a linear code is a `Code`, with a curve, a divisor and a model of its own. */
export function hasCurve(code: LinearCode): code is Code {
  return (code as Partial<Code> | undefined)?.model !== undefined;
}

const wholeness = new WeakMap<CodeModel, () => boolean>();

/** Notes how to tell whether a code holds all of C_L(D, G) or C_Ω(D, G). Copies of a code share its model. */
export function keepWholeness({ model }: Code, isWhole: () => boolean): void {
  wholeness.set(model, isWhole);
}

/** Whether a code's dual and puncturings are a `Code` again. They are, unless it is improved and leaves terms out. */
export function hasDivisor(code: LinearCode): code is Code {
  return hasCurve(code) && (wholeness.get(code.model)?.() ?? true);
}
