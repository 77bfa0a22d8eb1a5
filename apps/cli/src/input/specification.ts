/** The CODE argument: a shorthand, or JSON or equations, in a file or in place. */
import { existsSync } from "node:fs";
import {
  buildCurve,
  buildLinearCode,
  type Curve,
  hasCurve,
  type LinearCode,
  type LinearCodeSpecification,
  readSpecification,
} from "@agcodes/codes";
import { curveAncestor, matrixShorthand, modulusWarnings } from "@agcodes/codes/internal";
import { InputError } from "@agcodes/finite-fields";
import { quoted, within } from "@agcodes/finite-fields/internal";
import { at } from "../failure.js";
import { systemName } from "../names.js";
import type { CodeOptions, EquationOptions } from "../options/equations.js";
import { chosenField } from "../options/field.js";
import { remark } from "../output/print.js";
import { showing } from "../output/progress.js";
import { parseJson } from "./json.js";
import { readMatrix } from "./matrices/matrix-file.js";
import { readText } from "./text.js";

/** What an argument gives. The builders check its shape. */
interface Given {
  readonly specification: LinearCodeSpecification | string;
  readonly isEquations: boolean;
  readonly file?: string;
}

const JSON_START = /^\s*(?:\{\s*["/}]|\/[/*])/;
const SHORTHAND_START = /^\s*[\w-]{2,}:/;
/** A curve as it is printed names its field. */
const FIELD_CLAUSE = /\sover\s/;

/** The keys under which codes lie inside a specification. */
const INNER_KEYS = ["code", "sum", "intersection", "schurProduct", "constructionX"];

/** A specification, not yet checked, with the matrices in place of the shorthands that name their files. */
async function withMatrices(given: unknown): Promise<unknown> {
  const shorthand = typeof given === "string" ? matrixShorthand(given) : undefined;
  if (shorthand) return shorthand.specificationWith(await readMatrix(shorthand));
  if (typeof given !== "object" || given === null) return given;
  if (Array.isArray(given)) return Promise.all(given.map(withMatrices));
  const result: Record<string, unknown> = { ...given };
  for (const key of INNER_KEYS) if (key in result) result[key] = await withMatrices(result[key]);
  return result;
}

async function givenCode(value: unknown, file?: string): Promise<Given> {
  return { specification: (await withMatrices(value)) as Given["specification"], isEquations: false, file };
}

function givenEquations(curve: string, { field, modulus, variables }: EquationOptions, file?: string): Given {
  const names = variables?.split(/[\s,]+/).filter((name) => name !== "");
  const named = field && within("field", () => String(chosenField(field, modulus)));
  const specification: unknown = { field: named, curve, variables: names };
  return { specification: specification as LinearCodeSpecification, isEquations: true, file };
}

function isEquations(text: string, { field }: EquationOptions): boolean {
  if (JSON_START.test(text) || SHORTHAND_START.test(text)) return false;
  return field !== undefined || FIELD_CLAUSE.test(text);
}

async function readArgument(argument: string, options: EquationOptions): Promise<Given> {
  if (argument === "-") {
    throw new InputError("expected a shorthand or a file for the code, got -; standard input is for words");
  }
  const isFile = existsSync(systemName(argument));
  if (!isFile && isEquations(argument, options)) return givenEquations(argument, options);
  if (/^\s*\{/.test(argument)) return givenCode(parseJson("the specification", argument));
  if (!isFile && /^\s*[\w-]{2,}(?::|$)/.test(argument)) return givenCode(argument);
  if (!isFile && /[=^+*]/.test(argument)) {
    throw new InputError(
      `${quoted(argument)} is no file or shorthand, and an equation needs its field, as in --field 16`,
    );
  }
  const text = await readText(argument);
  if (isEquations(text, options)) return givenEquations(text, options, argument);
  return givenCode(parseJson(argument, text), argument);
}

async function readArguments(texts: readonly string[], options: EquationOptions): Promise<Given[]> {
  const { field, modulus, variables } = options;
  if (modulus !== undefined && field === undefined) {
    throw new InputError("--modulus goes with equations and --field: a code names its own");
  }
  const all: Given[] = [];
  for (const text of texts) all.push(await readArgument(text, options));
  if ((field ?? variables) !== undefined && !all.some((given) => given.isEquations)) {
    throw new InputError("--field and --variables go with equations: a code names its own");
  }
  return all;
}

/** Errors name the file, if there is one. */
function built<T>({ specification, file }: Given, builder: (specification: Given["specification"]) => T): T {
  return file === undefined ? builder(specification) : at(file, () => builder(specification));
}

/** A divisor as a specification takes it: text, or the list of terms that the text is the JSON of. */
export function readDivisor(text: string): unknown {
  return /^\s*\[\s*[{\]]/.test(text) ? parseJson("the divisor", text) : text;
}

function lacksDivisor(given: Given): boolean {
  const { curve, divisor, improvedDistance } = built(given, readSpecification);
  return curve !== undefined && divisor === undefined && improvedDistance === undefined;
}

/** Gives --divisor, --points and --locality to the curves that have no divisor. */
function withDivisors(all: readonly Given[], { divisor: divisors, points, locality }: CodeOptions): readonly Given[] {
  if (divisors === undefined) {
    if (all.some((given) => given.isEquations)) {
      throw new InputError("a code on equations needs its divisor, as in --divisor 15 or --divisor '9*[0, 0]'");
    }
    if (points !== undefined) throw new InputError("--points goes with --divisor: a code names its own");
    if (locality !== undefined) throw new InputError("--locality goes with --divisor: a shorthand takes locality=R");
    return all;
  }
  const curves = all.filter(lacksDivisor);
  if (curves.length === 0) throw new InputError("--divisor goes with equations, or with a curve that has no divisor");
  if (divisors.length > 1 && divisors.length !== curves.length) {
    throw new InputError(`expected one --divisor, or one for each curve; got ${divisors.length} for ${curves.length}`);
  }
  return all.map((given) => {
    if (!curves.includes(given)) return given;
    const own = readSpecification(given.specification);
    if (points !== undefined && own.points !== undefined) throw new InputError("expected n or --points, got both");
    if (locality !== undefined && own.locality !== undefined) {
      throw new InputError("expected locality or --locality, got both");
    }
    const divisor = readDivisor(divisors[curves.indexOf(given) % divisors.length]);
    const specification = {
      ...own,
      divisor,
      ...(locality && { locality }),
      ...(points !== undefined && { points: parseJson("--points", points) }),
    };
    return { ...given, specification: specification as LinearCodeSpecification };
  });
}

/** Builds something from each argument that names a code. */
export async function fromSpecifications<T>(
  texts: readonly string[],
  options: CodeOptions,
  builder: (specification: LinearCodeSpecification | string) => T,
): Promise<T[]> {
  const all = await readArguments(texts, options);
  return showing("building the code", () => withDivisors(all, options).map((given) => built(given, builder)));
}

/** Remarks on moduli, and on the equations that the user wrote. A classical code has none, and its parent takes time to build. */
function buildWithWarnings(specification: LinearCodeSpecification | string): LinearCode {
  const code = buildLinearCode(specification);
  const isOnCurve = hasCurve(code) || (typeof specification === "object" && specification.curve !== undefined);
  if (isOnCurve) for (const warning of curveAncestor(code)?.curve.warnings ?? []) remark(warning);
  for (const warning of modulusWarnings(specification)) remark(warning);
  return code;
}

export function loadCodes(texts: readonly string[], options: CodeOptions): Promise<LinearCode[]> {
  return fromSpecifications(texts, options, buildWithWarnings);
}

export async function loadCode(argument: string, options: CodeOptions): Promise<LinearCode> {
  const [code] = await loadCodes([argument], options);
  return code;
}

/** The argument needs no divisor. */
export async function loadCurve(argument: string, options: EquationOptions): Promise<Curve> {
  const [given] = await readArguments([argument], options);
  const curve = showing("building the curve", () => built(given, buildCurve));
  for (const warning of curve.warnings) remark(warning);
  return curve;
}
