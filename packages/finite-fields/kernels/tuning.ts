// The sizes and the estimated times by which the kernels choose their method. They affect only speed.
// Times are in nanoseconds, fitted to products of 1 to 256 rows, terms and columns on an AMD EPYC under Node 20.
import { degreeOf, Family, familyOf, karatsubaEndOf, karatsubaOf, piecesOf, shiftOf } from "./descriptor";

/** From this many bytes on, the engine's own routines to fill and copy repay the cost of calling them. */
export const BULK_BYTES: usize = 512;

/** A transform does blocks of this many bytes, which stay in the first-level cache, level by level. */
export const CACHED_BYTES: usize = 16384;

/** A product is cut into blocks of at most this many rows of A and C, which stay in the second-level cache. */
export const BLOCK_ROWS = 256;

/** In characteristic 2 a block also has at most this many terms. That keeps its bit planes within 48 kB each. */
export const BLOCK_TERMS = 256;

/** The tables of sums fill the panel, and a first-level cache. Half the size is 5 to 15% slower. */
export const SUM_TABLE_BYTES = 32768;

/** Up to this many elements of four bytes in characteristic 2 are multiplied one by one. */
export const ONE_BY_ONE_ELEMENTS = 4;

/** A product with one row reads this many rows of B side by side, few enough for the processor to fetch ahead. */
export const ROW_TERMS = 16;

/** A product with one term and fewer rows than this goes as one y += c x for each row. */
export const FEWEST_RANK_ONE_ROWS = 12;

/** With fewer rows or terms, bit planes do not repay their slicing. */
export const FEWEST_PLANE_ROWS = 4;

/** Whether a product is best as one strip, and so small that comparing the estimates would slow it down. */
export function isSmallStrip(field: usize, rows: i32, inner: i32, columns: i32): bool {
  return columns <= 64 && (rows < 12 || inner < 3) && familyOf(field) !== Family.Binary32;
}

/** One table look-up on 16 elements in y += c x. */
const SUM_LOOK_UP: f32 = 0.48;
/** Calling y += c x, and fetching one of the tables of c. */
const SUM_CALL: f32 = 5;
const SUM_TABLE: f32 = 0.5;
/** The same two for elements of four bytes, and multiplying a single such element. */
const WIDE_SUM_LOOK_UP: f32 = 0.7;
const WIDE_SUM_TABLE: f32 = 0.8;
const WIDE_ELEMENT: f32 = 6;

/** One table look-up on 16 elements in a strip, and fetching that table for the whole strip. */
const STRIP_LOOK_UP: f32 = 0.3;
const STRIP_TABLE: f32 = 0.3;
/** Splitting 16 bytes of B into the panel, or adding 16 bytes to C. */
const STRIP_MOVE: f32 = 1.1;

/** Writing one vector of a table of 16 sums, and of one of 32. */
const SIXTEEN_SUMS: f32 = 5.5;
const THIRTY_TWO_SUMS: f32 = 9.5;
/** Listing a pick, reading it for a strip, and adding one vector of the sum that it picks. */
const LIST_PICK: f32 = 0.12;
const READ_PICK: f32 = 0.07;
const PICKED_VECTOR: f32 = 0.19;
/** Adding one vector to C after a sweep. */
const SWEEP_STORE: f32 = 0.6;

/** The calls of one step of Karatsuba's method. */
const STEP_CALLS: f32 = 65;
/** Adding one vector of a step's product to the planes of C. */
const STEP_VECTOR: f32 = 1.3;
/** Slicing 128 bytes of B or C, and one bit of an element of A. */
const SLICE: f32 = 20;
const SLICE_BIT: f32 = 0.05;

/** The steps of 2^shift that cover `count`. */
function stepsOf(count: i32, shift: i32): f32 {
  return <f32>(((count - 1) >> shift) + 1);
}

/** The table look-ups in a product of two elements: one for each nibble of one and byte of the other. */
function lookUpsOf(field: usize): f32 {
  return <f32>(piecesOf(field) * ((degreeOf(field) + 7) >> 3));
}

export function timeBySums(field: usize, rows: i32, inner: i32, columns: i32): f32 {
  const isWide = familyOf(field) === Family.Binary32;
  if (isWide && columns <= ONE_BY_ONE_ELEMENTS) return <f32>(rows * inner) * (SUM_CALL + WIDE_ELEMENT * <f32>columns);
  const table = isWide ? WIDE_SUM_TABLE : SUM_TABLE;
  const lookUp = isWide ? WIDE_SUM_LOOK_UP : SUM_LOOK_UP;
  return <f32>(rows * inner) * (SUM_CALL + lookUpsOf(field) * (table + lookUp * stepsOf(columns, 4)));
}

export function timeByStrips(field: usize, rows: i32, inner: i32, columns: i32): f32 {
  if (familyOf(field) === Family.Binary32) return f32.MAX_VALUE;
  const term = lookUpsOf(field) * (STRIP_LOOK_UP * stepsOf(columns, 4) + STRIP_TABLE * stepsOf(columns, 6));
  const moves = <f32>(rows + inner) * stepsOf(columns << shiftOf(field), 4);
  return <f32>(rows * inner) * term + STRIP_MOVE * moves + 2 * SUM_CALL * stepsOf(columns, 6);
}

/** The time for each vector of a row of B, with digits of four or five bits. */
function timeOfDigits(degree: i32, rows: i32, bits: i32): f32 {
  const digits = bits === 4 ? (degree + 3) >> 2 : (degree + 4) / 5;
  const table = bits === 4 ? SIXTEEN_SUMS : THIRTY_TWO_SUMS;
  return <f32>digits * (table + PICKED_VECTOR * <f32>rows);
}

/** The bits of a digit in the method of the four Russians. */
export function digitBits(degree: i32, rows: i32): i32 {
  return timeOfDigits(degree, rows, 5) < timeOfDigits(degree, rows, 4) ? 5 : 4;
}

export function timeByFourRussians(field: usize, rows: i32, inner: i32, columns: i32): f32 {
  const degree = degreeOf(field);
  const bytes = columns << shiftOf(field);
  const sums = min(timeOfDigits(degree, rows, 4), timeOfDigits(degree, rows, 5));
  const picks = <f32>(rows * piecesOf(field)) * (LIST_PICK + READ_PICK * stepsOf(bytes, 6));
  const stores = SWEEP_STORE * <f32>rows * stepsOf(bytes, 4);
  return <f32>inner * (sums * stepsOf(bytes, 4) + picks) + stores + 4 * SUM_CALL * stepsOf(bytes, 6);
}

export function timeByBitPlanes(field: usize, rows: i32, inner: i32, columns: i32): f32 {
  const steps = <f32>((karatsubaEndOf(field) - karatsubaOf(field)) >> 3);
  const vectors = stepsOf(columns, 7);
  const strips = stepsOf(columns, 9);
  const sums = vectors * (SIXTEEN_SUMS + PICKED_VECTOR * <f32>rows);
  const picks = strips * <f32>rows * (LIST_PICK + READ_PICK);
  const tables: f32 = 2 * stepsOf(inner, 3);
  const step = tables * (sums + picks) + STEP_VECTOR * <f32>rows * vectors + STEP_CALLS * strips;
  const slicingOfA = SLICE_BIT * <f32>(rows * degreeOf(field)) * stepsOf(inner, 4) * 16;
  const slicingOfBAndC = SLICE * <f32>((rows + inner) << shiftOf(field)) * vectors;
  return steps * step + slicingOfA + slicingOfBAndC;
}

// Iterative bases

/** A row of a new basis has room for this many levels beyond one coefficient for each condition. */
export const SPARE_LEVELS = 3;
/** The factor by which that room grows. */
export const BASIS_GROWTH: f64 = 1.5;
/** The factor by which the stored columns grow. More means fewer segments, and more idle columns. */
export const COLUMN_GROWTH: f64 = 1.3;
/** Under a flat shift all columns are stored by the time a segment has this many levels, so it stays the only one. */
export const FLAT_LEVELS = 2;
/** A new segment repays its calls if it spares each row this many zeros. */
export const SEGMENT_SAVING_ELEMENTS = 24;
/** The conditions of a layer that are reduced by each other before a product reduces the rest. */
export const BATCH_CONDITIONS = 4;
/** The multiplications between two checkpoints, which take a few milliseconds in the slowest field. */
export const UNBROKEN_PRODUCTS: f64 = 4194304;

/** In characteristic 3, starting and reducing a sum of forms costs as much as this many look-ups. */
export const TOOM_REDUCTION_LOOK_UPS = 2;
