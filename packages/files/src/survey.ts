/** A pass over all stripes that counts the damage, and may foresee how a repair would end. */
import type { ByteSource } from "./bytes.js";
import type { CellCounts, Damage } from "./damage.js";
import type { Header } from "./format/header.js";
import { dataCells, layoutOf, parityCells, parityFileBytes } from "./format/layout.js";
import { doStripes, NO_WORKERS, type Settings } from "./options.js";
import { jobOf, type StripeReport, stripeWork } from "./stripe-work.js";

export interface Survey {
  /** Missing if the file was not given. */
  readonly damage?: Damage;
  readonly parityDamage: Damage;
  readonly areTablesEqual: boolean;
  /** Null where that was not asked, or only a repair can tell. */
  readonly repairable: boolean | null;
}

export interface SurveyedFiles {
  /** The file, or only its size where it is not to be read. */
  readonly file: ByteSource | number;
  readonly parity: ByteSource;
}

/** If the two files have less than this share of the original's size, nothing is read, and every cell counts as lost. */
const LEAST_SURVEYED_SHARE = 1 / 16;

function add(total: CellCounts, counts: CellCounts): CellCounts {
  return {
    damagedCells: total.damagedCells + counts.damagedCells,
    uncheckedCells: total.uncheckedCells + counts.uncheckedCells,
  };
}

/** A forged size costs no time. */
export async function survey(
  header: Header,
  { file: given, parity }: SurveyedFiles,
  action: "count" | "assess",
  settings: Settings,
): Promise<Survey> {
  const layout = layoutOf(header);
  const file = typeof given === "number" ? undefined : given;
  const bytesAtHand = parity.size + (typeof given === "number" ? given : given.size);
  const isHopeless = bytesAtHand < layout.size;
  const isAssessed = action === "assess" && file !== undefined && !isHopeless;
  const isSurveyed = bytesAtHand >= LEAST_SURVEYED_SHARE * layout.size;
  const cells = {
    data: layout.stripes * dataCells(layout).length,
    parity: layout.stripes * parityCells(layout).length,
  };
  let inFile = { damagedCells: isSurveyed ? 0 : cells.data, uncheckedCells: 0 };
  let inParity = { damagedCells: isSurveyed ? 0 : cells.parity, uncheckedCells: 0 };
  let areTablesEqual = true;
  const doubtful: number[] = [];

  function onReport({ damage, isSure }: StripeReport, index: number): void {
    if (!damage) return;
    inFile = add(inFile, damage.data);
    inParity = add(inParity, damage.parity);
    areTablesEqual &&= damage.areTablesEqual;
    if (!isSure) doubtful.push(index);
  }

  /** The first doubtful stripe is decoded. A repair knows no more when it comes to that one, so it would end alike. */
  async function foresee(): Promise<boolean | null> {
    if (doubtful.length === 0) return true;
    const first = doubtful.reduce((a, b) => Math.min(a, b));
    settings.onProgress({ task: "decoding", share: 0 });
    const { isLost, isSure } = await stripeWork(jobOf(header, "rehearse"), { file, parity }, settings.digests)(first);
    if (isLost) return false;
    return isSure && doubtful.length === 1 ? true : null;
  }

  if (isSurveyed) {
    // Counting alone is over before threads would repay their memory.
    const running = isAssessed ? settings : { ...settings, workers: NO_WORKERS };
    await doStripes(jobOf(header, isAssessed ? "assess" : "count"), { file, parity }, running, onReport);
  }
  const unforeseen = isHopeless ? false : null;
  return {
    damage: file && { cells: cells.data, ...inFile, missingBytes: layout.size - file.size },
    parityDamage: { cells: cells.parity, ...inParity, missingBytes: parityFileBytes(layout) - parity.size },
    areTablesEqual,
    repairable: isAssessed ? await foresee() : unforeseen,
  };
}
