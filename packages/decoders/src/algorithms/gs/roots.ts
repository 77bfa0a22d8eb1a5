/**
 * The roots of Q in L(G): Algorithm 6 of Beelen, Rosenkilde and Solomatov. Q is expanded at one point, its roots are
 * found as power series, and each is turned back into a function.
 */

import type { CodeModel, Coordinates } from "@agcodes/codes";
import { checkpoint, oncePer } from "@agcodes/finite-fields/internal";
import { inWorkspace, type Packed, pack } from "@agcodes/finite-fields/packed";
import { writeRow } from "@agcodes/polynomial-matrices/packed";
import type { Polynomial } from "@agcodes/polynomials";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import { addPolynomialProduct, allocBlock, blockAt, trimmed } from "@agcodes/polynomials/packed";
import { restored } from "../../module-problem/agreement.js";
import type { InterpolationPolynomial } from "./conditions.js";
import { converter } from "./conversion.js";
import { fixedRoots } from "./series-roots.js";

/** Finds functions of L(G) among which are all the roots of Σ Q_t z^t. Few others come with them. */
export type RootFinder = (q: Omit<InterpolationPolynomial, "weight">) => Coordinates[];

/** The best point is unramified, so that x - a is its local parameter, and has a = 0. */
function expansionPoint({ abscissas, ramification }: CodeModel): number {
  const origin = abscissas.findIndex((a, position) => a === 0 && ramification[position] === 1);
  return origin >= 0 ? origin : Math.max(0, ramification.indexOf(1));
}

/** The coordinates of a function, which are polynomials in x, as series in a point's local parameter. */
function inLocalParameter(model: CodeModel, position: number, f: Coordinates, precision: number): Polynomial[] {
  const ring = uncheckedRing(model.field);
  const shifted = f.map((coordinate) => ring.taylorShift(coordinate, model.abscissas[position]));
  if (model.ramification[position] === 1) return shifted;
  const offset = trimmed(model.expandAbscissa(position, precision));
  return shifted.map((coordinate) => ring.compose(coordinate, offset, precision));
}

/** Expands functions of the modules 𝔄(tG) at a point. */
function expander(model: CodeModel, position: number): (t: number, f: Coordinates, precision: number) => Polynomial {
  const { field, rank } = model;
  const bases = new Map<number, { precision: number; data: Packed }>();
  return (t, f, precision) =>
    inWorkspace(field, (workspace) => {
      checkpoint();
      let basis = bases.get(t);
      if (!basis || basis.precision < precision) {
        basis = { precision, data: pack(field, model.module(t).expand(position, precision).data) };
        bases.set(t, basis);
      }
      const local = inLocalParameter(model, position, f, precision);
      const longest = Math.max(...local.map((coordinate) => coordinate.length));
      const row = allocBlock(workspace, 1, Math.min(precision, longest), rank);
      writeRow(workspace, row.at, local, row.length);
      const series = allocBlock(workspace, 1, precision, 1);
      const expansions = blockAt(workspace.load(basis.data), rank, precision, 1, basis.precision);
      addPolynomialProduct(workspace, series, row, expansions);
      return trimmed(workspace.read(series.at, precision));
    });
}

/** All the decoders of a code share it. */
export const rootFinder: (model: CodeModel) => RootFinder = oncePer((model: CodeModel): RootFinder => {
  const position = expansionPoint(model);
  const ramification = model.ramification[position];
  const needed = ramification * Math.ceil(Math.max(1, model.degree + 1) / ramification);
  const expand = expander(model, position);
  const convert = converter(model, position, needed);
  return ({ coefficients, subtracted }) => {
    const roots = fixedRoots(model.field, needed, (precision) =>
      coefficients.map((f, t) => expand(0 - t, f, precision)),
    );
    return convert(roots).map((f) => restored(model, f, subtracted));
  };
});
