/** Brings a code to the length of a request, by shortening, puncturing and extending it. */
import { tabulate, withinLimits } from "@agcodes/finite-fields/internal";
import type { CodeParameters } from "../../curves/construction/one-point-codes.js";
import { buildLinearCode } from "../../specification/build.js";
import { SUBFIELD_SEARCH } from "../../tuning.js";
import type { LinearCodeSpecification } from "../../types/specification.js";
import { withExtension, withOperation } from "../../types/specification-keys.js";
import { bestOf, type Request } from "../request.js";
import type { Construction, Found } from "../shortlist.js";

/** A code of any length. */
export interface LongCode extends CodeParameters {
  readonly length: number;
  /** Whether its extension has a greater bound, also when it is not binary. */
  readonly gainsByExtension?: boolean;
  /** That of the code shortened at so many positions. */
  specification(shortened: number): LinearCodeSpecification;
}

export interface Fitted extends CodeParameters {
  specification(): LinearCodeSpecification;
}

export function shortenedAtStart(specification: LinearCodeSpecification, count: number): LinearCodeSpecification {
  return count === 0 ? specification : { ...specification, shortenFirst: count };
}

export function extensionOf(order: number, code: LongCode): LongCode {
  const gains = code.gainsByExtension || (order === 2 && code.distanceBound % 2 === 1);
  return {
    length: code.length + 1,
    dimension: code.dimension,
    distanceBound: code.distanceBound + Number(gains),
    specification: (shortened) => withExtension(code.specification(shortened)),
  };
}

/** A puncturing is found by elimination, and its specification lists the positions. */
export function mostPunctured({ length }: Request): number {
  return length <= SUBFIELD_SEARCH.eliminatedLength ? SUBFIELD_SEARCH.punctured : 0;
}

/** Shortening costs dimension and puncturing costs distance, so what the request leaves to spare goes first. */
function cutDown(request: Request, code: LongCode): Fitted | undefined {
  const { length, dimension, distance = 1 } = request;
  const excess = code.length - length;
  const most = Math.min(excess, mostPunctured(request), code.distanceBound - distance);
  const punctured = dimension === undefined ? most : Math.max(0, excess - (code.dimension - dimension));
  if (punctured < 0 || punctured > most) return undefined;
  const shortened = excess - punctured;
  const puncture = (): number[] => tabulate(punctured, (i) => length + i);
  return {
    dimension: code.dimension - shortened,
    distanceBound: code.distanceBound - punctured,
    specification: () =>
      punctured === 0
        ? code.specification(shortened)
        : withOperation(code.specification(shortened), { puncture: puncture() }),
  };
}

/** The best way to the length of a request, if there is one that meets it. */
export function fitted(request: Request, code: LongCode): Fitted | undefined {
  if (code.length + SUBFIELD_SEARCH.extensions < request.length) return undefined;
  let extended = extensionOf(request.field.order, code);
  while (extended.length < request.length) extended = extensionOf(request.field.order, extended);
  return bestOf(request, [cutDown(request, code), cutDown(request, extended)]);
}

export function foundBy(
  request: Request,
  construction: Construction,
  code?: Fitted,
  genus: number = 0,
): Found | undefined {
  if (!code) return undefined;
  const { dimension, distanceBound } = code;
  const specification = code.specification();
  const build = (): CodeParameters | undefined =>
    withinLimits(() => {
      const built = buildLinearCode(specification);
      return { dimension: built.dimension, distanceBound: built.distanceBound };
    });
  const check = request.length <= SUBFIELD_SEARCH.checkedLength ? { work: eliminationWork(request), build } : undefined;
  return { dimension, distanceBound, specification, construction, genus, check };
}

/** The work of a code that is found by elimination on a matrix of the request's length. */
export function eliminationWork({ length }: Request): number {
  const rows = Math.min(length, SUBFIELD_SEARCH.eliminatedLength) / 2;
  return SUBFIELD_SEARCH.codeWork + length * rows * (SUBFIELD_SEARCH.entryWork + rows * SUBFIELD_SEARCH.productWork);
}
