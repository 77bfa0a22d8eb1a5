/**
 * A basis of the parity checks over F[x], found without differentials.
 *
 * Let B be a basis, in weak Popov form, of the functions of 𝔄(G) that vanish at all points, and let f take the values
 * r. Then f B^-1 has simple poles, and up to a polynomial it is Σ r_P w(P) / (x - x(P)), for a row w(P) of μ elements.
 * So the expansion of f B^-1 at infinity has the coefficients Σ r_P w_j(P) x(P)^k. That of x^(-k-1) in column j
 * belongs to the function x^(-k-1) B_j, and the heaviest of those that occurs has the weight of the lightest f.
 */
import { fibresOf, type ModulePoints, pick, restrictPoints, vanishingBasis } from "@agcodes/bivariate/packed";
import type { Vector } from "@agcodes/finite-fields";
import { checkpoint } from "@agcodes/finite-fields/internal";
import { type Address, eliminate, inWorkspace, type Packed, type Workspace } from "@agcodes/finite-fields/packed";
import { scalarRows } from "@agcodes/function-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";
import { type PointEvaluator, pointEvaluator, rootProducts, uncheckedRing } from "@agcodes/polynomials/internal";
import { DUAL_BASIS_ELEMENTS } from "../../tuning.js";
import type { CodeModel, Coordinates } from "../../types/model.js";

export interface DualBasis {
  /** The positions, fibre by fibre. */
  readonly positions: Uint32Array;
  /** Where each fibre starts in `positions`, and then their end. */
  readonly starts: Uint32Array;
  /** On the abscissas of the fibres. */
  readonly evaluator: PointEvaluator;
  /** The weight of each B_j. */
  readonly weights: readonly number[];
  /** B without its factor Z, the product of x - a over the full fibres. */
  readonly partialBasis: readonly Coordinates[];
  /** The n x μ matrix of the w(P), in the order of `positions`. */
  readonly values: Packed;
}

/** The basis of the functions that vanish at some positions. */
function basisOn(model: CodeModel, points: ModulePoints, positions: readonly number[]): readonly Coordinates[] {
  const { rank } = model;
  if (positions.length === 0) return scalarRows(uncheckedRing(model.field), rank);
  const shift = model.module(1).weights.map((weight) => weight / rank);
  return vanishingBasis(restrictPoints(points, positions), { shift }).rows;
}

/** For each abscissa, the values of all the entries. */
function valuesOfEntries(workspace: Workspace, entries: readonly Polynomial[], abscissas: Vector): Address {
  const width = entries.length;
  const values = workspace.alloc(abscissas.length * width);
  workspace.scope(() => {
    const length = entries.reduce((most, entry) => Math.max(most, entry.length), 1);
    const coefficients = workspace.alloc(length * width);
    entries.forEach((entry, i) => {
      workspace.copyRows(coefficients + i, width, workspace.put(entry), 1, entry.length, 1);
    });
    pointEvaluator(workspace.field, abscissas).evaluate(workspace, values, coefficients, length, width);
  });
  return values;
}

/** What is known at the abscissa a of a fibre. */
interface FibreData {
  readonly size: number;
  /** The μ x size matrix V of the values of the y_i. */
  readonly values: Address;
  /** B(a) and B'(a), each up to the same factor. The former is missing where it is zero. */
  readonly basis: Address | undefined;
  readonly slope: Address;
}

/** Writes the rows W with W B(a) = 0 and W B'(a) V = 1, for which V W is the residue of B^-1 at a. */
function writeResidue(
  workspace: Workspace,
  to: Address,
  rank: number,
  { size, values, basis, slope }: FibreData,
): void {
  const searched = basis === undefined ? size : size + rank;
  const stride = searched + rank;
  const at = workspace.alloc(rank * stride);
  workspace.addProduct(at, stride, slope, rank, values, size, rank, rank, size);
  if (basis !== undefined) workspace.copyRows(at + size, stride, basis, rank, rank, rank);
  for (let row = 0; row < rank; row++) workspace.set(at + row * stride + searched + row, 1);
  eliminate(workspace, at, stride, rank, stride, searched).pivots.forEach((pivot, row) => {
    if (pivot < size) workspace.copy(to + pivot * rank, at + row * stride + searched, rank);
  });
}

export function dualBasis(model: CodeModel): DualBasis {
  const { field, rank, abscissas } = model;
  const n = abscissas.length;
  const module = model.module(1);
  const values = module.values();
  const fibres = fibresOf(abscissas);
  const starts = new Uint32Array(fibres.length + 1);
  fibres.forEach((fibre, i) => {
    starts[i + 1] = starts[i] + fibre.length;
  });
  const evaluator = pointEvaluator(
    field,
    Uint32Array.from(fibres, (fibre) => abscissas[fibre[0]]),
  );
  const fullFibres = Uint32Array.from(fibres.keys()).filter((i) => fibres[i].length === rank);
  const partial = fibres.filter((fibre) => fibre.length < rank).flat();
  const partialBasis = basisOn(model, { field, rank, abscissas, basis: { values } }, partial);
  // Z at the partial fibres, and Z' at the full ones.
  const factors = rootProducts(evaluator, fullFibres);
  const entries = partialBasis.flat();
  const slopes = entries.map((entry) => uncheckedRing(field).derivative(entry));

  function writeFibres(workspace: Workspace, to: Address, first: number, end: number): void {
    const points = evaluator.points.subarray(first, end);
    const bases = valuesOfEntries(workspace, entries, points);
    const derivatives = valuesOfEntries(workspace, slopes, points);
    const fibreValues = workspace.alloc(rank * rank);
    for (let i = first; i < end; i++) {
      checkpoint();
      const size = fibres[i].length;
      for (let row = 0; row < rank; row++) {
        workspace.write(fibreValues + row * size, pick(values.data.subarray(row * n), fibres[i]));
      }
      const offset = (i - first) * rank * rank;
      const data: FibreData =
        size === rank
          ? { size, values: fibreValues, basis: undefined, slope: bases + offset }
          : { size, values: fibreValues, basis: bases + offset, slope: derivatives + offset };
      workspace.scope(() => writeResidue(workspace, to + starts[i] * rank, rank, data));
      workspace.scale(to + starts[i] * rank, field.inv(factors[i]), size * rank);
    }
  }

  return {
    positions: Uint32Array.from(fibres.flat()),
    starts,
    evaluator,
    weights: module.weights.map((weight, j) => weight + rank * (fullFibres.length + partialBasis[j][j].length - 1)),
    partialBasis,
    values: inWorkspace(field, (workspace) => {
      const at = workspace.alloc(n * rank);
      const batch = Math.ceil(DUAL_BASIS_ELEMENTS / rank ** 2);
      for (let first = 0; first < fibres.length; first += batch) {
        workspace.scope(() => writeFibres(workspace, at, first, Math.min(fibres.length, first + batch)));
      }
      return workspace.save(at, n * rank);
    }),
  };
}
