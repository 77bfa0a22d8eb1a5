/** The sizes past which input is refused with a `LimitError`. */
export const POLYNOMIAL_LIMITS: Readonly<Record<"degree" | "characters" | "nesting" | "exponent", number>> =
  Object.freeze({
    /** The degree of a product, a power or a series. */
    degree: 2 ** 24,
    /** The length of an expression's text. */
    characters: 100_000,
    /** The depth of its brackets. */
    nesting: 100,
    /** The absolute value of an exponent in it. */
    exponent: 2 ** 32,
  });
