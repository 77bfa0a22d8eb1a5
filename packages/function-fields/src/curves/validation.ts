/** The check of a standard form that a user gives. */
import { type Field, InputError } from "@agcodes/finite-fields";
import {
  cached,
  checkInteger,
  checkLimit,
  checkpoint,
  frozenCopy,
  integerGcd,
  mustBe,
  quoted,
  reportProgress,
  within,
} from "@agcodes/finite-fields/internal";
import { parsePolynomial } from "../algebra/equations.js";
import { groebnerBasis } from "../algebra/groebner.js";
import {
  type Exponents,
  groupTerms,
  type Multivariate,
  monomialWeight,
  permuteVariables,
} from "../algebra/multivariate.js";
import { formatMultivariate } from "../algebra/notations.js";
import { areEqualRows, combineRows, isZeroRow, type Row, rowsProduct, rowTimes, unitRow } from "../algebra/rows.js";
import { impliedRelation, notStandard } from "../covers/standard-cover.js";
import { CURVE_LIMITS } from "../limits.js";
import { singularPrimes, suspectModuli } from "../orders/maximal.js";
import type { Order } from "../orders/order.js";
import { traceForm } from "../orders/trace.js";
import type { CurveDefinition, StandardFormSpecification } from "./definition.js";
import { leastPoleOrderFirst, type StandardData, trustedStandardForm } from "./standard.js";

function commute({ ring }: Order, a: readonly Row[], b: readonly Row[]): boolean {
  checkpoint();
  const reverseProduct = rowsProduct(ring, b, a);
  return rowsProduct(ring, a, b).every((row, i) => areEqualRows(ring, row, reverseProduct[i]));
}

/**
 * Whether the equations' ring is free on the order's basis, which is known to span it. That holds when the variables
 * act on the free module by commuting matrices that satisfy the equations, and each w_i takes 1 to itself.
 */
function presents(order: Order, equations: readonly Multivariate[]): boolean {
  const { ring, rank } = order;
  const { variables, basis } = order.presentation();
  const actions = variables.slice(1).map((variable) => order.multiplicationMatrix(variable));
  const images = new Map<string, Row>();
  const imageOfOne = (monomial: Exponents): Row =>
    cached(images, monomial.join(), () => {
      const v = monomial.findIndex((exponent) => exponent > 0);
      if (v < 0) return order.scalar(ring.one);
      return rowTimes(ring, imageOfOne(monomial.with(v, monomial[v] - 1)), actions[v - 1]);
    });
  const holds = (f: Multivariate): boolean => {
    const terms = groupTerms(f);
    const coefficients = terms.map((term) => term.coefficient);
    return isZeroRow(combineRows(ring, coefficients, (i) => imageOfOne(terms[i].exponents), rank));
  };
  return (
    basis.every((monomial, i) => areEqualRows(ring, imageOfOne(monomial), unitRow(ring, rank, i))) &&
    equations.every(holds) &&
    actions.every((a, i) => actions.slice(0, i).every((b) => commute(order, a, b)))
  );
}

function checkVariables(poleOrders: StandardFormSpecification["poleOrders"]): void {
  const entries = Object.entries(poleOrders ?? {});
  if (entries.length === 0) throw new InputError('a standard form needs "poleOrders" with at least one variable');
  checkLimit("the number of variables of a standard form", entries.length, CURVE_LIMITS.variables);
  for (const [name, poleOrder] of entries) {
    if (!/^[A-Za-z][A-Za-z0-9_]*$/.test(name) || name === "a") {
      throw new InputError(
        `a variable must be a name such as x1, and not the field's generator a, got ${quoted(name)}`,
      );
    }
    checkInteger(`the pole order of ${name}`, poleOrder, 1);
    checkLimit(`the pole order of ${name}`, poleOrder, CURVE_LIMITS.poleOrder * CURVE_LIMITS.equationDegree);
  }
  const common = Object.values(poleOrders).reduce(integerGcd);
  if (common > 1) throw notStandard(`the pole orders must be coprime, but all are multiples of ${common}`);
}

function checkSpecification(specification: StandardFormSpecification): void {
  if (typeof specification !== "object" || specification === null) {
    throw mustBe("a standard form", "{ poleOrders, equations }", specification);
  }
  checkVariables(specification.poleOrders);
  const { equations } = specification;
  if (!Array.isArray(equations)) throw new InputError('a standard form needs "equations", a list of texts');
  checkLimit("the number of equations", equations.length, CURVE_LIMITS.variables ** 2);
}

/** A polynomial that is zero on the curve needs a second term as heavy as its leading one. */
function checkPolesCancel(field: Field, { names, poleOrders, groebner }: StandardData): void {
  for (const f of groebner) {
    const [first, second] = f;
    const poleOrder = monomialWeight(first.exponents, poleOrders);
    if (second && monomialWeight(second.exponents, poleOrders) === poleOrder) continue;
    const text = quoted(formatMultivariate(field, f, names));
    throw notStandard(`they imply that ${text} is zero, but nothing cancels its pole of order ${poleOrder}`);
  }
}

function isMaximal(order: Order): boolean {
  const discriminant = traceForm(order).discriminant();
  if (discriminant.length === 0) return false;
  return suspectModuli(order, discriminant).every((modulus) => singularPrimes(order, modulus).length === 0);
}

/**
 * By the order domain theorem (Pellikaan; Miura), the equations give a ring with these pole orders when each element
 * of their Gröbner basis has two heaviest terms, and the footprint has each weight once. It holds all functions with
 * no other pole when the affine curve is smooth.
 */
export function defineStandardForm(field: Field, specification: StandardFormSpecification): CurveDefinition {
  checkSpecification(specification);
  reportProgress("checking the standard form");
  const names = Object.keys(specification.poleOrders);
  const poleOrders = Object.values(specification.poleOrders);
  const equations = Array.from(specification.equations, (text, i) =>
    within(`equation ${i + 1}`, () => parsePolynomial(field, text, names)),
  );

  const permutation = leastPoleOrderFirst(poleOrders);
  const inversePermutation = names.map((_, v) => permutation.indexOf(v));
  const permuted = equations.map((f) => permuteVariables(f, permutation));
  const weights = permutation.map((v) => poleOrders[v]);
  const groebner = groebnerBasis(field, permuted, weights).map((f) => permuteVariables(f, inversePermutation));
  const data = { names, poleOrders, groebner, implied: equations };
  checkPolesCancel(field, data);

  const definition = trustedStandardForm(field, data);
  if (!presents(definition.cover.finite, permuted)) throw impliedRelation();
  reportProgress("checking that the curve is smooth");
  if (!isMaximal(definition.cover.finite)) {
    throw notStandard("their affine curve is singular, so the pole orders do not generate the semigroup");
  }
  const given = frozenCopy({ poleOrders: specification.poleOrders, equations: specification.equations });
  return { ...definition, equations: given.equations, specification: given };
}
