/** The best codes on the curves of some leads. */
import { lazy, reportProgress } from "@agcodes/finite-fields/internal";
import { fieldSpecification } from "../curves/construction/constructors.js";
import { type CodeParameters, leastDegree, poleOrderCount } from "../curves/construction/one-point-codes.js";
import { buildCurve } from "../specification/build.js";
import { DESIGN_WORK } from "../tuning.js";
import type { Candidate, Lead } from "./curves/leads.js";
import { improvedBy, usualFamilies } from "./divisors/classes.js";
import { codesOnAllPlaces } from "./divisors/higher-places.js";
import { onePointCode } from "./divisors/one-point.js";
import { codeWork, Site } from "./divisors/site.js";
import { Budget, merit, type Request } from "./request.js";
import type { Found, Shortlist } from "./shortlist.js";

/** The one-point code that Goppa's bound picks, from the Apery set if that is known and else from the genus. */
function byGoppaBound({ length, dimension, distance = 1 }: Request, lead: Lead): CodeParameters {
  const { genus, rank, aperySet } = lead;
  if (aperySet) {
    const chosen = dimension ?? poleOrderCount(aperySet, length - distance);
    return { dimension: chosen, distanceBound: length - leastDegree(aperySet, chosen) };
  }
  const chosen = dimension ?? Math.max(length - distance + 1 - genus, Math.floor((length - distance) / rank) + 1);
  return { dimension: chosen, distanceBound: length - Math.min(chosen + genus - 1, (chosen - 1) * rank) };
}

/** The merit by Goppa's bound, and an estimate of the most that the semigroup and the other bounds make of it. */
interface Prospects {
  readonly promise: number;
  readonly hope: number;
}

/** Below the distance 2g, r checks give about r/2 + 2 at most, as Clifford's theorem suggests. Low rates are alike. */
function prospects(request: Request, lead: Lead): Prospects {
  const { length, distance } = request;
  const code = byGoppaBound(request, lead);
  const promise = merit(request, code);
  const { genus } = lead;
  const singleton = length + 1 - (distance ?? code.dimension);
  const atLowRate = lead.aperySet ? promise : promise + Math.max(0, genus - code.dimension + 1) / 2;
  if ((distance ?? code.distanceBound) > 2 * genus) return { promise, hope: Math.min(singleton, atLowRate) };
  const byClifford = distance === undefined ? (length - code.dimension) / 2 + 2 : length - 2 * (distance - 2);
  return { promise, hope: Math.min(singleton, Math.max(atLowRate, byClifford, promise + 2)) };
}

/** Beyond 2g, the order bound is Goppa's on any points and improves nothing. So the curve need not be built. */
function isSettledBySemigroup(request: Request, lead: Lead): boolean {
  const distance = request.distance ?? byGoppaBound(request, lead).distanceBound;
  return lead.aperySet !== undefined && distance > 2 * lead.genus;
}

export function siteOn({ field, length }: Request, candidate: Candidate, shape?: string): Site {
  const curve = buildCurve({ field: fieldSpecification(field), curve: candidate.curve });
  return new Site(curve, length, { ...candidate, shape });
}

/** Curves with one shape have much the same codes. */
const shapeOf = ({ genus, rank }: Lead): string => `${genus},${rank}`;

export class CurveSearch {
  readonly #sites = new Map<string, () => Site>();

  constructor(private readonly shortlist: Shortlist) {}

  /** The site of a code that this search has found. */
  siteOf({ shape }: Found): Site | undefined {
    return shape === undefined ? undefined : this.#sites.get(shape)?.();
  }

  /** Tries the curves that may give the best code. */
  findBest(leads: readonly Lead[]): void {
    const { shortlist } = this;
    const isWanted = ({ promise, hope }: Prospects): boolean => promise >= shortlist.merit || hope > shortlist.merit;
    this.#tryLeads(leads, DESIGN_WORK.comparedCodes, isWanted);
  }

  /** Tries the curves that may fill a list. */
  fill(leads: readonly Lead[], limit: number): void {
    const { shortlist } = this;
    const isWanted = ({ promise, hope }: Prospects): boolean => {
      const likely = (Math.max(0, promise) + hope) / 2;
      const last = shortlist.ranked().at(limit - 1);
      return shortlist.isWorthListing(likely) && (!last || likely > merit(shortlist.request, last));
    };
    this.#tryLeads(leads, limit - 1, isWanted);
  }

  /** Looks for better divisors on the curves of the best codes. */
  improveDivisors(): void {
    const { shortlist } = this;
    const { request } = shortlist;
    const budget = new Budget(DESIGN_WORK.divisors);
    const mayGain = ({ genus, dimension, distanceBound }: Found): boolean =>
      genus > 1 &&
      (dimension <= genus || distanceBound <= 2 * genus) &&
      codeWork(genus, request.length) < DESIGN_WORK.divisors;
    const near = shortlist.ranked().filter((code) => merit(request, code) + DESIGN_WORK.divisorGain >= shortlist.merit);
    const onCurves = near.filter((code) => code.construction === "curve" && mayGain(code));
    const searches = onCurves.slice(0, DESIGN_WORK.improvedCurves).flatMap((code) => {
      const site = this.siteOf(code);
      return site && site.sparePlaces > 0 ? [{ code, families: usualFamilies(site) }] : [];
    });
    // Two rational places gain most often, so each curve has its turn at them first.
    for (const [from, to] of [[0, 1], [1]]) {
      for (const search of searches) {
        reportProgress("searching for divisors");
        search.code = improvedBy(search.families.slice(from, to), request, search.code, budget);
        shortlist.add(search.code);
      }
    }
  }

  /** Goes through the leads in the order of Goppa's bound, until so many have given a code. */
  #tryLeads(leads: readonly Lead[], count: number, isWanted: (prospects: Prospects) => boolean): void {
    const { shortlist } = this;
    const { request } = shortlist;
    const { length } = request;
    const promising = leads
      .filter(({ mostPlaces }) => mostPlaces >= length)
      .map((lead) => ({ lead, ...prospects(request, lead) }))
      .sort((a, b) => b.promise - a.promise || a.lead.genus - b.lead.genus || a.lead.rank - b.lead.rank);
    const budget = new Budget(DESIGN_WORK.curves);
    let tried = 0;
    for (const [done, { lead, promise, hope }] of promising.entries()) {
      if (tried >= count) break;
      if (shortlist.has(shapeOf(lead)) || !isWanted({ promise, hope })) continue;
      reportProgress("searching for curves", done, promising.length);
      const candidate = lead.find(length + 1);
      if (!candidate || candidate.places < length) continue;
      const isBest = shortlist.merit === 0 || promise > shortlist.merit;
      const hasSparePlace = candidate.places > length;
      // A code on all rational places is slower to build and to decode, so it has to be the best.
      if (!hasSparePlace && (!isBest || lead.needsSparePlace || length > DESIGN_WORK.allPlacesLength)) continue;
      const isSettled = hasSparePlace && isSettledBySemigroup(request, lead);
      const work = isSettled ? 0 : (lead.work ?? 0) + (length + lead.genus) * lead.rank + DESIGN_WORK.code;
      if (!budget.takes(work) && !isBest) continue;
      // A curve of the same shape may still have a place to spare.
      const shape = hasSparePlace ? shapeOf(lead) : `${shapeOf(lead)},all`;
      const site = lazy(() => siteOn(request, candidate, shape));
      this.#sites.set(shape, site);
      if (isSettled) shortlist.add(settledCode(request, lead, candidate));
      else shortlist.add(hasSparePlace ? onePointCode(request, site()) : codesOnAllPlaces(site())(request));
      tried++;
    }
  }
}

function settledCode(request: Request, lead: Lead, { curve }: Candidate): Found {
  const { field, length } = request;
  const parameters = byGoppaBound(request, lead);
  const divisor = length - parameters.distanceBound;
  const specification = { field: fieldSpecification(field), curve, divisor, points: length };
  return { ...parameters, specification, construction: "curve", genus: lead.genus, shape: shapeOf(lead) };
}
