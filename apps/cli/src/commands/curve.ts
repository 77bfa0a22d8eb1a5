import type { Curve, PairSemigroup, Place } from "@agcodes/codes";
import { InputError } from "@agcodes/finite-fields";
import type { Command } from "commander";
import * as z from "zod/mini";
import { loadCurve } from "../input/specification.js";
import type { EquationOptions } from "../options/equations.js";
import { integer } from "../options/numbers.js";
import { collecting, flag, kind, option, type Values, withDefault } from "../options/parameters.js";
import { curveCommand, examples } from "../options/shared.js";
import { equationRows, rationalPlaceCount, UNCOUNTED } from "../output/describe.js";
import { printLines } from "../output/print.js";
import { showing } from "../output/progress.js";
import { alignedLines } from "../output/table.js";

const MOST_LISTED_PLACES = 2 ** 30;

/** In a request, a list of places differs from one place's coordinates by an entry that is no element. */
function isListOfPlaces(given: unknown): given is unknown[] {
  // An element may have a comma in the brackets of a call, as GAP's Z(2,4) does.
  const isPlace = (entry: unknown): boolean =>
    typeof entry === "object" ||
    /inf|∞|^\s*[[{]|[,:]|Place|Point/i.test(String(entry).replace(/(?<=\w)\s*\([^()]*\)/g, ""));
  return Array.isArray(given) && given.some(isPlace);
}

/** A request may give a place as JSON, and not as its text. */
const placeText = (place: unknown): string => (typeof place === "string" ? place : JSON.stringify(place));
const placeNames = kind(z.transform((given: unknown) => (isListOfPlaces(given) ? given : [given]).map(placeText)));

export const CURVE = {
  zeta: flag("add the L-polynomial, the class number and the number of places of each degree"),
  degree: withDefault(1, option("<degree>", "list the places of this degree", integer(1))),
  limit: withDefault(100, option("<count>", "list at most this many places", integer(1, MOST_LISTED_PLACES))),
  at: option(
    "<place>",
    "the rational place for the semigroup or standard form (default: at infinity, or the first); give two for the semigroup of the pair",
    placeNames,
    { onCommandLine: collecting },
  ),
  standardForm: flag("print the curve's standard form instead", { onCommandLine: (own) => own.conflicts("zeta") }),
};

type CurveOptions = Values<typeof CURVE> & EquationOptions & { readonly json?: boolean };

/** With --zeta, places are counted up to this degree at least, and up to the genus if that is not higher than the most. */
const LEAST_COUNTED_DEGREE = 4;
const MOST_COUNTED_DEGREE = 16;

interface ZetaRecord {
  readonly lPolynomial: readonly string[];
  readonly classNumber: string;
  /** The numbers of places of the degrees 1, 2, ... */
  readonly placeCounts: readonly string[];
}

function zetaRecord(curve: Curve, degree: number): ZetaRecord {
  const lPolynomial = curve.lPolynomial().map(String);
  const length = Math.max(LEAST_COUNTED_DEGREE, Math.min(curve.genus, MOST_COUNTED_DEGREE), degree);
  const placeCounts = Array.from({ length }, (_, i) => String(curve.countPlaces(i + 1)));
  return { lPolynomial, classNumber: String(curve.classNumber()), placeCounts };
}

/** Ascending powers of T, from coefficients that start with 1. */
function polynomialText(coefficients: readonly string[]): string {
  const terms = coefficients.flatMap((coefficient, i) => {
    if (i === 0) return coefficient;
    return coefficient === "0" ? [] : `${coefficient}*T${i > 1 ? `^${i}` : ""}`.replace(/^(-?)1\*/, "$1");
  });
  return terms.join(" + ").replaceAll("+ -", "- ");
}

function zetaRows({ lPolynomial, classNumber, placeCounts }: ZetaRecord): string[][] {
  return [
    ["L-polynomial", polynomialText(lPolynomial)],
    ["class number", classNumber],
    ...placeCounts.map((count, i) => [i === 0 ? "places" : "", `${count} of degree ${i + 1}`]),
  ];
}

const nameOf = (place: Place): string => JSON.stringify(place.name).replace(/(?<=[\d"])[,:]/g, "$& ");

/** The one or two places whose semigroups are shown. A curve with no rational place has none. */
function basePlaces(curve: Curve, names?: readonly string[]): Place[] {
  if (names === undefined) {
    const atInfinity = [curve.infinity, ...curve.placesAtInfinity()].find((place) => place?.degree === 1);
    return atInfinity ? [atInfinity] : [...curve.rationalPlaces(1)];
  }
  if (names.length > 2) throw new InputError(`a semigroup is taken at one place or at two, got ${names.length}`);
  return names.map((name) => curve.place(name.trim().replace(/^"(.*)"$/, "$1")));
}

function semigroupRecord(place: Place): object {
  const { generators, gaps } = place.curve.semigroup(place);
  return { place: place.name, generators, gaps };
}

function semigroupRows(place: Place): string[][] {
  const { generators, gaps } = place.curve.semigroup(place);
  return [
    ["semigroup", `<${generators.join(", ")}> at ${nameOf(place)}`],
    ["gaps", gaps.join(" ") || "none"],
  ];
}

function pairRecord(second: Place, { generators, gaps, pureGaps }: PairSemigroup): object {
  return { secondSemigroup: semigroupRecord(second), pairGenerators: generators, pairGaps: gaps, pureGaps };
}

function pairRows({ generators, gaps, pureGaps }: PairSemigroup): string[][] {
  const listed = (pairs: PairSemigroup["gaps"]): string =>
    pairs.length === 0 ? "none" : `${pairs.length}: ${pairs.map(([a, b]) => `(${a}, ${b})`).join(" ")}`;
  return [
    ["pair generators", listed(generators)],
    ["pair gaps", listed(gaps)],
    ["pure gaps", listed(pureGaps)],
  ];
}

function summaryLines(curve: Curve, options: CurveOptions): string[] {
  const { degree, limit, json } = options;
  const zeta = options.zeta ? zetaRecord(curve, degree) : undefined;
  const bases = basePlaces(curve, options.at);
  const [place, second] = bases;
  const pair = second && curve.pairSemigroup(place, second);
  const rationalPlaces = rationalPlaceCount(curve);
  const found = curve.places(degree, limit + 1);
  const places = found.slice(0, limit);
  const { field, genus, variables, equations } = curve;
  if (json) {
    const record = {
      fieldOrder: field.order,
      variables,
      equations,
      genus,
      rationalPlaces,
      placesAtInfinity: curve.placesAtInfinity().map(({ name, degree }) => ({ place: name, degree })),
      semigroup: place ? semigroupRecord(place) : null,
      ...(pair && pairRecord(second, pair)),
      places: places.map(({ name }) => name),
      ...zeta,
    };
    return [JSON.stringify(record)];
  }
  const facts = [
    ["field", String(field)],
    ...equationRows(curve),
    ...(["x", "x,y"].includes(variables.join()) ? [] : [["coordinates", variables.join(", ")]]),
    ["genus", genus],
    ["rational places", rationalPlaces ?? UNCOUNTED],
    ...curve
      .placesAtInfinity()
      .map((far, i) => [i === 0 ? "at infinity" : "", `${nameOf(far)} of degree ${far.degree}`]),
    ...bases.flatMap(semigroupRows),
    ...(pair ? pairRows(pair) : []),
  ];
  if (zeta) facts.push(...zetaRows(zeta));
  const part = found.length <= limit ? `all ${found.length}` : `the first ${places.length}; --limit shows more`;
  return [...alignedLines(facts, false), "", `places of degree ${degree} (${part})`, ...places.map(nameOf)];
}

function standardFormLine(curve: Curve, options: CurveOptions): string {
  const [place, second] = basePlaces(curve, options.at);
  if (second) throw new InputError("a standard form is taken at one place, got two");
  if (!place) throw new InputError("a standard form needs a rational place, and the curve has none");
  const { poleOrders, equations } = curve.standardForm(place);
  return JSON.stringify({ poleOrders, equations }, undefined, options.json ? undefined : 2);
}

/** With `json` it is one line. */
export function curveLines(curve: Curve, options: CurveOptions): string[] {
  return options.standardForm ? [standardFormLine(curve, options)] : summaryLines(curve, options);
}

const HELP = `
The code needs no divisor. Places are printed as a specification takes them.

The semigroup of a pair holds the (a, b) for which aP + bQ is the pole divisor
of a function. It consists of the maxima of two of: its generators, and the
semigroups of P and Q on the axes. At a pure gap, L(aP + bQ) loses nothing
without one P and one Q. The genus may be up to 512. --json adds
secondSemigroup, pairGenerators, pairGaps and pureGaps.
`;

export function addCurve(program: Command): void {
  curveCommand(program, "curve", "show a curve's genus, semigroup and places", CURVE)
    .addHelpText(
      "after",
      `${HELP}${examples(
        "agcodes curve hermitian:q=2",
        "agcodes curve 'y^2 + y = x^3' --field 4 --zeta",
        "agcodes curve 'y^2 = x^3 + x, z^2 = x^2 + 2' --field 5",
        "agcodes curve hermitian:q=4 --at infinity --at '[0, 0]'",
        "agcodes curve hermitian:q=4 --at '[0, 0]' --standard-form",
        `agcodes curve '{"field": {"order": 8}, "curve": "x^3*y + y^3 + x"}' --degree 2`,
      )}`,
    )
    .action(async (argument: string, options: CurveOptions): Promise<void> => {
      const curve = await loadCurve(argument, options);
      await printLines(showing("describing the curve", () => curveLines(curve, options)));
    });
}
