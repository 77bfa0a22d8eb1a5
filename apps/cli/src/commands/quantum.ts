import {
  cssQuantumCode,
  hermitianQuantumCode,
  isSelfOrthogonal,
  type LinearCode,
  type QuantumCode,
} from "@agcodes/codes";
import { InputError } from "@agcodes/finite-fields";
import type { Command } from "commander";
import { loadCode } from "../input/specification.js";
import { flag, type Values, withRules } from "../options/parameters.js";
import { codeCommand, examples, notation } from "../options/shared.js";
import { printLines } from "../output/print.js";
import { showing } from "../output/progress.js";
import type { WordStyle } from "../output/words.js";
import { matrixLines } from "./matrix.js";

export const QUANTUM = {
  css: flag("use the ordinary inner product, not the Hermitian one"),
  stabilisers: flag("print the stabiliser matrix (X | Z) instead"),
};

type QuantumOptions = WordStyle & Values<typeof QUANTUM>;

const CONSTRUCTIONS = { css: "CSS", hermitian: "Hermitian" };

const HELP = `
One code over GF(r^2) must be Hermitian self-orthogonal, and gives a quantum
code over GF(r). With --css, or over any other field, it must lie in its dual.
Two codes must be nested, the smaller first, and give their CSS code.
${examples(
  "agcodes quantum hermitian:q=4,m=14",
  "agcodes quantum bch:q=2,n=7,d=3,dual=true --stabilisers",
  "agcodes quantum rs:q=7,k=2 rs:q=7,k=4 --json",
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

async function printQuantum(argument: string, second: string | undefined, options: QuantumOptions): Promise<void> {
  const code = await loadCode(argument);
  const outer = second === undefined ? undefined : await loadCode(second);
  const lines = showing("building the quantum code", () => {
    const quantum = quantumCodeOf(code, outer, options);
    return options.stabilisers ? matrixLines(quantum.stabiliserMatrix(), options) : [summary(quantum, options)];
  });
  await printLines(lines);
}

export function addQuantum(program: Command): void {
  const table = {
    ...QUANTUM,
    notation: withRules(notation, { onCommandLine: (own) => own.implies({ stabilisers: true }) }),
  };
  codeCommand(program, "quantum", "show the quantum code of a self-orthogonal code or a nested pair", table)
    .argument("[outer]", "a code that contains the first")
    .addHelpText("after", HELP)
    .action(printQuantum);
}
