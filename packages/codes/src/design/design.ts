/** The search for the best codes of a length over a field. */
import { type Field, GF, InputError } from "@agcodes/finite-fields";
import { checkField, checkInteger, checkOptionNames, reportProgress } from "@agcodes/finite-fields/internal";
import { checkLength } from "../curves/construction/columns.js";
import { fieldSpecification } from "../curves/construction/constructors.js";
import { CODE_LIMITS } from "../limits.js";
import { readOrder } from "../specification/check.js";
import { DESIGN_WORK } from "../tuning.js";
import type { CodeSpecification } from "../types/specification.js";
import { additiveLeads } from "./additive-curves.js";
import {
  byGoppaBound,
  type Choice,
  codeOnAllPlaces,
  isSettledBySemigroup,
  merit,
  onePointCode,
  type Request,
} from "./best-code.js";
import { gilbertVarshamovDistance } from "./bounds.js";
import { ellipticLead } from "./elliptic-curves.js";
import { fieldTables } from "./field-tables.js";
import { hyperellipticLeads } from "./hyperelliptic-curves.js";
import { kummerLeads } from "./kummer-curves.js";
import type { Candidate, Lead } from "./leads.js";
import { lineLead, namedLeads } from "./named-curves.js";

/** What a code is wanted for. Give either a dimension or a distance. */
export interface DesignOptions {
  /** The field of the symbols, or its order as a number or a power such as "2^8". */
  readonly field: Field | number | string;
  /** The length n. */
  readonly length: number;
  /** The least dimension. The distance is then as large as possible. */
  readonly dimension?: number;
  /** The least distance. The dimension is then as large as possible. */
  readonly distance?: number;
  /** The most codes to list, by default 5. */
  readonly limit?: number;
}

/** A code that meets a request. */
export interface DesignedCode {
  /** For `buildCode`. */
  readonly specification: CodeSpecification;
  /** The length n. */
  readonly length: number;
  /** The dimension k. */
  readonly dimension: number;
  /** The proven distance: the `distanceBound` of the built code. */
  readonly distanceBound: number;
  /** The errors that the default decoder always corrects. */
  readonly decodingRadius: number;
  /** The genus of the curve. */
  readonly genus: number;
  /** n - k + 1. No [n, k] code has a larger distance. */
  readonly singletonBound: number;
  /** Some linear [n, k] code has this distance, by the count of Gilbert and Varshamov. */
  readonly gilbertVarshamovBound: number;
}

/** The answer to a request. */
export interface Design {
  /** The best first, each on another curve. The list is empty when no curve is long enough. */
  readonly codes: readonly DesignedCode[];
  /** Only beside an empty list: the greatest length that the search reaches over this field. */
  readonly longestLength?: number;
}

const DEFAULT_LIMIT = 5;
const TASK = "searching for curves";

function readRequest(options: DesignOptions): Request {
  checkOptionNames("a design", options, ["field", "length", "dimension", "distance", "limit"]);
  const { length, dimension, distance } = options;
  const field = typeof options.field === "object" ? options.field : GF(readOrder("the field", options.field));
  checkField(field, "the field of a design");
  checkLength(checkInteger("the length", length, 1));
  if ((dimension === undefined) === (distance === undefined)) {
    const found = dimension === undefined ? "neither" : "both";
    throw new InputError(`a design needs either a dimension or a distance, got ${found}`);
  }
  if (dimension !== undefined) checkInteger("the dimension", dimension, 1, length);
  if (distance !== undefined) checkInteger("the distance", distance, 1, length);
  return { field, length, dimension, distance };
}

/** Among leads that promise the same, those that come first here are preferred. */
function leadsOver(field: Field): Lead[] {
  const tables = fieldTables(field);
  return [
    ...namedLeads(field),
    ellipticLead(tables),
    ...additiveLeads(tables),
    ...kummerLeads(tables),
    ...hyperellipticLeads(tables),
  ];
}

function designedCode({ field, length }: Request, lead: Lead, candidate: Candidate, choice: Choice): DesignedCode {
  const { dimension, distanceBound, keys } = choice;
  return {
    specification: { field: fieldSpecification(field), curve: candidate.curve, ...keys, points: length },
    length,
    dimension,
    distanceBound,
    decodingRadius: Math.floor((distanceBound - 1) / 2),
    genus: lead.genus,
    singletonBound: length - dimension + 1,
    gilbertVarshamovBound: gilbertVarshamovDistance(field.order, length, dimension),
  };
}

/** The work of finding the best code on a curve, in the unit of `DESIGN_WORK`. */
function workOf(request: Request, lead: Lead): number {
  const { rank, genus, work = 0 } = lead;
  return isSettledBySemigroup(request, lead) ? 0 : work + request.length * rank + genus * rank;
}

/** Goes through the leads in the order of Goppa's bound. The order bound may then change the order of a few. */
function bestCodes(request: Request, leads: readonly Lead[], limit: number): DesignedCode[] {
  const { length } = request;
  const promising = leads
    .filter(({ mostPlaces }) => mostPlaces >= length)
    .map((lead) => ({ lead, promise: merit(request, byGoppaBound(request, lead)) }))
    .sort((a, b) => b.promise - a.promise || a.lead.genus - b.lead.genus || a.lead.rank - b.lead.rank);
  const codes: DesignedCode[] = [];
  const shapes = new Set<string>();
  let spent = 0;
  for (const [done, { lead }] of promising.entries()) {
    if (codes.length >= Math.max(limit, DESIGN_WORK.comparedCodes)) break;
    const shape = `${lead.genus},${lead.rank}`;
    if (shapes.has(shape)) continue;
    reportProgress(TASK, done, promising.length);
    const candidate = lead.find(length + 1);
    if (!candidate || candidate.places < length) continue;
    const hasSparePlace = candidate.places > length;
    // A code on all rational places is slower to build and to decode, so it has to be the best.
    if (!hasSparePlace && (codes.length > 0 || length > DESIGN_WORK.allPlacesLength)) continue;
    const work = workOf(request, lead);
    if (codes.length > 0 && work > 0 && spent + work > DESIGN_WORK.budget) continue;
    spent += work;
    const choice = hasSparePlace ? onePointCode(request, lead, candidate) : codeOnAllPlaces(request, candidate);
    if (!choice) continue;
    if (hasSparePlace) shapes.add(shape);
    codes.push(designedCode(request, lead, candidate, choice));
  }
  const total = ({ dimension, distanceBound }: DesignedCode): number => dimension + distanceBound;
  codes.sort((a, b) => merit(request, b) - merit(request, a) || total(b) - total(a) || a.genus - b.genus);
  return codes.slice(0, limit);
}

function longestLength(leads: readonly Lead[]): number {
  let most = 0;
  for (const lead of leads.toSorted((a, b) => b.mostPlaces - a.mostPlaces)) {
    if (lead.mostPlaces <= most) break;
    reportProgress(TASK);
    most = Math.max(most, lead.find(Infinity)?.places ?? 0);
  }
  return Math.min(most > DESIGN_WORK.allPlacesLength ? most - 1 : most, CODE_LIMITS.length);
}

/**
 * The best codes on curves that the library finds for a field, a length, and a dimension or a distance. It looks at the
 * line, elliptic and hyperelliptic curves, the families, and Kummer and additive quotients of the Hermitian curve with
 * their twists, and on each at one-point and improved codes.
 * @example
 * ```ts
 * import { buildCode, designCodes } from "@agcodes/codes";
 *
 * const [best] = designCodes({ field: 256, length: 1000, dimension: 800 }).codes;
 * console.log(best.specification.curve); // y^4 + y = x^17
 * console.log(buildCode(best.specification)); // [1000, 800, ≥177] evaluation code over GF(256)
 * ```
 */
export function designCodes(options: DesignOptions): Design {
  const request = readRequest(options);
  const { field, length } = request;
  const limit = checkInteger("the limit", options.limit ?? DEFAULT_LIMIT, 1);
  // Reed-Solomon codes meet the Singleton bound, so no other curve is of interest where they are long enough.
  const leads = length <= field.order ? [lineLead(field)] : leadsOver(field);
  const codes = bestCodes(request, leads, limit);
  if (codes.length > 0) return { codes };
  // A curve with just n rational places may have no divisor for the request.
  return { codes, longestLength: Math.min(longestLength(leads), length - 1) };
}
