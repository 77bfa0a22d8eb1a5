/** A fibre is full when all its μ points belong to the code. There the functions of 𝔄(G) take any values. */
import { fibreMap, fibresOf, pick, restrictPoints } from "@agcodes/bivariate/packed";
import type { Vector } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/internal";
import type { CodeModel, Coordinates } from "../../types/model.js";

export interface FullFibres {
  /** The positions of each, in the order of the points. */
  readonly fibres: readonly (readonly number[])[];
  /** The function with a word's symbols on all of them, whose coordinates have a degree below their number. */
  interpolate(symbols: Vector): Coordinates;
}

export function fullFibres(model: CodeModel): FullFibres {
  const { field, rank, abscissas } = model;
  const fibres = fibresOf(abscissas).filter((fibre) => fibre.length === rank);
  const partOfPoints = fibres.length * rank < abscissas.length ? fibres.flat() : undefined;
  const map = lazy(() => {
    const points = { field, rank, abscissas, basis: { values: model.module(1).values() } };
    return fibreMap(partOfPoints ? restrictPoints(points, partOfPoints) : points);
  });
  return {
    fibres,
    interpolate: (symbols) => map().interpolate([partOfPoints ? pick(symbols, partOfPoints) : symbols])[0],
  };
}
