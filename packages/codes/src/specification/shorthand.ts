/** Codes of the named families, as `family:key=value,...` or as an object of those keys. */
import { GF, InputError } from "@agcodes/finite-fields";
import { checkInteger, described, quoted, suggestion, within } from "@agcodes/finite-fields/internal";
import { type FamilySpecification, familyCurve } from "@agcodes/function-fields";
import { familyFieldOrder } from "@agcodes/function-fields/internal";
import { choosePoints } from "../curves/construction/columns.js";
import { OnePointCodes } from "../curves/construction/one-point-codes.js";
import type { CodeSpecification, LinearCodeSpecification } from "../types/specification.js";
import { asCodeSpecification, checkLinearSpecification, readOrder } from "./check.js";
import { CLASSICAL_FAMILIES, type CodeFamily, findFamily, sizeParameter } from "./families.js";

type Values = Readonly<Record<string, unknown>>;

/** The keys of a specification that a shorthand cannot express. */
interface Columns {
  readonly points?: unknown;
  readonly multipliers?: unknown;
}

function checkParameterNames({ name, parameters, example }: CodeFamily, values: object): void {
  const keys = parameters.map((parameter) => parameter.name);
  const unknown = Object.keys(values).find((key) => !keys.includes(key));
  if (unknown === undefined) return;
  throw new InputError(
    `unknown parameter ${quoted(unknown)} of the family ${name}: ${suggestion(unknown, keys)}, as in ${example}`,
  );
}

function withoutUndefined(values: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}

/** The least m for which the code of m times infinity has a dimension, on the curve and the points of some keys. */
function degreeOfDimension(keys: Values, order: number, k: unknown): number {
  const { field, curve, points } = asCodeSpecification(checkLinearSpecification(keys));
  const checked = (length: number): number => checkInteger("the dimension k", k as number, 1, length);
  const member = curve as FamilySpecification;
  if (member.family === "rs") return checked(typeof points === "object" ? points.length : (points ?? order)) - 1;
  checkInteger("the dimension k", k as number, 1);
  const constants = within("field", () => GF(order, { modulus: field?.modulus }));
  const pole = within("curve", () => familyCurve(member, constants).place("infinity"));
  const places = choosePoints(pole.curve, [pole], points);
  return new OnePointCodes(pole, places).degreeFor(checked(places.length));
}

function curveKeys(name: string, values: Values, columns: Columns): Values {
  const { k, m, d, n, modulus, subfield, cartier, ...parameters } = values;
  if (m !== undefined) checkInteger("m", m as number);
  if (d !== undefined) checkInteger("d", d as number, 1);
  if (n !== undefined) checkInteger("n", n as number, 1);
  if (n !== undefined && columns.points !== undefined) throw new InputError("expected n or points, got both");
  const curve = withoutUndefined({ family: name, ...parameters, q: readOrder("q", parameters.q) });
  const order = familyFieldOrder(curve as FamilySpecification);
  const points = columns.points ?? n;
  const field = modulus === undefined ? undefined : { order, modulus };
  if (k !== undefined && m !== undefined) throw new InputError("expected k or m, got both");
  const divisor = k === undefined ? m : degreeOfDimension(withoutUndefined({ field, curve, points }), order, k);
  return { field, curve, divisor, improvedDistance: d, points, multipliers: columns.multipliers, subfield, cartier };
}

function classicalKeys({ name, parameters, example }: CodeFamily, values: Values): Values {
  const missing = parameters.find(
    (key) => !key.optional && key.default === undefined && values[key.name] === undefined,
  );
  if (missing) {
    throw new InputError(
      `the family ${name} needs the parameter ${missing.name}, ${missing.description}, as in ${example}`,
    );
  }
  const { q, modulus, subfield, ...own } = values;
  const order = readOrder("q", q);
  if (name === "bch") return { field: { order }, bch: withoutUndefined({ ...own, modulus }), subfield };
  const field = withoutUndefined({ order, modulus });
  if (name === "cyclic-rs") return { field, cyclicReedSolomon: own, subfield };
  const { n, ...others } = own;
  return { field, [name]: withoutUndefined({ ...others, points: n, subfield: readOrder("subfield", subfield) }) };
}

/** The specification of a member of a family. */
export function familySpecification(name: string, values: Values, columns: Columns = {}): LinearCodeSpecification {
  const family = findFamily(name);
  checkParameterNames(family, values);
  const { dual, trace, ...own } = values;
  const keys = CLASSICAL_FAMILIES.includes(family) ? classicalKeys(family, own) : curveKeys(name, own, columns);
  return checkLinearSpecification(withoutUndefined({ ...keys, dual, trace }));
}

/** Refuses a member of a family that names no code or two, in the words of that family's parameters. */
export function checkFamilyDivisor({ curve, divisor, improvedDistance }: LinearCodeSpecification): void {
  if (typeof curve !== "object" || (divisor === undefined) !== (improvedDistance === undefined)) return;
  const { name, example } = findFamily((curve as FamilySpecification).family);
  const size = sizeParameter(name);
  const found = divisor === undefined ? "neither" : "both";
  const byDimension = size.name === "k" ? "" : ", k (the dimension)";
  throw new InputError(
    `the family ${name} needs either ${size.name} (${size.description}, as in ${example})${byDimension} or d (the distance of an improved code), got ${found}`,
  );
}

const SHORTHAND = /^\s*(?<name>[\w-]+)\s*(?::(?<list>.*))?$/s;

function readValue(text: string): number | boolean | string {
  if (/^[+-]?\d+$/.test(text)) return Number(text);
  if (text === "true" || text === "false") return text === "true";
  return text;
}

/** The values of `key=value,...`. */
function readValues(list: string): Record<string, unknown> {
  const values = new Map<string, unknown>();
  for (const setting of list.split(",")) {
    if (setting.trim() === "") continue;
    const [key, value, extra] = setting.split("=").map((part) => part.trim());
    if (!key || !value || extra !== undefined) {
      throw new InputError(`expected key=value in a shorthand, got ${quoted(setting)}`);
    }
    if (values.has(key)) throw new InputError(`the shorthand gives ${quoted(key)} twice`);
    values.set(key, readValue(value));
  }
  return Object.fromEntries(values);
}

function readShorthand(text: string): LinearCodeSpecification {
  const parts = typeof text === "string" ? SHORTHAND.exec(text)?.groups : undefined;
  if (!parts) throw new InputError(`expected a shorthand such as hermitian:q=4,m=15, got ${described(text)}`);
  return familySpecification(parts.name.toLowerCase(), readValues(parts.list ?? ""));
}

/** Reads the shorthand of a code on a curve, such as `hermitian:q=4,m=15`. */
export function parseShorthand(text: string): CodeSpecification {
  return asCodeSpecification(readShorthand(text));
}

/** A curve as it is printed, which names its field. */
const PRINTED_CURVE = /\sover\s/;

/** Reads the shorthand of any linear code or a printed curve, or checks the shape of a specification and copies it. */
export function readSpecification(value: unknown): LinearCodeSpecification {
  if (typeof value !== "string") return checkLinearSpecification(value);
  return PRINTED_CURVE.test(value) ? checkLinearSpecification({ curve: value }) : readShorthand(value);
}
