/**
 * The ring of a curve in standard form (Miura; Pellikaan): its variables have a pole at one place only, and their
 * pole orders generate the semigroup there. The first variable x has the least. The monomials without x that a Gröbner
 * basis leaves alone are then an Apery basis.
 */
import { type Field, InputError } from "@agcodes/finite-fields";
import { polynomialRing } from "@agcodes/polynomials";
import { leadingFirst } from "../algebra/groebner.js";
import {
  addExponents,
  dividesMonomial,
  type Exponents,
  groupTerms,
  type Multivariate,
  unitExponents,
  weightOf,
} from "../algebra/multivariate.js";
import { combineRows, type Row, unitRow } from "../algebra/rows.js";
import { cached, lazy } from "../collections.js";
import { CURVE_LIMITS, checkLimit } from "../limits.js";
import { lazyTable, Order } from "../orders/order.js";
import { Frame } from "./frame.js";

export function notStandard(reason: string): InputError {
  return new InputError(`the equations are not a standard form: ${reason}`);
}

/** The monomials without x that no leading monomial divides, by ascending weight. */
function footprint(leading: readonly Exponents[], poleOrders: readonly number[]): Exponents[] {
  const [rank, count] = [poleOrders[0], poleOrders.length];
  if (leading.some((exponents) => exponents[0] > 0 || exponents.every((exponent) => exponent === 0))) {
    throw notStandard("they imply a relation that functions with these pole orders cannot have");
  }
  const byClass = new Map<number, Exponents>([[0, unitExponents(count, -1)]]);
  for (const monomial of byClass.values()) {
    for (let v = 1; v < count; v++) {
      const next = monomial.with(v, monomial[v] + 1);
      if (leading.some((exponents) => dividesMonomial(exponents, next))) continue;
      const weight = weightOf(next, poleOrders);
      const other = cached(byClass, weight % rank, () => next);
      if (other.join() !== next.join()) {
        throw notStandard(
          `no equation relates the monomials of pole order ${Math.max(weight, weightOf(other, poleOrders))}`,
        );
      }
    }
  }
  if (byClass.size < rank) throw notStandard("they imply a relation that functions with these pole orders cannot have");
  return [...byClass.values()].sort((a, b) => weightOf(a, poleOrders) - weightOf(b, poleOrders));
}

/** The frame of a Gröbner basis. It does not check that the affine curve is smooth. */
export function standardFrame(field: Field, poleOrders: readonly number[], groebner: readonly Multivariate[]): Frame {
  const ring = polynomialRing(field);
  const [rank, count] = [poleOrders[0], poleOrders.length];
  checkLimit("the least pole order of a curve", rank, CURVE_LIMITS.poleOrder);
  const sorted = groebner.map((f) => leadingFirst(field, f, poleOrders));
  const basis = footprint(
    sorted.map((f) => f[0].exponents),
    poleOrders,
  );
  const rules = sorted.map((f) => ({ leading: f[0].exponents, tail: lazy(() => groupTerms(f.slice(1))) }));

  const forms = new Map(basis.map((exponents, i) => [exponents.join(), unitRow(ring, rank, i)]));
  const normalForm = (monomial: Exponents): Row =>
    cached(forms, monomial.join(), () => {
      const [rule] = rules.filter(({ leading }) => dividesMonomial(leading, monomial));
      const [rest, tail] = [addExponents(monomial, rule.leading, -1), rule.tail()];
      const coefficients = tail.map((term) => ring.neg(term.coefficient));
      return combineRows(ring, coefficients, (i) => normalForm(addExponents(rest, tail[i].exponents)), rank);
    });

  const weights = basis.map((exponents) => weightOf(exponents, poleOrders));
  const variables = poleOrders.map((_, v) =>
    v === 0 ? unitRow(ring, rank, 0, ring.x) : normalForm(unitExponents(count, v)),
  );
  const table = lazyTable((i, j) => normalForm(addExponents(basis[i], basis[j])));
  const presentation = { variables, basis, relations: sorted.map((f) => () => groupTerms(f)) };
  return Frame.withOnePole(
    new Order(
      ring,
      weights.map((weight) => weight / rank),
      table,
      presentation,
    ),
    weights,
  );
}
