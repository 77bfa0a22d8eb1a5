/** The first and the last step of an algorithm. */
import { functionOfMessage, hasCurve, type LinearCode } from "@agcodes/codes";
import type { Candidate, DecodeResult } from "../decoder.js";
import { type AlgorithmStep, type OutcomeStep, TRACE_LIMITS, type TracedCodeword } from "../trace-steps.js";
import { isKept, type Word } from "../words/word.js";
import { firstEntries, optional } from "./tracer.js";

export type Twin = AlgorithmStep["twin"];

export function algorithmStep(code: LinearCode, word: Word, name: string, radius: number, twin?: Twin): AlgorithmStep {
  const { length, dimension, field } = code;
  const symbolAt = (symbol: number, position: number): number | null => (isKept(word, position) ? symbol : null);
  const symbols = length <= TRACE_LIMITS.length ? Array.from(word.received, symbolAt) : undefined;
  const searched = { length, dimension, order: field.order, ...optional("twin", twin) };
  return { kind: "algorithm", name, radius, ...searched, erasures: word.erasures, ...optional("word", symbols) };
}

/** A candidate may lack its message, or have the systematic one, so the codeword is unencoded. */
function functionText(code: LinearCode, { codeword }: Candidate): string | undefined {
  if (!hasCurve(code) || code.length > TRACE_LIMITS.length || code.dimension > TRACE_LIMITS.terms) return undefined;
  return functionOfMessage(code, code.unencode(codeword)).toString();
}

function traced(code: LinearCode, word: Word, candidate: Candidate): TracedCodeword {
  const { codeword, distance } = candidate;
  const wrong = Array.from(codeword.keys()).filter((j) => isKept(word, j) && codeword[j] !== word.received[j]);
  const positions = firstEntries(wrong);
  const errors = positions.map((j) => code.field.sub(word.received[j], codeword[j]));
  return { ...optional("function", functionText(code, candidate)), distance, positions, errors };
}

export function outcomeStep(code: LinearCode, word: Word, result: DecodeResult, omitted: number = 0): OutcomeStep {
  const { candidates, complete } = result;
  const codewords = firstEntries(candidates).map((candidate) => traced(code, word, candidate));
  return { kind: "outcome", count: candidates.length, codewords, complete, omitted };
}
