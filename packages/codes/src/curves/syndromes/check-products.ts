/** The products of the ring's basis with the checks, which turn a word's syndromes into those of its multiples. */
import { checkpoint, lazy, tabulate } from "@agcodes/finite-fields/internal";
import { asMatrix, unitRow } from "@agcodes/function-fields/internal";
import { rowDivider } from "@agcodes/polynomial-matrices";
import type { Polynomial } from "@agcodes/polynomials";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import type { CurveChecks } from "./curve-checks.js";

/** A check Σ c x^k w_j, as the j, k and c of each term. */
export interface CheckCombination {
  readonly indices: Uint32Array;
  readonly powers: Uint32Array;
  readonly coefficients: Uint32Array;
}

function combinationOf(polynomials: readonly Polynomial[]): CheckCombination {
  const indices: number[] = [];
  const powers: number[] = [];
  const coefficients: number[] = [];
  polynomials.forEach((polynomial, index) => {
    for (let power = 0; power < polynomial.length; power++) {
      if (polynomial[power] === 0) continue;
      indices.push(index);
      powers.push(power);
      coefficients.push(polynomial[power]);
    }
  });
  return {
    indices: Uint32Array.from(indices),
    powers: Uint32Array.from(powers),
    coefficients: Uint32Array.from(coefficients),
  };
}

/**
 * For each y_i of the ring, the products y_i w_l for all l, found when first asked for. The checks are dual to the
 * rows of B, so y_i B_j = Σ c_jl B_l gives y_i w_l = Σ c_jl w_j.
 */
export function checkProducts({ model, basis }: CurveChecks): (() => readonly CheckCombination[])[] {
  const { field, rank, genus } = model;
  const { weights } = model.module(1);
  const { partialBasis } = basis;
  // The c_jl are quotients, which the low terms of B do not reach. The bound allows for the spread of three sets of
  // weights, each below 2g + μ: those of the ring, of 𝔄(G) and of B.
  const keptTerms = 3 * Math.ceil((2 * genus + rank) / rank) + 1;
  const cut = Math.max(0, Math.min(...partialBasis.map((row, j) => row[j].length)) - keptTerms);
  const top = partialBasis.map((row) => row.map((entry) => entry.subarray(cut)));
  const ring = uncheckedRing(field);
  const isIdentity = partialBasis.every((row, j) => row[j].length === 1);
  const divide = lazy(() => rowDivider(asMatrix(ring, top), { shift: weights.map((weight) => weight / rank) }));

  return tabulate(rank, (i) =>
    lazy(() => {
      const factor = unitRow(ring, rank, i);
      const products = top.map((row) => {
        checkpoint();
        return model.multiply(0, factor, 1, row);
      });
      const quotients = isIdentity ? products : divide()(asMatrix(ring, products)).quotient.entries;
      return tabulate(rank, (l) => combinationOf(quotients.map((row) => row[l])));
    }),
  );
}
