/**
 * Construction X on chains of nested codes that are a little too short: one-point codes, and BCH codes. An outer code of
 * the chain gets a tail, which is a short code's word for its coset of an inner one.
 */
import type { Field } from "@agcodes/finite-fields";
import { cached, checkpoint, lazy, tabulate } from "@agcodes/finite-fields/internal";
import { fieldSpecification } from "../curves/construction/constructors.js";
import type { CodeParameters } from "../curves/construction/one-point-codes.js";
import { DESIGN_WORK, SUBFIELD_SEARCH } from "../tuning.js";
import type { LinearCodeSpecification } from "../types/specification.js";
import type { Lead } from "./curves/leads.js";
import { codeWork } from "./divisors/site.js";
import { siteOn } from "./on-curves.js";
import { bestOf, meets, merit, type Request } from "./request.js";
import type { Found, Shortlist } from "./shortlist.js";
import { BchCodes, bestBchCode, rootOrders } from "./subfield/bch.js";
import { bestCyclicCode } from "./subfield/cyclic.js";
import { extensionOf, type Fitted, foundBy, type LongCode } from "./subfield/fitting.js";

interface Chain {
  readonly length: number;
  readonly genus: number;
  /** Each holds the next. */
  readonly codes: readonly Fitted[];
}

function tailCode(field: Field, length: number, dimension: number): Fitted | undefined {
  if (length <= field.order) {
    const curve = { family: "rs", q: field.order };
    const specification = { field: fieldSpecification(field), curve, divisor: dimension - 1, points: length };
    return { dimension, distanceBound: length - dimension + 1, specification: () => specification };
  }
  const request = { field, length, dimension };
  const code = bestOf(request, [bestBchCode(request), bestCyclicCode(request, dimension)]);
  return code && { ...code, specification: () => code.specification };
}

/** From the degree 2g - 1 on, Goppa's parameters need no curve. */
function onePointChain(request: Request, lead: Lead, longestTail: number): Chain | undefined {
  const { genus } = lead;
  const candidate = lead.find(request.length);
  if (!candidate || candidate.places + longestTail <= request.length) return undefined;
  const length = Math.min(candidate.places, request.length) - 1;
  const site = lazy(() => siteOn({ ...request, length }, candidate));
  const codes = tabulate(Math.max(0, length - Math.max(0, 2 * genus - 1)), (i) => {
    const degree = length - 1 - i;
    const specification = (): LinearCodeSpecification =>
      site().specification({ terms: [{ place: site().pole(), multiplicity: degree }] });
    return { dimension: degree + 1 - genus, distanceBound: length - degree, specification };
  });
  return { length, genus, codes };
}

/** The narrow-sense codes and their extensions, shortened to leave room for each tail. */
function* bchChains(request: Request, longestTail: number): Generator<Chain> {
  const { field, length } = request;
  const shortened = (codes: readonly LongCode[], count: number): Fitted[] =>
    codes
      .filter(({ dimension }) => dimension > count)
      .map((code) => ({ ...code, dimension: code.dimension - count, specification: () => code.specification(count) }));
  for (const n of rootOrders(request, length - longestTail - 1)) {
    const plain = [...new BchCodes(field, n).chain(1, (dimension) => dimension > n - length)];
    for (const codes of [plain, plain.map((code) => extensionOf(field.order, code))]) {
      const whole = codes[0].length;
      for (let kept = Math.min(whole, length - 1); kept >= Math.max(2, length - longestTail); kept--) {
        yield { length: kept, genus: 0, codes: shortened(codes, whole - kept) };
      }
    }
  }
}

/** Adds the best such code to the list, if it is better than all there. */
export function findLengthened(shortlist: Shortlist, leads: readonly Lead[], longestTail: number): void {
  const { request } = shortlist;
  const { field, length } = request;
  if (length > SUBFIELD_SEARCH.eliminatedLength) return;
  const tails = new Map<string, Fitted | undefined>();
  let best: { code: Fitted; genus: number } | undefined;
  const isBetter = (code: CodeParameters): boolean =>
    meets(request, code) && merit(request, code) > (best ? merit(request, best.code) : shortlist.merit);

  function tryChain({ codes, genus, length: kept }: Chain): void {
    checkpoint();
    const tailLength = length - kept;
    codes.forEach((outer, i) => {
      for (const inner of codes.slice(i + 1, i + 1 + tailLength)) {
        const cosets = outer.dimension - inner.dimension;
        const withTail = (distance: number): CodeParameters => ({
          dimension: outer.dimension,
          distanceBound: Math.min(inner.distanceBound, outer.distanceBound + distance),
        });
        // The best tail is sought only where one at the Singleton bound would do.
        if (cosets > tailLength || !isBetter(withTail(tailLength - cosets + 1))) continue;
        const tail = cached(tails, `${tailLength},${cosets}`, () => tailCode(field, tailLength, cosets));
        if (!tail || !isBetter(withTail(tail.distanceBound))) continue;
        const specification = (): LinearCodeSpecification => ({
          constructionX: [outer, inner, tail].map((part) => part.specification()),
        });
        best = { code: { ...withTail(tail.distanceBound), specification }, genus };
      }
    });
  }

  for (const chain of bchChains(request, longestTail)) tryChain(chain);
  for (const lead of leads.toSorted((a, b) => a.genus - b.genus)) {
    // Two symbols of a tail gain at most as much as one point.
    const mostTotal = (length + Math.min(length, lead.mostPlaces)) / 2 + 1 - lead.genus;
    const isHopeful = mostTotal - (request.dimension ?? request.distance ?? 0) > shortlist.merit;
    const isQuick = (lead.work ?? 0) + codeWork(lead.genus, length) <= DESIGN_WORK.curves;
    if (!isHopeful || !isQuick || lead.mostPlaces + longestTail <= length) continue;
    const chain = onePointChain(request, lead, longestTail);
    if (chain) tryChain(chain);
  }
  const found: Found | undefined = foundBy(request, "x", best?.code, best?.genus);
  shortlist.add(found);
}
