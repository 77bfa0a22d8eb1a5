/**
 * The search for the best codes of a length over a field.
 *
 * 1. The best BCH code sets the mark.
 * 2. Curves are tried in the order of Goppa's bound, as long as they may reach the mark. The best get better divisors.
 * 3. Goppa codes, small cyclic codes and subfield subcodes on curves follow, and then Construction X.
 * 4. With a time limit, it goes on with longer tails, more covers, other divisors, and the search for the distance.
 *
 * Up to the last step the work is counted, and does not depend on the length of the list.
 */
import { type Field, InputError } from "@agcodes/finite-fields";
import { checkOptionNames, described, lazy, reportProgress } from "@agcodes/finite-fields/internal";
import { CODE_LIMITS } from "../limits.js";
import { COVER_SEARCH, DESIGN_WORK, FURTHER_SEARCH } from "../tuning.js";
import type { CodeSpecification, LinearCodeSpecification } from "../types/specification.js";
import { allLeads, familyLeads } from "./curves/all-leads.js";
import { CoverSearch } from "./curves/covers.js";
import { fieldTables } from "./curves/field-tables.js";
import { type Lead, serreBound } from "./curves/leads.js";
import { lineLead } from "./curves/named-curves.js";
import { checkRequest, type DesignedCode, designedCode, readDeadline, readField, readLimit } from "./designed-code.js";
import { type Deadline, FurtherSearch } from "./further.js";
import { findLengthened } from "./lengthening.js";
import { CurveSearch } from "./on-curves.js";
import { merit, type Request } from "./request.js";
import { Shortlist } from "./shortlist.js";
import { bestBchCode } from "./subfield/bch.js";
import { bestCyclicCode } from "./subfield/cyclic.js";
import { bestGoppaCode, bestSubfieldSubcode } from "./subfield/subcodes.js";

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
  /** Go on searching until so many seconds have passed. The result then depends on the machine's speed. */
  readonly timeLimit?: number;
}

/** A request that may be met by any linear code. */
export interface LinearDesignOptions extends DesignOptions {
  /** Also the codes without a curve of their own, which `buildLinearCode` builds. Over small fields they are often better. */
  readonly allKinds: boolean;
}

/** The answer to a request. */
export interface Design<Specification = CodeSpecification> {
  /** The best first, each on another curve or of another construction. None is far worse than the first. */
  readonly codes: readonly DesignedCode<Specification>[];
  /** Only beside an empty list: the greatest length that the curves of the search reach over this field. */
  readonly longestLength?: number;
}

/** Covers gain nothing where an elliptic curve is long enough, nor over the smallest fields beside subfield codes. */
function leadsFor({ field, length }: Request, allKinds: boolean): Lead[] {
  const isOutdone = length <= serreBound(field.order, 1) || (allKinds && field.order < COVER_SEARCH.leastRivalField);
  return isOutdone ? familyLeads(field) : allLeads(field, length - DESIGN_WORK.tail);
}

function longestLength(leads: readonly Lead[]): number {
  let most = 0;
  for (const lead of leads.toSorted((a, b) => b.mostPlaces - a.mostPlaces)) {
    if (lead.mostPlaces <= most) break;
    reportProgress("searching for curves");
    most = Math.max(most, (lead.find(Infinity)?.places ?? 0) - (lead.needsSparePlace ? 1 : 0));
  }
  return Math.min(most > DESIGN_WORK.allPlacesLength ? most - 1 : most, CODE_LIMITS.length);
}

/** Where a BCH code is far worse than a code on a curve, so is a Goppa code. */
function findSubfieldCodes(shortlist: Shortlist, bchMerit: number): void {
  const { request } = shortlist;
  reportProgress("searching for subfield codes");
  if (shortlist.isWorthListing(bchMerit)) shortlist.add(bestGoppaCode(request));
  shortlist.add(bestCyclicCode(request, request.dimension ?? shortlist.merit + 1));
  shortlist.add(bestSubfieldSubcode(request, shortlist.merit));
}

function searchFurther(
  shortlist: Shortlist,
  curves: CurveSearch,
  leads: Lead[],
  allKinds: boolean,
  deadline: Deadline,
) {
  const { field, length } = shortlist.request;
  const further = new FurtherSearch(shortlist, deadline);
  const covers = lazy(() => new CoverSearch(fieldTables(field)));
  const hasCovers = CoverSearch.takes(field, length);
  const isMds = (): boolean => shortlist.ranked().some((code) => code.dimension + code.distanceBound > length);
  if (allKinds) findLengthened(shortlist, leads, FURTHER_SEARCH.tail);
  for (const code of shortlist.ranked()) further.prove(code);
  for (let round = 1; !isMds(); round++) {
    if (hasCovers && round % FURTHER_SEARCH.roundsPerCoverSearch === 0) {
      const found = covers().search();
      curves.findBest(found);
      if (allKinds) findLengthened(shortlist, found, FURTHER_SEARCH.tail);
    }
    const onCurves = shortlist.ranked().filter(({ construction }) => construction === "curve");
    // The best curve has every other round, the second every fourth, and so on.
    const code = onCurves.at(Math.min(Math.log2(round & -round), onCurves.length - 1));
    const site = code && curves.siteOf(code);
    if (site) further.vary(code, site);
    else if (!hasCovers) return;
  }
}

/**
 * The best linear codes that the library finds for a field, a length, and a dimension or a distance.
 * @example
 * ```ts
 * import { buildLinearCode, designCodes } from "@agcodes/codes";
 *
 * const [best] = designCodes({ field: 4, length: 64, dimension: 36, allKinds: true }).codes;
 * console.log(buildLinearCode(best.specification)); // [64, 36, ≥14] extended code over GF(4)
 * ```
 */
export function designCodes(options: LinearDesignOptions): Design<LinearCodeSpecification>;
/**
 * The best codes on curves that the library finds for a field, a length, and a dimension or a distance.
 * @example
 * ```ts
 * import { buildCode, designCodes } from "@agcodes/codes";
 *
 * const [best] = designCodes({ field: 256, length: 1000, dimension: 800 }).codes;
 * console.log(best.specification.curve); // y^4 + y = x^17
 * console.log(buildCode(best.specification)); // [1000, 800, ≥177] evaluation code over GF(256)
 * ```
 */
export function designCodes(options: DesignOptions): Design;
export function designCodes(options: DesignOptions & Partial<LinearDesignOptions>): Design<LinearCodeSpecification> {
  checkOptionNames("a design", options, ["field", "length", "dimension", "distance", "limit", "timeLimit", "allKinds"]);
  const { length, dimension, distance, allKinds = false } = options;
  const field = readField(options.field);
  const request = checkRequest({ field, length, dimension, distance });
  const limit = readLimit(options.limit);
  const deadline = readDeadline(options.timeLimit);
  if (typeof allKinds !== "boolean") throw new InputError(`allKinds must be true or false, got ${described(allKinds)}`);

  // Reed-Solomon codes meet the Singleton bound, so no other code is of interest where they are long enough.
  const isShort = length <= field.order;
  const leads = isShort ? [lineLead(field)] : leadsFor(request, allKinds);
  const triesAll = allKinds && !isShort;
  const shortlist = new Shortlist(request);
  const curves = new CurveSearch(shortlist);
  const bch = triesAll ? bestBchCode(request) : undefined;
  shortlist.add(bch);
  curves.findBest(leads);
  if (triesAll) findSubfieldCodes(shortlist, bch ? merit(request, bch) : shortlist.merit);
  curves.improveDivisors();
  shortlist.check(DESIGN_WORK.checkedCodes);
  if (triesAll) findLengthened(shortlist, leads, DESIGN_WORK.tail);
  // A curve with just n rational places may have no divisor for the request.
  if (shortlist.merit === 0) return { codes: [], longestLength: Math.min(longestLength(allLeads(field)), length - 1) };

  curves.fill(leads, deadline.hasPassed ? limit : Math.max(limit, FURTHER_SEARCH.curves));
  shortlist.check(limit);
  deadline.run(() => searchFurther(shortlist, curves, leads, allKinds, deadline));
  if (deadline.seconds > 0) shortlist.check(limit);
  const listed = shortlist.ranked().slice(0, limit);
  return { codes: listed.map((code) => designedCode(request, code)) };
}
