import type { CodeModel } from "@agcodes/codes";
import { expandAtAllPoints } from "@agcodes/codes/internal";
import { allocMatrix, checkpoint, matrixAt, oncePer, rowSlice, transposeMatrix } from "@agcodes/finite-fields/internal";
import { inWorkspace, type Packed } from "@agcodes/finite-fields/packed";
import { inLocalBasis } from "./local-basis.js";

/** The expansions of an Apery basis at every point, in the local bases, as [point][order][function]. */
export interface LocalTable {
  readonly precision: number;
  readonly data: Packed;
}

const tablesOf = oncePer((_: CodeModel) => new Map<number, LocalTable>());

/** The points at which the local basis differs from the powers of the parameter, below a precision. */
function changedPositions(model: CodeModel, precision: number): number[] {
  if (precision <= 2) return [];
  const { ramification } = model;
  return [...ramification.keys()].filter((position) => ramification[position] > 1);
}

function buildTable(model: CodeModel, t: number, precision: number): LocalTable {
  const { field, rank } = model;
  const { length } = model.abscissas;
  const module = model.module(t);
  const expansions = expandAtAllPoints(module, precision);
  checkpoint();
  return inWorkspace(field, (workspace) => {
    const table = allocMatrix(workspace, length * precision, rank);
    const byPoint = matrixAt(table.at, length, precision * rank);
    transposeMatrix(workspace, byPoint, matrixAt(workspace.put(expansions.data), precision * rank, length));
    const atPoint = allocMatrix(workspace, rank, precision);
    for (const position of changedPositions(model, precision)) {
      checkpoint();
      workspace.write(atPoint.at, inLocalBasis(model, position, module.expand(position, precision)).data);
      transposeMatrix(workspace, rowSlice(table, position * precision), atPoint);
    }
    return { precision, data: workspace.save(table.at, table.rows * rank) };
  });
}

/** The table of 𝔄(tG), to at least this precision. All the decoders of a code share it. */
export function localTable(model: CodeModel, t: number, precision: number): LocalTable {
  const known = tablesOf(model);
  let table = known.get(t);
  if (!table || table.precision < precision) {
    table = buildTable(model, t, precision);
    known.set(t, table);
  }
  return table;
}
