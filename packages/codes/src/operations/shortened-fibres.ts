/** Shortening keeps a locality: a symbol that is known to be 0 need not be read. */
import { leftKernel, type Matrix, matrixProduct } from "@agcodes/finite-fields";
import { columnsAt, otherPositions } from "../linear/systematic-form.js";
import { indexOfFibres, type LocalFibres } from "../types/local-fibres.js";

export function shortenedFibres(local: LocalFibres, dropped: readonly number[]): LocalFibres {
  const kept = otherPositions(dropped, local.fibreOf.length);
  const renumbered = new Map(Array.from(kept, (position, i) => [position, i]));
  const fibres = local.fibres.map((fibre) => fibre.flatMap((position) => renumbered.get(position) ?? []));
  const fibreOf = indexOfFibres(fibres, kept.length);
  const changed = new Set(dropped.map((position) => local.fibreOf[position]));

  function generator(index: number): Matrix {
    const rows = local.generator(index);
    if (!changed.has(index)) return rows;
    const fibre = local.fibres[index];
    const zeros = [...fibre.keys()].filter((column) => !renumbered.has(fibre[column]));
    return matrixProduct(leftKernel(columnsAt(rows, zeros)), columnsAt(rows, otherPositions(zeros, fibre.length)));
  }

  function isZero(position: number): boolean {
    const index = fibreOf[position];
    if (!changed.has(index)) return local.isZero(kept[position]);
    return columnsAt(generator(index), [fibres[index].indexOf(position)]).data.every((value) => value === 0);
  }

  const { locality, independentFibres } = local;
  return { locality, fibres, fibreOf, generator, isZero, independentFibres: independentFibres - changed.size };
}
