/** Reading a table: titles, a header and row labels are taken off, and the rest is rows of cells. */
import { InputError } from "@agcodes/finite-fields";
import { quoted } from "@agcodes/finite-fields/internal";
import { areNamesInOrder, countFrom, isHeader } from "./header.js";
import { announcedIndex, type IndexColumn, isRHeader, withoutRLabel } from "./index-column.js";
import { EarlierLineError, isReadable, type LineReader, type Piece, type RowFormat, type Sink } from "./reader.js";
import { RowSplitter } from "./rows.js";
import { cellsOf, cleanLine, isSeparator, tokensOf } from "./tokens.js";
import { unwrapped } from "./wrappers.js";

const HEADER_LINES = 5;
/** A line with one row of the usual cells is not cut, so that it takes the quick path and a header is seen whole. */
const UNCUT_CHARACTERS_PER_CELL = 32;
/** How the commands after `decode` mark a gap in JSON Lines. */
const JSON_GAP = "null";

class TableReader<Cell> implements LineReader {
  readonly keys: readonly string[];
  readonly uncutCharacters: number;
  private readonly rows: RowSplitter<Cell>;
  private readonly skipped: Piece[] = [];
  private hasBegun = false;
  /** A line that is a header with an index if the next line has a label. */
  private undecided?: { readonly piece: Piece; readonly index: IndexColumn };
  private withoutLabel?: (line: string) => string;

  constructor(
    private readonly format: RowFormat<Cell>,
    private readonly sink: Sink<Cell[]>,
  ) {
    this.keys = format.keys;
    this.uncutCharacters = format.rewrite ? Number.POSITIVE_INFINITY : UNCUT_CHARACTERS_PER_CELL * format.length;
    this.rows = new RowSplitter(format, sink);
  }

  push(given: Piece): void {
    const piece = this.withRunApart(given);
    if (this.isGap(piece)) this.sink.gap(piece.line);
    else if (this.hasBegun) this.pushRow(piece);
    else this.pushOpening(piece);
  }

  end(): void {
    if (this.undecided) this.skipOrBegin(this.undecided.piece);
    this.rows.end();
    if (this.hasBegun || this.skipped.length === 0) return;
    const { row, length, cells } = this.format;
    const [{ line, text }] = this.skipped;
    throw new EarlierLineError(line, `expected ${row} of ${length} ${cells}, got only ${quoted(cleanLine(text))}`);
  }

  /** A line that is one run of cells, with spaces between them. */
  private withRunApart(piece: Piece): Piece {
    const isWholeLine = piece.startsLine && piece.endsLine && !piece.isJson && this.rows.isBetweenRows();
    const run = isWholeLine ? this.format.run?.(piece.text) : undefined;
    return run === undefined ? piece : { ...piece, text: run.split("").join(" ") };
  }

  /** In a code of length 1 the same line is an erased word. */
  private isGap({ text, startsLine }: Piece): boolean {
    if (text !== JSON_GAP || !startsLine || !this.rows.isBetweenRows()) return false;
    return this.format.length !== 1 || !isReadable(this.format, text);
  }

  private pushRow(piece: Piece): void {
    this.hasBegun = true;
    const withoutLabel = piece.startsLine && !piece.isJson ? this.withoutLabel : undefined;
    this.rows.push(withoutLabel ? { ...piece, text: withoutLabel(piece.text) } : piece);
  }

  /** A line before the first row, or that row. */
  private pushOpening(piece: Piece): void {
    const clean = cleanLine(piece.text);
    if (tokensOf(clean).every(isSeparator)) return;
    if (this.undecided) {
      this.decideIndex(this.undecided.piece, this.undecided.index, piece);
      this.push(piece);
      return;
    }
    const index = piece.endsLine ? announcedIndex(piece.text, this.format.length) : undefined;
    if (index) this.undecided = { piece, index };
    else this.skipOrBegin(piece);
  }

  private decideIndex(header: Piece, index: IndexColumn, firstRow: Piece): void {
    this.undecided = undefined;
    if (!index.fits(firstRow.text)) {
      this.skipOrBegin(header);
      return;
    }
    // This refuses numbered names that are out of order.
    this.isTitleOrNames(header, cellsOf(cleanLine(index.strip(`${header.text} `))).join(" "));
    this.withoutLabel = index.strip;
    this.hasBegun = true;
  }

  private skipOrBegin(piece: Piece): void {
    const clean = unwrapped(cleanLine(piece.text), this.format.fieldOrder);
    if (piece.endsLine && this.skipped.length < HEADER_LINES && this.isHeader(piece, clean)) {
      this.skipped.push(piece);
      return;
    }
    // In a code of length 1, `[1] 3` is two words unless a header stands above it.
    const mayHaveLabel = this.format.length > 1 || this.skipped.length > 0;
    if (mayHaveLabel && withoutRLabel(piece.text) !== piece.text) this.withoutLabel = withoutRLabel;
    this.pushRow(piece);
  }

  private isTitleOrNames({ line }: Piece, clean: string): boolean {
    try {
      return isHeader(clean, this.format.length, (cell) => isReadable(this.format, cell));
    } catch (error) {
      throw error instanceof InputError ? new EarlierLineError(line, error.message) : error;
    }
  }

  /** Where a line could be either a header or a row, a warning says how it is taken. */
  private isHeader(piece: Piece, clean: string): boolean {
    const { length, base, row, skipsColumnNumbers } = this.format;
    if (isRHeader(clean, length)) return true;
    const cells = cellsOf(clean);
    if (length < 2 || cells.length !== length || /^[[({]/.test(clean)) return this.isTitleOrNames(piece, clean);

    const warn = (doubt: string): void => this.sink.warn(piece.line, `${quoted(clean)} ${doubt}`);
    const isValid = cells.every((cell) => isReadable(this.format, cell));
    const areNumbers = countFrom(0, cells);
    if (areNumbers && (skipsColumnNumbers || !isValid)) {
      warn("is skipped as a header of column numbers");
      return true;
    }
    if (areNumbers || (base === 16 && isValid)) {
      if (areNumbers || areNamesInOrder(cells)) warn(`is read as ${row}; if it is a header, put # before it`);
      return false;
    }
    if (!this.isTitleOrNames(piece, clean)) return false;
    if (cells.every((cell) => /^[\da-f]{2,}$/i.test(cell)) && !areNamesInOrder(cells)) {
      warn("is skipped as a header; if it is in hexadecimal, give --base 16");
    }
    return true;
  }
}

export function rowReader<Cell>(format: RowFormat<Cell>, sink: Sink<Cell[]>): LineReader {
  return new TableReader(format, sink);
}
