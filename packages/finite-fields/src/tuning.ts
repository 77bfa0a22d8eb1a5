/**
 * The cut-overs and costs of this package. They choose between ways to the same result, so they affect only speed.
 * Those that the kernels apply themselves stand in kernels/tuning.ts. `pnpm bench kernels` times what they set.
 */

/** Extension fields up to this order multiply by tables of logarithms, whose entries have 16 bits. */
export const TABLE_ORDER = 2 ** 16;

/** Up to this order a table of all sums stays in the cache, and beats Zech's logarithms. */
export const SUM_TABLE_ORDER = 128;

/** Up to this order the scalar workspace takes its products from one table, of at most 64 kB. */
export const PRODUCT_TABLE_ORDER = 256;

/** The number of fields that `GF` keeps, with their tables. */
export const RECENT_FIELDS = 256;

/** Below these lengths a loop beats the engine's conversion between typed arrays, into a workspace and out of it. */
export const LOOP_WRITE_ELEMENTS = 24;
export const LOOP_READ_ELEMENTS = 96;

/** Over a prime field, a kernel multiplies two vectors element by element from this length on. */
export const KERNEL_PRODUCT_ELEMENTS = 16;

/**
 * Elimination clears rows by blocks of these sizes, one within the other, so that most of its work is a matrix product.
 * The largest reaches the kernels' fastest products.
 */
export const ELIMINATION_BLOCK_ROWS: readonly number[] = [64, 8, 1];

/** A block is cleared out of this many rows at a time, as many as the kernels take in one product. */
export const ELIMINATION_TARGET_ROWS = 256;

/** Long work passes a checkpoint about this often. */
export const CHECKPOINT_NANOSECONDS = 20e6;

/** The parts of a product by strips, as multiples of the time of a multiply-add on one group of lanes. */
export const STRIP_WEIGHTS = {
  /** The groups in a strip share the tables of an entry of the left factor. */
  groupsInStrip: 4,
  group: 0.75,
  /** Preparing a row of the right factor, and storing a row of the target. */
  rightRow: 1.5,
  targetRow: 3,
} as const;

/** In characteristic 2, other methods than strips begin to win at this many rows. */
export const TALL_PRODUCT_ROWS = 12;

/** The largest table of the power sums of a packed word's bits. It shares 8 MB with the tables of all fields. */
export const MOST_SUM_TABLE_BYTES: number = 4.5 * 2 ** 20;

/** Past this many columns the time of a product is taken as proportional to them. */
export const ESTIMATED_COLUMNS: number = 2 ** 16;

/** The nanoseconds of one multiply-add in a product of 8 rows, for each layout: see `Workspace.cost`. */
export const MULTIPLY_ADD_NANOSECONDS = {
  binary4: 0.025,
  binary8: 0.045,
  binary16PerNibble: 0.045,
  binary32PerNibble: 0.1,
  nibblePairs: 0.07,
  nibbleDigitsBase: 0.05,
  nibbleDigitsPerLookUp: 0.026,
  ternaryPerLookUp: 0.034,
  byteDigitsQuadratic: 0.2,
  byteDigitsCubic: 0.45,
  wordDigitsPerProduct: 0.03,
  wordDigitsPerDigit: 0.1,
  wordDigitsPerReduction: 2,
  prime16PerPiece: 0.027,
  prime32PerPiece: 0.25,
  scalarByTables: 3,
  scalarBinary: 20,
  scalarPerDigit: 30,
} as const;
