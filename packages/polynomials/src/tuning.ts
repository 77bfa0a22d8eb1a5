/**
 * The cut-overs of this package, and the costs by which it chooses between algorithms. They come from timing the
 * methods against each other, and change only the speed. A name that ends in NS is in nanoseconds.
 */

// Arithmetic on single polynomials

/** Up to this many products of coefficients, a plain loop beats copying into the workspace. */
export const LOOP_PRODUCTS = 96;
/** A divisor of lower degree than this fills too little of a vector to repay the workspace. */
export const VECTOR_DIVISOR_DEGREE = 4;
/** Long division gives way to Newton's method once quotient and divisor both have this many coefficients. */
export const NEWTON_DIVISION_LENGTH = 384;
/** The same for the modulus of a power, whose reciprocal serves many divisions. */
export const NEWTON_MODULUS_LENGTH = 96;
/** Euclid's algorithm gives way to the half-gcd above this many coefficients. */
export const HALF_GCD_LENGTH = 256;
/** Up to this many coefficients, a gcd that needs no cofactors goes by plain divisions. */
export const PLAIN_GCD_LENGTH = 16;
/** Up to this many linear factors are multiplied one by one, and more in a tree. */
export const LOOP_ROOTS = 16;
/** A Taylor shift takes pieces of this many coefficients by repeated synthetic division. */
export const SHIFT_PIECE_LENGTH = 16;
/** Up to this order of the field, trying every element is the faster way to the roots. */
export const SEARCHED_ORDER = 1024;
/** Series roots that share a constant term mostly part within this many coefficients, which is less work than halving. */
export const SINGLE_COEFFICIENT_STEPS = 3;
/** Series roots are found coefficient by coefficient while one pass over the series for each takes no longer in all. */
export const STEPWISE_ROOT_NS = 2e6;

// Checkpoints

/** The operations on elements between two checkpoints: a few milliseconds in the slowest field. */
export const CHECKPOINT_OPERATIONS: number = 2 ** 16;
/** The most elements of a transform that runs without a checkpoint, in about 15 ms with and without SIMD. */
export const UNBROKEN_TRANSFORM_ELEMENTS = { simd: 2_097_152, scalar: 131_072 } as const;

// Kernels and transforms

/** One call of a kernel. */
export const CALL_NS = 12;
/** Allocating, moving or adding one byte. */
export const MOVE_BYTE_NS = 0.05;
/** An additive transform. */
export const ADDITIVE = {
  setupNs: 200,
  callsPerCoefficient: 4,
  callsPerPoint: 3,
  /** The passes that copy and clear the values. */
  copyPasses: 3,
  /** The columns of a typical slab, for each of which the calls repeat. */
  slabColumns: 256,
  /** A multiply-add on vectors, as a multiple of one in a dense product. */
  productWeight: 1.7,
  sumByteNs: 0.025,
} as const;
/** A number-theoretic transform. */
export const FOURIER = {
  setupNs: 300,
  /** One element on one level of butterflies. */
  simdElementNs: 0.35,
  scalarElementNs: 6,
  /** Copying and scaling cost as much as this many levels. */
  extraLevels: 3,
  /** Fewer columns cost as much. */
  leastColumns: 4,
} as const;
/** The bytes of a slab of columns in a transform, which should stay in the second-level cache. */
export const SLAB_BYTES: number = 2 ** 18;
/** A slab has a multiple of this many columns, and at least the second number, so that calls stay long. */
export const SLAB_STEP_COLUMNS = 64;
export const SLAB_LEAST_COLUMNS = 128;

// Products of polynomial matrices

/** Below this cost nothing beats a quadratic product, or a dense evaluation, by enough to repay the search. */
export const SEARCH_NS = 3000;
/** The plans that are remembered for one field. */
export const KEPT_PLANS = 20000;
/** Lengths are rounded up to this many steps in each octave, which keeps the search and its memory small. */
export const PLAN_STEPS_PER_OCTAVE = 16;
/** A quadratic product by convolutions. */
export const CONVOLUTION = {
  /** The coefficients of A that one convolution takes. More would spend more on the zeros around B. */
  depth: 32,
  setupNs: 60,
  columnNs: 20,
  /** Gathering one entry of A, and each of its coefficients. */
  entryNs: 10,
  coefficientNs: 0.5,
} as const;
/** A product by evaluation and interpolation, apart from its transforms. */
export const EVALUATION = {
  setupNs: 300,
  rowNs: 40,
  pointNs: 40,
  /** Copying one row at one point. */
  rowCopyNs: 2,
  /** The numbers of chunks that are tried, besides the powers of two. */
  chunkCounts: [3, 6],
} as const;
/** The dense transform inside a product. */
export const VANDERMONDE = { mostPoints: 127, setupNs: 200 } as const;
/** Halving the longer factor is tried when the lengths have a ratio above this. */
export const HALVING_RATIO = 1.5;
/** Folding is tried from this ratio of lengths on, where the columns fill fewer than `fullVectors` vectors. */
export const FOLDING = { leastRatio: 4, fullVectors: 4, setupNs: 200, pieceNs: 20, coefficientNs: 0.7 } as const;
/** A product by quartics costs as much as this many transforms. */
export const QUARTIC_TRANSFORMS = 3.5;
/** Kronecker's substitution. `digitNs` is for spreading or collecting a digit, modulo one prime. */
export const KRONECKER = { leastLength: 64, setupNs: 4000, digitNs: 1.5, productPasses: 3 } as const;

// Sets of points

/** Below this many points or coefficients, Horner's rule is done before a tree is built. */
export const HORNER_LENGTH = 256;
/** The points in a leaf of a product tree, where a dense matrix does the work. */
export const TREE_LEAF_POINTS = 64;
export const TREE_SETUP_NS = 2000;
/** A dense matrix that a set of points keeps. Each entry past `freeEntries` pays for its building and its room. */
export const KEPT_MATRIX = { mostEntries: 1_048_576, freeEntries: 65_536, entryNs: 1 } as const;
/** The transform on cosets. It joins small primes into one step up to `mostRadix`, with a table of `mostEntries`. */
export const COSETS = { mostRadix: 12, mostEntries: 16_777_216, setupNs: 500, pointNs: 12 } as const;
/** The prime-factor transform on a whole field. Moving a row costs `rowNs`, or `elementNs` where it has one element. */
export const PRIME_FACTOR = {
  mostOrder: 1_048_576,
  mostElements: 4_194_304,
  mostSide: 1024,
  /** A longer power of a prime is split into several sides. */
  mostUnsplitSide: 128,
  /** Two sides are joined into one of up to this length. */
  mostJoinedSide: 36,
  setupNs: 300,
  rowNs: 12,
  elementNs: 1.2,
  /** The further cost of a row that is multiplied. */
  twiddleNs: 3,
  /** Transposing one element of a narrow table. */
  transposedElementNs: 0.7,
} as const;
/** A table with at most this many rows past the degree of a modulus is reduced one row at a time. */
export const LONG_DIVISION_ROWS = 4;
/** Products over roots go by Walsh transforms where the field has at most so many elements for each root. */
export const WALSH = { mostOrder: 65_536, elementsPerRoot: 128 } as const;
