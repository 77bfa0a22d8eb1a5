/** A code's points, as points of the ring of a standard form. */
import { fibresOf } from "@agcodes/bivariate/packed";
import type { Matrix, Vector } from "@agcodes/finite-fields";
import { cached, checkpoint, lazy } from "@agcodes/finite-fields/internal";
import type { PlaceList } from "@agcodes/function-fields";
import { Expansion, type Order } from "@agcodes/function-fields/internal";
import { KEPT_EXPANSIONS } from "../../tuning.js";

export interface AffinePoints {
  /** The ring of the functions whose only pole is P∞. */
  readonly order: Order;
  /** The pole orders of the ring's basis. */
  readonly weights: readonly number[];
  /** The values of x. */
  readonly abscissas: Vector;
  /** The values of y, where the ring's basis is its powers. */
  readonly ordinates: Vector | undefined;
  /** The values of the ring's basis. */
  values(): Matrix;
  /** The valuation of x - x(P) at each point P. */
  ramification(): Uint32Array;
  /** The power series of functions at one point. */
  expansion(position: number): Expansion;
}

export function affinePoints(points: PlaceList): AffinePoints {
  const { finite: order, weights } = points.curve.cover;
  const columns = points.columns();
  const expansions = new Map<number, Expansion>();
  const expansion = (position: number): Expansion => {
    if (expansions.size > KEPT_EXPANSIONS) expansions.clear();
    return cached(expansions, position, () => new Expansion(order, points.point(position)));
  };
  return {
    order,
    weights: weights as readonly number[],
    abscissas: columns[0],
    ordinates: order.hasPowerBasis ? columns[columns.length - 1] : undefined,
    values: lazy(() => order.basisMatrix(columns)),
    ramification: lazy(() => {
      const indices = new Uint32Array(points.length).fill(1);
      for (const fibre of fibresOf(columns[0])) {
        // A full fibre has μ distinct points, so none of them is ramified.
        if (fibre.length === order.rank) continue;
        checkpoint();
        for (const position of fibre) indices[position] = expansion(position).ramification;
      }
      return indices;
    }),
    expansion,
  };
}
