/** A trace in words. By default elements are written as they are in functions, so that a reader can compute with both. */
import { hasCurve, type LinearCode } from "@agcodes/codes";
import { checkLinearCode, curveAncestor, originOf } from "@agcodes/codes/internal";
import { type Field, formatElement, GF, type Notation } from "@agcodes/finite-fields";
import { checkNotation, wrongArgument } from "@agcodes/finite-fields/internal";
import type {
  AlgorithmStep,
  BasisStep,
  CosetStep,
  InterpolationStep,
  Locator,
  OutcomeStep,
  RootsStep,
  SyndromesStep,
  TraceStep,
  VoteStep,
} from "../trace-steps.js";

/** Writes an element. */
type Write = (element: number, fieldOrder?: number) => string;

const INDENT = "  ";

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
const indented = (lines: readonly string[]): string[] => lines.map((line) => INDENT + line);

/** The entries that a step holds, of `count` in all. */
function listed(entries: readonly (string | number)[], count: number = entries.length): string {
  return entries.join(", ") + (count > entries.length ? ` and ${count - entries.length} more` : "");
}

function symbols(write: Write, word: readonly (number | null)[]): string {
  return `(${listed(word.map((symbol) => (symbol === null ? "?" : write(symbol))))})`;
}

function locatorText(locator: Locator): string {
  return locator.function ?? `a function of pole order ${locator.poleOrder}`;
}

function algorithmLines(write: Write, field: Field, step: AlgorithmStep): string[] {
  const { name, radius, length, dimension, twin, erasures, word } = step;
  const code = `${twin ? `${twin} ` : ""}[${length}, ${dimension}] code over ${field}`;
  const erased = erasures > 0 ? `, with ${counted(erasures, "erasure")}` : "";
  const heading = `${name}, to radius ${radius} in the ${code}${erased}`;
  return [heading, ...indented(word ? [`r = ${symbols(write, word)}`] : [])];
}

function syndromeLines(write: Write, { count, nonzero, syndromes, isScaled, multipliers }: SyndromesStep): string[] {
  const summary = `${counted(count, "syndrome")}, ${nonzero} not zero`;
  if (syndromes.length === 0) return [summary];
  if (syndromes.every((syndrome) => syndrome.function)) {
    const values = syndromes.map((syndrome) => `S(${syndrome.function}) = ${write(syndrome.value)}`);
    const definition = `S(h) = sum of ${isScaled ? "v_j " : ""}h(P_j) r_j`;
    const factors = multipliers ? [`v = ${symbols(write, multipliers)}`] : [];
    const rest = count > values.length ? [`and ${count - values.length} more`] : [];
    return [`${summary}, where ${definition}`, ...indented([...factors, ...values, ...rest])];
  }
  const values = syndromes.map(({ value }) => write(value));
  const products = syndromes.flatMap(({ check }, i) => (check ? [`${symbols(write, check)} . r = ${values[i]}`] : []));
  return products.length === count ? [summary, ...indented(products)] : [`${summary}: ${listed(values, count)}`];
}

function voteLines(write: Write, step: VoteStep): string[] {
  const term = step.function ?? `the term of weight ${step.weight}`;
  const subjects = {
    syndrome: step.function ? `the syndrome S(${term}) of the errors` : `the errors' syndrome of weight ${step.weight}`,
    coefficient: `the coefficient of ${term}`,
    zero: `${step.function ?? `the weight ${step.weight}`}, which the code lacks`,
  };
  const elected = [...step.elected.map((value) => write(value)), ...(step.isOpen ? ["any other value"] : [])];
  const verdict = elected.join(" or ") || "no value passes";
  const depth = step.depth > 0 ? ` (below ${counted(step.depth, "branching")})` : "";
  const voters = step.voters.map((voter) => {
    const choice = voter.value === null ? "against 0" : `for ${write(voter.value)}`;
    return `${counted(voter.votes, "vote")} ${choice}, from ${locatorText(voter)}`;
  });
  return [`vote on ${subjects[step.on]}${depth}: ${verdict}`, ...indented(voters)];
}

function cosetLines(write: Write, step: CosetStep): string[] {
  const { place, designedDistance, order, discrepancies, votes, elected } = step;
  const subject = `the coset at ${place} over GF(${order}), from the designed distance ${designedDistance}`;
  const verdict = elected === null ? "no value passes" : write(elected, order);
  const counts = votes.map(({ value, count }) => `${counted(count, "vote")} for ${write(value, order)}`);
  return [`vote on ${subject}: ${verdict}`, INDENT + listed([`known syndromes of rank ${discrepancies}`, ...counts])];
}

function basisLines({ leastErrors, locators, degrees }: BasisStep): string[] {
  if (!locators || !degrees) return [`Groebner basis: at least ${counted(leastErrors ?? 0, "error")}`];
  const bounds = ["A", "B"].map((name, i) => (degrees[i] < 0 ? `${name} = 0` : `deg ${name} <= ${degrees[i]}`));
  const members = locators.map((locator, i) => `L${i + 1} = ${locatorText(locator)}`);
  return [`key equation: each locator is A L1 + B L2, with ${bounds.join(" and ")}`, ...indented(members)];
}

function polynomialText(coefficients: readonly string[]): string {
  const terms = coefficients.flatMap((coefficient, t) => {
    if (coefficient === "0") return [];
    if (t === 0) return [coefficient];
    const power = t === 1 ? "z" : `z^${t}`;
    if (coefficient === "1") return [power];
    return [/[ /]/.test(coefficient) ? `(${coefficient})*${power}` : `${coefficient}*${power}`];
  });
  return terms.reverse().join(" + ");
}

function interpolationLines({ isRational, s, ell, weight, bound, coefficients }: InterpolationStep): string[] {
  const points = isRational ? "(x_j, -L2(x_j) / L1(x_j))" : "(P_j, r_j)";
  const through = s === undefined ? "interpolation" : `interpolation through the ${points} with s = ${s}`;
  const lines = coefficients ? [`Q = ${polynomialText(coefficients)}`] : [];
  if (bound === undefined) lines.push(`weighted degree ${weight}`);
  else if (weight < bound) lines.push(`weighted degree ${weight} < ${bound}, so each near codeword gives a root`);
  else lines.push(`weighted degree ${weight} >= ${bound}, so a near codeword may give no root`);
  return [`${through}, ell = ${ell}`, ...indented(lines)];
}

function rootLines({ count, roots }: RootsStep): string[] {
  if (!roots) return [`${counted(count, "candidate")} for a root of Q`];
  return [`Q has ${counted(count, "root")}`, ...indented(roots.map((root) => `z = ${root}`))];
}

function outcomeLines(write: Write, { count, codewords, complete, omitted }: OutcomeStep): string[] {
  const found = codewords.map(({ function: f, distance, positions, errors }) => {
    const values = errors.map((error, i) => `e_${positions[i]} = ${write(error)}`);
    const wrong = distance === 0 ? "no errors" : `${counted(distance, "error")}: ${listed(values, distance)}`;
    return f === undefined ? wrong : `f = ${f}, with ${wrong}`;
  });
  const verdict = complete ? "and no other is within the radius" : "but the list is not proven complete";
  const none = complete ? "no codeword is within the radius" : "found no codeword, which proves nothing";
  return [
    ...(omitted > 0 ? [`${omitted} more votes and divisions are left out`] : []),
    count === 0 ? none : `found ${counted(count, "codeword")}, ${verdict}`,
    ...indented(found),
  ];
}

function innerLines(write: Write, step: Exclude<TraceStep, AlgorithmStep>): string[] {
  switch (step.kind) {
    case "syndromes":
      return syndromeLines(write, step);
    case "locator": {
      const zeros = step.zeroCount === 0 ? "no position" : `the positions ${listed(step.zeros, step.zeroCount)}`;
      return [`locator: ${locatorText(step)}`, `${INDENT}it vanishes at ${zeros}`];
    }
    case "vote":
      return voteLines(write, step);
    case "coset":
      return cosetLines(write, step);
    case "basis":
      return basisLines(step);
    case "division":
      return [`division by the locator ${locatorText(step)}: ${step.isExact ? "exact" : "not exact"}`];
    case "key-equations":
      return [`key equations with s = ${step.s}, ell = ${step.ell}`];
    case "interpolation":
      return interpolationLines(step);
    case "roots":
      return rootLines(step);
    case "adaptation": {
      const removals = step.removed.map((j, i) => `without P_${j}: dim S(F) = ${step.dimensions[i + 1]}`);
      const rest = step.count > removals.length ? [`and ${step.count - removals.length} more`] : [];
      return [`deg F = ${step.degree}: dim S(F) = ${step.dimensions[0]}`, ...indented([...removals, ...rest])];
    }
    case "outcome":
      return outcomeLines(write, step);
    default:
      throw wrongArgument("a step from onTrace", step);
  }
}

/** The code, or the relative of it, that an algorithm works in. A twin has the field and the curve of its code. */
function searchedCode(code: LinearCode | undefined, step: AlgorithmStep): LinearCode | undefined {
  if (!code) return undefined;
  const fits = step.twin ? hasCurve(code) : code.length === step.length && code.dimension === step.dimension;
  const own = fits && code.field.order === step.order ? code : undefined;
  const inParent = searchedCode(code.parent, step);
  return inParent ?? own ?? searchedCode(originOf(code)?.code, step);
}

/** The step with its functions in a notation. `integer` has the integers that stand for elements as coefficients. */
function inNotation<Step extends TraceStep>(step: Step, code: LinearCode, notation: Notation): Step {
  function rewritten(text: string): string {
    if (!hasCurve(code) || text === "0" || text === "1") return text;
    const [, above, below] = /^\((.*)\) \/ \((.*)\)$/.exec(text) ?? [];
    if (above) return `(${rewritten(above)}) / (${rewritten(below)})`;
    const f = code.curve.function(text);
    return notation === "integer"
      ? f
          .format("python")
          .replace(/F\((\d+)\)/g, "$1")
          .replaceAll("**", "^")
      : f.format(notation);
  }
  return JSON.parse(JSON.stringify(step), (key, value) => {
    if (key === "function") return rewritten(value);
    return key === "coefficients" || key === "roots" ? value.map(rewritten) : value;
  });
}

/**
 * The steps that `onTrace` gave for a word of a code, as lines of text. Each algorithm has a heading, and its steps are
 * indented below it. A notation applies to all elements and functions. The wording may change in any release.
 *
 * @example
 * ```ts
 * import { buildCode } from "@agcodes/codes";
 * import { createDecoder, describeTrace, type TraceStep } from "@agcodes/decoders";
 *
 * const code = buildCode("rs:q=7,n=7,k=3");
 * const steps: TraceStep[] = [];
 * createDecoder(code, "syndrome").decode([5, 5, 1, 5, 5, 5, 5], { onTrace: (step) => steps.push(step) });
 * console.log(describeTrace(code, steps)[0]); // syndrome, to radius 2 in the [7, 3] code over GF(7)
 * ```
 */
export function describeTrace(code: LinearCode, steps: readonly TraceStep[], notation?: Notation): string[] {
  checkLinearCode("the first argument of describeTrace", code);
  if (!Array.isArray(steps)) throw wrongArgument("an array of steps from onTrace", steps);
  if (notation !== undefined) checkNotation(notation);
  let searched: LinearCode = curveAncestor(code) ?? code;
  const write: Write = (x, order = searched.field.order) => {
    const field = order === searched.field.order ? searched.field : GF(order);
    return notation ? formatElement(field, x, notation) : field.format(x);
  };
  return steps.flatMap((step: TraceStep) => {
    if (!step?.kind) throw wrongArgument("a step from onTrace", step);
    if (step.kind !== "algorithm")
      return indented(innerLines(write, notation ? inNotation(step, searched, notation) : step));
    searched = searchedCode(code, step) ?? searched;
    return algorithmLines(write, searched.field, step);
  });
}
