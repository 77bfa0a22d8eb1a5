/** The package's cut-overs and costs. They change only speed and memory, unless a comment says otherwise. */

/** Local expansions that a code keeps. Decoders come back to a point once for each module. */
export const KEPT_EXPANSIONS = 2 ** 10;

/** The first precision tried for a series' leading term. It doubles, and tame ramification seldom needs more. */
export const FIRST_PRECISION_TERMS = 4;

/** The most entries of a matrix that an encoder keeps or builds, which is a few megabytes. */
export const ENCODER_MATRIX_ENTRIES = 2 ** 21;

/** Words that are multiplied by a matrix at a time. It bounds the scratch memory, and more gain no speed. */
export const BATCH_WORDS = 256;

/** Symbols that an encoder makes between two checkpoints, which takes some hundredths of a second. */
export const CHECKPOINT_SYMBOLS = 2 ** 20;

/**
 * The cost of encoding by fibres, fitted to timings of both encoders. A product is one multiply-add of a large matrix
 * product, whose time is the workspace's `cost`.
 */
export const FIBRE_ENCODER_COST = Object.freeze({
  callNanoseconds: 2500,
  pointNanoseconds: 6,
  pointProducts: 40,
  fibreNanoseconds: 8,
  fibreProducts: 200,
  /** Unencoding, in encodings: where all fibres are full, and where some are not. */
  unencodingOfFullFibres: 1.7,
  unencodingOfPartialFibres: 6,
  /** The reduction that partial fibres add to each call. Its products are for each such fibre, times μ^2. */
  reductionNanoseconds: 20000,
  reductionNanosecondsPerRank: 4000,
  reductionProducts: 1000,
});

/** Maps between a field and a subfield keep a table up to this order, which is a quarter of a megabyte. */
export const TABULATED_FIELD_ORDER = 2 ** 16;

/** Random products beyond the dimension of a Schur product. Each about halves the chance that they fall short. */
export const SPARE_RANDOM_PRODUCTS = 16;

/**
 * A code is decoded in its twins at a point of D where the spare place has this many times that point's least pole
 * order. Twins may need two searches, and on hyperelliptic curves a search takes twice as long at about five times μ.
 */
export const POOR_RANK_RATIO = 4;

/**
 * How many rational places outside D a code's bounds try, by its genus, and how many of them as the first of a pair,
 * which needs a standard form. A greater genus has the order bound alone. These five limits change results, and since
 * no bound may fall, they may only rise.
 */
export const BOUND_PLACES = Object.freeze([
  { mostGenus: 8, places: 5, poles: 3 },
  { mostGenus: 32, places: 4, poles: 3 },
  { mostGenus: 128, places: 3, poles: 2 },
  { mostGenus: 512, places: 2, poles: 1 },
]);

/** Any place may be the first of a pair up to this genus, and above it a place of G with such a least pole order. */
export const CHEAP_STANDARD_FORM = Object.freeze({ genus: 6, rank: 12 });

/** The greatest g n at which a second place is tried. The decoder keeps the values of a few g functions at all points. */
export const BOUND_GENUS_TIMES_LENGTH = 2 ** 24;

/** Over an extension with more elements than `order`, arithmetic is slow, and a second place needs μ² g within `work`. */
export const LARGE_EXTENSION = Object.freeze({ order: 2 ** 16, work: 2 ** 16 });

/** The divisors that the searches for paths may visit, for one bound and one pair of places. It takes under a second. */
export const PATH_WORK = 2 ** 26;

/** The values of the basis of vanishing functions that are held at a time, while the parity checks are set up. */
export const DUAL_BASIS_ELEMENTS = 2 ** 18;

/** From `leastCut` positions on, their errors are solved for in runs of so many points for each of the μ checks. */
export const SOLVER_RUNS = Object.freeze({ leastCut: 1200, pointsPerCheck: 64, mostPoints: 1024 });

/** The syndromes that give a message are taken along with the others, where that costs at most this many times more. */
export const FREE_SYNDROMES_RATIO = 1.25;

/** For each symbol, the passes over a word when its message comes from its syndromes. */
export const SYNDROME_PASSES_NANOSECONDS = 40;

/** Up to this many entries, the systematic matrix encodes faster than filling in the check symbols as erasures. */
export const SYSTEMATIC_MATRIX_ENTRIES = 2 ** 15;

/** The most positions among which check symbols are solved for. The table takes half their square in elements. */
export const SOLVED_CHECK_POSITIONS = 2 ** 13;

/** From this many times the genus, the positive part of G away from P∞ is divided out before its ideal is formed. */
export const LARGE_DIVISOR_GENERA = 1;

/** The positions in a block of the back substitution that gives error values. */
export const SUBSTITUTED_POSITIONS = 32;

/** From this many times the genus, an ideal gives way to the one of its class whose inverse is integral and smallest. */
export const REDUCED_IDEAL_GENERA = 0.5;

/**
 * How far a design searches for curves. These change which codes it finds. Each search is held to about a second, and
 * all are counted in steps, so the answer is the same on every machine.
 */
export const DESIGN_SEARCH = Object.freeze({
  /** The elliptic curves tried, times the fourth root of the field's order. All are tried up to about GF(2^16). */
  ellipticSteps: 2 ** 20 + 2 ** 16,
  /** The points whose orders may settle the count of an elliptic curve. Nearly always the first does. */
  ellipticPoints: 40,
  /** Up to this field order, a sum over the field is quicker than the order of a point. */
  summedFieldOrder: 256,
  /** The genera of the hyperelliptic curves that are tried. */
  hyperellipticGenera: Object.freeze([2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 20, 24, 32, 48, 64]),
  /** For each genus, the most curves, and the most values of x over all of them. */
  hyperellipticCurves: 2 ** 15,
  hyperellipticValues: 2 ** 22,
  /** The curves that share one evaluation of two polynomials. */
  hyperellipticFactors: 64,
  /** Beyond this order, too few hyperelliptic curves are tried to beat the elliptic ones. */
  hyperellipticFieldOrder: 2 ** 16,
  /** So many curves do not stray this many standard deviations from the mean number of points. */
  hyperellipticDeviations: 5,
  /** The values of x over all Kummer curves. */
  kummerValues: 2 ** 25,
  /** The points of the Klein quartic are counted, by a cubic equation for each element, up to this order. */
  kleinFieldOrder: 2 ** 13,
  /** The polynomials tried for a place of degree d, over d μ. Where such places are common, one in d μ or more has one. */
  moduliPerDimension: 8,
  /** The largest degree over the line of a curve that has to be normalised. */
  normalisedRank: 16,
});

/** The search for covers of the line with many points. Its unit of work is one point of one cover, a few nanoseconds. */
export const COVER_SEARCH = Object.freeze({
  /** Over larger fields, so short a search does not beat the families. */
  fieldOrder: 128,
  /** Below this order, the codes on covers are no match for subfield codes. */
  leastRivalField: 4,
  /** The greatest genus, and the greatest degrees over the line. Beyond them a code takes too long to build. */
  genus: 50,
  kummerDegree: 16,
  productDegree: 16,
  /** The greatest genus of a cover that gets a code on all its rational places. */
  allPlacesGenus: 21,
  /** The work of one search, for each of the two kinds of cover. */
  kummerWork: 2 ** 26,
  fibreProductWork: 2 ** 23,
  /** The smallest fields have few Kummer covers. The work on those is at most this times q^3. */
  kummerWorkPerCube: 2 ** 16,
  /** The work of a round and of a factor beside their points; of the twists, over m; and of a point of a fibre product. */
  roundWork: 2 ** 11,
  factorWork: 16,
  twistWork: 16,
  productWork: 4,
  /** Branch places have a degree at which there are at most so many monic polynomials. */
  polynomials: 2 ** 10,
  /** The greatest degree of a factor of a Kummer cover; the most that a round draws, and the fewest that it runs through. */
  factorDegree: 8,
  kummerFactors: 4,
  listedFactors: 32,
  /** A round of fibre products has at most so many poles, and runs through so many functions. */
  productPoles: 5,
  productFunctions: 2 ** 7,
});

/** A design lists a code that has this share of the best one's distance, or of its dimension and its rate of checks. */
export const LISTED_SHARE = 0.8;

/** How much a design compares. Its unit of work is the value of one function at one point, about a microsecond. */
export const DESIGN_WORK = Object.freeze({
  /** The most curves that are tried for the best code. */
  comparedCodes: 6,
  /** The work on curves, for the best code and again for the rest of the list. One that surely gains is built anyway. */
  curves: 2 ** 19,
  /** The best codes that are built for their exact bounds, and the work of that beyond the first. */
  checkedCodes: 3,
  checks: 2 ** 18,
  /** The work on better divisors; the curves that share it; and how far behind the best their codes may be. */
  divisors: 2 ** 19,
  improvedCurves: 2,
  divisorGain: 1,
  /** That work for a table of all dimensions. */
  table: 2 ** 23,
  /** Building a cover, for each unit of its genus. */
  cover: 20_000,
  /** Building any code on a curve; its bounds at two places, over the square of the genus; and the most for those. */
  code: 20_000,
  boundsPerGenusSquared: 200,
  bounds: 2 ** 21,
  /** A code on all rational places is built to find its bound, which takes seconds at this length. */
  allPlacesLength: 2 ** 17,
  /** The longest tail of Construction X. */
  tail: 10,
});

/** The search for better divisors on one curve, in the unit of `DESIGN_WORK`. */
export const DIVISOR_SEARCH = Object.freeze({
  /** The bound of one divisor, and each step of its paths. */
  boundWork: 300,
  pathWork: 0.04,
  /** The multiplicities of places outside the pair. */
  multiples: Object.freeze([1, -1, 2, -2]),
  /** A random family leaves out places among so many more than the length, and has up to so many of them in A. */
  sparePlaces: 256,
  basePlaces: 3,
});

/** The search for codes over a subfield, in the unit of `DESIGN_WORK`. */
export const SUBFIELD_SEARCH = Object.freeze({
  /** The most positions that are punctured, and the most extensions. */
  punctured: 16,
  extensions: 2,
  /** Up to this length, codes that need an elimination are tried. Up to the next, a BCH code is built to check it. */
  eliminatedLength: 2 ** 11,
  checkedLength: 2 ** 14,
  /** The work of such a code; of each entry of its matrix; and of each product. */
  codeWork: 3000,
  entryWork: 0.1,
  productWork: 0.0002,
  /** BCH codes have roots in a field of up to this order, and up to so many times the length. */
  rootFieldOrder: 2 ** 24,
  lengthRatio: 4,
  /** The most orders of roots, and the greatest sum of them. */
  rootOrders: 10,
  exponents: 2 ** 23,
  /** The designed distances that are run through for one order, over all first roots. */
  bchSteps: 2 ** 15,
  /** The greatest length of cyclic codes, and by how much it may differ from the request's. */
  cyclicLength: 2 ** 7,
  cyclicExcesses: Object.freeze([0, -1, 1, 2, 3]),
  /** Cyclic codes are tried with up to so many more dimensions than are needed. */
  spareDimensions: 2,
  /** The work on the cyclic codes of one length; that of one code; and that of one symbol of its words. */
  cyclicWork: 2 ** 16,
  cyclicCodeWork: 1000,
  countedSymbolWork: 0.0002,
  /** The largest field of a Goppa code, and its points beyond the length, which may be punctured. */
  goppaFieldOrder: 2 ** 16,
  goppaExcess: 4,
  /** The work on Goppa codes, and on the subfield subcodes of one curve. */
  goppaWork: 2 ** 18,
  subcodeWork: 2 ** 21,
});

/** The search that goes on to a time limit. */
export const FURTHER_SEARCH = Object.freeze({
  /** The longest tail of Construction X. */
  tail: 32,
  /** The least number of codes whose divisors are varied. */
  curves: 4,
  /** The work on one family of divisors, in the unit of `DESIGN_WORK`. */
  familyWork: 2 ** 23,
  /** After so many families it searches for more covers. */
  roundsPerCoverSearch: 16,
  /** The share of the time that the search for one code's distance may take. */
  proofShare: 0.25,
});

/**
 * The costs by which a search for the distance chooses its methods and cuts its jobs. `pnpm bench distance` shows them.
 * They are also the measure of `BOUND_WORK`, so they decide `distanceBound`, and a cost that rises can lower a released
 * bound. Nor may they depend on the machine: without SIMD the same work is done, and takes far longer.
 */
export const DISTANCE_COST = Object.freeze({
  /** A letter of a word in a table, on the kernels. A word costs as much again as some more letters. */
  simdLetterNanoseconds: 0.03,
  wordOverheadLetters: 2,
  /** Counting a word, once its weight is known. */
  tallyNanoseconds: 0.6,
  /** A letter outside the kernels, and what a sum of two words costs beside its letters. */
  letterNanoseconds: 2,
  sumCallNanoseconds: 60,
  /** Two rows in the methods for large fields: each column in a search, each in a count, and the rest. */
  ratioNanoseconds: 40,
  columnNanoseconds: 12,
  pairCallNanoseconds: 500,
  /** A systematic form, beside its products: each entry of the matrix, and the rest. */
  matrixEntryNanoseconds: 40,
  eliminationCallNanoseconds: 100_000,
  /** One of those products: in a field up to this order, and in a larger one. */
  quickFieldOrder: 2 ** 16,
  productNanoseconds: 0.05,
  largeFieldProductNanoseconds: 1,
});

/**
 * The work, in the nanoseconds of `DISTANCE_COST`, that goes into the bound of a code on no curve. This changes results.
 * Programs rely on the bounds, so no amount of work may fall, and neither `spareForms` nor the factor may rise.
 */
export const BOUND_WORK = Object.freeze({
  /** The systematic forms before the proof: one for each disjoint set, and some more. With more work there is no search. */
  setUp: 5e8,
  spareForms: 8,
  proof: 2e8,
  /** A field above `quickFieldOrder` has no logarithms. Its arithmetic counts this many times. */
  largeFieldFactor: 30,
  /** Decoding a word to half the bound. */
  word: 1e8,
});

// The constants from here to `DISJOINT_SETS` steer that search or enter its costs, as does the kernels'
// `TABLE_BLOCK_WORDS`. So a change to one of them can lower a released bound too.

/** The largest table of a level in the search near a word. Each information set keeps its own. */
export const NEARBY_TABLE_BYTES = 2 ** 17;

/** The length of a job. It is long beside a message between threads, and short for a person who waits. */
export const DISTANCE_JOB_NANOSECONDS = 4e7;

/** A proof that would take longer than this, about a week, is not planned to its end. */
export const HOPELESS_NANOSECONDS = 6e14;

/** The largest table of a level. Most of the work is on its start, which stays in the cache. */
export const DISTANCE_TABLE_BYTES = 2 ** 24;

/** The largest table of a count. All of it is read for each word, so it should fit the second cache. */
export const COUNTING_TABLE_BYTES = 2 ** 18;

/** The search for light words: its first rounds, and its time as a multiple of the proof's, if that can end or not. */
export const LIGHT_WORD_EFFORT = Object.freeze({ firstRounds: 8, besideProof: 0.1, withoutProof: 4 });

/** A round of that search takes the levels that each cost at most this many systematic forms. */
export const LEVELS_PER_ELIMINATION = 3;

/** The functions of lowest pole order whose fibres that search follows. A Suzuki curve has four generators. */
export const FIBRED_FUNCTIONS = 4;

/** The most information sets in an enumeration, and the most random tries to make them disjoint. */
export const DISJOINT_SETS = Object.freeze({ most: 64, tries: 32 });

/**
 * The pairs of zeros of a cyclic code that are tried as the start of a run, which take some tenths of a second. This
 * decides the BCH bound of a long code, so it may only rise.
 */
export const RUN_SEARCH_PAIRS = 2 ** 21;

/** The products spent on finding the period of a polynomial for a message, which take about a tenth of a second. */
export const PERIOD_SEARCH_PRODUCTS = 2 ** 21;
