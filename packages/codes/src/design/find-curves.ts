/** The curves of a design, for their own sake. */
import { type Field, InputError } from "@agcodes/finite-fields";
import { checkInteger, checkOptionNames, reportProgress } from "@agcodes/finite-fields/internal";
import { fieldSpecification } from "../curves/construction/constructors.js";
import type { CodeSpecification } from "../types/specification.js";
import { allLeads } from "./curves/all-leads.js";
import { CoverSearch } from "./curves/covers.js";
import { fieldTables } from "./curves/field-tables.js";
import { type Lead, serreBound } from "./curves/leads.js";
import { readDeadline, readField, readLimit } from "./designed-code.js";

/** Which curves are wanted. Give a genus, a number of points, or both. */
export interface CurveSearchOptions {
  /** The field, or its order as a number or a power such as "2^8". */
  readonly field: Field | number | string;
  /** The genus. The number of points is then as large as possible. */
  readonly genus?: number;
  /** The least number of rational places. The genus is then as small as possible. */
  readonly points?: number;
  /** The most curves to list, by default 5. */
  readonly limit?: number;
  /** Go on searching for covers until so many seconds have passed. The result then depends on the machine's speed. */
  readonly timeLimit?: number;
}

/** A curve with many points. */
export interface FoundCurve {
  /** For `buildCurve`. With a divisor it is that of a code. */
  readonly specification: Pick<CodeSpecification, "field" | "curve">;
  /** The genus g. */
  readonly genus: number;
  /** The number of its rational places. */
  readonly rationalPlaces: number;
  /** q + 1 + g ⌊2√q⌋, the bound of Hasse, Weil and Serre. No curve of this genus has more. */
  readonly serreBound: number;
}

/**
 * The curves with the most points that the library finds over a field, one for each genus, by ascending genus.
 * @example
 * ```ts
 * import { findCurves } from "@agcodes/codes";
 *
 * const [{ specification, rationalPlaces, serreBound }] = findCurves({ field: 8, genus: 9 });
 * console.log(specification.curve); // y^7 = x*(x + 1)*(x^2 + x + 1)^2
 * console.log(rationalPlaces, serreBound); // 45 54
 * ```
 */
export function findCurves(options: CurveSearchOptions): FoundCurve[] {
  checkOptionNames("a search for curves", options, ["field", "genus", "points", "limit", "timeLimit"]);
  const field = readField(options.field);
  const { genus: wanted, points = 0 } = options;
  if (wanted === undefined && options.points === undefined) {
    throw new InputError("a search for curves needs a genus or a number of points, got neither");
  }
  if (wanted !== undefined) checkInteger("the genus", wanted, 0);
  checkInteger("the number of points", points, 0);
  const limit = readLimit(options.limit);
  const deadline = readDeadline(options.timeLimit);

  const usual = allLeads(field, points);
  let later: Lead[] = [];
  deadline.run(() => {
    const covers = CoverSearch.takes(field, points) ? new CoverSearch(fieldTables(field)) : undefined;
    while (covers) later = covers.search();
  });
  const leads = [...usual, ...later].filter(({ genus }) => wanted === undefined || genus === wanted);
  const best = new Map<number, FoundCurve>();
  for (const { genus, mostPlaces, find } of leads.sort((a, b) => a.genus - b.genus)) {
    if (best.size === limit && !best.has(genus)) break;
    const least = Math.max(points, (best.get(genus)?.rationalPlaces ?? -1) + 1);
    reportProgress("searching for curves");
    const candidate = mostPlaces >= least ? find(Infinity) : undefined;
    if (!candidate || candidate.places < least) continue;
    best.set(genus, {
      specification: { field: fieldSpecification(field), curve: candidate.curve },
      genus,
      rationalPlaces: candidate.places,
      serreBound: serreBound(field.order, genus),
    });
  }
  return [...best.values()];
}
