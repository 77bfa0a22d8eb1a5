import {
  cssQuantumCode,
  hermitianQuantumCode,
  isSelfOrthogonal,
  type LinearCode,
  type QuantumCode,
} from "@agcodes/codes";
import { InputError } from "@agcodes/finite-fields";
import type { Command } from "commander";
import { type QuantumAnswer, quantumAnswer } from "../distance/answer.js";
import { answerLines, showingSearch, verdictOf } from "../distance/display.js";
import { loadCodes } from "../input/specification.js";
import type { CodeOptions } from "../options/equations.js";
import { flag, type Values } from "../options/parameters.js";
import { codeCommand, examples, notation } from "../options/shared.js";
import { printLines } from "../output/print.js";
import { showing } from "../output/progress.js";
import type { WordStyle } from "../output/words.js";
import { DISTANCE } from "./distance.js";
import { matrixLines } from "./matrix.js";

export const QUANTUM = {
  css: flag("use the ordinary inner product, not the Hermitian one"),
  stabilisers: flag("print the stabiliser matrix (X | Z) instead", {
    conflicts: ["distance", ...Object.keys(DISTANCE)],
  }),
  distance: flag("find the least weight outside the stabiliser; the next three imply it"),
  ...DISTANCE,
  weights: flag("also count the logical operators of each weight"),
};

type QuantumOptions = WordStyle & Values<typeof QUANTUM>;

const CONSTRUCTIONS = { css: "CSS", hermitian: "Hermitian" };

const HELP = `
One code over GF(r^2) must be Hermitian self-orthogonal, and gives a quantum
code over GF(r). With --css, or over any other field, it must lie in its dual.
Two codes must be nested, the smaller first, and give their CSS code. X and
Z checks are such a pair, as a generator and as a parity-check matrix.

With --distance, --json adds lower, upper, distance and a witness (X | Z). For a
CSS code, x and z hold the same for the logical operators of each type. The
search ends as that of agcodes distance does.
${examples(
  "agcodes quantum hermitian:q=4,m=14",
  "agcodes quantum bch:q=2,n=7,d=3,dual=true --stabilisers",
  "agcodes quantum rs:q=7,k=2 rs:q=7,k=4 --json",
  "agcodes quantum generator:q=2,file=x.txt checks:q=2,file=z.txt --distance",
)}`;

export function quantumCodeOf(code: LinearCode, outer: LinearCode | undefined, { css }: QuantumOptions): QuantumCode {
  if (outer || css || code.field.degree % 2 === 1) return cssQuantumCode(code, outer);
  if (!isSelfOrthogonal(code, "hermitian") && isSelfOrthogonal(code)) {
    throw new InputError(`the ${code} is not Hermitian self-orthogonal; it does lie in its dual, so try --css`);
  }
  return hermitianQuantumCode(code);
}

export function quantumRecord({ length, dimension, distanceBound, field, construction }: QuantumCode): object {
  return { length, dimension, distanceBound, fieldOrder: field.order, construction };
}

function summary(quantum: QuantumCode, { json }: QuantumOptions): string {
  if (json) return JSON.stringify(quantumRecord(quantum));
  return `${quantum}, by the ${CONSTRUCTIONS[quantum.construction]} construction`;
}

export function wantsDistance({ distance, weights, timeLimit, workers }: QuantumOptions): boolean {
  return Boolean(distance || weights) || timeLimit !== undefined || workers !== undefined;
}

function* distanceLines(quantum: QuantumCode, answer: QuantumAnswer, style: WordStyle): Generator<string> {
  const { length, dimension, field } = quantum;
  const title = `[[${length}, ${dimension}]] quantum code over ${field}`;
  const noun = dimension > 0 ? "logical operator" : "stabiliser";
  if (!answer.x || !answer.z) return yield* answerLines({ title, field, noun }, answer, style);
  yield `# ${title}: ${verdictOf(answer)}`;
  yield* answerLines({ title: "X", field, noun }, answer.x, style);
  yield* answerLines({ title: "Z", field, noun }, answer.z, style);
}

async function printDistance(quantum: QuantumCode, options: QuantumOptions): Promise<void> {
  const record = showing("building the quantum code", () => options.json && quantumRecord(quantum));
  const answer = await showingSearch(options, (settings) => quantumAnswer(quantum, settings));
  await printLines(record ? [JSON.stringify({ ...record, ...answer })] : distanceLines(quantum, answer, options));
}

async function printQuantum(
  argument: string,
  second: string | undefined,
  options: QuantumOptions & CodeOptions,
): Promise<void> {
  const [code, outer] = await loadCodes(second === undefined ? [argument] : [argument, second], options);
  const quantum = showing("building the quantum code", () => quantumCodeOf(code, outer, options));
  if (wantsDistance(options)) return printDistance(quantum, options);
  const wantsMatrix = options.stabilisers || options.notation !== undefined;
  const lines = showing("building the quantum code", () =>
    wantsMatrix ? matrixLines(quantum.stabiliserMatrix(), options) : [summary(quantum, options)],
  );
  await printLines(lines);
}

export function addQuantum(program: Command): void {
  const table = { ...QUANTUM, notation };
  codeCommand(program, "quantum", "show the quantum code of a self-orthogonal code or a nested pair", table)
    .argument("[outer]", "a code that contains the first")
    .addHelpText("after", HELP)
    .action(printQuantum);
}
