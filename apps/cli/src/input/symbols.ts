/** The formats of messages, codewords, received words and lists of symbols. */
import { type ElementOptions, type Field, InputError, parseElement } from "@agcodes/finite-fields";
import { quoted } from "@agcodes/finite-fields/internal";
import { baseAdvice, baseDoubt, elementInBase } from "./digits.js";
import type { RowFormat } from "./reader.js";
import { runOfBits } from "./runs.js";

export interface SymbolOptions extends ElementOptions {
  /** The base of bare digits outside JSON. */
  readonly base?: number;
}

const ERASURES = ["?", "null", "None"];
const [TAB, SPACE, COMMA, ZERO, NINE, QUESTION] = Array.from("\t ,09?", (character) => character.charCodeAt(0));
const PLAIN_DECIMAL = /^(?:0|[1-9]\d*)$/;
/** Integers as spreadsheets and programming languages write them: `3.0`, `3.0e+00`, `0x1f`, `0b101`. */
const NUMBER_LITERAL = /^(?:[+-]?\d+(?:\.\d*)?e[+-]?\d+|[+-]?\d+\.\d*|0x[\da-f]+|0b[01]+)$/i;
/** `0b10` is also a hexadecimal number of four digits. */
const AMBIGUOUS_BINARY = /^0b[01]{2}$/i;

/** Reads unpadded integers and `?` with blanks or single commas between them, in square brackets or none. */
function quickRow(line: string, length: number, order: number, erasures: boolean): (number | null)[] | undefined {
  const bracketed = line[0] === "[" && line[line.length - 1] === "]" ? 1 : 0;
  const end = line.length - bracketed;
  const characterAt = (i: number): number => (i < end ? line.charCodeAt(i) : SPACE);
  const row: (number | null)[] = [];
  let afterComma = false;
  for (let i = bracketed; i < end; i++) {
    let character = line.charCodeAt(i);
    if (character === QUESTION && erasures) {
      row.push(null);
      i++;
      character = characterAt(i);
      afterComma = false;
    } else if (character >= ZERO && character <= NINE) {
      const start = i;
      let value = 0;
      do {
        value = value * 10 + (character - ZERO);
        i++;
        character = characterAt(i);
      } while (character >= ZERO && character <= NINE);
      const isPadded = i - start > 1 && line.charCodeAt(start) === ZERO;
      if (isPadded || value >= order || row.length === length) return undefined;
      row.push(value);
      afterComma = false;
    }
    if (character === COMMA && !afterComma) afterComma = true;
    else if (character !== SPACE && character !== TAB) return undefined;
  }
  return row.length === length && length > 0 ? row : undefined;
}

/** An element in any notation, with bare digits as decimal. */
function elementOf(field: Field, text: string, options: ElementOptions): number {
  if (PLAIN_DECIMAL.test(text) && Number(text) < field.order) return Number(text);
  if (/^[1-9]\d{0,2}\.\d{3}$/.test(text) && Number(text.replace(".", "")) < field.order) {
    throw new InputError(`the point in ${quoted(text)} may mark decimals or thousands; write the integer without it`);
  }
  const isLiteral =
    NUMBER_LITERAL.test(text) && !(AMBIGUOUS_BINARY.test(text) && Number.parseInt(text, 16) < field.order);
  if (!isLiteral) return parseElement(field, text, { generator: options.generator });
  if (!Number.isSafeInteger(Number(text))) throw new InputError(`expected an element of ${field}, got ${quoted(text)}`);
  return parseElement(field, String(Number(text)));
}

function symbolReader(field: Field, options: SymbolOptions): (text: string, isJson?: boolean) => number {
  const { base } = options;
  if (base === undefined || base === 10) {
    return (text) => {
      try {
        return elementOf(field, text, options);
      } catch (error) {
        throw error instanceof InputError ? new InputError(error.message + baseAdvice(field, text)) : error;
      }
    };
  }
  return (text, isJson) => {
    if (!isJson) return elementInBase(field, text, base) ?? elementOf(field, text, options);
    if (PLAIN_DECIMAL.test(text)) return elementOf(field, text, options);
    throw new InputError(
      `expected a decimal integer in JSON, got ${quoted(text)}; write base ${base} without brackets`,
    );
  };
}

/** What all formats of symbols have in common. */
function symbolFormat(
  field: Field,
  length: number,
  { base }: SymbolOptions,
): Pick<RowFormat<unknown>, "length" | "base" | "fieldOrder" | "doubt"> {
  const doubt = base === undefined ? (cells: readonly string[]) => baseDoubt(field, cells) : undefined;
  return { length, base, fieldOrder: field.order, doubt };
}

const isDecimal = ({ base = 10 }: SymbolOptions): boolean => base === 10;

const KEYS = {
  row: [],
  message: ["message"],
  codeword: ["codeword", "word", "sent"],
  word: ["received", "word", "codeword"],
};

/** Messages, rows of a matrix, or words in which no symbol is erased. */
export function vectorFormat(
  field: Field,
  length: number,
  role: keyof typeof KEYS,
  options: SymbolOptions,
): RowFormat<number> {
  const symbolOf = symbolReader(field, options);
  const quick = (line: string) => quickRow(line, length, field.order, false) as number[] | undefined;
  return {
    ...symbolFormat(field, length, options),
    row: `a ${role}`,
    cells: "symbols",
    keys: KEYS[role],
    quick: isDecimal(options) ? quick : undefined,
    run: field.order === 2 && length > 1 ? (line) => runOfBits(line, `a ${role}`, length, options.base) : undefined,
    cell(text: string, isJson?: boolean): number {
      if (ERASURES.includes(text))
        throw new InputError("expected a symbol, got an erasure, which only decode and recover take");
      return symbolOf(text, isJson);
    },
  };
}

export function receivedFormat(field: Field, length: number, options: SymbolOptions): RowFormat<number | null> {
  const symbolOf = symbolReader(field, options);
  return {
    ...vectorFormat(field, length, "word", options),
    quick: isDecimal(options) ? (line) => quickRow(line, length, field.order, true) : undefined,
    cell: (text, isJson) => (ERASURES.includes(text) ? null : symbolOf(text, isJson)),
  };
}

/** `[[3, 7], [0], []]` as `[3|7, 0, ?]`. */
function withListsAsCells(clean: string): string {
  const isNested = clean[0] === "[" && clean.includes("[", 1) && clean.endsWith("]");
  if (!isNested) return clean;
  const asCell = (_: string, symbols: string): string => (symbols.trim() === "" ? "?" : symbols.replaceAll(",", "|"));
  return `[${clean.slice(1, -1).replace(/\[([^[\]]*)\]/g, asCell)}]`;
}

/** Words with a list at each position: `3|7 0 ?`, or in JSON `[[3, 7], [0], []]`. */
export function listFormat(field: Field, length: number, options: SymbolOptions): RowFormat<number[]> {
  const symbolOf = symbolReader(field, options);
  return {
    ...symbolFormat(field, length, options),
    row: "a word",
    cells: "lists",
    keys: ["lists"],
    rewrite: withListsAsCells,
    cell: (text, isJson) => (ERASURES.includes(text) ? [] : text.split("|").map((part) => symbolOf(part, isJson))),
  };
}
