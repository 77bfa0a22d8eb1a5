import { existsSync } from "node:fs";
import { buildCurve, type Curve, type Place } from "@agcodes/codes";
import { InputError } from "@agcodes/finite-fields";
import { within } from "@agcodes/finite-fields/internal";
import type { Command } from "commander";
import * as z from "zod/mini";
import { fromSpecification } from "../input/specification.js";
import { readText } from "../input/text.js";
import { chosenField, modulus } from "../options/field.js";
import { integer } from "../options/numbers.js";
import { anyText, flag, kind, option, type Values, withDefault } from "../options/parameters.js";
import { codeCommand, examples } from "../options/shared.js";
import { equationRows, rationalPlaceCount, UNCOUNTED } from "../output/describe.js";
import { printLines, remark } from "../output/print.js";
import { showing } from "../output/progress.js";
import { alignedLines } from "../output/table.js";

const MOST_LISTED_PLACES = 2 ** 30;

/** A request may give a place as JSON, and not as its text. */
const placeName = kind(z.transform((place: unknown) => (typeof place === "string" ? place : JSON.stringify(place))));

export const EQUATIONS = {
  field: option("<field>", "the field of equations that stand in place of the code, such as 16 or GF(16)", anyText),
  modulus,
  variables: option("<names>", "the order of their variables, such as u,v", anyText),
};

export const CURVE = {
  zeta: flag("add the L-polynomial, the class number and the number of places of each degree"),
  degree: withDefault(1, option("<degree>", "list the places of this degree", integer(1))),
  limit: withDefault(100, option("<count>", "list at most this many places", integer(1, MOST_LISTED_PLACES))),
  at: option(
    "<place>",
    "the rational place for the semigroup or standard form (default: at infinity, or the first)",
    placeName,
  ),
  standardForm: flag("print the curve's standard form instead", { onCommandLine: (own) => own.conflicts("zeta") }),
};

type CurveOptions = Values<typeof CURVE & typeof EQUATIONS> & { readonly json?: boolean };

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

/** The argument is a code, or with --field the equations themselves or their file. */
export async function loadCurve(
  argument: string,
  { field, modulus, variables }: Values<typeof EQUATIONS>,
): Promise<Curve> {
  const isFile = existsSync(argument);
  const isCode = /^\s*(?:\{\s*["/]|[\w-]{2,}:)/.test(argument);
  const isEquation = !isFile && !isCode && /[=^+*]|\sover\s/.test(argument);
  if (modulus !== undefined && field === undefined) {
    throw new InputError("--modulus goes with equations and --field: a code names its own");
  }
  if (isEquation && field === undefined && !/\sover\s/.test(argument)) {
    throw new InputError("an equation needs its field, as in --field 16");
  }
  if (!isEquation && field === undefined && variables === undefined) {
    return fromSpecification(argument, buildCurve, "building the curve");
  }
  if (isCode) throw new InputError("--field and --variables go with equations: a code names its own");
  const curve = isFile ? await readText(argument) : argument;
  const names = variables?.split(/[\s,]+/).filter((name) => name !== "");
  const named = field && within("field", () => String(chosenField(field, modulus)));
  return showing("building the curve", () => buildCurve({ field: named, curve, variables: names }));
}

const nameOf = (place: Place): string => JSON.stringify(place.name).replace(/(?<=[\d"])[,:]/g, "$& ");

/** The place whose semigroup is shown; undefined on a curve with no rational place. */
function basePlace(curve: Curve, name?: string): Place | undefined {
  if (name !== undefined) return curve.place(name.trim().replace(/^"(.*)"$/, "$1"));
  const atInfinity = [curve.infinity, ...curve.placesAtInfinity()];
  return atInfinity.find((place) => place?.degree === 1) ?? [...curve.rationalPlaces(1)][0];
}

function summaryLines(curve: Curve, options: CurveOptions): string[] {
  const { degree, limit, json } = options;
  const zeta = options.zeta ? zetaRecord(curve, degree) : undefined;
  const place = basePlace(curve, options.at);
  const semigroup = place && curve.semigroup(place);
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
      semigroup: semigroup ? { place: place.name, generators: semigroup.generators, gaps: semigroup.gaps } : null,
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
  ];
  if (semigroup) {
    facts.push(["semigroup", `<${semigroup.generators.join(", ")}> at ${nameOf(place)}`]);
    facts.push(["gaps", semigroup.gaps.join(" ") || "none"]);
  }
  if (zeta) facts.push(...zetaRows(zeta));
  const part = found.length <= limit ? `all ${found.length}` : `the first ${places.length}; --limit shows more`;
  return [...alignedLines(facts, false), "", `places of degree ${degree} (${part})`, ...places.map(nameOf)];
}

function standardFormLine(curve: Curve, options: CurveOptions): string {
  const place = basePlace(curve, options.at);
  if (!place) throw new InputError("a standard form needs a rational place, and the curve has none");
  const { poleOrders, equations } = curve.standardForm(place);
  return JSON.stringify({ poleOrders, equations }, undefined, options.json ? undefined : 2);
}

/** With `json` it is one line. */
export function curveLines(curve: Curve, options: CurveOptions): string[] {
  return options.standardForm ? [standardFormLine(curve, options)] : summaryLines(curve, options);
}

export function addCurve(program: Command): void {
  codeCommand(program, "curve", "show a curve's genus, semigroup and places", { ...EQUATIONS, ...CURVE })
    .addHelpText(
      "after",
      `\nThe code needs no divisor. Places are printed as a specification takes them.\n${examples(
        "agcodes curve hermitian:q=2",
        "agcodes curve 'y^2 + y = x^3' --field 4 --zeta",
        "agcodes curve 'y^2 = x^3 + x, z^2 = x^2 + 2' --field 5",
        "agcodes curve hermitian:q=4 --at '[0, 0]' --standard-form",
        `agcodes curve '{"field": {"order": 8}, "curve": "x^3*y + y^3 + x"}' --degree 2`,
      )}`,
    )
    .action(async (argument: string, options: CurveOptions): Promise<void> => {
      const curve = await loadCurve(argument, options);
      for (const warning of curve.warnings) remark(warning);
      await printLines(showing("describing the curve", () => curveLines(curve, options)));
    });
}
