/** The best codes on one given curve. */
import { InputError } from "@agcodes/finite-fields";
import {
  checkInteger,
  checkLimit,
  checkOptionNames,
  described,
  lazy,
  reportProgress,
  tabulate,
} from "@agcodes/finite-fields/internal";
import type { Curve } from "@agcodes/function-fields";
import { checkLength } from "../curves/construction/columns.js";
import { CODE_LIMITS } from "../limits.js";
import { DESIGN_WORK, DIVISOR_SEARCH } from "../tuning.js";
import { checkRequest, type DesignedCode, designedCode, readDeadline } from "./designed-code.js";
import { improvedBy, usualFamilies } from "./divisors/classes.js";
import { codesOnAllPlaces } from "./divisors/higher-places.js";
import { onePointCode } from "./divisors/one-point.js";
import { Site } from "./divisors/site.js";
import { Deadline, FurtherSearch } from "./further.js";
import { Budget, bestOf, type Request } from "./request.js";
import { type Found, Shortlist } from "./shortlist.js";

/** What is wanted on a curve. With neither a dimension nor a distance, all dimensions are tabulated. */
export interface CurveDesignOptions {
  /** The length n, by default the number of rational places less one. */
  readonly length?: number;
  /** The least dimension. The distance is then as large as possible. */
  readonly dimension?: number;
  /** The least distance. The dimension is then as large as possible. */
  readonly distance?: number;
  /** Go on searching until so many seconds have passed. The result then depends on the machine's speed. */
  readonly timeLimit?: number;
}

function siteFor(curve: Curve, given: number | undefined): Site {
  if (given !== undefined) checkLength(checkInteger("the length", given, 1));
  const places = given ? curve.rationalPlaces(given + DIVISOR_SEARCH.sparePlaces).length : curve.countRationalPlaces();
  const length = given ?? Math.max(1, places - 1);
  checkLength(length);
  if (length > places)
    throw new InputError(`the curve has ${places} rational places, too few for the length ${length}`);
  return new Site(curve, length, { places, curve: curve.specification });
}

/** Gives the best code of each request, with the work that is left for it. */
function searchOn(site: Site): (request: Request, budget: Budget) => Found | undefined {
  if (site.sparePlaces === 0) return codesOnAllPlaces(site);
  const families = lazy(() => usualFamilies(site));
  return (request, budget) => {
    let code = onePointCode(request, site);
    if (site.curve.genus < 2 || site.isInMiddle(code.dimension)) return code;
    const built = code.check && budget.takes(code.check.work) ? code.check.build() : undefined;
    if (built) code = { ...code, distanceBound: built.distanceBound, check: undefined };
    return improvedBy(families(), request, code, budget);
  };
}

function searchedFurther(request: Request, site: Site, code: Found, deadline: Deadline): Found {
  const shortlist = new Shortlist(request);
  const further = new FurtherSearch(shortlist, deadline);
  const best = (): Found => shortlist.ranked()[0];
  shortlist.add(code);
  deadline.run(() => {
    further.prove(code);
    while (best().dimension + best().distanceBound <= site.length) further.vary(best(), site);
  });
  return best();
}

/** By ascending dimension, without the codes that a larger one is as good as. */
function table(site: Site, deadline: Deadline): DesignedCode[] {
  const { curve, length } = site;
  checkLimit("the length of a table of all dimensions", length, CODE_LIMITS.tabulatedLength);
  const search = searchOn(site);
  const requests = tabulate(length, (i): Request => ({ field: curve.field, length, dimension: i + 1 }));
  // Only about 3g dimensions can gain from their divisor.
  const work = DESIGN_WORK.table / Math.min(length, 3 * curve.genus + 1);
  const codes = requests.map((request, i) => {
    reportProgress("tabulating the dimensions", i, length);
    return search(request, new Budget(Math.min(work, DESIGN_WORK.divisors)));
  });
  const rows = codes.flatMap((code, i) => {
    const share = new Deadline((deadline.seconds - deadline.elapsed) / (length - i));
    return code ? [searchedFurther(requests[i], site, code, share)] : [];
  });
  const kept: Found[] = [];
  for (const code of rows.sort((a, b) => b.dimension - a.dimension || b.distanceBound - a.distanceBound)) {
    const larger = kept.at(-1);
    const provesMore = (code.provenDistance ?? 0) > (larger?.provenDistance ?? larger?.distanceBound ?? 0);
    if (!larger || code.distanceBound > larger.distanceBound || provesMore) kept.push(code);
  }
  return kept.reverse().map((code) => designedCode(requests[code.dimension - 1], code) as DesignedCode);
}

/**
 * The best code that the library finds on a curve: one-point and improved codes, divisors on two places or with a place
 * of higher degree, and their duals. A table has the best code of each dimension, unless a larger one is as good.
 * @example
 * ```ts
 * import { buildCode, buildCurve, designOnCurve } from "@agcodes/codes";
 *
 * const [best] = designOnCurve(buildCurve("hermitian:q=4"), { length: 63, dimension: 57 });
 * console.log(`${buildCode(best.specification)}`); // [63, 57, ≥4] differential code over GF(16)
 * ```
 */
export function designOnCurve(curve: Curve, options: CurveDesignOptions = {}): DesignedCode[] {
  if (typeof curve?.divisor !== "function") {
    throw new InputError(`a design needs a curve, as from buildCurve("hermitian:q=4"), got ${described(curve)}`);
  }
  checkOptionNames("a design on a curve", options, ["length", "dimension", "distance", "timeLimit"]);
  const { dimension, distance } = options;
  const deadline = readDeadline(options.timeLimit);
  const site = siteFor(curve, options.length);
  if (dimension === undefined && distance === undefined) return table(site, deadline);
  const request = checkRequest({ field: curve.field, length: site.length, dimension, distance });
  const code = bestOf(request, [searchOn(site)(request, new Budget(site.codeWork + 2 * DESIGN_WORK.divisors))]);
  return code ? [designedCode(request, searchedFurther(request, site, code, deadline)) as DesignedCode] : [];
}
