/**
 * Goppa codes, and subfield subcodes of differential codes on curves. Checks that are conjugate to others cost nothing,
 * so the true dimension is often above the one that a count of the checks gives. The search starts where that count
 * meets the request, and builds the codes of growing divisors from there.
 */
import { type Field, GF, seededRandom } from "@agcodes/finite-fields";
import { checkpoint, lastPassing, lazy, withinLimits } from "@agcodes/finite-fields/internal";
import { type Polynomial, polynomialRing } from "@agcodes/polynomials";
import { goppaOver } from "../../classical/alternant.js";
import { divisorCode } from "../../curves/construction/constructors.js";
import { poleOrderCount } from "../../curves/construction/one-point-codes.js";
import { subfieldSubcode } from "../../operations/subfield-codes.js";
import { buildCurve } from "../../specification/build.js";
import { SUBFIELD_SEARCH } from "../../tuning.js";
import { familyLeads } from "../curves/all-leads.js";
import { divisorsOf, type Lead } from "../curves/leads.js";
import { codeWork } from "../divisors/site.js";
import { Budget, bestOf, merit, type Request } from "../request.js";
import type { Found } from "../shortlist.js";
import { eliminationWork, type Fitted, fitted, foundBy, type LongCode } from "./fitting.js";

/** The codes of a growing parameter, until they are too small for a request's dimension or have passed its distance. */
function* codesFrom(
  request: Request,
  start: number,
  budget: Budget,
  codeAt: (t: number) => LongCode | undefined,
): Generator<Fitted | undefined> {
  const { dimension = 1, distance = request.length } = request;
  for (let t = Math.max(1, start); budget.takes(eliminationWork(request)); t++) {
    checkpoint();
    const code = withinLimits(() => codeAt(t));
    if (!code || code.dimension < dimension) return;
    yield fitted(request, code);
    if (code.distanceBound >= distance + code.length - request.length + 1) return;
  }
}

/** A seeded trinomial without roots and without multiple factors, or x for the degree 1. */
function rootlessPolynomial(field: Field, degree: number): Polynomial {
  const ring = polynomialRing(field);
  const random = seededRandom(degree);
  while (degree > 1) {
    const middle = ring.monomial(1 + random.below(degree - 1), field.random(random));
    const f = ring.add(ring.add(ring.monomial(degree), middle), ring.monomial(0, field.random(random)));
    if (ring.roots(f).length === 0 && ring.gcd(f, ring.derivative(f)).length === 1) return f;
  }
  return ring.x;
}

/** Goppa polynomials whose degree is t times a step. */
interface Polynomials {
  readonly step: number;
  /** The checks over the larger field that each step surely costs no more than. */
  readonly checks: number;
  power(t: number): { readonly base: Polynomial; readonly exponent: number };
}

/**
 * The q-th power of a polynomial has the code of the power before it. Where its values lie in a subfield, as those of a
 * norm or a trace do, more checks are conjugate.
 */
function goppaPolynomials(q: number, extension: Field, degree: number): Polynomials[] {
  const ring = polynomialRing(extension);
  const powersOf = (base: Polynomial): Polynomials => {
    const step = ring.degree(base);
    return { step, checks: step, power: (exponent) => ({ base, exponent }) };
  };
  const rootless = (exponent: number, step: number): Polynomials => ({
    step,
    checks: exponent,
    power: (t) => ({ base: rootlessPolynomial(extension, t), exponent }),
  });
  const norm = (extension.order - 1) / (q - 1);
  const subfieldOrders = divisorsOf(degree, degree - 1).map((divisor) => q ** divisor);
  const normsLessOne = subfieldOrders.map((r) => ring.sub(ring.monomial((extension.order - 1) / (r - 1)), ring.one));
  const traces = degree % 2 === 0 ? [ring.add(ring.monomial(q ** (degree / 2)), ring.x)] : [];
  return [rootless(q - 1, q), rootless(norm, norm), ...[...normsLessOne, ...traces].map(powersOf)];
}

function goppaCodes(request: Request, degree: number, budget: Budget): (Fitted | undefined)[] {
  const { field, length, dimension, distance = 1 } = request;
  const extension = GF(field.order ** degree);
  const ring = polynomialRing(extension);
  return goppaPolynomials(field.order, extension, degree).flatMap(({ step, checks, power }) => {
    function codeAt(t: number): LongCode | undefined {
      if (t * step >= length) return undefined;
      const { base, exponent } = power(t);
      const points = Math.min(extension.order - ring.roots(base).length, length + SUBFIELD_SEARCH.goppaExcess);
      if (points + SUBFIELD_SEARCH.extensions < length || points < 1) return undefined;
      const text = ring.format(base).replaceAll(" ", "");
      const goppa = { g: exponent === 1 ? text : `(${text})^${exponent}`, subfield: field.order };
      const code = goppaOver(extension, { ...goppa, points });
      return {
        length: points,
        dimension: code.dimension,
        distanceBound: code.distanceBound,
        gainsByExtension: true,
        specification: (shortened) => ({
          field: { order: extension.order },
          goppa: { ...goppa, points: points - shortened },
        }),
      };
    }
    const start = dimension === undefined ? (distance - 2) / step : (length - dimension - 1) / (degree * checks);
    return [...codesFrom(request, Math.floor(start), budget, codeAt)];
  });
}

/** The symbols of these codes are in the field with the default modulus. */
function isSearched({ field, length }: Request): boolean {
  return length <= SUBFIELD_SEARCH.eliminatedLength && field.equals(GF(field.order));
}

/** Over the least extension that has about enough elements. */
export function bestGoppaCode(request: Request): Found | undefined {
  const { field, length } = request;
  let degree = 2;
  while (field.order ** degree + SUBFIELD_SEARCH.extensions < length) degree++;
  if (!isSearched(request) || field.order ** degree > SUBFIELD_SEARCH.goppaFieldOrder) return undefined;
  return foundBy(request, "goppa", bestOf(request, goppaCodes(request, degree, new Budget(SUBFIELD_SEARCH.goppaWork))));
}

/** A curve over an extension, with the first t for which G = t q P∞ is built, and the merit that is proven there. */
interface Start {
  readonly lead: Lead;
  readonly order: number;
  readonly t: number;
  readonly promise: number;
}

/** The checks by the q-th powers of the functions of L(G / q) are conjugate to others (Stichtenoth). */
function startOn(request: Request, lead: Lead, degree: number, aperySet: readonly number[]): Start {
  const { field, length, dimension, distance = 1 } = request;
  const q = field.order;
  const codeAt = (t: number) => ({
    dimension: length - 1 - degree * (poleOrderCount(aperySet, t * q) - poleOrderCount(aperySet, t)),
    distanceBound: t * q - 2 * lead.genus + 2,
  });
  const t =
    dimension === undefined
      ? Math.ceil((distance + 2 * lead.genus - 2) / q)
      : lastPassing(0, length, (t) => codeAt(t).dimension >= dimension);
  return { lead, order: q ** degree, t, promise: merit(request, codeAt(t)) };
}

/** On the most promising curve over an extension that is too small for a Goppa code. It has to come near a known merit. */
export function bestSubfieldSubcode(request: Request, known: number): Found | undefined {
  const { field, length } = request;
  const q = field.order;
  if (!isSearched(request)) return undefined;
  const starts: Start[] = [];
  for (let degree = 2; q ** degree < length; degree++) {
    for (const lead of familyLeads(GF(q ** degree))) {
      if (lead.aperySet && lead.mostPlaces > length) starts.push(startOn(request, lead, degree, lead.aperySet));
    }
  }
  for (const { lead, order, t, promise } of starts.sort((a, b) => b.promise - a.promise)) {
    if (promise + Math.min(lead.genus, promise) + q < known) continue;
    const candidate = lead.find(length + 1);
    if (!candidate || candidate.places <= length) continue;
    const onCurve = { field: { order }, curve: candidate.curve };
    const curve = lazy(() => buildCurve(onCurve));
    const codeAt = (step: number): LongCode => {
      const divisor = step * q;
      const { dimension, distanceBound } = subfieldSubcode(divisorCode(curve(), divisor, { points: length }, true), q);
      const specification: LongCode["specification"] = (shortened) => ({
        ...onCurve,
        divisor,
        points: length - shortened,
        dual: true,
        subfield: q,
      });
      return { length, dimension, distanceBound, specification };
    };
    const budget = new Budget(SUBFIELD_SEARCH.subcodeWork);
    const withBounds = (step: number): LongCode | undefined =>
      budget.takes(codeWork(lead.genus, length)) ? codeAt(step) : undefined;
    return foundBy(request, "subfield", bestOf(request, codesFrom(request, t, budget, withBounds)), lead.genus);
  }
  return undefined;
}
