/** The operations of `compute`, by their names in the libraries. Those check each argument, so none has a type here. */
import { functionOfMessage, hasCurve, type LinearCode, messageBasis, messageOfFunction } from "@agcodes/codes";
import { curveAncestor } from "@agcodes/codes/internal";
import { InputError } from "@agcodes/finite-fields";
import { described } from "@agcodes/finite-fields/internal";
import type { Curve, CurveFunction, Differential, Place, PlaceInput, StandardForm } from "@agcodes/function-fields";
import { type FunctionTerm, functionOfTerms, overFirstVariable } from "@agcodes/function-fields/internal";
import type { CodeArgument, Session } from "./session.js";
import { unpacked } from "./vectors.js";

type Member<Receiver> = (receiver: Receiver, ...given: never[]) => unknown;

export interface Operation {
  readonly mostArguments: number;
  run(session: Session, code: CodeArgument, given: never[]): unknown;
}

type FunctionInput = string | number | FunctionTerm[];

function functionOn(curve: Curve, given: FunctionInput): CurveFunction {
  return Array.isArray(given) ? functionOfTerms(curve, given) : curve.function(given);
}

export const dxOn = (curve: Curve): Differential => curve.function(curve.separatingVariable).differential();

const optionalPlace = (curve: Curve, given?: PlaceInput): Place | undefined =>
  given === undefined ? undefined : curve.place(given);

/** The members of what the parameter `code` names. */
function ofCode<Receiver>(
  noun: string,
  read: (session: Session, code: CodeArgument) => Receiver,
  members: Record<string, Member<Receiver>>,
): [string, Operation][] {
  return Object.entries(members).map(([name, member]) => [
    `${noun}.${name}`,
    { mostArguments: member.length - 1, run: (session, code, given) => member(read(session, code), ...given) },
  ]);
}

/** The members of what the first argument names on the curve. */
function onCurve<Receiver>(
  noun: string,
  read: (curve: Curve, first: never) => Receiver,
  members: Record<string, Member<Receiver>>,
): [string, Operation][] {
  return Object.entries(members).map(([name, member]) => [
    `${noun}.${name}`,
    {
      mostArguments: member.length,
      run: (session, code, [first, ...rest]) => member(read(session.curve(code), first), ...rest),
    },
  ]);
}

function boundOf(code: LinearCode, name: string): number | undefined {
  if (!hasCurve(code)) return undefined;
  const names = Object.keys(code.bounds) as (keyof typeof code.bounds)[];
  const known = names.find((one) => one === name);
  if (!known) throw new InputError(`expected one of the bounds ${names.join(", ")}, got ${described(name)}`);
  return code.bounds[known];
}

function messageOf(code: LinearCode, f: FunctionInput): unknown {
  const curve = curveAncestor(code)?.curve;
  // The library says why a code without a curve has no functions.
  return messageOfFunction(code, curve ? functionOn(curve, f) : "");
}

const formAt = (curve: Curve, place?: PlaceInput): { source: Curve; form: StandardForm } => ({
  source: curve,
  form: curve.standardForm(optionalPlace(curve, place)),
});

export const OPERATIONS: ReadonlyMap<string, Operation> = new Map([
  ...ofCode("code", (session, code) => session.code(code), {
    bound: boundOf,
    divisor: (code) => (hasCurve(code) ? code.divisor : undefined),
    points: (code) => (hasCurve(code) ? code.points : undefined),
    locality: (code) => code.locality,
    messageBasis,
    functionOfMessage: (code, message) => functionOfMessage(code, unpacked(code.field, message)),
    messageOfFunction: messageOf,
  }),

  ...ofCode("curve", (session, code) => session.curve(code), {
    keep: (curve) => curve,
    overFirstVariable,
    infinity: (curve) => curve.infinity,
    placesAtInfinity: (curve) => curve.placesAtInfinity(),
    places: (curve, degree, limit) => curve.places(degree, limit),
    countRationalPlaces: (curve) => curve.countRationalPlaces(),
    countPlaces: (curve, degree) => curve.countPlaces(degree),
    lPolynomial: (curve) => curve.lPolynomial(),
    classNumber: (curve) => curve.classNumber(),
    place: (curve, name) => curve.place(name),
    function: functionOn,
    divisor: (curve, terms) => curve.divisor(terms),
    canonicalDivisor: (curve) => curve.canonicalDivisor(),
    localParameter: (curve, place) => curve.localParameter(curve.place(place)),
    semigroup: (curve, place) => curve.semigroup(optionalPlace(curve, place)),
    pairSemigroup: (curve, first, second) => curve.pairSemigroup(curve.place(first), curve.place(second)),
  }),

  ...onCurve("place", (curve, name) => curve.place(name), {
    toString: String,
    coordinates: (place) => place.coordinates,
  }),

  ...onCurve("function", functionOn, {
    format: (f, notation) => f.format(notation),
    add: (f, g) => f.add(functionOn(f.curve, g)),
    sub: (f, g) => f.sub(functionOn(f.curve, g)),
    mul: (f, g) => f.mul(functionOn(f.curve, g)),
    div: (f, g) => f.div(functionOn(f.curve, g)),
    pow: (f, exponent) => f.pow(exponent),
    valuation: (f, place) => f.valuation(f.curve.place(place)),
    evaluate: (f, place) => f.evaluate(f.curve.place(place)),
    expand: (f, place, precision) => f.expand(f.curve.place(place), precision),
    divisor: (f) => f.divisor(),
    differential: (f) => f.differential(),
  }),

  ...onCurve("differential", (curve, f) => dxOn(curve).mul(functionOn(curve, f)), {
    toString: String,
    valuation: (form, place) => form.valuation(form.curve.place(place)),
    residue: (form, place) => form.residue(form.curve.place(place)),
    divisor: (form) => form.divisor(),
  }),

  ...onCurve("divisor", (curve, terms) => curve.divisor(terms), {
    toString: String,
    degree: (divisor) => divisor.degree,
    isEffective: (divisor) => divisor.isEffective,
    dimension: (divisor) => divisor.dimension(),
    indexOfSpeciality: (divisor) => divisor.indexOfSpeciality(),
    isCanonical: (divisor) => divisor.isCanonical(),
    isPrincipal: (divisor) => divisor.isPrincipal(),
    principalFunction: (divisor) => divisor.principalFunction(),
    riemannRochBasis: (divisor) => divisor.riemannRochBasis(),
    differentialBasis: (divisor) => divisor.differentialBasis(),
    aperyBasis: (divisor, place) => divisor.aperyBasis(optionalPlace(divisor.curve, place)),
  }),

  ...onCurve("standardForm", formAt, {
    curve: ({ form }) => form.curve,
    poleOrders: ({ form }) => form.poleOrders,
    functions: ({ form }) => form.functions,
    place: ({ source, form }, place) => form.place(source.place(place)),
    divisor: ({ source, form }, terms) => form.divisor(source.divisor(terms)),
    pullback: ({ form }, f) => form.pullback(functionOn(form.curve, f)),
  }),

  ...onCurve("extendConstants", (source, degree) => ({ source, extension: source.extendConstants(degree) }), {
    curve: ({ extension }) => extension.curve,
    embedding: ({ extension }, element) => extension.embedding.map(element),
    placesAbove: ({ source, extension }, place) => extension.placesAbove(source.place(place)),
    divisor: ({ source, extension }, terms) => extension.divisor(source.divisor(terms)),
    function: ({ source, extension }, f) => extension.function(functionOn(source, f)),
  }),
]);
