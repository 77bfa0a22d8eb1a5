/** Words over a small field as rows of letters. A letter is a byte, whose digits in base q are one or more symbols. */
import { type Field, type Matrix, matrixRows, type Vector } from "@agcodes/finite-fields";
import { checkpoint, LOOKUP_LETTERS, oncePer, sum, tabulate, WordTable } from "@agcodes/finite-fields/internal";
import { fromDigits, toDigits } from "@agcodes/finite-fields/packed";

/** The order of the largest field whose symbols fit a letter. */
export const LETTER_VALUES = 256;

function symbolsPerLetter(order: number): number {
  if (order === 2) return 4;
  return order ** 2 <= LOOKUP_LETTERS ? 2 : 1;
}

export function letterCount(order: number, symbols: number): number {
  return Math.ceil(symbols / symbolsPerLetter(order));
}

interface Alphabet {
  /** The sum of the letters a and b, at a * LETTER_VALUES + b. */
  readonly sums: Uint8Array;
  /** The letter a times the element c, at c * LETTER_VALUES + a. */
  readonly multiples: Uint8Array;
  /** The distances between letters of several symbols. */
  readonly lookup?: Uint8Array;
}

const alphabetOf = oncePer(({ order, add, mul }: Field): Alphabet => {
  const width = symbolsPerLetter(order);
  const letters = tabulate(order ** width, (letter) => [...toDigits(letter, order, width)]);
  const sums = new Uint8Array(letters.length * LETTER_VALUES);
  const multiples = new Uint8Array(order * LETTER_VALUES);
  const lookup = width > 1 ? new Uint8Array(LOOKUP_LETTERS ** 2) : undefined;
  for (const [a, left] of letters.entries()) {
    for (const [b, right] of letters.entries()) {
      const symbols = left.map((symbol, i) => add(symbol, right[i]));
      sums[a * LETTER_VALUES + b] = fromDigits(symbols, order);
      if (lookup) lookup[a * LOOKUP_LETTERS + b] = sum(left.map((symbol, i) => Number(symbol !== right[i])));
    }
    for (let c = 0; c < order; c++) {
      const symbols = left.map((symbol) => mul(c, symbol));
      multiples[c * LETTER_VALUES + a] = fromDigits(symbols, order);
    }
  }
  return { sums, multiples, lookup };
});

/** The rows of a matrix, with all their multiples. */
export class LetterRows {
  readonly letters: number;
  private readonly order: number;
  private readonly alphabet: Alphabet;
  /** Laid out as [row][coefficient][letter]. */
  private readonly multiples: Uint8Array;

  constructor(matrix: Matrix) {
    const { field, rows, columns } = matrix;
    const { order } = field;
    const letters = letterCount(order, columns);
    this.order = order;
    this.letters = letters;
    this.alphabet = alphabetOf(field);
    this.multiples = new Uint8Array(rows * order * letters);
    for (const [row, symbols] of matrixRows(matrix).entries()) {
      checkpoint();
      const word = this.lettersOf(symbols);
      for (let i = 0; i < letters; i++) {
        for (let c = 1; c < order; c++) {
          this.multiples[(row * order + c) * letters + i] = this.alphabet.multiples[c * LETTER_VALUES + word[i]];
        }
      }
    }
  }

  /** The letters of symbols that are as many as a row's. */
  lettersOf(symbols: Vector): Uint8Array {
    const { order } = this;
    const width = symbolsPerLetter(order);
    const word = new Uint8Array(this.letters);
    for (let i = 0; i < word.length; i++) {
      for (let j = Math.min(symbols.length, (i + 1) * width) - 1; j >= i * width; j--) {
        word[i] = word[i] * order + symbols[j];
      }
    }
    return word;
  }

  /** Zero words, to hold the partial sums of a walk. */
  words(count: number): Uint8Array[] {
    return tabulate(count, () => new Uint8Array(this.letters));
  }

  emptyTable(capacity: number): WordTable {
    return new WordTable(capacity, this.letters, this.alphabet.lookup);
  }

  /** target = source + coefficient * row. */
  add(target: Uint8Array, source: Uint8Array, row: number, coefficient: number): void {
    const { letters, multiples } = this;
    const { sums } = this.alphabet;
    const start = (row * this.order + coefficient) * letters;
    for (let i = 0; i < letters; i++) target[i] = sums[source[i] * LETTER_VALUES + multiples[start + i]];
  }
}
