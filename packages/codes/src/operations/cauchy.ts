/**
 * Recognises a generalised Reed-Solomon code in its matrix, such as a Cauchy or Vandermonde matrix of an erasure code.
 * By Roth and Seroussi's theorem, (1 | A) spans one exactly if A has the entries c_i d_j / (x_i - y_j), for distinct
 * points x_i and y_j of the projective line. So the reciprocals of the entries have rank 2, and that gives the points.
 */
import { type Field, type Matrix, matrixRows, type Vector } from "@agcodes/finite-fields";
import { checkpoint } from "@agcodes/finite-fields/internal";
import type { SystematicForm } from "../linear/systematic-form.js";
import type { Code } from "../types/code.js";
import { checkedByPowers } from "./power-checks.js";

/** Stands for the point at infinity, beside the elements. */
const INFINITY = -1;

/** The points of the rows and then of the columns, which may coincide; undefined if the matrix has not that form. */
function projectivePoints(redundancy: Matrix): number[] | undefined {
  if (redundancy.data.includes(0)) return undefined;
  const { add, sub, mul, div, inv, neg } = redundancy.field;
  const rows = matrixRows(redundancy);
  const [first, second] = rows.slice(0, 2).map((row) => row.map(inv));
  const determinant = sub(mul(first[0], second[1]), mul(first[1], second[0]));
  if (determinant === 0) return undefined;
  const points: number[] = [];
  for (const row of rows) {
    checkpoint();
    // The row's reciprocals must be u first + v second, which vanishes where first / second is -v / u.
    const u = div(sub(div(second[1], row[0]), div(second[0], row[1])), determinant);
    const v = div(sub(div(first[0], row[1]), div(first[1], row[0])), determinant);
    if (row.some((entry, j) => mul(entry, add(mul(u, first[j]), mul(v, second[j]))) !== 1)) return undefined;
    points.push(u === 0 ? INFINITY : neg(div(v, u)));
  }
  return [...points, ...first.map((entry, j) => div(entry, second[j]))];
}

/** The images under z ↦ 1 / (z - w), for an element w that is none of the points. */
function affinePoints({ inv, sub }: Field, points: ReadonlySet<number>): Vector {
  let unused = 0;
  while (points.has(unused)) unused++;
  return Uint32Array.from(points, (point) => (point === INFINITY ? 0 : inv(sub(point, unused))));
}

/**
 * The multipliers m of the checks Σ c_p m_p z_p^l = 0. A codeword on n - k + 1 positions has c_p m_p Π (z_p - z_p')
 * constant there, where the product is over the other positions p'. Each row of (1 | A) is such a word.
 */
function checkMultipliers({ field, rows, columns, data }: Matrix, locators: Vector): Vector {
  const { mul, sub, div } = field;
  const ofChecks = locators.subarray(rows);
  const products = locators.map((z) => {
    checkpoint();
    return ofChecks.reduce((product, y) => (y === z ? product : mul(product, sub(z, y))), 1);
  });
  /** That constant for row i, as it shows at check j, without the multiplier. */
  const atCheck = (i: number, j: number): number =>
    mul(mul(data[i * columns + j], products[rows + j]), sub(ofChecks[j], locators[i]));
  return locators.map((_, p) =>
    p < rows ? div(atCheck(p, 0), products[p]) : div(atCheck(0, 0), atCheck(0, p - rows)),
  );
}

/** The code on the line that has the same words, if there is one of length at most q, with k and n - k at least 2. */
export function reedSolomonCodeOf(form: SystematicForm): Code | undefined {
  const { field, informationSet, checkPositions } = form;
  const length = informationSet.length + checkPositions.length;
  if (length > field.order || Math.min(informationSet.length, checkPositions.length) < 2) return undefined;
  // The first k positions of an MDS code are an information set.
  if (checkPositions[0] !== informationSet.length) return undefined;
  const points = new Set(projectivePoints(form.redundancy()));
  if (points.size < length) return undefined;
  const locators = affinePoints(field, points);
  return checkedByPowers(field, checkPositions.length, locators, checkMultipliers(form.redundancy(), locators));
}
