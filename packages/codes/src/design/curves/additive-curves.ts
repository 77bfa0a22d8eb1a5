/**
 * The curves A(y) = c x^m + e, for m dividing q - 1 and an additive A with all its roots in the field. They include the
 * quotients of the Hermitian and norm-trace curves by translations of y and scalings of x, and their twists.
 *
 * The values of A are those that the trace form makes orthogonal to a subspace U over the prime field. So the curve has
 * q + 1 rational places, and for each line of U with a generator b, p times the zeros of Tr(b (c x^m + e)) less q more.
 */
import type { Field } from "@agcodes/finite-fields";
import { checkpoint, tabulate } from "@agcodes/finite-fields/internal";
import { CURVE_LIMITS } from "@agcodes/function-fields";
import { polynomialRing } from "@agcodes/polynomials";
import type { FieldTables } from "./field-tables.js";
import { cabShape, divisorsOf, knownLead, type Lead } from "./leads.js";

/** A subspace in a chain that grows by one dimension at a time. */
interface Subspace {
  readonly basis: readonly number[];
  /** The logarithm of a generator of each line that the subspace before it lacks. */
  readonly newLines: readonly number[];
}

/** The spans of the first few of some elements, as long as their size can be the degree of an equation. */
function chainOf({ field, logarithms }: FieldTables, elements: readonly number[]): Subspace[] {
  const p = field.characteristic;
  const chain: Subspace[] = [];
  let span = [0];
  for (const element of elements) {
    if (span.length * p > CURVE_LIMITS.equationDegree) break;
    if (span.includes(element)) continue;
    const basis = [...(chain.at(-1)?.basis ?? []), element];
    chain.push({ basis, newLines: span.map((b) => logarithms()[field.add(b, element)]) });
    const earlier = span;
    span = tabulate(p, (digit) => earlier.map((b) => field.add(b, field.mul(digit, element)))).flat();
  }
  return chain;
}

/** Chains that fill each subfield, and the kernel of the trace to each. */
function chains(tables: FieldTables): Subspace[][] {
  const { field } = tables;
  const powers = (base: number, count: number): number[] => tabulate(count, (i) => field.pow(base, i));
  return divisorsOf(field.degree).flatMap((degree) => {
    const generator = field.pow(field.primitiveElement, (field.order - 1) / (field.characteristic ** degree - 1));
    const kernel = powers(field.primitiveElement, field.degree).map((b) => field.sub(field.frobenius(b, degree), b));
    return [chainOf(tables, powers(generator, degree)), chainOf(tables, kernel)];
  });
}

/** At the index p i + t, what a line adds to the places if b c is in class i modulo m-th powers and Tr(b e) = -t. */
function gainsOfLines({ field, powers, traces }: FieldTables, m: number): Int32Array {
  const p = field.characteristic;
  const gains = new Int32Array(m * p).fill(-field.order);
  const trace = traces();
  const power = powers();
  // Each nonzero value of b c x^m in the class is taken m times, and 0 once.
  for (let i = 0; i < power.length; i++) gains[(i % m) * p + trace[power[i]]] += p * m;
  for (let i = 0; i < m; i++) gains[i * p] += p;
  return gains;
}

/** The coefficients of y, y^p, y^(p^2), ... in A, which is the adjoint of the polynomial whose roots are U. */
function additiveCoefficients(field: Field, basis: readonly number[]): number[] {
  const { add, sub, mul, frobenius } = field;
  let coefficients = [1];
  for (const b of basis) {
    const earlier = coefficients;
    const value = earlier.reduce((total, c, i) => add(total, mul(c, frobenius(b, i))), 0);
    const factor = field.pow(value, field.characteristic - 1);
    coefficients = [...earlier, 0].map((c, i) => sub(mul(factor, c), frobenius(earlier[i - 1] ?? 0)));
  }
  return coefficients.map((c, i) => frobenius(c, (field.degree - i) % field.degree)).reverse();
}

interface AdditiveCurve {
  readonly basis: readonly number[];
  /** The class of c modulo m-th powers. */
  readonly twist: number;
  /** The value that Tr(b c x^m) must have. It is 0 unless U is the line of one b. */
  readonly trace: number;
  readonly places: number;
}

/** The variable of least pole order is x, so that the first points fill its fibres. */
function equationOf({ field, powers, traces }: FieldTables, m: number, { basis, twist, trace }: AdditiveCurve): string {
  const ring = polynomialRing(field);
  const p = field.characteristic;
  const terms = additiveCoefficients(field, basis).map((c, i) => ring.monomial(p ** i, c));
  const additive = terms.reduce((total, term) => ring.add(total, term));
  const constant = field.neg(field.div(traces().indexOf(trace), basis[0]));
  const power = ring.add(ring.monomial(m, powers()[twist]), ring.monomial(0, constant));
  const [left, right] = p ** basis.length < m ? [additive, power] : [power, additive];
  return `${ring.format(left, "y")} = ${ring.format(right, "x")}`;
}

/** For each dimension of U, the curve with the most rational places. */
function bestCurves(tables: FieldTables, allChains: readonly Subspace[][], m: number): AdditiveCurve[] {
  const { order, characteristic: p } = tables.field;
  const gains = gainsOfLines(tables, m);
  const best: AdditiveCurve[] = [];
  const offer = (basis: readonly number[], twist: number, trace: number, places: number): void => {
    if (places > (best[basis.length]?.places ?? order + 1)) best[basis.length] = { basis, twist, trace, places };
  };
  for (const chain of allChains) {
    checkpoint();
    const usable = chain.filter(({ basis }) => Math.min(m, p ** basis.length) <= CURVE_LIMITS.poleOrder);
    for (let twist = 0; twist < m; twist++) {
      let places = order + 1;
      for (const { basis, newLines } of usable) {
        for (const line of newLines) places += gains[((line + twist) % m) * p];
        offer(basis, twist, 0, places);
      }
    }
  }
  if (Math.min(m, p) <= CURVE_LIMITS.poleOrder) {
    const primeField = [1];
    for (let i = 0; i < gains.length; i++) offer(primeField, Math.floor(i / p), i % p, order + 1 + gains[i]);
  }
  return best.filter((curve) => curve !== undefined);
}

export function additiveLeads(tables: FieldTables): Lead[] {
  const { order, characteristic: p } = tables.field;
  if (p > CURVE_LIMITS.equationDegree) return [];
  const allChains = chains(tables);
  const exponents = divisorsOf(order - 1, CURVE_LIMITS.equationDegree).slice(1);
  return exponents.flatMap((m) =>
    bestCurves(tables, allChains, m).map((curve) =>
      knownLead(cabShape(p ** curve.basis.length, m), curve.places, () => equationOf(tables, m, curve)),
    ),
  );
}
