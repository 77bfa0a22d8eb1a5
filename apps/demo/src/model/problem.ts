/** Refusals of input, each with the field of the page that it belongs beside. */
import { InputError } from "@agcodes/finite-fields";

export interface Problem {
  readonly field?: string;
  readonly message: string;
}

export class FieldError extends InputError {
  constructor(
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
}

export function problemOf(error: unknown): Problem {
  const message = error instanceof Error ? error.message : String(error);
  return error instanceof FieldError ? { field: error.field, message } : { message };
}

/** Runs `work`, and blames a field for any refusal that names none. */
export function blaming<T>(field: string | ((message: string) => string), work: () => T): T {
  try {
    return work();
  } catch (error) {
    const problem = problemOf(error);
    throw new FieldError(
      problem.field ?? (typeof field === "string" ? field : field(problem.message)),
      problem.message,
    );
  }
}

export function attempt<T>(work: () => T): { value?: T; problem?: Problem } {
  try {
    return { value: work() };
  } catch (error) {
    return { problem: problemOf(error) };
  }
}

export const messageFor = (problem: Problem | undefined, field: string): string | undefined =>
  problem?.field === field ? problem.message : undefined;

export const excerpt = (text: string): string =>
  text.trim() === "" ? "nothing" : `"${text.length > 24 ? `${text.slice(0, 24)}…` : text}"`;

export function readInteger(field: string, text: string, least: number, most: number): number {
  const value = /^\s*\d+\s*$/.test(text) ? Number(text) : Number.NaN;
  if (value >= least && value <= most) return value;
  throw new FieldError(field, `expected an integer from ${least} to ${most}, got ${excerpt(text)}`);
}

export const readSeed = (text: string): number => readInteger("seed", text, 0, 2 ** 32 - 1);
