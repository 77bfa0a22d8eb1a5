/** The values of the functions Σ f_i(x) y_i of a module at the points of a code. */
import { type FibreMap, fibreMap, type ModulePoints } from "@agcodes/bivariate/packed";
import type { Field, Matrix, Vector } from "@agcodes/finite-fields";
import type { Coordinates } from "../../types/model.js";

/** States that y_i(P_j) is multipliers[j] ordinates[j]^i, as on a C_ab curve. It spares the matrix of values. */
export interface PowerBasis {
  readonly ordinates: Vector;
  readonly multipliers?: Vector;
}

/** The points as the fibre algorithms take them, without the multipliers. */
export function modulePoints(
  field: Field,
  rank: number,
  abscissas: Vector,
  values: () => Matrix,
  powers: PowerBasis | undefined,
): ModulePoints {
  if (!powers) return { field, rank, abscissas, basis: { values: values() } };
  // In rank 1 the ordinates play no part, and equal ones put all fibres into one class.
  const ordinates = rank === 1 ? new Uint32Array(abscissas.length) : powers.ordinates;
  return { field, rank, abscissas, basis: { ordinates } };
}

/** The word with each symbol multiplied, or the word itself where there are no multipliers. */
export function multiplied({ mul }: Field, word: Vector, multipliers: Vector | undefined): Vector {
  if (!multipliers) return word;
  const product = new Uint32Array(word.length);
  for (let j = 0; j < word.length; j++) product[j] = mul(word[j], multipliers[j]);
  return product;
}

/** Evaluates functions, given the μ x n values of the y_i. The set-up happens in the first call. */
export function moduleEvaluator(
  field: Field,
  abscissas: Vector,
  values: () => Matrix,
  powers?: PowerBasis,
): (f: Coordinates) => Vector {
  let map: FibreMap | undefined;
  return (f: Coordinates): Vector => {
    const rank = f.length;
    map ??= fibreMap(modulePoints(field, rank, abscissas, values, powers));
    return multiplied(field, map.evaluate([f])[0], powers?.multipliers);
  };
}
