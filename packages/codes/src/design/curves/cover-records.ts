/** The best covers of the line that a search has met, one for each genus. */

/** A cover of the x-line, known from its branch data. */
export interface Cover {
  readonly genus: number;
  /** The number of its rational places. */
  readonly places: number;
  /** Its degree over the line. */
  readonly degree: number;
  /** Whether it has one place at infinity, which is rational. Then x has the pole order `degree` there. */
  readonly isRamifiedAtInfinity: boolean;
  equations(): string;
}

export class CoverRecords {
  readonly #byGenus: (Cover | undefined)[] = [];

  /** Among covers with as many places, codes are quickest on one of low degree with one place at infinity. */
  wants({ genus, places, degree, isRamifiedAtInfinity }: Omit<Cover, "equations">): boolean {
    const known = this.#byGenus[genus];
    if (!known) return true;
    const ramification = Number(isRamifiedAtInfinity) - Number(known.isRamifiedAtInfinity);
    return (places - known.places || ramification || known.degree - degree) > 0;
  }

  offer(cover: Cover): void {
    if (this.wants(cover)) this.#byGenus[cover.genus] = cover;
  }

  /** By ascending genus. */
  covers(): Cover[] {
    return this.#byGenus.filter((cover) => cover !== undefined);
  }
}

/** One round of a search. It offers the covers that it meets, and returns its work in points of the line. */
export type CoverRound = (records: CoverRecords, round: number) => number;
