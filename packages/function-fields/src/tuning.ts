/** The cut-overs and costs of this package. */

/**
 * Up to this field order a plane curve is solved for its variable of lower degree, which gives the smaller orders.
 * Over larger fields y is solved for where possible, so that the first points are found without finding all. The value
 * is set by the time of one pass over the field. It also fixes the variable of `canonicalDivisor`, which users can see.
 */
export const SWAP_MAX_FIELD_ORDER = 2 ** 16;

/**
 * One search for the roots of a polynomial of degree d costs about d² times this many entries of a table of preimages.
 * The table is built once the searches have cost as much as it does.
 */
export const ROOT_SEARCH_TABLE_ENTRIES = 50;

/** Above this many products of coordinates for each basis element, one long product is faster than all of them. */
export const KRONECKER_MIN_PRODUCTS = 4;

/** Up to this many terms, synthetic divisions beat a whole Taylor shift. */
export const SYNTHETIC_DIVISION_MAX_TERMS = 32;

/** Buchberger's algorithm compares about this many pairs of leading monomials in the time that it reduces one term. */
export const PAIRS_PER_REDUCED_TERM = 16;

/** A loop over values of x, or over points, reports once in this many turns. The quickest turns cost about one report. */
export const TURNS_PER_REPORT = 16;

/** The search for a semigroup's generators raises its bound by this factor. Its cost grows with the bound's square. */
export const POLE_BOUND_GROWTH = 1.25;

/** Beyond what cancels in their generators, the series of a long tower need up to this many times q^level exponents. */
export const TOWER_SPARE_PRECISION = 28;

/** A search for places extends the field for a sieve once it has split fibres of so many dimensions in vain. */
export const SIEVE_MIN_DIMENSIONS = 512;

/** From this degree of a polynomial in x, and this dimension of its fibre, one prime is sought without the others. */
export const LONE_PRIME = Object.freeze({ leastDegree: 4, leastDimension: 48 });

/** A search that has found no place after so many polynomials in x asks the zeta function whether there is any. */
export const MODULI_BEFORE_ZETA = 2 ** 11;

/** A curve keeps the power series at so many places, which covers those at infinity of any plane curve. */
export const KEPT_EXPANSIONS = 256;

/** In a Gröbner basis over F[x], handling one term costs as much as this many coefficients of its polynomial. */
export const COEFFICIENTS_PER_GROUPED_TERM = 32;

/**
 * The order of P - Q is sought up to this many times the genus, which is about the range of a table without it, and at
 * least up to `least`. This changes results: the distance bounds of a code try more paths where they know the order.
 */
export const LONGEST_PERIOD = Object.freeze({ genera: 4, least: 64 });

/** The semigroup of a pair is read off the table of a standard form that has at most so many variables. */
export const PAIR_TABLE_MOST_VARIABLES = 12;
