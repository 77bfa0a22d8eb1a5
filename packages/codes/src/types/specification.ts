import type { CurveSpecification, DivisorTerm, PlaceInput, PlaceName } from "@agcodes/function-fields";

/** A code on a curve as plain JSON, in the forms that the library gives out. */
export interface CodeSpecification {
  /** A family of curves knows its field, so there this only serves to choose the modulus. */
  readonly field?: { readonly order: number; readonly modulus?: string | readonly number[] };
  /** One or several equations as text, a standard form or a family. */
  readonly curve: CurveSpecification;
  /** G, or the multiple of the place at infinity that it is. */
  readonly divisor?: number | readonly DivisorTerm<PlaceName>[];
  /** In place of a divisor: the designed distance of a Feng-Rao improved code. */
  readonly improvedDistance?: number;
  /** D in the order of the coordinates, or so many of the default: all rational places outside the divisor. */
  readonly points?: number | readonly PlaceName[];
  /** A nonzero factor for each coordinate. */
  readonly multipliers?: readonly (number | string)[];
  /** True for the dual of the code that the other keys describe. */
  readonly dual?: boolean;
}

/** A `CodeSpecification` in any of the forms that the library reads. */
export interface CodeSpecificationInput extends Omit<CodeSpecification, "field" | "curve" | "divisor" | "points"> {
  /** The field, also as text such as "GF(16)". A family knows its own, so there this only chooses the modulus. */
  readonly field?:
    | string
    | {
        /** A number, or a power such as "2^8". */
        readonly order: number | string;
        /** In any form that `GF` takes. */
        readonly modulus?: string | number | readonly number[];
      };
  /** An equation, a list of equations, a standard form or a family. */
  readonly curve: CurveSpecification | readonly string[];
  /** Beside equations: the names of the coordinates, in order. */
  readonly variables?: readonly string[];
  /** G, also as text such as "10*infinity - 3*[0, 0]", or the multiple of the place at infinity that it is. */
  readonly divisor?: number | string | readonly DivisorTerm<PlaceInput>[];
  /** D in the order of the coordinates, or so many of the default. On the line an element names a point. */
  readonly points?: number | readonly PlaceInput[];
}

/** The words c_0 x^(n-1) + ... + c_(n-1) with the roots a^(step (first + i)), for i below n - k. */
export interface CyclicReedSolomonParameters {
  /** The length, by default q - 1. A smaller one shortens the code. */
  readonly n?: number;
  /** The dimension. */
  readonly k: number;
  /** The exponent of the first root, in steps; by default 1. */
  readonly first?: number;
  /** Coprime to q - 1; by default 1. */
  readonly step?: number;
}

/** The words with the roots b^(first + i) for i below d - 1, where b has the order n in the least GF(Q). */
export interface BchParameters {
  /** The length, coprime to q. */
  readonly n: number;
  /** The designed distance. */
  readonly d: number;
  /** The exponent of the first root, by default 1. */
  readonly first?: number;
  /** The modulus of GF(Q), by default Conway's. */
  readonly modulus?: string | number | readonly number[];
}

/** `BchParameters` with one of `d`, `t` and `k`. */
export interface BchParametersInput extends Omit<BchParameters, "d"> {
  /** The designed distance. */
  readonly d?: number;
  /** In place of d: the number of errors to correct, for d = 2t + 1. */
  readonly t?: number;
  /** In place of d: the dimension. */
  readonly k?: number;
}

/** The words c_0 x^(n-1) + ... + c_(n-1) that are multiples of g. */
export interface CyclicParameters {
  /** The length. */
  readonly n: number;
  /** A divisor of x^n - 1: text, ascending coefficients, or the integer whose digits in base q they are. */
  readonly g: string | number | ArrayLike<number>;
}

/** The points and the symbols of an alternant or Goppa code. */
export interface SupportParameters {
  /** The order of the field of the symbols, by default the characteristic. */
  readonly subfield?: number;
  /** Distinct elements, or so many of the default: all that may be points, ascending. */
  readonly points?: number | ArrayLike<number | string>;
}

/** The words c with Σ c_j / (x - x_j) = 0 mod g, for points x_j that are no roots of g. */
export interface GoppaParameters extends SupportParameters {
  /** The Goppa polynomial, as text in x or as ascending coefficients. */
  readonly g: string | ArrayLike<number>;
}

/** The words c with Σ c_j y_j x_j^i = 0 for each i below r, for points x_j and multipliers y_j. */
export interface AlternantParameters extends SupportParameters {
  /** The number of checks over the larger field. */
  readonly r: number;
  /** A nonzero y_j for each point, by default 1. */
  readonly multipliers?: ArrayLike<number | string>;
}

/** Σ c_j w_j, or Σ c_j w_j^r over GF(r^2). */
export type InnerProduct = "euclidean" | "hermitian";

/**
 * Any linear code as plain JSON. One key gives a code: `curve`, a matrix, a classical construction, `code`, `sum`,
 * `intersection`, `schurProduct` or `constructionX`. Then `dual` applies, then at most one of the operations from
 * `subfield` to `hull`, and last `extend`.
 */
export interface LinearCodeSpecification extends Partial<CodeSpecificationInput> {
  /** Beside a curve: only the span of these functions of L(G). */
  readonly functions?: readonly string[];
  /**
   * Beside a curve: only the span of the x^k y_i for so many lightest y_i of the Apery basis, so that each symbol follows
   * from that many others. On the line it is Tamo and Barg's code, and the default points are cosets.
   */
  readonly locality?: number;
  /** Beside a curve: the Cartier code of D and G over the subfield of this order. */
  readonly cartier?: number | string;
  /** Rows that span the code, and that messages multiply. */
  readonly generatorMatrix?: readonly (readonly (number | string)[])[];
  /** Rows that span the dual. */
  readonly parityCheckMatrix?: readonly (readonly (number | string)[])[];
  /** A Reed-Solomon code as the standards define it. */
  readonly cyclicReedSolomon?: CyclicReedSolomonParameters;
  /** A BCH code with symbols in `field`. */
  readonly bch?: BchParameters;
  /** A cyclic code over `field`, by its generator polynomial. */
  readonly cyclic?: CyclicParameters;
  /** A Goppa code whose polynomial is over `field`. */
  readonly goppa?: GoppaParameters;
  /** An alternant code whose points are in `field`. */
  readonly alternant?: AlternantParameters;
  /** A specification or a shorthand, to apply a further operation to. */
  readonly code?: LinearCodeSpecification | string;
  /** The sum of two codes. */
  readonly sum?: readonly (LinearCodeSpecification | string)[];
  /** The intersection of two codes. */
  readonly intersection?: readonly (LinearCodeSpecification | string)[];
  /** The Schur product of two codes. */
  readonly schurProduct?: readonly (LinearCodeSpecification | string)[];
  /** Construction X on a code, a subcode of it, and a code for the tail. */
  readonly constructionX?: readonly (LinearCodeSpecification | string)[];
  /** The words over the subfield of this order. */
  readonly subfield?: number | string;
  /** The traces to the subfield of this order. */
  readonly trace?: number | string;
  /** Positions to leave out, counted from 0. */
  readonly puncture?: readonly number[];
  /** Positions to set to zero and leave out, counted from 0. */
  readonly shorten?: readonly number[];
  /** So many positions at the start to set to zero and leave out. A number under `shorten` is given out as this. */
  readonly shortenFirst?: number;
  /** True for the Hermitian dual. */
  readonly hermitianDual?: boolean;
  /** The intersection with the dual for this inner product. */
  readonly hull?: InnerProduct;
  /** True for one more symbol at the end, which makes the sum zero. */
  readonly extend?: boolean;
}

/** A `LinearCodeSpecification` in any of the forms that the library reads. */
export interface LinearCodeSpecificationInput
  extends Omit<
    LinearCodeSpecification,
    "bch" | "shorten" | "code" | "sum" | "intersection" | "schurProduct" | "constructionX"
  > {
  /** A BCH code with symbols in `field`. */
  readonly bch?: BchParametersInput;
  /** Positions to set to zero and leave out, counted from 0, or so many at the start. */
  readonly shorten?: number | readonly number[];
  /** A specification or a shorthand, to apply a further operation to. */
  readonly code?: LinearCodeSpecificationInput | string;
  /** The sum of two codes. */
  readonly sum?: readonly (LinearCodeSpecificationInput | string)[];
  /** The intersection of two codes. */
  readonly intersection?: readonly (LinearCodeSpecificationInput | string)[];
  /** The Schur product of two codes. */
  readonly schurProduct?: readonly (LinearCodeSpecificationInput | string)[];
  /** Construction X on a code, a subcode of it, and a code for the tail. */
  readonly constructionX?: readonly (LinearCodeSpecificationInput | string)[];
}
