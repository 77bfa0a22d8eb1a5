/** From the name of a place to the place. */
import { InputError } from "@agcodes/finite-fields";
import { described, inTermsOfA, quoted, tabulate, within } from "@agcodes/finite-fields/internal";
import { readElement } from "../algebra/elements.js";
import { type Fraction, isZeroRow } from "../algebra/rows.js";
import { commonZeros } from "../covers/supports.js";
import type { CurveDefinition } from "../curves/definition.js";
import { parseFraction } from "../functions/text.js";
import type { Curve, Place, PlaceInput } from "../objects.js";
import { constantFraction, subtractFractions } from "../orders/fractions.js";
import { Prime } from "../orders/prime.js";
import { primesAtClosedPoint, primesAtProjectivePoint, sageGenerators } from "./charts.js";
import { type PlaceText, readPlaceText } from "./text.js";

/** The most places that a message lists, and the most entries of a name that it repeats. */
const MOST_LISTED = 8;
/** A name is an object that holds a list. A message repeats nothing that lies deeper. */
const DEEPEST_NESTING = 2;

/** The first few of some items, and the number of the others. */
export function abridged(count: number, textOf: (index: number) => string, separator: string): string {
  const first = tabulate(Math.min(count, MOST_LISTED), textOf).join(separator);
  return count > MOST_LISTED ? `${first} and ${count - MOST_LISTED} more` : first;
}

function listed(places: readonly Place[]): string {
  return abridged(places.length, (i) => String(places[i]), "; ");
}

/** A user's name of a place, right or wrong, as a message repeats it. */
function shown(name: unknown, depth: number = 0): string {
  if (typeof name === "string") return quoted(name);
  if (typeof name !== "object" || name === null) return described(name);
  if (depth === DEEPEST_NESTING || ArrayBuffer.isView(name)) return described(name);
  if (depth === 0 && readPlaceText(textIn(name as PlaceInput) ?? "")) return shown(textIn(name as PlaceInput));
  if (Array.isArray(name)) return `[${abridged(name.length, (i) => shown(name[i], depth + 1), ", ")}]`;
  const entries = Object.entries(name);
  const entryText = (i: number): string => `${quoted(entries[i][0])}:${shown(entries[i][1], depth + 1)}`;
  return `{${abridged(entries.length, entryText, ", ")}}`;
}

/** All primes at which the coordinates have these values. */
export function primesWithCoordinates(
  { cover, named, coordinates }: CurveDefinition,
  values: readonly number[],
): Prime[] {
  const order = cover.finite;
  const differences = coordinates
    .map((variable, i) => subtractFractions(order, named[variable], constantFraction(order, values[i])))
    .filter((f) => !isZeroRow(f.numerator));
  return commonZeros(cover, differences);
}

function readElements({ field }: Curve, names: readonly string[], values: readonly (number | string)[]): number[] {
  return names.map((variable, i) => readElement(field, `the coordinate ${variable}`, values[i]));
}

/** The text that a name is, or that stands alone in its list, as a checked specification has it. */
export function textIn(name: PlaceInput | Place): string | undefined {
  const only = Array.isArray(name) && name.length === 1 ? name[0] : name;
  return typeof only === "string" ? only : undefined;
}

/** A tuple holds functions if it has a variable. Brackets around an element of the line, as in `(a+1)`, make none. */
function printedPlace({ variables, field }: Curve, name: PlaceInput | Place): PlaceText | undefined {
  const text = textIn(name);
  const printed = text === undefined ? undefined : readPlaceText(text);
  if (printed?.form !== "tuple") return printed;
  const words = printed.items.flatMap((item) => inTermsOfA(field, item, variables).match(/[A-Za-z]\w*/g) ?? []);
  return { ...printed, form: words.some((word) => variables.includes(word)) ? "zeroOf" : "coordinates" };
}

/** The entries of a name that is a point, affine or projective. */
interface PointName {
  readonly entries: readonly (number | string)[];
  readonly isProjective: boolean;
}

function pointInName(curve: Curve, name: PlaceInput | Place): PointName | undefined {
  const { variables, definition } = curve;
  const printed = printedPlace(curve, name);
  if (printed?.form === "projective") return { entries: printed.items, isProjective: true };
  if (printed && printed.form !== "coordinates") return undefined;
  const isBare = variables.length === 1 && (typeof name === "number" || typeof name === "string");
  const entries = printed?.items ?? (isBare ? [name] : name);
  if (!Array.isArray(entries) || (!printed && variables.length > 1 && textIn(name) !== undefined)) return undefined;
  return { entries, isProjective: definition.homogenising !== undefined && entries.length === variables.length + 1 };
}

function readPoint(curve: Curve, name: PlaceInput | Place, { entries, isProjective }: PointName): number[] {
  const { variables, definition } = curve;
  const names = isProjective ? [...variables, definition.homogenising ?? "1"] : variables;
  if (entries.length !== names.length) {
    const form = isProjective ? `(${names.join(" : ")})` : `[${names.join(", ")}]`;
    throw new InputError(`expected the coordinates ${form} of a point, got ${shown(name)}`);
  }
  const read = (): number[] => readElements(curve, names, entries);
  const isBare = names.length === 1 && typeof name === "string";
  return isBare ? within('a place on the line is an element or "infinity"', read) : read();
}

/** The affine coordinates that a name gives, if it is a point that has any. */
export function coordinatesInName(curve: Curve, name: PlaceInput | Place): number[] | undefined {
  const point = pointInName(curve, name);
  if (!point) return undefined;
  const values = readPoint(curve, name, point);
  if (!point.isProjective) return values;
  const last = values.pop() as number;
  return last === 0 ? undefined : values.map((value) => curve.field.div(value, last));
}

function onlyPlace(curve: Curve, name: PlaceInput, primes: readonly Prime[]): Place {
  const places = primes.map((prime) => curve.placeOf(prime));
  if (places.length === 0) throw new InputError(`${shown(name)} is not on the curve`);
  if (places.length > 1) throw new InputError(`${shown(name)} fits ${places.length} places: ${listed(places)}`);
  return places[0];
}

function placeAtInfinity(curve: Curve): Place {
  const { infinity } = curve;
  if (infinity) return infinity;
  const places = curve.placesAtInfinity();
  throw new InputError(`the curve has ${places.length} places at infinity, so one must be named: ${listed(places)}`);
}

function placeWithCoordinates(curve: Curve, name: PlaceInput, coordinates: readonly number[]): Place {
  const point = curve.definition.locator.pointAt(coordinates);
  if (point) return curve.placeOf(Prime.at(curve.cover.finite, point));
  return onlyPlace(curve, name, primesWithCoordinates(curve.definition, coordinates));
}

function commonZeroOf(curve: Curve, name: PlaceInput, given: readonly Fraction[]): Place {
  const functions = given.filter((f) => !isZeroRow(f.numerator));
  if (functions.length === 0) {
    throw new InputError(`${shown(name)} fits every place: expected a function that is not zero`);
  }
  const primes = commonZeros(curve.cover, functions);
  if (primes.length > 0) return onlyPlace(curve, name, primes);
  const zerosOfFirst = commonZeros(curve.cover, functions.slice(0, 1)).map((prime) => curve.placeOf(prime));
  const hint = zerosOfFirst.length > 0 ? `; the first function vanishes at ${listed(zerosOfFirst)}` : "";
  throw new InputError(`${shown(name)} fits no place${hint}`);
}

export function namedPlace(curve: Curve, name: PlaceInput): Place {
  const { definition } = curve;
  const coordinates = coordinatesInName(curve, name);
  if (coordinates) return placeWithCoordinates(curve, name, coordinates);
  const point = pointInName(curve, name);
  if (point) return onlyPlace(curve, name, primesAtProjectivePoint(definition, readPoint(curve, name, point)));

  const printed = printedPlace(curve, name);
  if (printed?.form === "infinity") return placeAtInfinity(curve);
  if (printed?.form === "point") return onlyPlace(curve, name, primesAtClosedPoint(definition, printed.items));
  if (printed?.form === "place") return commonZeroOf(curve, name, sageGenerators(definition, printed.items));
  const isCommonZero = typeof name === "object" && name !== null && "zeroOf" in name;
  const texts = isCommonZero ? name.zeroOf : printed?.items;
  if (Array.isArray(texts)) {
    const functions = texts.map((text) => parseFraction(definition, text));
    return commonZeroOf(curve, name, functions);
  }
  const forms = `"infinity", coordinates [${curve.variables.join(", ")}] or {"zeroOf": [functions]}`;
  throw new InputError(
    `a place must be ${forms}, or as SageMath or Magma prints it, got ${shown(textIn(name) ?? name)}`,
  );
}
