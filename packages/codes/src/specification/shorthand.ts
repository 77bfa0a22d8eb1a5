/** Codes of the named families, as `family:key=value,...` or as an object of those keys. */
import { type Field, GF, InputError } from "@agcodes/finite-fields";
import { checkInteger, described, quoted, suggestion, within } from "@agcodes/finite-fields/internal";
import { type FamilySpecification, familyCurve } from "@agcodes/function-fields";
import { familyFieldOrder } from "@agcodes/function-fields/internal";
import { choosePoints } from "../curves/construction/columns.js";
import { multipleFor } from "../curves/construction/multiple-for.js";
import { OnePointCodes } from "../curves/construction/one-point-codes.js";
import { localDegreeFor } from "../local/local-code.js";
import type { CodeSpecification, LinearCodeSpecification } from "../types/specification.js";
import { asCodeSpecification, checkLinearSpecification, readOrder } from "./check.js";
import { CODE_FAMILIES, type CodeFamily, findFamily, MATRIX_FAMILIES, sizeParameter } from "./families.js";

type Values = Readonly<Record<string, unknown>>;

/** The keys of a specification that a shorthand cannot express. */
interface Columns {
  readonly points?: unknown;
  readonly multipliers?: unknown;
}

const MATRIX_KEYS: Readonly<Record<string, string>> = { generator: "generatorMatrix", checks: "parityCheckMatrix" };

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
function degreeOfDimension(keys: Values, order: number, k: unknown, locality: unknown): number {
  const { field, curve, points } = asCodeSpecification(checkLinearSpecification(keys));
  const checked = (length: number): number => checkInteger("the dimension k", k as number, 1, length);
  const member = curve as FamilySpecification;
  if (member.family === "rs" && locality === undefined) {
    return checked(typeof points === "object" ? points.length : (points ?? order)) - 1;
  }
  checkInteger("the dimension k", k as number, 1);
  const constants = within("field", () => GF(order, { modulus: field?.modulus }));
  const pole = within("curve", () => familyCurve(member, constants).place("infinity"));
  if (locality !== undefined) return localDegreeFor(pole.curve, locality as number, points, k as number);
  const places = choosePoints(pole.curve, [pole], points);
  const dimension = checked(places.length);
  return pole.degree === 1
    ? new OnePointCodes(pole, places).degreeFor(dimension)
    : multipleFor(pole, places, dimension);
}

function curveKeys(name: string, values: Values, columns: Columns): Values {
  const { k, m, d, n, modulus, subfield, cartier, locality, ...parameters } = values;
  if (m !== undefined) checkInteger("m", m as number);
  if (d !== undefined) checkInteger("d", d as number, 1);
  if (n !== undefined) checkInteger("n", n as number, 1);
  if (n !== undefined && columns.points !== undefined) throw new InputError("expected n or points, got both");
  const curve = withoutUndefined({ family: name, ...parameters, q: readOrder("q", parameters.q) });
  const order = familyFieldOrder(curve as FamilySpecification);
  const points = columns.points ?? n;
  const field = modulus === undefined ? undefined : { order, modulus };
  if (k !== undefined && m !== undefined) throw new InputError("expected k or m, got both");
  const divisor =
    k === undefined ? m : degreeOfDimension(withoutUndefined({ field, curve, points }), order, k, locality);
  const { multipliers } = columns;
  return { field, curve, divisor, improvedDistance: d, points, multipliers, locality, subfield, cartier };
}

function checkNoneMissing({ name, parameters, example }: CodeFamily, values: Values): void {
  const missing = parameters.find(
    (key) => !key.optional && key.default === undefined && values[key.name] === undefined,
  );
  if (missing) {
    throw new InputError(
      `the family ${name} needs the parameter ${missing.name}, ${missing.description}, as in ${example}`,
    );
  }
}

function classicalKeys(family: CodeFamily, values: Values): Values {
  checkNoneMissing(family, values);
  const { name } = family;
  const { q, modulus, subfield, ...own } = values;
  const order = readOrder("q", q);
  if (name === "bch") return { field: { order }, bch: withoutUndefined({ ...own, modulus }), subfield };
  const field = withoutUndefined({ order, modulus });
  if (name === "cyclic-rs") return { field, cyclicReedSolomon: own, subfield };
  if (name === "cyclic") return { field, cyclic: own, subfield };
  const { n, ...others } = own;
  return { field, [name]: withoutUndefined({ ...others, points: n, subfield: readOrder("subfield", subfield) }) };
}

/** The keys of a code with the operations of a shorthand, in their order: dual, subfield or trace, shorten, extend. */
function withOperations(keys: Values, { dual, trace, shorten, extend }: Values): Values {
  const code = withoutUndefined({ ...keys, dual, trace });
  if (shorten !== undefined) checkInteger("shorten", shorten as number, 0);
  const needsNesting = shorten !== undefined && (code.subfield !== undefined || trace !== undefined);
  return withoutUndefined({ ...(needsNesting ? { code: checkLinearSpecification(code) } : code), shorten, extend });
}

/** The specification of a member of a family. */
export function familySpecification(name: string, values: Values, columns: Columns = {}): LinearCodeSpecification {
  const family = findFamily(name);
  checkParameterNames(family, values);
  const { dual, trace, shorten, extend, ...own } = values;
  const keys = CODE_FAMILIES.includes(family) ? curveKeys(name, own, columns) : classicalKeys(family, own);
  return checkLinearSpecification(withOperations(keys, { dual, trace, shorten, extend }));
}

/** Refuses a member of a family that names no code or two, in the words of that family's parameters. */
export function checkFamilyDivisor({ code, curve, divisor, improvedDistance }: LinearCodeSpecification): void {
  if (typeof code === "object") checkFamilyDivisor(code);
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
    // The integer of a polynomial may have more digits than a number holds.
    values.set(key, key === "g" && /^\d{16,}$/.test(value) ? value : readValue(value));
  }
  return Object.fromEntries(values);
}

function readShorthand(text: string): LinearCodeSpecification {
  const parts = typeof text === "string" ? SHORTHAND.exec(text)?.groups : undefined;
  if (!parts) throw new InputError(`expected a shorthand such as hermitian:q=4,m=15, got ${described(text)}`);
  const name = parts.name.toLowerCase();
  if (Object.hasOwn(MATRIX_KEYS, name)) {
    throw new InputError(
      `only the command line opens the file of ${name}:...; give the rows as "${MATRIX_KEYS[name]}" in a specification`,
    );
  }
  return familySpecification(name, readValues(parts.list ?? ""));
}

/** A path may hold commas and equals signs. It ends where another parameter starts. */
const FILE_SETTING = /(?:^|,)\s*file\s*=\s*(?<file>.*?)(?=,\s*\w+\s*=[^/\\]*$|,?$)/s;

/** A shorthand that names the file of a matrix. */
export interface MatrixShorthand {
  readonly field: Field;
  readonly file: string;
  /** The base of bare digits, if it is given. */
  readonly base?: number;
  specificationWith(rows: readonly (readonly number[])[]): LinearCodeSpecification;
}

/** For a program that opens files. Undefined for any other text. */
export function matrixShorthand(text: string): MatrixShorthand | undefined {
  const { name = "", list = "" } = SHORTHAND.exec(text)?.groups ?? {};
  const family = MATRIX_FAMILIES.find((candidate) => candidate.name === name.toLowerCase());
  if (!family) return undefined;
  const file = FILE_SETTING.exec(list)?.groups?.file.trim() || undefined;
  const values = readValues(list.replace(FILE_SETTING, ""));
  if (values.file !== undefined) throw new InputError('the shorthand gives "file" twice');
  checkParameterNames(family, values);
  checkNoneMissing(family, { ...values, file });
  const { q, modulus, base, subfield } = values;
  if (base !== undefined && base !== 2 && base !== 10 && base !== 16) {
    throw new InputError(`base must be 2, 10 or 16, got ${described(base)}`);
  }
  const order = checkInteger("q", readOrder("q", q) as number, 2);
  const field = withoutUndefined({ order, modulus });
  return {
    field: within("field", () => GF(order, { modulus: modulus as string | undefined })),
    file: file as string,
    base,
    specificationWith: (rows) => withOperations({ field, [MATRIX_KEYS[family.name]]: rows, subfield }, values),
  };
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
