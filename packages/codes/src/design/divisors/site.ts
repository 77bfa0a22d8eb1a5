/** A curve on which codes of one length are sought. */
import { lazy } from "@agcodes/finite-fields/internal";
import type { Curve, CurveSpecification, DivisorTerm, Place, PlaceList, PlaceName } from "@agcodes/function-fields";
import { choosePoints } from "../../curves/construction/columns.js";
import { divisorCode, fieldSpecification, improvedCode } from "../../curves/construction/constructors.js";
import { type CodeParameters, OnePointCodes } from "../../curves/construction/one-point-codes.js";
import { bestPoint } from "../../curves/model/standard-divisors.js";
import { DESIGN_WORK } from "../../tuning.js";
import type { Code } from "../../types/code.js";
import type { CodeSpecification } from "../../types/specification.js";
import type { Found } from "../shortlist.js";

/** A code on a site: C_L(D, G), its dual, or an improved code. */
export interface Choice {
  /** G, where the code is not improved. */
  readonly terms?: readonly DivisorTerm[];
  readonly improvedDistance?: number;
  /** By default the first that lie outside G. */
  readonly points?: PlaceList;
  readonly dual?: boolean;
}

export interface SiteOptions {
  /** The number of rational places, or at least two more than the length. */
  readonly places: number;
  readonly pole?: PlaceName;
  /** How the specification names the curve. */
  readonly curve: CurveSpecification;
  readonly shape?: string;
}

/** The work of building a code of a length and proving its bounds, on a curve that is built. */
export function codeWork(genus: number, length: number): number {
  return DESIGN_WORK.code + length + Math.min(DESIGN_WORK.boundsPerGenusSquared * genus ** 2, DESIGN_WORK.bounds);
}

export class Site {
  /** The rational place that takes most of G. Functions with their only pole there start at a low order. */
  readonly pole: () => Place;
  readonly onePointCodes: () => OnePointCodes;

  constructor(
    readonly curve: Curve,
    readonly length: number,
    private readonly options: SiteOptions,
  ) {
    this.pole = lazy(() => {
      if (options.pole) return curve.place(options.pole);
      return curve.infinity?.degree === 1 ? curve.infinity : bestPoint(curve.rationalPlaces(options.places));
    });
    this.onePointCodes = lazy(() => new OnePointCodes(this.pole(), choosePoints(curve, [this.pole()], length)));
  }

  /** The rational places that are no points of a code. */
  get sparePlaces(): number {
    return this.options.places - this.length;
  }

  get codeWork(): number {
    return codeWork(this.curve.genus, this.length);
  }

  /** Whether a code of about this dimension has Goppa's bound and no more, whatever its divisor is. */
  isInMiddle(dimension: number): boolean {
    const { genus } = this.curve;
    const degree = dimension + genus - 1;
    return degree >= 2 * genus && this.length - degree >= 2 * genus;
  }

  build(choice: Choice): Code {
    const { curve, length } = this;
    const { terms = [], improvedDistance, points = length, dual = false } = choice;
    if (improvedDistance) return improvedCode(curve, improvedDistance, { points });
    return divisorCode(curve, this.#multipleOfInfinity(choice) ?? curve.divisor(terms), { points }, dual);
  }

  specification(choice: Choice): CodeSpecification {
    const { terms = [], improvedDistance, points, dual } = choice;
    const divisor = this.#multipleOfInfinity(choice) ?? this.curve.divisor(terms).toJSON();
    return {
      field: fieldSpecification(this.curve.field),
      curve: this.options.curve,
      ...(improvedDistance ? { improvedDistance } : { divisor }),
      points: points?.toJSON() ?? this.length,
      ...(dual && { dual }),
    };
  }

  /** With parameters that are known to hold, the code is built only when it is checked. */
  found(choice: Choice, known?: CodeParameters): Found {
    const { dimension, distanceBound } = known ?? this.build(choice);
    const mayProveMore = known !== undefined && this.sparePlaces > 1 && !this.isInMiddle(dimension);
    return {
      specification: this.specification(choice),
      dimension,
      distanceBound,
      construction: "curve",
      genus: this.curve.genus,
      shape: this.options.shape,
      check: mayProveMore ? { work: this.codeWork, build: () => this.build(choice) } : undefined,
    };
  }

  #multipleOfInfinity({ terms = [] }: Choice): number | undefined {
    return terms.length === 1 && this.curve.infinity?.equals(terms[0].place) ? terms[0].multiplicity : undefined;
  }
}
