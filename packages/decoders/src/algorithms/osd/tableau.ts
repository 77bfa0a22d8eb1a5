/**
 * A code on its digits, in systematic form: check digits = information digits times A. A row of A belongs to an
 * information digit and a column to a check digit. One pivot step exchanges the two, so reaching another information set
 * takes at most min(k, n - k) steps, at any rate.
 */
import type { LinearCode } from "@agcodes/codes";
import { informationSets } from "@agcodes/codes/internal";
import type { Field, Matrix, Vector } from "@agcodes/finite-fields";
import { BitRows, bitRowWords, checkpoint, tabulate } from "@agcodes/finite-fields/internal";
import { pack, workspaceOf } from "@agcodes/finite-fields/packed";
import { digitsPerSymbol } from "./soft-word.js";
import type { Window } from "./window.js";

/** A, in the current scope of the field's workspace. */
interface Redundancy {
  get(row: number, column: number): number;
  /** Packs a nonzero multiple of a row's entries in the window's columns, into the words from `at` on. */
  writeWindow(windows: Uint32Array, at: number, row: number, factor: number, columns: Uint32Array): void;
  /** Solves the equation of the column for the digit of the row, whose entry there is not 0. */
  exchange(row: number, column: number): void;
  /** The sum of some rows, each times its factor. */
  combine(rows: ArrayLike<number>, factors: ArrayLike<number>): Vector;
}

export interface Tableau extends Pick<Redundancy, "writeWindow" | "combine"> {
  /** The digit of each row, and of each column. */
  readonly information: readonly number[];
  readonly checks: readonly number[];
  /** For each digit, its row; or for a check digit, -1 less its column. */
  readonly places: readonly number[];
}

/** Bit b of an information symbol stands for the element 2^b, and adds the bits of that multiple of the symbol's row. */
function binaryImage({ field, rows, columns, data }: Matrix): () => Redundancy {
  const { degree } = field;
  const rowWords = bitRowWords(columns * degree);
  const bits = new Uint32Array(rows * degree * rowWords);
  for (let row = 0; row < rows * degree; row++) {
    checkpoint();
    const factor = 1 << (row % degree);
    const first = Math.floor(row / degree) * columns;
    for (let column = 0; column < columns; column++) {
      const symbol = field.mul(factor, data[first + column]);
      const word = row * rowWords + ((column * degree) >>> 5);
      const shift = (column * degree) & 31;
      bits[word] |= symbol << shift;
      if (shift + degree > 32) bits[word + 1] |= symbol >>> (32 - shift);
    }
  }
  return () => {
    const matrix = new BitRows(field, bits, rowWords);
    return {
      get: (row, column) => matrix.get(row, column),
      writeWindow: (windows, at, row, _, chosen) => matrix.gather(windows, at, row, chosen),
      exchange: (row, column) => matrix.pivot(row, column),
      combine(chosen, factors): Vector {
        const sum = new Uint32Array(rowWords);
        for (let i = 0; i < chosen.length; i++) {
          if (factors[i] !== 0) matrix.addRowTo(sum, chosen[i]);
        }
        const digits = new Uint32Array(columns * degree);
        for (let column = 0; column < digits.length; column++) digits[column] = (sum[column >>> 5] >>> column) & 1;
        return digits;
      },
    };
  };
}

function symbolMatrix({ field, rows, columns, data }: Matrix, window: Window): () => Redundancy {
  const packed = pack(field, data);
  const workspace = workspaceOf(field);
  return () => {
    const matrix = workspace.load(packed);
    const multipliers = workspace.alloc(rows);
    const scratch = workspace.alloc(columns);
    const get = (row: number, column: number): number => workspace.get(matrix + row * columns + column);
    return {
      get,
      writeWindow(windows, at, row, factor, chosen): void {
        const entries = tabulate(chosen.length, (i) => field.mul(factor, get(row, chosen[i])));
        window.pack(windows, at, entries);
      },
      exchange(row, column): void {
        // With the pivot a in the row r, and the column's unit vector e, each row loses a multiple of (r + e) / a. The
        // multiplier is its entry in the column, and a - 1 for r itself.
        const pivot = get(row, column);
        const inverse = field.inv(pivot);
        workspace.copy(scratch, matrix + row * columns, columns);
        workspace.set(scratch + column, field.add(pivot, 1));
        workspace.scale(scratch, field.neg(inverse), columns);
        workspace.copyRows(multipliers, 1, matrix + column, columns, rows, 1);
        workspace.set(multipliers + row, field.sub(pivot, 1));
        workspace.addProduct(matrix, columns, multipliers, 1, scratch, columns, rows, 1, columns);
      },
      combine(chosen, factors): Vector {
        workspace.zero(scratch, columns);
        for (let i = 0; i < chosen.length; i++) {
          workspace.addScaled(scratch, factors[i], matrix + chosen[i] * columns, columns);
        }
        return workspace.read(scratch, columns);
      },
    };
  };
}

function digitsAt(field: Field, positions: readonly number[]): number[] {
  const width = digitsPerSymbol(field);
  return positions.flatMap((position) => tabulate(width, (bit) => position * width + bit));
}

/**
 * Gives the tableau on the most reliable information set, for digits in ascending order of reliability. It lives in the
 * current scope.
 */
export function tableaus(code: LinearCode, window: Window): (order: readonly number[]) => Tableau {
  const { field, length } = code;
  const all = tabulate(length, (position) => position);
  const { positions, redundancy } = informationSets(code).firstIn(all);
  const load = field.characteristic === 2 ? binaryImage(redundancy) : symbolMatrix(redundancy, window);
  const isInformation = new Set(positions);
  const firstInformation = digitsAt(field, positions);
  const firstChecks = digitsAt(
    field,
    all.filter((position) => !isInformation.has(position)),
  );
  const firstPlaces = tabulate(firstInformation.length + firstChecks.length, () => 0);
  for (const [row, digit] of firstInformation.entries()) firstPlaces[digit] = row;
  for (const [column, digit] of firstChecks.entries()) firstPlaces[digit] = -1 - column;

  return (order) => {
    const matrix = load();
    const information = firstInformation.slice();
    const checks = firstChecks.slice();
    const places = firstPlaces.slice();
    // From the most reliable down, each check digit displaces the least reliable information digit that it depends on.
    let leastInformation = 0;
    for (let rank = order.length - 1; rank > leastInformation; rank--) {
      const digit = order[rank];
      if (places[digit] >= 0) continue;
      checkpoint();
      const column = -1 - places[digit];
      while (leastInformation < rank && places[order[leastInformation]] < 0) leastInformation++;
      for (let lower = leastInformation; lower < rank; lower++) {
        const row = places[order[lower]];
        if (row < 0 || matrix.get(row, column) === 0) continue;
        matrix.exchange(row, column);
        checks[column] = information[row];
        information[row] = digit;
        places[checks[column]] = -1 - column;
        places[digit] = row;
        break;
      }
    }
    return { writeWindow: matrix.writeWindow, combine: matrix.combine, information, checks, places };
  };
}
