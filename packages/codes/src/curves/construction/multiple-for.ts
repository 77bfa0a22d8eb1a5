/** Codes C_L(D, m P) for a place P of any degree, where the dimension may rise by that degree in one step. */

import { InputError } from "@agcodes/finite-fields";
import { lastPassing } from "@agcodes/finite-fields/internal";
import type { Place, PlaceList } from "@agcodes/function-fields";
import { divisorCode } from "./constructors.js";

/** The least m at which the code has a dimension from 1 to n. It is refused where no m gives that dimension. */
export function multipleFor(pole: Place, points: PlaceList, dimension: number): number {
  const { curve, degree } = pole;
  const dimensionAt = (multiplicity: number): number => {
    const divisor = curve.divisor([{ place: pole, multiplicity }]);
    return divisor.degree < points.length
      ? divisor.dimension()
      : divisorCode(curve, divisor, { points }, false).dimension;
  };
  // By Riemann's theorem this m is enough while deg G < n. From deg G = n + 2g - 1 on, the code is the whole space.
  const enough = Math.ceil((dimension + curve.genus - 1) / degree);
  const highest = enough * degree < points.length ? enough : Math.ceil((points.length + 2 * curve.genus) / degree);
  const m = lastPassing(0, highest, (multiple) => dimensionAt(multiple - 1) < dimension);
  if (dimensionAt(m) === dimension) return m;
  throw new InputError(
    `no m gives the dimension k = ${dimension}, as ${pole} has degree ${degree}: ` +
      `m = ${m - 1} gives ${dimensionAt(m - 1)}, and m = ${m} gives ${dimensionAt(m)}`,
  );
}
