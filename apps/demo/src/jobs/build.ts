/** From the form to a code, in stages, so that a refusal can be put beside the field that caused it. */
import {
  buildCurve,
  buildLinearCode,
  type Curve,
  type LinearCode,
  type LinearCodeSpecification,
  readSpecification,
} from "@agcodes/codes";
import { GF } from "@agcodes/finite-fields";
import { parseOrder } from "@agcodes/finite-fields/internal";
import { type CodeForm, LENGTH_LIMIT, sourceNamed } from "../model/code-form.js";
import { isBareNumber, isJsonList } from "../model/divisor-text.js";
import { blaming, excerpt, FieldError, readInteger } from "../model/problem.js";
import { memo } from "./memo.js";

/** What is typed in the fields that give a curve by its equation. */
export type EquationValues = Partial<Readonly<Record<"equation" | "order" | "modulus" | "variables", string>>>;

export const codeOf: (specification: LinearCodeSpecification | string) => LinearCode = memo(buildLinearCode);

const curveOf: (specification: LinearCodeSpecification) => Curve = memo(buildCurve);

/** The field that a library's message starts with, or names. */
function fieldIn(message: string, names: readonly string[]): string | undefined {
  const aliases: [RegExp, string][] = [
    [/^points:/, "n"],
    [/^field:/, "modulus"],
    [/improved code|^a BCH code needs one of d/, "d"],
    [/^expected k or m/, "k"],
    [/subfield/, "subfield"],
  ];
  const named = /^(?:curve: |\w+\.)?(\w+)(?::| must)|(?:parameter|dimension|length|distance|polynomial) (\w+)/
    .exec(message)
    ?.slice(1);
  return names.find((name) => named?.includes(name)) ?? aliases.find(([pattern]) => pattern.test(message))?.[1];
}

function familyCode({ source, values }: CodeForm): LinearCode {
  const { family, fields } = sourceNamed(source);
  const names = fields.map(({ name }) => name);
  const given = Object.entries(values).filter(([, text]) => text.trim() !== "");
  for (const [name, text] of given) {
    if (/[,=]/.test(text)) throw new FieldError(name, `expected one value, with no , or =, got ${excerpt(text)}`);
  }
  const shorthand = `${family}:${given.map((pair) => pair.join("=")).join(",")}`;
  const specification = blaming(
    (message) => fieldIn(message, names) ?? "q",
    () => readSpecification(shorthand),
  );
  const divisor = names.includes("m") ? "m" : "k";
  const isOnCurve = specification.curve !== undefined;
  if (isOnCurve && (specification.divisor === undefined) === (specification.improvedDistance === undefined)) {
    throw new FieldError(divisor, `give either ${divisor}, or d under “More options”`);
  }
  const culprit = (message: string): string => {
    const field = fieldIn(message, names);
    if (field || !isOnCurve) return field ?? "source";
    blaming("source", () => buildCurve(specification));
    return divisor;
  };
  return blaming(culprit, () => codeOf(specification));
}

/** `buildLinearCode` checks the shape of the result. */
function parseJson<T>(field: string, text: string, expected: string): T {
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    throw new FieldError(field, `expected ${expected}: ${(error as SyntaxError).message}`);
  }
}

/** The order of a field, typed as 256, 2^8 or GF(256). */
export function readOrder(field: string, text: string): number {
  const order = parseOrder(text);
  if (order === undefined)
    throw new FieldError(field, `expected a prime power such as 16 or 2^8, got ${excerpt(text)}`);
  return blaming(field, () => GF(order).order);
}

function curveKeys(values: EquationValues): LinearCodeSpecification {
  const { equation = "", order = "", modulus = "", variables = "" } = values;
  return {
    field: { order: readOrder("order", order), ...(modulus.trim() !== "" && { modulus }) },
    curve: equation,
    ...(variables.trim() !== "" && { variables: variables.match(/\w+/g) ?? [] }),
  };
}

export function curveOfEquation(values: EquationValues): Curve {
  const culprit = (message: string): string => (/^field\b/.test(message) ? "modulus" : "equation");
  return blaming(culprit, () => curveOf(curveKeys(values)));
}

function readDivisor(text: string, curve: Curve): LinearCodeSpecification["divisor"] {
  if (text.trim() === "") throw new FieldError("divisor", "type a divisor, or click its places");
  if (isJsonList(text)) return parseJson("divisor", text, "a list of places in JSON");
  if (!isBareNumber(text)) return text;
  if (curve.infinity) return Number(text);
  const count = curve.placesAtInfinity().length;
  const advice = `click the place that is to count ${Number(text)} times`;
  throw new FieldError("divisor", `the curve has ${count} places at infinity, so a number is not enough: ${advice}`);
}

function equationCode({ values }: CodeForm): LinearCode {
  const { divisor = "", n = "", subfield = "" } = values;
  const specification = {
    ...curveKeys(values),
    divisor: readDivisor(divisor, curveOfEquation(values)),
    ...(n.trim() !== "" && { points: readInteger("n", n, 1, LENGTH_LIMIT) }),
    ...(subfield.trim() !== "" && { subfield: readOrder("subfield", subfield) }),
  };
  return blaming(
    (message) => fieldIn(message, ["divisor"]) ?? "divisor",
    () => codeOf(specification),
  );
}

function anyCode(form: CodeForm): LinearCode {
  if (form.source === "equation") return equationCode(form);
  if (form.source !== "json") return familyCode(form);
  return blaming("json", () => codeOf(parseJson<LinearCodeSpecification>("json", form.values.json ?? "", "JSON")));
}

export function codeOfForm(form: CodeForm): LinearCode {
  const code = anyCode(form);
  if (code.length <= LENGTH_LIMIT) return code;
  throw new FieldError(
    form.source === "json" ? "json" : "n",
    `the page draws up to ${LENGTH_LIMIT} points, got ${code.length}: take fewer, or use the command line`,
  );
}
