/** The search for covers of the line with many points. Its rounds are seeded, so the same work finds the same curves. */
import type { Field } from "@agcodes/finite-fields";
import { reportProgress } from "@agcodes/finite-fields/internal";
import { COVER_SEARCH, DESIGN_WORK } from "../../tuning.js";
import { CoverRecords, type CoverRound } from "./cover-records.js";
import { fibreProductRound } from "./fibre-products.js";
import type { FieldTables } from "./field-tables.js";
import { kummerRound } from "./kummer-covers.js";
import { knownLead, type Lead, serreBound } from "./leads.js";

interface Kind {
  readonly round: CoverRound;
  readonly work: number;
  rounds: number;
}

export class CoverSearch {
  readonly #records = new CoverRecords();
  readonly #kinds: Kind[];

  constructor(tables: FieldTables) {
    const kinds = [
      {
        roundOver: kummerRound,
        work: Math.min(COVER_SEARCH.kummerWork, COVER_SEARCH.kummerWorkPerCube * tables.field.order ** 3),
      },
      { roundOver: fibreProductRound, work: COVER_SEARCH.fibreProductWork },
    ];
    this.#kinds = kinds.flatMap(({ roundOver, work }) => {
      const round = roundOver(tables);
      return round ? [{ round, work, rounds: 0 }] : [];
    });
  }

  /** Whether it searches a field, and may find so many rational places. */
  static takes({ order }: Field, places: number): boolean {
    const degree = Math.max(COVER_SEARCH.kummerDegree, COVER_SEARCH.productDegree);
    const most = Math.min(degree * (order + 1), serreBound(order, COVER_SEARCH.genus));
    return order <= COVER_SEARCH.fieldOrder && places <= most;
  }

  /** Goes on for the work of one search, and gives the best cover of each genus so far. */
  search(): Lead[] {
    for (const kind of this.#kinds) {
      for (let done = 0; done < kind.work; kind.rounds++) {
        reportProgress("searching for covers", done, kind.work);
        done += kind.round(this.#records, kind.rounds);
      }
    }
    return this.#records.covers().map(({ genus, places, degree, isRamifiedAtInfinity, equations }) => ({
      // Some function has its only pole at any rational place, of an order up to g + 1.
      ...knownLead({ genus, rank: isRamifiedAtInfinity ? degree : genus + 1 }, places, equations),
      work: DESIGN_WORK.cover * genus,
      needsSparePlace: genus > COVER_SEARCH.allPlacesGenus,
    }));
  }
}
