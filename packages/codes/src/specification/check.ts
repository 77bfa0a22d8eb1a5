/** Holds a JSON value against the schema, and says in one sentence what is wrong with it. */
import { FIELD_LIMITS, InputError, LimitError, parseField } from "@agcodes/finite-fields";
import { checkLimit, described, parseOrder, quoted, within } from "@agcodes/finite-fields/internal";
import type { PlaceInput, PlaceName } from "@agcodes/function-fields";
import { curveText, readDescription, readDivisorText } from "@agcodes/function-fields/internal";
import * as z from "zod/mini";
import { designedDistance } from "../classical/zeros.js";
import { fieldSpecification } from "../curves/construction/constructors.js";
import { CODE_LIMITS } from "../limits.js";
import type {
  CodeSpecification,
  LinearCodeSpecification,
  LinearCodeSpecificationInput,
} from "../types/specification.js";
import { keyBeyondCurves, sourceOf } from "../types/specification-keys.js";
import { schema } from "./schema.js";

type Issue = z.core.$ZodIssue;

/**
 * The issue that says most. A misspelt key explains a missing one. Of the forms that a union allows, the one meant is
 * the first whose outer type fits.
 */
function cause(issues: readonly Issue[], path: readonly PropertyKey[] = []): { issue: Issue; path: PropertyKey[] } {
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const here = [...path, ...issue.path];
  const fits = (branch: readonly Issue[]): boolean =>
    branch.some(({ code, path }) => path.length > 0 || code === "unrecognized_keys");
  const branches = issue.code === "invalid_union" ? issue.errors.filter(fits) : [];
  const [meant] = branches.sort((a, b) => a.length - b.length);
  return meant ? cause(meant, here) : { issue, path: here };
}

function shown(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "string") return quoted(value);
  return Array.isArray(value) ? "a list" : described(value);
}

/** Such as `divisor[0].place`. */
function pathText(path: readonly PropertyKey[]): string {
  const steps = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${quoted(String(key)).slice(1, -1)}`));
  return steps.join("").replace(/^\./, "");
}

/** The number that text such as "2^8" stands for. Other values are left to the checks of whatever takes them. */
export function readOrder<Value>(what: string, value: Value | string): Value | number {
  if (typeof value !== "string") return value;
  const order = parseOrder(value);
  if (order === undefined) {
    throw new InputError(`${what} must be an integer, or a power such as 2^8, got ${quoted(value)}`);
  }
  if (order > FIELD_LIMITS.order) throw new LimitError(`${what} must be below 2^31, got ${quoted(value)}`);
  return order;
}

/** An element of the line as the list of its one coordinate. A printed place is read from such a list too. */
function placeName(place: PlaceInput): PlaceName {
  return typeof place === "object" || place === "infinity" ? place : [place];
}

/** Equations and their variables as one text. */
function normalisedCurve({ curve, variables }: LinearCodeSpecification): LinearCodeSpecification["curve"] {
  if (typeof curve === "string" || Array.isArray(curve)) return within("curve", () => curveText(curve, variables));
  if (variables) throw new InputError('"variables" goes beside equations: a family or a standard form has its own');
  return typeof curve === "object" && "family" in curve && "q" in curve
    ? { ...curve, q: readOrder("curve.q", curve.q) }
    : curve;
}

/** The field that a specification gives, or else the text of its curve. */
function normalisedField({ field, curve }: LinearCodeSpecification): LinearCodeSpecification["field"] {
  if (typeof field === "string" || typeof field === "number") {
    return within("field", () => fieldSpecification(parseField(String(field))));
  }
  if (field === undefined) {
    const named = typeof curve === "string" ? within("curve", () => readDescription(curve).field) : undefined;
    return named && fieldSpecification(named);
  }
  const modulus = typeof field.modulus === "number" ? { modulus: String(field.modulus) } : {};
  return { ...field, order: readOrder("field.order", field.order), ...modulus };
}

/** Writes the keys of a `CodeSpecification` in the forms that it has. */
function normalised(specification: LinearCodeSpecification): LinearCodeSpecification {
  const { variables: _, ...result } = specification;
  const { divisor, points } = specification;
  if (specification.curve !== undefined) result.curve = normalisedCurve(specification);
  const field = normalisedField(result);
  if (field) result.field = field;
  const terms = typeof divisor === "string" ? within("divisor", () => readDivisorText(divisor)) : divisor;
  if (typeof terms === "object") result.divisor = terms.map((term) => ({ ...term, place: placeName(term.place) }));
  if (typeof points === "object") result.points = points.map(placeName);
  return result;
}

/** Writes a number of shortened positions, and the t or k of a BCH code, as a `LinearCodeSpecification` has them. */
function withStoredKeys(specification: LinearCodeSpecification): LinearCodeSpecification {
  const { bch, shorten } = specification as LinearCodeSpecificationInput;
  const { field } = specification as CodeSpecification;
  const result = { ...specification };
  if (typeof shorten === "number") {
    delete result.shorten;
    result.shortenFirst = shorten;
  }
  if (bch && field) {
    const { t: _t, k: _k, ...kept } = bch;
    result.bch = { ...kept, d: designedDistance(field.order, bch) };
  }
  return result;
}

/** Refuses specifications that lie too deep inside one another, before anything recurses on them. */
function checkNesting(value: unknown, depth: number = 0): void {
  if (typeof value !== "object" || value === null) return;
  checkLimit("the depth of specifications inside one another", depth, CODE_LIMITS.nesting);
  const { code, sum, intersection, schurProduct, constructionX } = value as Record<string, unknown>;
  for (const inner of [code, sum, intersection, schurProduct, constructionX].flat()) checkNesting(inner, depth + 1);
}

function shapeError(value: unknown, issues: readonly Issue[]): InputError {
  const { issue, path } = cause(issues);
  const where = pathText(path);
  if (issue.code === "unrecognized_keys") return new InputError(`${where && `${where}: `}${issue.message}`);
  const found = path.reduce((part, key) => (part as Record<PropertyKey, unknown> | undefined)?.[key], value);
  return new InputError(`${where || "a specification"} must be ${issue.message}, got ${shown(found)}`);
}

/** A report on each wrong entry takes hundreds of bytes, so past this many the first one ends the check. */
const MOST_REPORTED_ENTRIES = 2 ** 12;

function hasManyEntries(value: unknown): boolean {
  const parts = [value];
  for (const part of parts) {
    if (typeof part !== "object" || part === null) continue;
    const entries = Array.isArray(part) ? part : Object.values(part);
    if (parts.length + entries.length > MOST_REPORTED_ENTRIES) return true;
    parts.push(...entries);
  }
  return false;
}

/** Checks the shape of any JSON value as the specification of a linear code, and returns a copy. */
export function checkLinearSpecification(value: unknown): LinearCodeSpecification {
  checkNesting(value);
  // Zod keeps this option for its own `validate`, which gives no report. A release without it only takes more memory.
  const context: z.core.ParseContextInternal<Issue> = { abortEarly: hasManyEntries(value) };
  const result = z.safeParse(schema(), value, context);
  if (!result.success) throw shapeError(value, result.error.issues);
  const specification = result.data as LinearCodeSpecification;
  sourceOf(specification);
  return withStoredKeys(normalised(specification));
}

/** Refuses a checked specification that is not that of a `Code`. */
export function asCodeSpecification(specification: LinearCodeSpecification): CodeSpecification {
  const key = keyBeyondCurves(specification);
  if (key === undefined) return specification as CodeSpecification;
  throw new InputError(
    `"${key}" describes a linear code with no curve of its own: buildLinearCode and readSpecification take it`,
  );
}

/** Checks the shape of any JSON value as the specification of a code on a curve, and returns a copy. */
export function checkSpecification(value: unknown): CodeSpecification {
  return asCodeSpecification(checkLinearSpecification(value));
}
