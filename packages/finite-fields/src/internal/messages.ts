/** The parts of error messages. */
import { AgcodesError, InputError } from "../errors.js";

const LONGEST_QUOTE_CHARACTERS = 60;
const ELLIPSIS = "...";
/** What a terminal obeys. `JSON.stringify` leaves some of it as it is: DEL, the C1 controls and the marks of direction. */
export const CONTROLS: RegExp = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** A character as the escape that JSON reads, such as `\u001b`. */
export function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Text to quote in a message: on one line, cut short, and with its control characters spelt out. */
export function quoted(text: string): string {
  const isLong = text.length > LONGEST_QUOTE_CHARACTERS;
  const start = isLong ? text.slice(0, LONGEST_QUOTE_CHARACTERS - ELLIPSIS.length) + ELLIPSIS : text;
  return JSON.stringify(start).replace(CONTROLS, escaped);
}

/** A wrong argument in a few words, to follow "got" in a message. */
export function described(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "string") return `the text ${quoted(value)}`;
  if (typeof value === "bigint") return `the bigint ${value}`;
  if (typeof value === "function" || typeof value === "symbol") return `a ${typeof value}`;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** The error for an argument `what`, whose `value` is not as `expected`. */
export function mustBe(what: string, expected: string, value: unknown): InputError {
  return new InputError(`${what} must be ${expected}, got ${described(value)}`);
}

/** The same for an argument that needs no name. */
export function wrongArgument(expected: string, value: unknown): InputError {
  return new InputError(`expected ${expected}, got ${described(value)}`);
}

/** Runs `work`, and starts the message of any refusal with the part of the input that it concerns. */
export function within<T>(context: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof AgcodesError) error.message = `${context}: ${error.message}`;
    throw error;
  }
}

/** The fewest insertions, deletions and replacements that turn one word into the other. */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replacement = row[j] + (a[i] === b[j] ? 0 : 1);
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, replacement));
    }
    row = next;
  }
  return row[b.length];
}

const COMPARED_CHARACTERS = 40;
/** A misspelling changes at most this share of a word's letters. */
const MISSPELT_SHARE = 0.4;
const SHORTEST_ABBREVIATION_CHARACTERS = 3;

/** The known word that a misspelt one most likely stands for, as the end of a message. */
export function suggestion(word: string, known: readonly string[]): string {
  const start = word.slice(0, COMPARED_CHARACTERS).toLowerCase();
  const abbreviates = (name: string): boolean =>
    start.length >= SHORTEST_ABBREVIATION_CHARACTERS && name.startsWith(start);
  const [best] = known
    .map((name) => ({ name, distance: editDistance(start, name.toLowerCase()) }))
    .filter(({ name, distance }) => distance <= name.length * MISSPELT_SHARE || abbreviates(name))
    .sort((a, b) => a.distance - b.distance);
  const opening = best ? `did you mean "${best.name}"? Expected` : "expected";
  return `${opening} one of ${known.join(", ")}`;
}
