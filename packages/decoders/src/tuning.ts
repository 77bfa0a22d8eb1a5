/**
 * The cut-overs and cost estimates of this package. The documented limits are in `algorithms/limits.ts`.
 * "Work" is rows² x conditions of a module problem, as there.
 */

// The choice of s and ell.

/** The work that a decoder spends on a word when it is left to itself: some milliseconds. */
export const MODEST_WORK = 2 ** 24;
/** With only s or only ell given, the other may raise the work by this factor over its least value. */
export const FREE_PARAMETER_WORK_FACTOR = 16;
/** With no radius given, the most work that `gs` spends to reach half the designed distance. */
export const HALF_DISTANCE_WORK = 2 ** 26;
/** To make up for erasures, `gs` may raise the work for a word by this factor. */
export const ERASURE_WORK_FACTOR = 256;
/** Above this work, `gs` first tries a pair that proves the list wherever a codeword lies within the radius. */
export const DECODABLE_PAIR_WORK = 2 ** 22;
/** Above this work, a pair is preceded by the one with half its s and ell, which takes about a tenth of the time. */
export const HALVED_PAIR_WORK = 2 ** 27;
/** An attempt that may prove nothing takes at most this share of the time of the one after it. */
export const TRIAL_TIME_SHARE = 2 / 3;
/** Where `auto` raises the work limit of voting, it allows this many times the predicted steps. */
export const RAISED_VOTING_STEPS_FACTOR = 4;
/** The most that `estimateTime` calls quick. */
export const QUICK_WORD_SECONDS = 1;
/** Soft decoding's conditions for each position, by default: those of multiplicity 3 on one symbol. */
export const SOFT_CONDITIONS_PER_POSITION = 6;
/**
 * Up to this genus g and this size (g + 1) n, a code with twins also uses its model at a spare place, whose set-up then
 * takes some seconds at most. This changes results: a larger code has only what its twins find.
 */
export const SPARE_PLACE_SIZE = Object.freeze({ genus: 28, size: 2 ** 15 });

/** The most work that `auto` spends on the powers of an interleaved group: about a second. */
export const INTERLEAVED_WORK = 2 ** 32;
/** Before all the words of a group, `auto` tries for a locator with this many times fewer. */
export const GROUP_GROWTH = 4;

// Memory.

/** The most entries of a generator matrix that is built to settle what the Apery bases leave open about erasures. */
export const ERASURE_MATRIX_ENTRIES = 2 ** 24;
/** The same where the erasures are only a guess at the errors, which is not worth a long elimination. */
export const GUESS_MATRIX_ENTRIES = 2 ** 16;
/** The patterns of erasures in whole words whose eliminations `recover` keeps. */
export const KEPT_FILLINGS = 2;
/** The entries of the eliminations in single fibres that it keeps, and the most of those eliminations. */
export const KEPT_FIBRE_FILLINGS = { entries: 2 ** 21, count: 2 ** 12 };
/** The (s, ell) whose tables a decoder keeps. Erasures change them from word to word, mostly among neighbours. */
export const KEPT_INTERPOLATIONS = 6;

// The time of a module problem: a rough fit to the decoding benchmarks, good for comparing algorithms.

export const BASIS_CALL_NANOSECONDS = 50_000;
export const BASIS_CONDITION_NANOSECONDS = 400;
/** For each row of each condition. */
export const BASIS_ENTRY_NANOSECONDS = 20;
/** The products for each condition and pair of rows are a constant number, and the lesser of two that grow. */
export const BASIS_LEAST_PRODUCTS = 4;
/** One condition after the other: a further product for this many degrees of the basis. */
export const BASIS_DEGREES_PER_PRODUCT = 3;
/** Divide and conquer: this many further products when the degree doubles. */
export const BASIS_PRODUCTS_PER_DOUBLING = 8;

// Enumeration and guessing.

/** It stands for the generator matrix, and keeps `auto` with the algebraic decoders where those are quick too. */
export const ENUMERATION_CALL_NANOSECONDS = 1_000_000;
export const ENUMERATION_SYMBOL_NANOSECONDS = 8;
/** For each position of each pencil. */
export const PENCIL_POSITION_NANOSECONDS = 20;
/** Erasing the guessed errors and finding the codeword takes as long as this many key equations. */
export const RECOVERY_KEY_EQUATIONS = 3;
/** Where no list decoder reaches the radius, `auto` guesses for no longer than this. */
export const MOST_GUESSING_NANOSECONDS = 1e9;

// Re-encoding.

/** Interpolating and evaluating the subtracted function, and multiplying the solution out. */
export const REENCODING_CALL_NANOSECONDS = 60_000;
export const REENCODING_POSITION_NANOSECONDS = 100;
/** Re-encoding loose points costs about this many module problems of μ + 1 rows on them. */
export const LOOSE_POINTS_COST_FACTOR = 2;
/** With erasures the points change from word to word, and their set-up raises both costs by this factor. */
export const FRESH_AGREEMENT_COST_FACTOR = 2.5;
/** The patterns of erasures whose re-encoded problems a decoder keeps: mostly that with none, and the latest other. */
export const KEPT_AGREEMENTS = 2;

// Voting. The times are fitted in the same way.

export const VOTING_STEP_NANOSECONDS = 800;
/** For each row of the basis in a step, apart from its elements. */
export const VOTING_ROW_NANOSECONDS = 100;
/** For each term of a quotient, apart from the elements of its row operation. */
export const DIVISION_TERM_NANOSECONDS = 50;
/** The fixed part of a step, as the operations on elements that take as long. */
export const VOTING_STEP_ELEMENTS = 512;
/** About this many steps pass before a wrong branch loses its votes. */
export const STEPS_IN_WRONG_BRANCH = 3;
/** A run of a multiplication table costs about as much as this many rows of a dense layer. */
export const LAYER_ROWS_PER_RUN = 8;

// Root finding and Ehrhard's algorithm.

/** Terms of a series beyond the needed precision, for the zeros that Q and its derivative have at the point. */
export const SPARE_SERIES_TERMS = 12;
/** Up to this many terms, a kept matrix turns a series into a function. It has up to twice their square of entries. */
export const DENSE_CONVERSION_TERMS = 128;
/** The points that a step of the adaptation compares, in search of the full drop of ell + 1. */
export const ADAPTATION_WINDOW_POINTS = 8;
/** A step of the adaptation, for each of μ (ell + 1)³ operations on rows: its fixed part, and that for a coefficient. */
export const ADAPTATION_COST = Object.freeze({ rowNanoseconds: 1200, productsPerCoefficient: 4 });

// Checkpoints: some milliseconds apart at most, and too few for a caller's `cancelled` to slow a word down.

/** In a loop whose turns are light, such as one over the positions. */
export const TURNS_PER_CHECKPOINT = 256;
/** In a loop whose turns are vector operations, the elements that they touch. */
export const ELEMENTS_PER_CHECKPOINT = 2 ** 18;

// Codes without a curve.

/** `auto` builds a table of syndromes of up to this many patterns for each codeword. A few words then pay for it. */
export const TABLE_PATTERNS_PER_CODEWORD = 4;
/** Running through codewords with this many symbols in all takes some milliseconds, as a modest list decoder does. */
export const QUICK_ENUMERATION_SYMBOLS = 2 ** 20;
/** A look-up in the table, and each entry of the parity-check matrix. */
export const TABLE_COST = Object.freeze({ callNanoseconds: 8000, entryNanoseconds: 3 });
/** Each codeword that the table lists, and each of its symbols. On a curve its message takes an interpolation. */
export const LISTED_COST = Object.freeze({ wordNanoseconds: 2500, symbolNanoseconds: 40, onCurveNanoseconds: 160 });
/** Information sets, beside their levels: each word and each of its symbols. */
export const ISD_COST = Object.freeze({
  callNanoseconds: 20_000,
  symbolNanoseconds: 200,
  /** A radius is refused if its words would take longer. This changes results, as does the next. */
  mostPlannedNanoseconds: 1e10,
  /** Erasures may leave a word worse sets than were planned for. It is given up past this time. */
  mostNanoseconds: 1e11,
});

// Syndromes.

/** The most positions whose errors are solved for from syndromes. The time grows with their square. */
export const SOLVED_POSITIONS = 2 ** 13;
/** The patterns of erasures whose tables are kept. The words of a lost disk or packet all have the same. */
export const KEPT_ERASURE_PATTERNS = 1;
/** The messages of codewords come from their syndromes in batches of about this many symbols. */
export const MESSAGE_BATCH_SYMBOLS = 2 ** 17;
/** The errors that the first prefix of the syndromes is long enough for, and the factor from each to the next. */
export const FIRST_PREFIX_ERRORS = 4;
export const PREFIX_GROWTH = 4;
/** A prefix is tried only where the radius is this many times its errors. */
export const PREFIX_SAVING = 6;
/** A locator from a prefix is tried when it has passed this many checks more than it was made to. */
export const SPARE_PREFIX_CHECKS = 2;
/** The levels that are voted on before a locator is tried again. They double with each try. */
export const FIRST_VOTED_LEVELS = 4;
/** The syndromes of single terms that a code keeps for its votes. */
export const KEPT_TERM_SYNDROMES = 2 ** 20;
/** The kernels for errors and erasures over GF(2^m), for m from 9 to 16. */
export const ERRATA_COST = {
  /** Finding t roots takes t² times this. */
  rootPairNanoseconds: 15,
  /** They beat transforms while the square of the errata is below n times the sum of those that apply. */
  errorPairs: 32,
  erasurePairs: 96,
  /** In place of that, for many words with the same erasures. */
  sharedErasurePairs: 6,
} as const;

/** One step of Horner's rule at one point, in scalar multiply-adds. */
export const HORNER_TERM_PRODUCTS = 4 / 3;
/** From this degree on, baby steps and giant steps beat Horner's rule at a locator's zeros. */
export const BABY_STEP_DEGREE = 24;
/** The time of decoding by syndromes, fitted to words at half the distance on codes of all rates. */
export const SYNDROME_COST = Object.freeze({
  /** An element of a row operation, in multiply-adds of a large product. */
  productsPerElement: 1.5,
  /** The fixed part of a row operation. */
  rowNanoseconds: 60,
  /** For each position whose error is solved for, and for each pair of them, which over GF(p) a kernel takes. */
  positionNanoseconds: 700,
  pairNanoseconds: 9,
  primePairNanoseconds: 2,
  /** Where a module problem is faster at the full radius, this share of its time goes to a try for few errors. */
  tryShare: 1 / 32,
});
/** For `estimateTime`: the passes over a word, and a factor on the time above for what it leaves out. */
export const SYNDROME_WORD_COST = Object.freeze({ callNanoseconds: 15_000, symbolNanoseconds: 200, damageFactor: 1.5 });
/** The time of power decoding with one power, fitted to the same words. */
export const POWER_COST = Object.freeze({
  /** For each position: on the line, and on a curve, where it also takes `products` times μ² multiply-adds. */
  linePositionNanoseconds: 3500,
  positionNanoseconds: 1500,
  products: 90,
  /** The share of that which a word without errors takes. */
  erasureShare: 1 / 3,
  /** On a curve it also prepares each fibre anew for each pattern of erasures. */
  erasureFibreNanoseconds: 2500,
});

// Reading words, and many words at once.

/** Words of up to so many bytes are read into shared buffers of this size. */
export const SLAB_WORD_BYTES = 2 ** 12;
export const WORD_SLAB_BYTES = 2 ** 15;

/** `decodeAll` takes this many words at a time, and no more symbols than this. More gain no speed. */
export const BATCH_WORDS = 256;
export const BATCH_SYMBOLS = 2 ** 19;

// Ordered statistics.

export const OSD_DEFAULT_EFFORT = 14;
/** Before its last round, a search has those of 2^6 and 2^3 times fewer patterns, if they still have 2^8. */
export const OSD_ROUNDS = Object.freeze({ bitsBelowEffort: [6, 3], leastBits: 8 });
/**
 * A search ends once its codeword is 2^9 times as likely as all rivals are expected to be, and twice that for each
 * doubling of the patterns that it forgoes.
 */
export const OSD_DOUBT_BITS = 9;
/** The matches of a round that are weighed as whole codewords: so many, or one for so many patterns. */
export const OSD_SHORTLIST = Object.freeze({ least: 16, patternsPerMatch: 256 });
/** In odd characteristic, the other symbols that are tried: so many at a position, or more up to so many in all. */
export const OSD_ALTERNATIVES = Object.freeze({ atPosition: 32, inWord: 2048 });
export const OSD_PATTERNS_PER_CHECKPOINT = 2 ** 15;
