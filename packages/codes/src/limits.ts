/** The sizes past which a code is refused with a `LimitError`. Curves have `CURVE_LIMITS`. */
export const CODE_LIMITS = Object.freeze({
  /** The functions that `messageBasis` lists. */
  listedBasis: 2 ** 15,
  /** The number of symbols in a codeword. */
  length: 2 ** 22,
  /** The absolute value of the degree of G, and of each multiplicity. */
  divisorDegree: 2 ** 24,
  /** The entries of a matrix that is reduced to find a code without a curve, counted over that code's own field. */
  matrixEntries: 2 ** 26,
  /** The symbols of all codewords together, where a code or its dual is run through to find the distance or to decode. */
  enumeratedSymbols: 2 ** 26,
  /** For a weight distribution up to GF(256): n times the words of the code or its dual, up to scalar multiples. */
  countedSymbols: 2 ** 47,
  /** For a weight distribution over any field: n times the sets of fewer than min(k, n - k) positions. */
  countedColumns: 2 ** 36,
  /** n k log2(q), which bounds the bits of a weight distribution. */
  distributionBits: 2 ** 28,
  /** The number of symbols that repair one in a locally recoverable code. */
  locality: 2 ** 10,
  /** The degree of a Goppa polynomial. */
  goppaDegree: 2 ** 12,
  /** The digits of a generator polynomial that is written as one integer. */
  generatorDigits: 2 ** 14,
  /** The number of forms times the length, for a Cartier code that may be smaller than the subfield subcode. */
  cartierResidues: 2 ** 19,
  /** The length at which `designOnCurve` tabulates all dimensions. */
  tabulatedLength: 2 ** 13,
  /** How deep specifications may lie inside one another. */
  nesting: 100,
});
