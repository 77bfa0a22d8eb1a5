/** The requests that a design takes, and the codes that it lists. */
import { type Field, GF, InputError } from "@agcodes/finite-fields";
import { checkField, checkInteger, described } from "@agcodes/finite-fields/internal";
import { checkLength } from "../curves/construction/columns.js";
import { readOrder } from "../specification/check.js";
import type { CodeSpecification } from "../types/specification.js";
import { gilbertVarshamovDistance } from "./bounds.js";
import { Deadline } from "./further.js";
import type { Request } from "./request.js";
import type { Construction, Found } from "./shortlist.js";

/** A code that meets a request. */
export interface DesignedCode<Specification = CodeSpecification> {
  /** For `buildCode`, or for `buildLinearCode` where all kinds were asked for. */
  readonly specification: Specification;
  /** The length n. */
  readonly length: number;
  /** The dimension k. */
  readonly dimension: number;
  /** The proven distance: the `distanceBound` of the built code. That of a code that is slow to build may be greater. */
  readonly distanceBound: number;
  /** The errors that the default decoder always corrects. */
  readonly decodingRadius: number;
  /** The genus of the curve that the code is made from. It is 0 for the classical codes. */
  readonly genus: number;
  /** n - k + 1. No [n, k] code has a larger distance. */
  readonly singletonBound: number;
  /** Some linear [n, k] code has this distance, by the count of Gilbert and Varshamov. */
  readonly gilbertVarshamovBound: number;
  /** Whether that count shows that some linear code meets the request better. */
  readonly belowGilbertVarshamov?: boolean;
  /** What the code is made from. */
  readonly construction?: Construction;
  /** Only with a time limit: a greater distance that `minimumDistance` has proven. No decoder is promised for it. */
  readonly provenDistance?: number;
}

const DEFAULT_LIMIT = 5;

export function readField(given: Field | number | string): Field {
  const field = typeof given === "object" ? given : GF(readOrder("the field", given));
  checkField(field, "the field of a design");
  return field;
}

export function readLimit(limit: number | undefined): number {
  return checkInteger("the limit", limit ?? DEFAULT_LIMIT, 1);
}

export function readDeadline(timeLimit: number = 0): Deadline {
  if (Number.isFinite(timeLimit) && timeLimit >= 0) return new Deadline(timeLimit);
  throw new InputError(`the time limit must be a number of seconds, at least 0, got ${described(timeLimit)}`);
}

export function checkRequest(request: Request): Request {
  const { length, dimension, distance } = request;
  checkLength(checkInteger("the length", length, 1));
  if ((dimension === undefined) === (distance === undefined)) {
    const found = dimension === undefined ? "neither" : "both";
    throw new InputError(`a design needs either a dimension or a distance, got ${found}`);
  }
  if (dimension !== undefined) checkInteger("the dimension", dimension, 1, length);
  if (distance !== undefined) checkInteger("the distance", distance, 1, length);
  return request;
}

export function designedCode(request: Request, code: Found): DesignedCode<Found["specification"]> {
  const { field, length, distance } = request;
  const { specification, dimension, distanceBound, genus, construction, provenDistance } = code;
  const byCounting = (k: number): number => (k > length ? 0 : gilbertVarshamovDistance(field.order, length, k));
  return {
    specification,
    length,
    dimension,
    distanceBound,
    decodingRadius: Math.floor((distanceBound - 1) / 2),
    genus,
    singletonBound: length - dimension + 1,
    gilbertVarshamovBound: byCounting(dimension),
    belowGilbertVarshamov:
      distance === undefined
        ? byCounting(request.dimension ?? dimension) > (provenDistance ?? distanceBound)
        : byCounting(dimension + 1) >= distance,
    construction,
    ...(provenDistance !== undefined && { provenDistance }),
  };
}
