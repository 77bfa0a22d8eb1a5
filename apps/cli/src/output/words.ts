/** Words as lines that every command reads back. */
import { type Field, formatElement, type Notation } from "@agcodes/finite-fields";

export interface WordStyle {
  readonly json?: boolean;
  readonly notation?: Notation;
}

export type Word = Uint32Array | readonly (number | null)[];

function joined(word: Word, separator: string, erasure: string): string {
  let text = "";
  for (let i = 0; i < word.length; i++) text += i === 0 ? (word[i] ?? erasure) : separator + (word[i] ?? erasure);
  return text;
}

export const jsonWord = (word: Word): string => `[${joined(word, ",", "null")}]`;

export function wordFormatter(field: Field, { json, notation = "integer" }: WordStyle): (word: Word) => string {
  if (json) return jsonWord;
  if (notation === "integer") return (word) => joined(word, " ", "?") || "[]";
  return (word) => {
    const symbols = Array.from(word, (x) => (x === null ? "?" : formatElement(field, x, notation))).join(", ");
    return notation === "singular" && word.length > 0 ? symbols : `[${symbols}]`;
  };
}
