/**
 * The functions of a locally recoverable code, after Barg, Tamo and Vlăduţ, "Locally recoverable codes on algebraic
 * curves": the terms x^k y_i of a code for the R lightest y_i alone. On a fibre x is constant, so the symbols there are
 * a combination of the values of those y_i, and R symbols determine the others.
 */
import { fibresOf, type ModulePoints, pick } from "@agcodes/bivariate/packed";
import { InputError, type Matrix, matrix, matrixRows, rightKernel } from "@agcodes/finite-fields";
import { checkInteger, checkLimit, checkpoint, rowsAt, sum, tabulate } from "@agcodes/finite-fields/internal";
import type { Place } from "@agcodes/function-fields";
import { createEncoder } from "../curves/encoding/choice.js";
import { modulePoints, multiplied, type PowerBasis } from "../curves/encoding/evaluation.js";
import type { EncodedModel } from "../curves/encoding/fibre-encoder.js";
import { modelParts } from "../curves/model/module-functions.js";
import { lightestMembers, type Staircase } from "../curves/model/terms.js";
import { CODE_LIMITS } from "../limits.js";
import type { Encoder } from "../linear/encoder.js";
import { columnsAt } from "../linear/systematic-form.js";
import type { Code } from "../types/code.js";
import { indexOfFibres, type LocalFibres } from "../types/local-fibres.js";
import type { CodeModel, Term } from "../types/model.js";
import { modelOf } from "../types/public-model.js";
import { goodPolynomialValues } from "./line.js";

export interface LocalSpace extends LocalFibres {
  /** P∞. */
  readonly pole: Place;
  /** By ascending weight. Their y_i are numbered from the lightest. */
  readonly terms: readonly Term[];
  /** For each of those y_i. */
  readonly staircase: Staircase;
  /** The values of those y_i, without the multipliers of `powers`. */
  readonly points: ModulePoints;
  readonly powers?: PowerBasis;
  encoder(): Encoder;
}

/** A code's functions as an F[x]-module whose fibres have more than one point. */
interface Fibration {
  readonly model: EncodedModel;
  readonly powers?: PowerBasis;
}

/** The line has fibres of any size. */
export function checkLocality(locality: number, rank: number = 1): number {
  checkInteger("the locality", locality, 1);
  if (rank > 1 && locality >= rank) {
    throw new InputError(`the locality must be below ${rank}, the number of points in a full fibre, got ${locality}`);
  }
  checkLimit("the locality", locality, CODE_LIMITS.locality);
  return locality;
}

/** The power y^e of the line's coordinate gives way to x^k y^i of the same degree, where x = g(y). */
function fibredLine(line: CodeModel, locality: number): Fibration {
  const { field, degree, abscissas: ordinates } = line;
  const rank = locality + 1;
  const module = line.module(1);
  const weights = tabulate(rank, (i) => module.weights[0] + i);
  const multipliers = module.values().data;
  const terms = line.terms.map(({ power, weight }) => ({
    index: power % rank,
    power: Math.floor(power / rank),
    weight,
  }));
  const abscissas = goodPolynomialValues(field, ordinates, locality);
  return {
    model: { field, rank, genus: 0, degree, abscissas, terms, module: () => ({ weights, values: module.values }) },
    powers: { ordinates, multipliers: multipliers.every((factor) => factor === 1) ? undefined : multipliers },
  };
}

/** The first column that is no combination of the others; -1 for none. */
function firstIndependentColumn(generator: Matrix): number {
  const checks = matrixRows(rightKernel(generator));
  return tabulate(generator.columns, (column) => checks.some((check) => check[column] !== 0)).indexOf(false);
}

function adviceFor({ curve, length }: Code, { locality, fibres }: LocalSpace, isListed: boolean): string {
  const usable = sum(fibres.map((fibre) => (fibre.length > locality ? fibre.length : 0)));
  if (!isListed && curve.equations.length > 0 && usable > 0 && usable < length) {
    return `ask for ${usable} points (n=${usable}), which leaves out the fibres that have fewer than ${locality + 1}`;
  }
  const size = curve.genus === 0 ? ` of ${locality + 1}, and shorten for other lengths` : "";
  return `choose points that make whole fibres${size}`;
}

function checkRepair(code: Code, space: LocalSpace, isListed: boolean): void {
  const { fibres, generator, powers, staircase } = space;
  const needed = staircase.length;
  for (const [index, fibre] of fibres.entries()) {
    checkpoint();
    // Any so many columns of powers are independent, as in a Reed-Solomon code.
    if (powers && fibre.length > needed) continue;
    const position: number | undefined = fibre[powers ? 0 : firstIndependentColumn(generator(index))];
    if (position === undefined) continue;
    const reason =
      fibre.length > needed
        ? `the other ${fibre.length - 1} points of its fibre do not determine it`
        : `its fibre has only ${fibre.length} of the ${needed + 1} points that it needs`;
    throw new InputError(
      `the symbol at position ${position}, the point ${code.points.at(position)}, cannot be repaired: ${reason}; ${adviceFor(code, space, isListed)}`,
    );
  }
}

/** Refuses a code in which some symbol does not follow from the others of its fibre. `isListed` is said of its points. */
export function localSpace(code: Code, locality: number, isListed: boolean): LocalSpace {
  const whole = modelOf(code);
  const parts = modelParts(whole);
  if (!parts) throw new InputError("a locality needs a rational place outside the points, for the pole of x");
  checkLocality(locality, whole.rank);
  const { model, powers } =
    whole.rank === 1 ? fibredLine(whole, locality) : { model: whole, powers: parts.modules.powers(1) };
  const { field, abscissas } = model;
  const module = model.module(1);

  const lightest = new Set(lightestMembers(module.weights, locality));
  const chosen = model.terms.filter(({ index }) => lightest.has(index));
  if (chosen.length === 0) throw new InputError(`a locality needs a code with a nonzero word, got the ${code}`);
  const members = chosen.filter(({ power }) => power === 0).map(({ index }) => index);
  const numbers = new Map(members.map((index, i) => [index, i]));
  const terms = chosen.map((term) => ({ ...term, index: numbers.get(term.index) as number }));
  const staircase = members.map(() => 0);
  for (const { index } of terms) staircase[index]++;

  const valuesOfMembers = (): Matrix => rowsAt(module.values(), members);
  const points = modulePoints(field, members.length, abscissas, valuesOfMembers, powers);
  const fibres = fibresOf(abscissas);

  function generator(index: number): Matrix {
    const fibre = fibres[index];
    if ("values" in points.basis) return columnsAt(points.basis.values, fibre);
    const ordinates = pick(points.basis.ordinates, fibre);
    const rows = [powers?.multipliers ? pick(powers.multipliers, fibre) : new Uint32Array(fibre.length).fill(1)];
    while (rows.length < members.length) rows.push(multiplied(field, rows[rows.length - 1], ordinates));
    return matrix(field, rows);
  }

  const { rank, genus, degree } = model;
  const encoded = { field, rank, genus, degree, abscissas, terms: chosen, module: model.module };
  const space: LocalSpace = {
    pole: parts.standard.pole,
    terms,
    staircase,
    points,
    powers,
    fibres,
    locality,
    fibreOf: indexOfFibres(fibres, code.length),
    generator,
    isZero: (position) =>
      "values" in points.basis && columnsAt(points.basis.values, [position]).data.every((value) => value === 0),
    independentFibres: Math.min(...staircase),
    encoder: () => createEncoder(encoded, powers),
  };
  checkRepair(code, space, isListed);
  return space;
}
