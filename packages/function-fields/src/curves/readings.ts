/** The ways in which the words of some equations may stand for variables, powers and the field's generator. */
import type { Field } from "@agcodes/finite-fields";
import { inTermsOfA } from "@agcodes/finite-fields/packed";

export interface Reading {
  /** The equations, with every power written out. */
  readonly texts: readonly string[];
  /** In the order of the coordinates. */
  readonly variables: readonly string[];
  /** Whether digits after a letter were read as an exponent. */
  readonly isShort?: boolean;
}

const WORD = /[A-Za-z]\w*/g;
const LETTER_WITH_INDEX = /alpha|[A-Za-z](?:_?\d+)?/g;
const FIRST_VARIABLES = "xyz";
/** Singular prints no subscript, no exponent 0 or 1, and no power of a power. */
const NOT_SHORT = /_|[A-Za-z](?:0|1(?!\d))|[A-Za-z]\d+\s?(?:\^|\*\*|[⁰¹²³⁴-⁹])/;

function wordsOf(texts: readonly string[]): string[] {
  return [...new Set(texts.flatMap((text) => text.match(WORD) ?? []))];
}

/** x, y and z come first, then the other letters by the alphabet, and equal letters by their index. */
function compareVariables(first: string, second: string): number {
  const key = (name: string): string => {
    const group = FIRST_VARIABLES.includes(name[0].toLowerCase()) ? 0 : 1;
    return `${group}${name.toLowerCase().replace(/\d+/g, (index) => index.padStart(9, "0"))} ${name}`;
  };
  return key(first) < key(second) ? -1 : 1;
}

/** The names that may be the generator or a variable. Over an extension field, a is always the generator. */
function doubtfulNames({ degree }: Field): string[] {
  return degree === 1 ? ["a"] : ["w", "alpha", `z${degree}`];
}

/** Whether equations in these variables are read with just them, in this order, when none are declared. */
export function areEvident(field: Field, variables: readonly string[]): boolean {
  const areLetters = variables.every((name) => /^[A-Za-z]$/.test(name));
  const areIndexed = variables.every((name) => /^[A-Za-z]\d*$/.test(name)) && NOT_SHORT.test(variables.join(" "));
  const isSorted = variables.every((name, v) => v === 0 || compareVariables(variables[v - 1], name) < 0);
  return (areLetters || areIndexed) && isSorted && !variables.some((name) => doubtfulNames(field).includes(name));
}

/** Whether each word is a product of x, y, z and the generator. */
export function isInXYZ(field: Field, text: string): boolean {
  return wordsOf([inTermsOfA(field, text, [...FIRST_VARIABLES])]).every((word) => /^[xyza]+$/i.test(word));
}

/** The texts with the constants of other systems in a, but for those names that may be variables. */
function plainTexts(field: Field, equations: readonly string[]): string[] {
  return equations.map((text) => inTermsOfA(field, text, doubtfulNames(field)));
}

/** Singular's `x3y+a2` as `x^3 y+a^2`; undefined for texts that Singular cannot have printed so. */
export function longForm(field: Field, equations: readonly string[]): string[] | undefined {
  const texts = plainTexts(field, equations);
  if (texts.some((text) => NOT_SHORT.test(text)) || !texts.some((text) => /[A-Za-z]\d/.test(text))) return undefined;
  return texts.map((text) => text.replace(/([A-Za-z])(\d+)/g, "$1^$2 "));
}

/** A reading for each choice of the doubtful names that are variables. The one with the fewest comes first. */
function readingsWith(field: Field, texts: readonly string[], names: readonly string[]): Reading[] {
  const doubtful = doubtfulNames(field).filter((name) => names.includes(name));
  let choices = [names.filter((name) => name !== "a" && !doubtful.includes(name))];
  for (const name of doubtful) choices = [...choices, ...choices.map((variables) => [...variables, name])];
  return choices.map((variables) => ({ texts, variables: variables.sort(compareVariables) }));
}

function lettersOf(word: string): string[] {
  const letters = word.match(LETTER_WITH_INDEX) ?? [];
  return letters.join("") === word ? letters : [word];
}

function readingsByLetter(field: Field, texts: readonly string[]): Reading[] {
  // The generator is known under another name than a only as a word of its own.
  const apart = (word: string): string => {
    const letters = lettersOf(word);
    return letters.some((letter) => doubtfulNames(field).includes(letter)) ? letters.join(" ") : word;
  };
  const spaced = texts.map((text) => text.replace(WORD, apart));
  return readingsWith(field, spaced, [...new Set(wordsOf(texts).flatMap(lettersOf))]);
}

/** The readings in which each name is one letter, with or without an index. */
export function letterReadings(field: Field, equations: readonly string[]): Reading[] {
  const expanded = longForm(field, equations);
  const short = expanded ? readingsByLetter(field, expanded) : [];
  const long = readingsByLetter(field, plainTexts(field, equations));
  return [...short.map((reading) => ({ ...reading, isShort: true })), ...long];
}

/** The readings in which each word is one name. There are none where a word looks like a product. */
export function wordReadings(field: Field, equations: readonly string[]): Reading[] {
  const texts = plainTexts(field, equations);
  const words = wordsOf(texts);
  const longWords = words.filter((word) => lettersOf(word).length > 1);
  const isProduct = (word: string): boolean =>
    /^[xyza\d]+$/i.test(word) || (word.length === 2 && [...word].some((letter) => words.includes(letter)));
  return longWords.length === 0 || longWords.some(isProduct) ? [] : readingsWith(field, texts, words);
}
