/** The experiments of the papers, with the figures that they print. */

import type { CodeSpecification } from "@agcodes/codes";
import { frozenCopy } from "@agcodes/finite-fields/internal";
import type { Channel } from "./channel.js";
import type { DecoderChoice } from "./experiment.js";

/** One published experiment, with the figures that its paper prints. */
export interface PaperRow {
  /** A specification or shorthand, for `buildCode`. */
  readonly code: CodeSpecification | string;
  /** Its radius is the number of errors. */
  readonly decoder: DecoderChoice;
  /** A fixed number of errors, uniform or aimed. */
  readonly channel: Channel;
  /** The paper's number of trials. */
  readonly trials: number;
  /** The paper's share of successes. */
  readonly successRate: number;
  /** The paper's mean number of candidates, where it prints one. */
  readonly meanListSize?: number;
}

/** A table of a paper. */
export interface PaperTable {
  /** Its name for `agcodes reproduce`. */
  readonly name: string;
  /** The authors, the title and the number of the table. */
  readonly source: string;
  /** What to know when comparing figures. */
  readonly note: string;
  /** Its experiments. */
  readonly rows: readonly PaperRow[];
}

type NamedCode = PaperRow["code"];

/** Rows for `errors`, `errors` + 1, ... errors. */
function sweep(
  code: NamedCode,
  decoder: DecoderChoice,
  trials: number,
  errors: number,
  rates: readonly number[],
): PaperRow[] {
  return rates.map((successRate, i) => ({
    code,
    decoder: { ...decoder, radius: "errors" },
    channel: { kind: "errors", errors: errors + i },
    trials,
    successRate,
  }));
}

/** Rows of complete lists for `errors`, `errors` + 1, ... errors, with their mean sizes. */
function lists(code: NamedCode, kind: "errors" | "neighbour", errors: number, sizes: readonly number[]): PaperRow[] {
  return sizes.map((meanListSize, i) => ({
    code,
    decoder: { name: "voting", radius: "errors" },
    channel: { kind, errors: errors + i },
    trials: 1000,
    successRate: 1,
    meanListSize,
  }));
}

const gs = (s: number, ell: number): DecoderChoice => ({ name: "gs", s, ell });
const power = (s: number, ell: number): DecoderChoice => ({ name: "power", s, ell });
const ehrhard = (ell: number): DecoderChoice => ({ name: "ehrhard", ell });

function plane(order: number, curve: string, divisor: number, points?: number): CodeSpecification {
  return { field: { order }, curve, divisor, ...(points && { points }) };
}

function twoPoint(order: number, curve: string, atInfinity: number, atOrigin: number): CodeSpecification {
  const divisor = [
    { place: "infinity" as const, multiplicity: atInfinity },
    { place: [0, 0], multiplicity: atOrigin },
  ];
  return { field: { order }, curve, divisor };
}

const HERMITIAN_64 = "hermitian:q=4,m=15";
const HERMITIAN_125 = "hermitian:q=5,m=20";
const ELLIPTIC = "y^2 + y = x^3 + x^2";
const sextic = (m: number): CodeSpecification => plane(343, "y^5 + x^6 + 1", m, 200);

const VOTING_PAPER =
  'Geil, Matsumoto and Ruano, "List decoding algorithm based on voting in Gröbner bases for general one-point AG codes"';
const COMPLETE_LISTS = "The lists are complete, so the figure to compare is their mean size.";

/** The published experiments that `agcodes reproduce` runs again. */
export const PAPER_TABLES: readonly PaperTable[] = frozenCopy([
  {
    name: "nielsen-beelen",
    source: 'Nielsen and Beelen, "Sub-quadratic decoding of one-point Hermitian codes", Table IV',
    note: "Guruswami-Sudan runs beyond its guaranteed radius here.",
    rows: [
      ...sweep(HERMITIAN_64, gs(1, 1), 1000, 22, [1, 1, 1, 0.061]),
      ...sweep(HERMITIAN_64, power(1, 1), 1000, 22, [1, 1, 1, 0.062]),
      ...sweep(HERMITIAN_64, gs(1, 2), 1000, 25, [1, 1, 0.939, 0.065]),
      ...sweep(HERMITIAN_64, power(1, 2), 1000, 25, [1, 1, 0.949, 0.062]),
      ...sweep(HERMITIAN_64, gs(2, 4), 1000, 27, [1, 1, 0.993, 0.065]),
      ...sweep(HERMITIAN_125, gs(1, 2), 1000, 61, [1, 0.998, 0.964, 0.045]),
      ...sweep(HERMITIAN_125, power(1, 2), 1000, 60, [1, 1, 1, 0.072]),
      ...sweep(HERMITIAN_125, gs(1, 3), 1000, 62, [1, 1, 0.961, 0.051]),
      ...sweep(HERMITIAN_125, power(1, 3), 1000, 61, [1, 1, 1, 0.085]),
    ],
  },
  {
    name: "solomatov",
    source: 'Solomatov, "Computational aspects of algebraic geometry codes", Table 4.1',
    note:
      "The thesis does not name the places of its divisors, and its 0.01, 0.999 and 0.998 are rounded from bounds.\n" +
      "Its radius 36 belongs to ell = 3, where it prints 5.",
    rows: [
      ...sweep(HERMITIAN_64, power(2, 4), 100, 29, [1, 0]),
      ...sweep(twoPoint(16, "y^4 + y = x^5", 10, 5), power(2, 4), 100, 28, [1, 0]),
      ...sweep("hermitian:q=5,m=55", power(2, 3), 100, 36, [1, 0]),
      ...sweep(twoPoint(25, "y^5 + y = x^6", 30, 25), power(2, 3), 100, 35, [1, 0.06]),
      ...sweep(plane(16, ELLIPTIC, 12), power(2, 2), 10_000, 5, [1, 0.01]),
      ...sweep(twoPoint(16, ELLIPTIC, 6, 6), power(2, 2), 10_000, 5, [1, 0]),
      ...sweep(plane(16, ELLIPTIC, 4), power(2, 6), 1000, 12, [0.999, 0]),
      ...sweep(twoPoint(16, ELLIPTIC, 2, 2), power(2, 6), 1000, 11, [1]),
      ...sweep("tq:q=4,m=15", power(2, 4), 1000, 23, [0.998, 0]),
    ],
  },
  {
    name: "geil-klein",
    source: `${VOTING_PAPER}, Table I`,
    note: COMPLETE_LISTS,
    rows: [...lists("klein:m=20", "errors", 1, [1, 1.34, 19.75]), ...lists("klein:m=13", "errors", 4, [1, 1, 1.11])],
  },
  {
    name: "geil-hermitian",
    source: `${VOTING_PAPER}, Table II`,
    note: `${COMPLETE_LISTS} With aimed errors it depends on which of the nearest codewords they aim at.`,
    rows: [
      ...lists("hermitian:q=4,d=6", "errors", 2, [1, 1, 1.48]),
      ...lists("hermitian:q=4,d=6", "neighbour", 2, [1, 2.28, 4.29]),
      ...lists("hermitian:q=4,m=44", "errors", 9, [1, 1, 1]),
      ...lists("hermitian:q=4,m=44", "neighbour", 9, [1, 2, 2.01]),
    ],
  },
  {
    name: "geil-tower",
    source: `${VOTING_PAPER}, Table III`,
    note: COMPLETE_LISTS,
    rows: [
      ...lists("tower:q=3,level=3,d=6", "errors", 2, [1, 1]),
      ...lists("tower:q=3,level=3,d=10", "errors", 4, [1, 1]),
      ...lists("tower:q=3,level=3,m=58", "errors", 9, [1, 1, 1]),
    ],
  },
  {
    name: "panaccione",
    source: `Panaccione, "Attaining Sudan's decoding radius with no genus penalty for algebraic geometry codes", Tables 1 and 2`,
    note: "The paper reports one word for each row. Its radius 120 belongs to deg G = 19, where it prints 18.",
    rows: [
      ...sweep(sextic(19), ehrhard(2), 1, 113, [1, 0]),
      ...sweep(sextic(46), ehrhard(2), 1, 86, [1]),
      ...sweep(plane(49, "y^7 + y = x^8", 41, 230), ehrhard(2), 1, 111, [1, 0]),
      ...sweep(sextic(19), ehrhard(3), 1, 120, [1]),
      ...sweep(sextic(18), ehrhard(3), 1, 122, [1]),
      ...sweep(sextic(50), ehrhard(2), 1, 82, [1]),
      ...sweep(sextic(30), ehrhard(3), 1, 104, [1]),
      ...sweep(plane(1331, "y^5 = x^6 + x + 1", 36, 200), ehrhard(2), 1, 96, [1]),
    ],
  },
]);
