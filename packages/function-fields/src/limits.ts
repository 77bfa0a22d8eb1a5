/** The sizes past which input is refused with a `LimitError`. */
export const CURVE_LIMITS = Object.freeze({
  /** The total degree of an equation, and of each part of it. */
  equationDegree: 2048,
  /** The products of two terms that expanding one equation, or checking one standard form, may take. */
  termProducts: 2 ** 19,
  /** The variables of a standard form, and so the generators of the semigroup at a code's P∞. */
  variables: 64,
  /** The least pole order of a C_ab curve or a standard form, and the degree of a smooth curve over the x-line. */
  poleOrder: 256,
  /** The product ab of a C_ab equation, unless a partial derivative is constant, and that of any smooth curve. */
  cabSize: 2 ** 13,
  /** The degree of a singular plane curve in the variable that is solved for. */
  planeRank: 40,
  /** The product of its degrees in x and in y. */
  planeSize: 2048,
  /** The degree of a curve of several equations over the line of one of its variables. */
  systemRank: 64,
  /** The coefficients that the Gröbner bases of several equations may handle. */
  eliminationWork: 2 ** 26,
  /** The same for each further variable that is tried as x, once one has passed a limit. */
  retriedEliminationWork: 2 ** 21,
  /** The genus of a curve whose zeta function is computed. */
  zetaGenus: 2048,
  /** The largest field whose points are counted in the hope that they fix the zeta function, when GF(q^g) is too large to search. */
  zetaTrialField: 2 ** 16,
  /** The degree of the places that are counted. */
  countedDegree: 1024,
  /** The degree q^(level - 1) of a level of the tower over the x-line. */
  towerRank: 512,
  /** The level of the tower. */
  towerLevel: 9,
  /** The genus up to which every semigroup is computed. In a larger genus it bounds the generators of that of one place. */
  genus: 512,
  /** The values of x that a search for places runs through, and the places that it lists. */
  search: 2 ** 22,
  /** The polynomials in x that a search for places of higher degree tries. */
  moduli: 2 ** 18,
  /** The degree of the polynomial in x below a place, times the degree of the curve over the x-line. */
  fibreDimension: 2048,
  /** The degree in x of a function. */
  functionDegree: 2 ** 14,
  /** The degree of the norm of a function that is inverted, or whose zeros are sought. */
  normDegree: 2 ** 12,
  /** The sum of |multiplicity| times degree over a divisor's places, apart from the P∞ of a standard form. */
  divisorSize: 2 ** 14,
  /** That sum times the square of the degree of the curve over the x-line: the coefficients of the divisor's ideal. */
  idealSize: 2 ** 22,
  /** The degree over the x-line up to which `K` is read. A C_ab curve has no such limit. */
  canonicalRank: 128,
  /** The depth of sums in brackets in the text of a divisor. */
  divisorNesting: 16,
  /** The functions in a Riemann-Roch basis. */
  basisSize: 2 ** 12,
  /** The terms of a local expansion. */
  precision: 2 ** 20,
});
