/**
 * Systematic encoding of a locally recoverable code without a matrix. Let y_i have t_i terms. If the values of the y_i
 * are independent on the first fibre, a function that vanishes there is a multiple of x - x(P), with t_i - 1 terms for
 * each y_i. So the j-th fibre adds to the information set one position for each y_i with t_i ≥ j, and a message is
 * interpolated on those positions.
 */
import { pick, reducedInterpolation, restrictPoints } from "@agcodes/bivariate/packed";
import { echelonForm, type Matrix, matrix, type Vector } from "@agcodes/finite-fields";
import { checkpoint, lazy, rowsAt, tabulate } from "@agcodes/finite-fields/internal";
import { multiplied } from "../curves/encoding/evaluation.js";
import { messageLayout } from "../curves/encoding/messages.js";
import type { Encoder } from "../linear/encoder.js";
import { checkEliminationSize, otherPositions, type SystematicForm, spanOf } from "../linear/systematic-form.js";
import type { LocalSpace } from "./local-space.js";

/** Undefined unless the fibres that it needs come one after the other, each with independent values. */
function informationSetByFibres({ fibres, staircase, generator, powers }: LocalSpace): Uint32Array | undefined {
  const positions: number[] = [];
  let start = 0;
  for (const [j, fibre] of fibres.slice(0, Math.max(...staircase)).entries()) {
    checkpoint();
    if (fibre.some((position, i) => position !== start + i)) return undefined;
    const members = [...staircase.keys()].filter((i) => staircase[i] > j);
    const pivots = powers ? members : echelonForm(rowsAt(generator(j), members)).pivots;
    if (pivots.length < members.length) return undefined;
    for (const pivot of pivots) positions.push(fibre[pivot]);
    start += fibre.length;
  }
  return Uint32Array.from(positions);
}

function formOn(informationSet: Uint32Array, space: LocalSpace, encoder: Encoder): SystematicForm {
  const { points, staircase, terms, powers } = space;
  const { field, rank, abscissas } = points;
  const checkPositions = otherPositions(informationSet, abscissas.length);
  const { messageOf } = messageLayout({ rank, terms });
  const divisors = powers?.multipliers && pick(powers.multipliers, informationSet).map(field.inv);
  // Under this shift the terms of the code are lighter than all others.
  const shift = staircase.map((count) => -count);
  const interpolation = lazy(() => reducedInterpolation(restrictPoints(points, informationSet), shift));

  function checkSymbols(symbols: readonly Vector[]): Vector[] {
    const functions = interpolation().interpolate(symbols.map((values) => multiplied(field, values, divisors)));
    const codewords = encoder.encode(functions.map((f) => messageOf(f) as Vector));
    return codewords.map((codeword) => pick(codeword, checkPositions));
  }

  const redundancy = lazy(() => {
    checkEliminationSize(terms.length, abscissas.length);
    const units = tabulate(terms.length, (i) => new Uint32Array(terms.length).with(i, 1));
    return matrix(field, checkSymbols(units), checkPositions.length);
  });
  return { field, informationSet, checkPositions, checkSymbols, redundancy };
}

/** Other orders of the points need the generator matrix. */
export function localForm(space: LocalSpace, encoder: Encoder, generatorMatrix: () => Matrix): SystematicForm {
  const informationSet = informationSetByFibres(space);
  if (informationSet) return formOn(informationSet, space, encoder);
  checkEliminationSize(space.terms.length, space.fibreOf.length);
  return spanOf(generatorMatrix());
}
