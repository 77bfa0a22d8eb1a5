/** What the layers of a reader agree on: pieces of lines go in, and values come out. */
import { InputError } from "@agcodes/finite-fields";

/** A line, or a part of a long one that is cut between two cells. */
export interface Piece {
  readonly text: string;
  /** The number of its line, from 1. */
  readonly line: number;
  readonly startsLine: boolean;
  readonly endsLine: boolean;
  /** Whether it comes from a JSON object. */
  readonly isJson?: boolean;
}

/** Where a reader puts what it finds. */
export interface Sink<Value> {
  /** `line` is where the value starts. */
  emit(value: Value, line: number): void;
  /** An earlier command has left a gap in place of a word. */
  gap(line: number): void;
  /** The line was read, but may be meant otherwise. */
  warn(line: number, doubt: string): void;
}

/** Takes pieces one by one, and throws at a fault. */
export interface LineReader {
  /** Where the rows stand in a line that is a JSON object. The first key that is present counts. */
  readonly keys: readonly string[];
  /** A line of at most this many characters must come in one piece. */
  readonly uncutCharacters: number;
  push(piece: Piece): void;
  end(): void;
}

export type ReaderOf<Value> = (sink: Sink<Value>) => LineReader;

export interface RowFormat<Cell> extends Pick<LineReader, "keys"> {
  /** Such as "a word" and "symbols". */
  readonly row: string;
  readonly cells: string;
  readonly length: number;
  /** The base of bare digits, where the user has named one. */
  readonly base?: number;
  /** The order of the field whose elements the cells are. */
  readonly fieldOrder?: number;
  /** Whether 0, 1, 2, ... as the first row is a header, even though it is a valid row. */
  readonly skipsColumnNumbers?: boolean;
  cell(text: string, isJson?: boolean): Cell;
  /** Why a valid row may be meant otherwise. */
  doubt?(cells: readonly string[]): string | undefined;
  /** Turns brackets that belong to cells into another form. It needs whole lines. */
  rewrite?(clean: string): string;
  /** The row of a line in the usual form, read at speed; undefined for any other line, valid or not. */
  quick?(line: string): Cell[] | undefined;
  /** The cells of a line that is a row with nothing between them; undefined for any other line. */
  run?(line: string): string | undefined;
}

export function isReadable(format: Pick<RowFormat<unknown>, "cell">, cell: string): boolean {
  try {
    format.cell(cell);
    return true;
  } catch {
    return false;
  }
}

/** A fault that lies on an earlier line than the one being read. */
export class EarlierLineError extends InputError {
  readonly line: number;
  constructor(line: number, message: string) {
    super(message);
    this.line = line;
  }
}
