/** The sizes past which input is refused with a `LimitError`. */
export const FIELD_LIMITS: Readonly<Record<"order" | "matrixEntries", number>> = Object.freeze({
  order: 2 ** 31 - 1,
  /** The entries of a dense matrix. */
  matrixEntries: 2 ** 28,
});
