/** The modules 𝔄(tG), as the powers of one ideal of the ring. */
import { type Matrix, type Vector, zeroMatrix } from "@agcodes/finite-fields";
import { cached, checkInteger, checkLimit, checkpoint, lazy } from "@agcodes/finite-fields/internal";
import { CURVE_LIMITS } from "@agcodes/function-fields";
import {
  asMatrix,
  divideRow,
  type Ideal,
  idealDegree,
  idealInverse,
  idealProduct,
  type Row,
  rowTimes,
  scaleRow,
  unitIdeal,
} from "@agcodes/function-fields/internal";
import { rowDivider } from "@agcodes/polynomial-matrices";
import { poleOrder } from "@agcodes/polynomials/internal";
import { trimmed } from "@agcodes/polynomials/packed";
import type { CodeModel, Coordinates } from "../../types/model.js";
import { moduleEvaluator, multiplied, type PowerBasis } from "../encoding/evaluation.js";
import type { AffinePoints } from "./affine-points.js";
import { idealExpansions, ringExpansions, type TabulatingModule, writeColumn } from "./all-expansions.js";
import type { NormalisedDivisor } from "./normalised-divisor.js";

const MOST_PRECISION_TERMS = 4 * CURVE_LIMITS.precision;

export interface Modules extends Pick<CodeModel, "multiply" | "expandAbscissa"> {
  module(t: number): TabulatingModule;
  /** The basis of 𝔄(tG) as powers of y, if it is that. */
  powers(t: number): PowerBasis | undefined;
  /** The modules for the given, integral ideal, where these are for another of its class. */
  readonly integral?: Modules;
  /** The basis of 𝔄(tG) on that of the ring. */
  ideal(t: number): Ideal;
}

function withScaledColumns(table: Matrix, factors: Vector): Matrix {
  const { field, rows, columns, data } = table;
  const scaled = zeroMatrix(field, rows, columns);
  for (let at = 0; at < data.length; at += columns) {
    checkpoint();
    scaled.data.set(multiplied(field, data.subarray(at, at + columns), factors), at);
  }
  return scaled;
}

export function idealModules(affine: AffinePoints, normalised: NormalisedDivisor): Modules {
  const { order, abscissas, ordinates } = affine;
  const { ring, field, rank } = order;
  const { valuations, basis: basisOfG } = normalised;
  const length = abscissas.length;
  const atInfinity = normalised.degree - idealDegree(normalised.ideal);
  // A divisor with no finite part has the ring for each of its modules, with other weights.
  const isRing = (t: number): boolean => t === 0 || (atInfinity === normalised.degree && !(t === 1 && basisOfG));
  const isScaled = lazy(() => normalised.scales.some((scale) => scale !== 1));
  const checkExpansion = (position: number, precision: number): void => {
    checkInteger("a position", position, 0, length - 1);
    checkInteger("the precision", precision, 0);
    checkLimit("the precision", precision, MOST_PRECISION_TERMS);
  };

  const ideals = new Map([
    [0, unitIdeal(order)],
    [1, normalised.ideal],
  ]);
  const power = (t: number): Ideal => cached(ideals, isRing(t) ? 0 : t, () => idealPower(t));
  const ideal = (t: number): Ideal => (t === 1 && basisOfG ? basisOfG : power(t));
  function idealPower(t: number): Ideal {
    checkpoint();
    if (t === -1) return idealInverse(order, normalised.ideal);
    const half = t >> 1;
    return idealProduct(order, power(half), power(t - half));
  }

  const scales = (t: number): Vector | undefined =>
    t !== 0 && isScaled() ? normalised.scales.map((scale) => field.pow(scale, t)) : undefined;
  const powers = (t: number): PowerBasis | undefined =>
    ordinates && isRing(t) ? { ordinates, multipliers: scales(t) } : undefined;
  const evaluateInRing = moduleEvaluator(field, abscissas, affine.values, ordinates && { ordinates });

  function expand(t: number, position: number, precision: number): Matrix {
    checkExpansion(position, precision);
    const result = zeroMatrix(field, rank, precision);
    if (precision === 0) return result;
    const expansion = affine.expansion(position);
    const series = isRing(t)
      ? expansion.basis(precision)
      : expansion.functions(ideal(t), t * valuations[position], precision);
    const scale = isScaled() ? field.pow(normalised.scales[position], t) : 1;
    for (let i = 0; i < rank; i++) {
      const row = scale === 1 ? series[i] : ring.scale(series[i], scale);
      result.data.set(row, i * precision);
    }
    return result;
  }

  /** Where numerator and denominator both vanish, or G has the point, the value needs an expansion. */
  function values(t: number): Matrix {
    const factors = scales(t);
    if (isRing(t) && !factors) return affine.values();
    const { rows, denominator } = ideal(t);
    const denominators = ring.evaluateAll(denominator, abscissas);
    const inverses = denominators.map((value) => (value === 0 ? 0 : field.inv(value)));
    const quotients = multiplied(field, inverses, factors);
    const result = zeroMatrix(field, rank, length);
    rows.forEach((row, i) => {
      checkpoint();
      const numerators = isRing(t) ? affine.values().data.subarray(i * length, (i + 1) * length) : evaluateInRing(row);
      result.data.set(multiplied(field, numerators, quotients), i * length);
    });
    for (let j = 0; j < length; j++) {
      if (denominators[j] !== 0 && valuations[j] === 0) continue;
      checkpoint();
      expand(t, j, 1).data.forEach((value, i) => {
        result.data[i * length + j] = value;
      });
    }
    return result;
  }

  /** The ramified points need an expansion of their own, like those that do for their values. */
  function expandAll(t: number, precision: number): Matrix {
    const plain = isRing(t) ? ringExpansions(affine, precision) : idealExpansions(affine, ideal(t), precision);
    const factors = scales(t);
    const table = factors ? withScaledColumns(plain, factors) : plain;
    if (isRing(t)) return table;
    const denominators = ring.evaluateAll(ideal(t).denominator, abscissas);
    affine.ramification().forEach((index, j) => {
      if (index === 1 && denominators[j] !== 0 && valuations[j] === 0) return;
      checkpoint();
      writeColumn(table, j, expand(t, j, precision));
    });
    return table;
  }

  function buildModule(t: number): TabulatingModule {
    const { rows, denominator } = ideal(t);
    const offset = rank * (denominator.length - 1) + t * atInfinity;
    const matrix = lazy(() => values(t));
    const factors = lazy(() => scales(t));
    const poleOrders = isRing(t) ? affine.weights : rows.map((row) => poleOrder(row, affine.weights));
    return Object.freeze({
      weights: Object.freeze(poleOrders.map((weight) => weight - offset)),
      values: matrix,
      expand: (position: number, precision: number): Matrix => expand(t, position, precision),
      expandAll: (precision: number): Matrix => expandAll(t, precision),
      evaluate: isRing(t)
        ? (f: Coordinates): Vector => multiplied(field, evaluateInRing(f), factors())
        : moduleEvaluator(field, abscissas, matrix),
    });
  }

  const dividers = new Map<number, ReturnType<typeof rowDivider>>();

  /** A function of 𝔄(tG), times that ideal's denominator, in the ring's basis. */
  function numeratorOf(t: number, f: Coordinates): Row {
    const row = f.map(trimmed);
    return isRing(t) ? row : rowTimes(ring, row, ideal(t).rows);
  }

  function multiply(t: number, f: Coordinates, u: number, g: Coordinates): Coordinates {
    const product = order.multiply(numeratorOf(t, f), numeratorOf(u, g));
    if (isRing(t) && isRing(u) && isRing(t + u)) return product;
    const { rows, denominator } = ideal(t + u);
    const productDenominator = ring.mul(ideal(t).denominator, ideal(u).denominator);
    const numerator = divideRow(ring, scaleRow(ring, product, denominator), productDenominator);
    if (isRing(t + u)) return numerator;
    const divide = cached(dividers, t + u, () => rowDivider(asMatrix(ring, rows), { shift: order.shift }));
    return divide(asMatrix(ring, [numerator])).quotient.entries[0];
  }

  const modules = new Map<number, TabulatingModule>();
  return {
    // Adding 0 turns -0 into 0.
    module: (t: number): TabulatingModule =>
      cached(modules, t, () => buildModule(checkInteger("the multiple of G", t) + 0)),
    multiply,
    powers,
    ideal,
    expandAbscissa(position: number, precision: number): Vector {
      checkExpansion(position, precision);
      const series = new Uint32Array(precision);
      series.set(affine.expansion(position).offset(precision));
      return series;
    },
  };
}
