/** From the text of a curve to its definition. Of the readings of its names, exactly one must give a curve. */
import { type Embedding, type Field, GF, InputError, LimitError } from "@agcodes/finite-fields";
import { checkLimit, quoted, within } from "@agcodes/finite-fields/internal";
import { parseRationalEquation } from "../algebra/equations.js";
import { degreeIn, isHomogeneous } from "../algebra/multivariate.js";
import { CURVE_LIMITS } from "../limits.js";
import type { CurveDefinition } from "./definition.js";
import { curveText, readDescription } from "./description.js";
import { definePolynomial } from "./plane.js";
import { readPlaneEquation } from "./plane-equation.js";
import { printedMember } from "./printed-members.js";
import { areEvident, isInXYZ, letterReadings, longForm, type Reading, wordReadings } from "./readings.js";
import { defineSystem } from "./systems/system.js";

/** A reading that has the shape of a curve. For one equation, the costly part is still to be done. */
interface Candidate extends Reading {
  readonly degree: number;
  define(): CurveDefinition;
}

type Outcome = Candidate | InputError | LimitError;

function isCandidate(outcome: Outcome): outcome is Candidate {
  return !(outcome instanceof Error);
}

function planeCandidate(field: Field, reading: Reading): Candidate {
  const { texts, variables } = reading;
  if (variables.length < 2 || variables.length > 3) {
    const found = variables.length === 0 ? "none" : variables.join(", ");
    throw new InputError(
      `expected an equation in two variables, or a homogeneous one in three, got ${quoted(texts[0])} in ${found}`,
    );
  }
  const { polynomial, isProjective } = readPlaneEquation(field, texts[0], variables);
  const define = (): CurveDefinition => ({
    ...definePolynomial(field, polynomial, variables.slice(0, 2)),
    ...(isProjective && { homogenising: variables[2] }),
  });
  const lacksVariable = degreeIn(polynomial, 0) * degreeIn(polynomial, 1) === 0;
  // An equation in one variable is a line, or is refused at once.
  if (lacksVariable) define();
  return { ...reading, degree: degreeIn(polynomial), define };
}

function systemCandidate(field: Field, reading: Reading): Candidate {
  const { texts, variables } = reading;
  if (variables.length < 2)
    throw new InputError(`expected equations in two or more variables, got ${variables.length}`);
  checkLimit("the number of variables", variables.length, CURVE_LIMITS.variables);
  const equations = texts.map((text, i) =>
    within(`equation ${i + 1}`, () => parseRationalEquation(field, text, variables)),
  );
  const definition = defineSystem(field, equations, variables);
  const degree = Math.max(...equations.map(({ numerator }) => degreeIn(numerator)));
  return { ...reading, degree, define: () => definition };
}

function outcomeOf(field: Field, reading: Reading): Outcome {
  try {
    return reading.texts.length === 1 ? planeCandidate(field, reading) : systemCandidate(field, reading);
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError) return error;
    throw error;
  }
}

function withDeclaredVariables(field: Field, texts: readonly string[], variables: readonly string[]): CurveDefinition {
  if (field.degree > 1 && variables.includes("a")) {
    throw new InputError(`a is the generator of ${field}, so a variable needs another name`);
  }
  const asWritten = outcomeOf(field, { texts, variables });
  if (isCandidate(asWritten)) return asWritten.define();
  const expanded = variables.every((name) => name.length === 1) && longForm(field, texts);
  const outcome = expanded ? outcomeOf(field, { texts: expanded, variables }) : asWritten;
  if (isCandidate(outcome)) return outcome.define();
  throw outcome;
}

function onlyCandidate(candidates: readonly Candidate[]): Candidate {
  // As names, the terms of x3+y3+z3 would give a mere line.
  const hasShort = candidates.some(({ isShort }) => isShort);
  const serious = candidates.filter(({ isShort, degree }) => isShort || !hasShort || degree > 1);
  if (serious.length === 1) return serious[0];
  const choices = serious.map(({ variables }) => `[${variables.map(quoted).join(", ")}]`);
  throw new InputError(`the names can be read in several ways: give "variables" as ${choices.join(" or as ")}`);
}

/** The refusal of the reading that was most likely meant: the first with about as many variables as a curve needs. */
function likeliestRefusal(readings: readonly Reading[], outcomes: readonly Outcome[]): Outcome {
  const excess = readings.map(({ variables, texts }) => Math.abs(variables.length - texts.length - 1));
  return outcomes[excess.indexOf(Math.min(...excess))];
}

/** With x and y, w is the generator also where it would make the equation homogeneous. */
function warningsOnW(field: Field, text: string): string[] {
  if (field.degree === 1 || !/w/.test(text)) return [];
  const variables = ["x", "y", "w"];
  if (!isCandidate(outcomeOf(field, { texts: [text], variables }))) return [];
  const { numerator } = parseRationalEquation(field, text, variables);
  if (degreeIn(numerator, 2) === 0 || !isHomogeneous(numerator)) return [];
  return [`w is read as the generator of ${field}; for a projective curve give "variables" as ["x", "y", "w"]`];
}

function withInferredVariables(field: Field, texts: readonly string[]): CurveDefinition {
  const isPlain = texts.length === 1 && isInXYZ(field, texts[0]);
  const inXYZ = isPlain ? outcomeOf(field, { texts, variables: ["x", "y", "z"] }) : undefined;
  if (inXYZ && isCandidate(inXYZ)) return { ...inXYZ.define(), warnings: warningsOnW(field, texts[0]) };
  if (inXYZ instanceof LimitError) throw inXYZ;

  const readings = letterReadings(field, texts);
  const outcomes = readings.map((reading) => outcomeOf(field, reading));
  let candidates = outcomes.filter(isCandidate);
  if (candidates.length === 0) {
    candidates = wordReadings(field, texts)
      .map((reading) => outcomeOf(field, reading))
      .filter(isCandidate);
  }
  if (candidates.length === 0) throw inXYZ ?? likeliestRefusal(readings, outcomes);
  return onlyCandidate(candidates).define();
}

function variablesOf({ names, coordinates }: CurveDefinition): string[] {
  return coordinates.map((variable) => names[variable]);
}

/** Over a larger field the equations are written anew, and declare their variables where those are not evident. */
function extendedWithNames(extend: CurveDefinition["extend"], embedding: Embedding): CurveDefinition {
  const definition = extend(embedding);
  const variables = variablesOf(definition);
  const declared = areEvident(embedding.target, variables) ? undefined : variables;
  return {
    ...definition,
    specification: curveText(definition.equations, declared),
    extend: (further: Embedding): CurveDefinition => extendedWithNames(definition.extend, further),
  };
}

/** A text that names no modulus fits a field with any. */
function checkNamedField(field: Field, named: Field | undefined): void {
  if (named === undefined || named.equals(field) || named.equals(GF(field.order))) return;
  throw new InputError(`the text gives a curve over ${named}, but the field is ${field}`);
}

export function defineFromText(field: Field, text: string): CurveDefinition {
  const { equations, variables, field: namedField } = readDescription(text);
  checkNamedField(field, namedField);
  const member = printedMember(field, equations);
  if (member && (!variables || variables.join() === variablesOf(member).join())) return member;
  const definition = variables
    ? withDeclaredVariables(field, equations, variables)
    : withInferredVariables(field, equations);
  return {
    ...definition,
    specification: text,
    equations: equations[0] === text.trim() ? [text] : equations,
    declaresVariables: variables !== undefined,
    extend: (embedding: Embedding): CurveDefinition => extendedWithNames(definition.extend, embedding),
  };
}

/** The equations and the field on one line, as `defineFromText` reads them. */
export function formatCurve(definition: CurveDefinition): string {
  const { cover, equations, homogenising, declaresVariables } = definition;
  const { field } = cover.finite;
  if (equations.length === 0) return `the line over ${field}`;
  const variables = [...variablesOf(definition), ...(homogenising ? [homogenising] : [])];
  const declared = declaresVariables || !areEvident(field, variables) ? variables : undefined;
  return `${curveText(equations, declared).replace(/\s*[\n\r]\s*/g, " ")} over ${field}`;
}
