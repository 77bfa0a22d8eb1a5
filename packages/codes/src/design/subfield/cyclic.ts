/** Cyclic codes that are small enough to run through, or whose duals are. Their true distance may pass the BCH bound. */
import { checkpoint, tabulate } from "@agcodes/finite-fields/internal";
import { type Polynomial, type PolynomialRing, polynomialRing } from "@agcodes/polynomials";
import { cyclicOver } from "../../classical/cyclic.js";
import { fieldSpecification } from "../../curves/construction/constructors.js";
import { exhaustiveDistance, isEnumerable } from "../../distance/exhaustion.js";
import { SUBFIELD_SEARCH } from "../../tuning.js";
import { Budget, bestOf, type Request } from "../request.js";
import type { Found } from "../shortlist.js";
import { type Fitted, fitted, foundBy, shortenedAtStart } from "./fitting.js";

/** The products of some of the factors from `start` on that have a degree. Equal factors stand side by side. */
function* productsOfDegree(
  ring: PolynomialRing,
  factors: readonly Polynomial[],
  degree: number,
  budget: Budget,
  start: number = 0,
): Generator<Polynomial> {
  if (degree === 0) yield ring.one;
  for (let i = start; i < factors.length && budget.takes(1); i++) {
    const left = degree - ring.degree(factors[i]);
    if (left < 0 || (i > start && factors[i] === factors[i - 1])) continue;
    for (const rest of productsOfDegree(ring, factors, left, budget, i + 1)) yield ring.mul(factors[i], rest);
  }
}

function* codesOfLength(request: Request, n: number, wanted: number): Generator<Fitted | undefined> {
  const { field, length } = request;
  const ring = polynomialRing(field);
  const excess = Math.max(0, n - length);
  // Shortening comes first, then puncturing, and then a greater dimension.
  const dimensions = tabulate(
    excess + SUBFIELD_SEARCH.spareDimensions + 1,
    (i) => wanted + (i > excess ? i : excess - i),
  );
  const small = dimensions.filter((k) => k < n && isEnumerable(field.order, n, Math.min(k, n - k)));
  if (small.length === 0) return;
  const binomial = ring.sub(ring.monomial(n), ring.one);
  const factors = ring.factor(binomial).flatMap(({ factor, multiplicity }) => tabulate(multiplicity, () => factor));
  const budget = new Budget(SUBFIELD_SEARCH.cyclicWork);
  for (const dimension of small) {
    const degree = Math.min(dimension, n - dimension);
    const work = SUBFIELD_SEARCH.cyclicCodeWork + field.order ** degree * n * SUBFIELD_SEARCH.countedSymbolWork;
    for (const product of productsOfDegree(ring, factors, degree, budget)) {
      checkpoint();
      if (!budget.takes(work)) return;
      const generator = degree === n - dimension ? product : ring.quotient(binomial, product);
      const cyclic = { n, g: ring.format(generator).replaceAll(" ", "") };
      yield fitted(request, {
        length: n,
        dimension,
        distanceBound: exhaustiveDistance(cyclicOver(field, { n, g: generator })) ?? 1,
        specification: (shortened) => shortenedAtStart({ field: fieldSpecification(field), cyclic }, shortened),
      });
    }
  }
}

/** The dual of the words whose sum is zero. Its bound is proven, and its words are decoded, by running through it. */
function repetitionCode({ field, length }: Request): Fitted | undefined {
  if (length > SUBFIELD_SEARCH.checkedLength || !isEnumerable(field.order, length, 1)) return undefined;
  const specification = { field: fieldSpecification(field), cyclic: { n: length, g: "x-1" }, dual: true };
  return { dimension: 1, distanceBound: length, specification: () => specification };
}

/** Only codes of about the wanted dimension are tried. */
export function bestCyclicCode(request: Request, wanted: number): Found | undefined {
  const lengths = SUBFIELD_SEARCH.cyclicExcesses.map((excess) => request.length + excess);
  const usable = wanted === 1 ? [] : lengths.filter((n) => n > 1 && n <= SUBFIELD_SEARCH.cyclicLength);
  const codes = usable.flatMap((n) => [...codesOfLength(request, n, wanted)]);
  return foundBy(request, "cyclic", bestOf(request, [repetitionCode(request), ...codes]));
}
