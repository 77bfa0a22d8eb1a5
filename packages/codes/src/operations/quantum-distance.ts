/** The distance of a quantum code: the least weight of an operator that commutes with the stabilisers and is none. */
import { matrix, type Vector } from "@agcodes/finite-fields";
import { weightsFromDual } from "../distance/macwilliams.js";
import { type DistanceOptions, runSearch } from "../distance/minimum-distance.js";
import type { DistanceBounds } from "../distance/search.js";
import type { JointSearch } from "../distance/sides.js";
import { subfieldCoordinates } from "../linear/subfield-coordinates.js";
import { logicalOperators, type QuantumCode } from "./quantum.js";

/**
 * What is proven about the distance of a quantum code. The witness is a logical operator, as a row (X | Z) like those
 * of `stabiliserMatrix`. Its weight counts the qudits on which it acts.
 */
export interface QuantumDistanceBounds extends DistanceBounds {
  /** For a CSS code, the logical operators of type X alone: the words of the outer code outside the inner one. */
  readonly x?: DistanceBounds;
  /** For a CSS code, those of type Z: the words of the inner code's dual outside the outer one's. */
  readonly z?: DistanceBounds;
}

/** What a search of a code's `logicalOperators` has proven so far. */
export function quantumBounds(quantum: QuantumCode, { sides, searches }: JointSearch): QuantumDistanceBounds {
  const [first, second = first] = searches.map((search) => search.bounds());
  if (quantum.construction === "hermitian") {
    const { field } = sides[0].code;
    const split = (word: Vector): Vector =>
      subfieldCoordinates(quantum.field, field).expand(matrix(field, [word])).data;
    return { ...first, witness: first.witness && split(first.witness) };
  }
  const lower = Math.min(first.lower, second.lower);
  const upper = Math.min(first.upper, second.upper);
  const witness = new Uint32Array(2 * quantum.length);
  if (first.upper === upper) witness.set(first.witness ?? []);
  else witness.set(second.witness ?? [], quantum.length);
  return { lower, upper, distance: lower === upper ? lower : undefined, witness, x: first, z: second };
}

/** For each side, the number of its words of each weight, once the search has counted them. */
export function logicalWeights({ sides, searches }: JointSearch): (bigint[] | undefined)[] {
  return sides.map(({ code }, side) => {
    const { weights } = searches[side];
    // The stabilisers on one side are the dual of the code on the other, or of this code if there is no other.
    const ofDual = searches[sides.length - 1 - side].weights;
    if (!weights || !ofDual) return undefined;
    const ofStabilisers = [...weightsFromDual(code.field.order, ofDual)];
    return weights.map((count, weight) => count - ofStabilisers[weight]);
  });
}

/**
 * Proven bounds on the distance of a quantum code, with a witness. As in `minimumDistance`, the search goes on until they
 * meet or it is cancelled. With no logical qudit, the distance is the least weight of a stabiliser.
 * @example
 * ```ts
 * import { buildLinearCode, cssQuantumCode, quantumDistance } from "@agcodes/codes";
 *
 * const quantum = cssQuantumCode(buildLinearCode("rs:q=7,k=2"), buildLinearCode("rs:q=7,k=3"));
 * const { distance, x, z } = quantumDistance(quantum);
 * console.log(distance, x?.distance, z?.distance); // 3 5 3
 * ```
 */
export function quantumDistance(
  quantum: QuantumCode,
  options: DistanceOptions<QuantumDistanceBounds> = {},
): QuantumDistanceBounds {
  return runSearch("quantumDistance", logicalOperators(quantum), options, (search) => quantumBounds(quantum, search));
}
