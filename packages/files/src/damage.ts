/** How much is damaged, by the checksums alone. */
import { compareArrays } from "@agcodes/finite-fields/internal";
import { blocksIn } from "./format/layout.js";
import type { Stripe } from "./format/stripe.js";

/** The damage to one file. It is counted in cells, the pieces of at most 4096 bytes that have a checksum each. */
export interface Damage {
  /** The cells of the whole file. */
  readonly cells: number;
  /** Those with at least one wrong, missing or unreadable byte. */
  readonly damagedCells: number;
  /** Those of which nothing is known, since their checksum is lost in the parity file. */
  readonly uncheckedCells?: number;
  /** The bytes by which the file is too short. It is negative if the file is too long. */
  readonly missingBytes: number;
}

export type CellCounts = Required<Pick<Damage, "damagedCells" | "uncheckedCells">>;

export interface StripeDamage {
  readonly data: CellCounts;
  readonly parity: CellCounts;
  readonly areTablesEqual: boolean;
}

/** What wiped or unreadable bytes of a table look like. */
const BLANK_CHECKSUMS: readonly number[] = [0, 0xffffffff];

/** Counts from the block `first` on. A cell that fails is damaged only if the tables leave no doubt of its checksum. */
export function damageOf(stripe: Stripe, first: number): StripeDamage {
  const { cells, tables, layout } = stripe;
  const found = cells.map((cell) => (cell.first >= first ? stripe.checksumOf(cell) : undefined));
  const credible = tables.filter(({ checksums }) => checksums.some((checksum, i) => checksum === found[i]));
  const missing = new Set(stripe.missing());
  const counts = { data: { damagedCells: 0, uncheckedCells: 0 }, parity: { damagedCells: 0, uncheckedCells: 0 } };
  cells.forEach((cell, i) => {
    const isMissing = blocksIn(cell).some((block) => missing.has(block));
    if (cell.first < first || (!isMissing && tables.some(({ checksums }) => checksums[i] === found[i]))) return;
    const stated = (credible.length > 0 ? credible : tables).map(({ checksums }) => checksums[i]);
    const isKnown = new Set(stated.filter((checksum) => !BLANK_CHECKSUMS.includes(checksum))).size === 1;
    counts[cell.first < layout.dimension ? "data" : "parity"][
      isMissing || isKnown ? "damagedCells" : "uncheckedCells"
    ]++;
  });
  const [one, other] = tables;
  const areTablesEqual =
    compareArrays(one.checksums, other.checksums) === 0 && compareArrays(one.pilot, other.pilot) === 0;
  return { ...counts, areTablesEqual };
}
