/** The functions behind the messages of a code on a curve. */
import {
  type Matrix,
  pointwiseProduct,
  transpose,
  type Vector,
  vectorMatrixProduct,
  zeroMatrix,
} from "@agcodes/finite-fields";
import { lazy, oncePer, solveColumns } from "@agcodes/finite-fields/internal";
import type { CurveFunction } from "@agcodes/function-fields";
import {
  EvaluatedSpace,
  isInSpace,
  monomialFunctions,
  scalarRows,
  sumOfTerms,
} from "@agcodes/function-fields/internal";
import { multipliersOf } from "../operations/curve-parents.js";
import type { Code } from "../types/code.js";

export interface MessageSpace {
  /** The function that one symbol multiplies. */
  basisFunction(position: number): CurveFunction;
  functionOf(message: Vector): CurveFunction;
  /** Undefined for a function outside L(G), or for a differential code outside L((dx) + D - G). */
  wordOf(f: CurveFunction): Vector | undefined;
}

type Functions = Omit<MessageSpace, "wordOf">;

/** Whether G is a multiple of the place at infinity of a standard form, which is no point. */
function hasMonomialBasis({ kind, curve, divisor, points }: Code): boolean {
  if (kind === "differential" || !curve.definition.standardForm || points.poles.size > 0) return false;
  return divisor.terms.every(({ place }) => curve.cover.isInfinite(place.prime));
}

function monomials({ curve, model }: Code): Functions {
  const { ring, rank } = curve.cover.finite;
  const basis = { rows: scalarRows(ring, rank), denominator: ring.one };
  const { terms } = model;
  return {
    basisFunction: monomialFunctions(curve, terms),
    functionOf: (message) => sumOfTerms(curve, basis, terms, message),
  };
}

/** The functions whose words are the rows of the generator matrix. So they hold however the encoder works. */
function interpolated(code: Code, space: EvaluatedSpace, factors: Vector): Functions {
  const { field, curve, length, dimension } = code;
  const { divisor, points, takesResidues } = space;
  const terms = space.terms();
  // A function of L(A) is determined by more than deg A of its symbols.
  const count = Math.max(0, Math.min(length, divisor.degree + 1));
  const onFirstPoints = new EvaluatedSpace(divisor, points.without([], count), takesResidues);
  const { data } = code.generatorMatrix();
  const inverses = factors.slice(0, count).map(field.inv);
  const unscaled = zeroMatrix(field, dimension, count);
  for (let i = 0; i < dimension; i++) {
    unscaled.data.set(pointwiseProduct(field, data.subarray(i * length, i * length + count), inverses), i * count);
  }
  const coefficients = transpose(solveColumns(onFirstPoints.columns(terms), transpose(unscaled)) as Matrix);
  const combination = (row: Vector): CurveFunction => sumOfTerms(curve, divisor.reducedBasis, terms, row);
  return {
    basisFunction: (i) => combination(coefficients.data.subarray(i * terms.length, (i + 1) * terms.length)),
    functionOf: (message) => combination(vectorMatrixProduct(message, coefficients)),
  };
}

function createSpace(code: Code): MessageSpace {
  const { kind, field, curve, divisor, points } = code;
  const isDifferential = kind === "differential";
  const sumOfPoints = () => curve.divisor(Array.from(points, (place) => ({ place, multiplicity: 1 })));
  const bound = isDifferential ? curve.canonicalDivisor().add(sumOfPoints()).sub(divisor) : divisor;
  const space = new EvaluatedSpace(bound, points, isDifferential);
  // The specification of a differential code holds the multipliers of its dual.
  const factors = isDifferential ? multipliersOf(code).map(field.inv) : multipliersOf(code);
  const functions = lazy(() => (hasMonomialBasis(code) ? monomials(code) : interpolated(code, space, factors)));
  return {
    basisFunction: (position) => functions().basisFunction(position),
    functionOf: (message) => functions().functionOf(message),
    wordOf: (f) => (isInSpace(bound, f) ? pointwiseProduct(field, space.wordOf(f), factors) : undefined),
  };
}

export const messageSpace: (code: Code) => MessageSpace = oncePer(createSpace);
