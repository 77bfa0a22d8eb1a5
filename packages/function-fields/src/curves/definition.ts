/** What each way of giving a curve comes down to. */
import type { Embedding } from "@agcodes/finite-fields";
import type { Exponents } from "../algebra/multivariate.js";
import type { Fraction, Lattice } from "../algebra/rows.js";
import type { Cover } from "../covers/cover.js";
import type { Point } from "../orders/order.js";

/** A curve by variables that have a pole at one place only, and the equations among them. */
export interface StandardFormSpecification {
  /** The pole order of each variable. The variables come in the order of a point's coordinates. */
  readonly poleOrders: Readonly<Record<string, number>>;
  /** Polynomial equations that generate all relations among the variables. */
  readonly equations: readonly string[];
}

/** A member of a named family, such as `{ family: "hermitian", q: 4 }`. */
export interface FamilySpecification {
  /** The name of one of the `CURVE_FAMILIES`. */
  readonly family: string;
  /** The values of the family's parameters. */
  readonly [parameter: string]: number | string;
}

/** One or several equations as text, a standard form, or a member of a named family. */
export type CurveSpecification = string | StandardFormSpecification | FamilySpecification;

/** Finds the rational places of the finite order as points, which is much faster than as primes. */
export interface PointLocator {
  /** Whether `fibre` takes a value of the first coordinate. Otherwise it takes one of the cover's x. */
  readonly byFirstCoordinate: boolean;
  /** The points at which that variable has a value. */
  fibre(value: number): Point[];
  /** Undefined where a coordinate has a pole. */
  coordinatesOf(point: Point): number[] | undefined;
  /** Undefined off the curve, and where the coordinates may fit several places. */
  pointAt(coordinates: readonly number[]): Point | undefined;
}

export interface CurveDefinition {
  readonly cover: Cover;
  readonly specification: CurveSpecification;
  readonly equations: readonly string[];
  /** The names that functions are written in, with the cover's x first. */
  readonly names: readonly string[];
  /** The function of each name. */
  readonly named: readonly Fraction[];
  /** The names that are coordinates, by their positions. */
  readonly coordinates: readonly number[];
  /** For homogeneous equations: the name of the last projective coordinate, which is 1 in the chart. */
  readonly homogenising?: string;
  /** Whether the text of the equations needs its list of variables to be read in this way. */
  readonly declaresVariables?: boolean;
  /** Doubts on how that text was meant. */
  readonly warnings?: readonly string[];
  /** Monomials in the names. They are the w_i, unless `basis` gives the w_i in them. */
  readonly monomials: readonly Exponents[];
  readonly basis?: Lattice;
  /** For a curve that is its own standard form. */
  readonly standardForm?: StandardFormSpecification;
  /** Makes the first pole of x the place at infinity, also where the coordinates have several poles. */
  readonly prefersPoleOfX?: boolean;
  readonly locator: PointLocator;
  /** The same cover over a larger field. */
  extend(embedding: Embedding): CurveDefinition;
}
