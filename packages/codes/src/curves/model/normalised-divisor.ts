/**
 * Every code here is the values of some L(G) under a normalisation u = scale s^valuation at each point, where s is the
 * local parameter. The divisor is kept as an ideal and a degree, and is moved within its class until no function of x
 * can be taken out of the ideal. That makes the dual of a Hermitian code a one-point code again.
 */
import { fibresOf } from "@agcodes/bivariate/packed";
import type { Vector } from "@agcodes/finite-fields";
import { lazy, reportProgress, sum, tabulate } from "@agcodes/finite-fields/internal";
import type { Divisor, PlaceList } from "@agcodes/function-fields";
import {
  asMatrix,
  checkDivisorSize,
  codifferent,
  content,
  divideRow,
  divisorIdeal,
  type Ideal,
  idealInverse,
  idealProduct,
  isScalarIdeal,
  type Order,
  type PrimePower,
  unitIdeal,
  vanishingIdeal,
} from "@agcodes/function-fields/internal";
import { popovForm } from "@agcodes/polynomial-matrices";
import type { Polynomial } from "@agcodes/polynomials";
import { pointEvaluator, rootProducts } from "@agcodes/polynomials/internal";
import { LARGE_DIVISOR_GENERA } from "../../tuning.js";
import type { AffinePoints } from "./affine-points.js";
import { type MultipliedIdeal, multipliedIdeal, multipliedIdealOf, negated } from "./large-divisor.js";
import { type LeadingTerm, leadingTerm, leadingTermsAt, leadingTermsOf } from "./leading-terms.js";
import type { StandardDivisors } from "./standard-divisors.js";

/** C_L(D, G) with multiplied columns, or the dual of that. */
export interface CodeDefinition {
  readonly divisor: Divisor;
  readonly points: PlaceList;
  readonly multipliers: Vector | undefined;
  readonly dual: boolean;
  /** Set where D is known to hold all rational places but P∞ and those of G. */
  readonly hasAllOtherPoints?: boolean;
}

/** G, up to its class, with the normalisation that makes the values of L(G) the code. */
export interface NormalisedDivisor {
  /** 𝔄(G). */
  readonly ideal: Ideal;
  /** The Apery basis of 𝔄(G), where that is not the ideal's own. */
  readonly basis?: Ideal;
  /** deg G. */
  readonly degree: number;
  /** The multiplicity of each point in G. */
  readonly valuations: Int32Array;
  /** The leading coefficient of u at each point. */
  readonly scales: Vector;
}

/** Multiplies each point's u by f(x), or by its inverse for the sign -1. */
function absorb(affine: AffinePoints, { valuations, scales }: NormalisedDivisor, f: Polynomial, sign: 1 | -1): void {
  const { ring, field } = affine.order;
  if (ring.equals(f, ring.one)) return;
  const terms = leadingTermsAt(ring, f, affine.abscissas);
  affine.abscissas.forEach((abscissa, position) => {
    let { valuation, coefficient } = terms.get(abscissa) as LeadingTerm;
    if (valuation > 0 && affine.ramification()[position] > 1) {
      // Here x - x(P) is no local parameter, so its own leading term is substituted.
      const offset = leadingTerm((precision) => affine.expansion(position).offset(precision));
      coefficient = field.mul(coefficient, field.pow(offset.coefficient, valuation));
      valuation *= offset.valuation;
    }
    valuations[position] += sign * valuation;
    scales[position] = sign > 0 ? field.mul(scales[position], coefficient) : field.div(scales[position], coefficient);
  });
}

/** Takes the function of x out of the ideal. It overwrites the valuations and the scales. */
function primitive(affine: AffinePoints, normalised: NormalisedDivisor): NormalisedDivisor {
  const { ring, shift } = affine.order;
  const common = content(ring, normalised.ideal.rows);
  absorb(affine, normalised, common, 1);
  absorb(affine, normalised, normalised.ideal.denominator, -1);
  const rows = normalised.ideal.rows.map((row) => divideRow(ring, row, common));
  return { ...normalised, ideal: { rows: popovForm(asMatrix(ring, rows), { shift }).entries, denominator: ring.one } };
}

/** The terms of G that decide 𝔄(G), which are all but that of P∞. */
function finiteTerms({ divisor }: StandardDivisors): PrimePower[] {
  const { cover } = divisor.curve;
  checkDivisorSize(cover, divisor.primePowers);
  return divisor.primePowers.filter(({ prime }) => !cover.isInfinite(prime));
}

/** G - (f) for the factor f, with u divided by f. It overwrites the valuations and the scales. */
function dividedByFactor(
  affine: AffinePoints,
  { factor, ideal, basis }: MultipliedIdeal,
  { degree, valuations, scales }: Omit<NormalisedDivisor, "ideal">,
): NormalisedDivisor {
  const termAt = leadingTermsOf(affine, factor);
  for (let position = 0; position < scales.length; position++) {
    const { valuation, coefficient } = termAt(position);
    valuations[position] -= valuation;
    scales[position] = affine.order.field.div(scales[position], coefficient);
  }
  return { ideal, basis, degree, valuations, scales };
}

function isLarge({ rank }: Order, terms: readonly PrimePower[], genus: number): boolean {
  const positive = terms.filter(({ multiplicity }) => multiplicity > 0);
  const degree = sum(positive.map(({ prime, multiplicity }) => prime.degree * multiplicity));
  return rank > 1 && degree > LARGE_DIVISOR_GENERA * genus;
}

/** C_L(D, G), with its columns multiplied. */
function evaluationDivisor(standard: StandardDivisors, affine: AffinePoints, multipliers: Vector): NormalisedDivisor {
  const { degree, curve } = standard.divisor;
  const terms = finiteTerms(standard);
  const normalisation = { degree, valuations: new Int32Array(multipliers.length), scales: multipliers.slice() };
  if (isLarge(affine.order, terms, curve.genus)) {
    const multiplied = multipliedIdealOf(affine, terms);
    // Where G is made of whole fibres, its primitive ideal is the ring, whose basis is quicker to work with.
    if (!isScalarIdeal(multiplied.basis)) return dividedByFactor(affine, multiplied, normalisation);
  }
  return primitive(affine, { ...normalisation, ideal: divisorIdeal(affine.order, terms) });
}

/** The points in partial fibres on which neither dx nor G has a zero or a pole, if they make a large divisor. */
function scatteredPoints({ order, abscissas }: AffinePoints, terms: readonly PrimePower[], genus: number): Set<number> {
  const { ring, field, rank } = order;
  const linear = terms.map(({ prime }) => prime.modulus).filter((modulus) => modulus.length === 2);
  const belowG = new Set(linear.map((modulus) => field.neg(modulus[0])));
  const partial = fibresOf(abscissas).filter((fibre) => fibre.length < rank && !belowG.has(abscissas[fibre[0]]));
  const below = partial.map(([first]) => abscissas[first]);
  const denominators = ring.evaluateAll(codifferent(order).denominator, below);
  const positions = partial.filter((_, i) => denominators[i] !== 0).flat();
  return new Set(positions.length > LARGE_DIVISOR_GENERA * genus ? positions : []);
}

/**
 * On the line, for a G at infinity, the differentials are f dx / Z, where Z vanishes at the points. So the scales come
 * from Z'. A long code needs them only when it encodes or decodes.
 */
function differentialsOnLine(
  { order, abscissas }: AffinePoints,
  degree: number,
  multipliers: Vector,
): NormalisedDivisor {
  const { field } = order;
  const scales = lazy(() => {
    reportProgress("finding the differentials");
    const slopes = rootProducts(pointEvaluator(field, abscissas), Uint32Array.from(abscissas.keys()));
    return slopes.map((slope, position) => field.inv(field.mul(slope, multipliers[position])));
  });
  return {
    ideal: unitIdeal(order),
    degree,
    valuations: new Int32Array(abscissas.length),
    get scales(): Vector {
      return scales();
    },
  };
}

/** Its dual: the residues of f dx for the f in L((dx) + D - G), divided by the multipliers. */
function differentialDivisor(standard: StandardDivisors, affine: AffinePoints, multipliers: Vector): NormalisedDivisor {
  const { points, divisor } = standard;
  const { order } = affine;
  const { ring, field } = order;
  const terms = finiteTerms(standard);
  const degree = 2 * divisor.curve.genus - 2 + points.length - divisor.degree;
  if (order.rank === 1 && terms.length === 0) return differentialsOnLine(affine, degree, multipliers);
  reportProgress("finding the differentials");
  const coordinates = tabulate(points.length, (position) => points.point(position));
  const scattered = scatteredPoints(affine, terms, divisor.curve.genus);
  const others = coordinates.filter((_, position) => !scattered.has(position));
  const idealOfMinusG = divisorIdeal(order, negated(terms));
  const idealOfOthers = idealInverse(order, vanishingIdeal(order, others));
  const ideal = idealProduct(order, idealProduct(order, codifferent(order), idealOfMinusG), idealOfOthers);
  const valuations = new Int32Array(points.length).fill(1);
  const scales = multipliers.map(field.inv);
  affine.ramification().forEach((index, position) => {
    if (index === 1) return;
    const dx = leadingTerm((precision) => ring.derivative(affine.expansion(position).offset(precision)));
    valuations[position] += dx.valuation;
    scales[position] = field.mul(scales[position], dx.coefficient);
  });
  const withoutScattered = primitive(affine, { ideal, degree, valuations, scales });
  if (scattered.size === 0) return withoutScattered;
  const rest = coordinates.filter((_, position) => scattered.has(position));
  const clearing = { numerator: ring.fromRoots([...new Set(rest.map((point) => point[0]))]), denominator: ring.one };
  const multiplied = multipliedIdeal(affine, vanishingIdeal(order, rest), withoutScattered.ideal, clearing);
  return dividedByFactor(affine, multiplied, withoutScattered);
}

/** The multipliers lie in the code's own field, and are all 1 by default. */
export function normalisedDivisor(
  standard: StandardDivisors,
  affine: AffinePoints,
  multipliers: Vector | undefined,
  dual: boolean = false,
): NormalisedDivisor {
  const factors =
    multipliers?.map(standard.embedding?.map ?? Number) ?? new Uint32Array(standard.points.length).fill(1);
  return (dual ? differentialDivisor : evaluationDivisor)(standard, affine, factors);
}
