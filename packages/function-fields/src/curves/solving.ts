/** The rational solutions of equations, one variable at a time. */
import type { Field } from "@agcodes/finite-fields";
import { checkpoint, lazy, sum, tabulate } from "@agcodes/finite-fields/internal";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import { trimmed } from "@agcodes/polynomials/packed";
import { degreeIn, type Multivariate, valueAt } from "../algebra/multivariate.js";
import { CURVE_LIMITS } from "../limits.js";
import { ROOT_SEARCH_TABLE_ENTRIES, TURNS_PER_REPORT } from "../tuning.js";

/** The ascending roots in one variable, given a point with the values of the others. */
type RootFinder = (point: readonly number[]) => Iterable<number>;
type Step = { readonly variable: number; readonly roots: RootFinder };

/** Completes the values of some variables to all solutions. */
export type Solver = (values: readonly number[]) => number[][];

/** For a polynomial in one variable, the ascending arguments at which it takes each value. */
function preimageTable(field: Field, f: Multivariate, variable: number): (value: number) => Uint32Array {
  const { order } = field;
  // A counting sort of the arguments by their values.
  const values = new Uint32Array(order);
  const starts = new Uint32Array(order + 1);
  const preimages = new Uint32Array(order);
  const point: number[] = [];
  const isAdditive = f.every(({ exponents }) => order % exponents[variable] === 0);
  // The highest power of p up to c. As elements, it and c minus it add up to c.
  let leadingPower = 1;
  for (let c = 0; c < order; c++) {
    if (c % TURNS_PER_REPORT === 0) checkpoint();
    if (c === leadingPower * field.characteristic) leadingPower = c;
    point[variable] = c;
    const isSum = isAdditive && c > leadingPower;
    values[c] = isSum ? field.add(values[leadingPower], values[c - leadingPower]) : valueAt(field, f, point);
    starts[values[c]]++;
  }
  for (let value = 0; value < order; value++) starts[value + 1] += starts[value];
  for (let c = order - 1; c >= 0; c--) {
    starts[values[c]]--;
    preimages[starts[values[c]]] = c;
  }
  return (value: number): Uint32Array => preimages.subarray(starts[value], starts[value + 1]);
}

/** The equation must not vanish identically in the variable at any point that is asked for. */
export function rootFinder(field: Field, equation: Multivariate, variable: number): RootFinder {
  const ring = uncheckedRing(field);
  const coefficients = tabulate(degreeIn(equation, variable) + 1, (power) =>
    equation
      .filter(({ exponents }) => exponents[variable] === power)
      .map((term) => ({ ...term, exponents: term.exponents.with(variable, 0) })),
  );
  // An equation g(variable) = h(others) is separated, and a table of g solves it at every point.
  const termsInVariable = equation.filter(({ exponents }) => exponents[variable] > 0);
  const isSeparated = termsInVariable.every(({ exponents }) => sum(exponents) === exponents[variable]);
  const mayTabulate = isSeparated && field.order <= CURVE_LIMITS.search;
  const table = lazy(() => preimageTable(field, termsInVariable, variable));
  const searchCost = ROOT_SEARCH_TABLE_ENTRIES * (coefficients.length - 1) ** 2;
  let costSoFar = 0;
  return (point: readonly number[]): Iterable<number> => {
    costSoFar += searchCost;
    if (mayTabulate && costSoFar >= field.order) {
      const preimagesOf = table();
      return preimagesOf(field.neg(valueAt(field, coefficients[0], point)));
    }
    const polynomial = Uint32Array.from(coefficients, (coefficient) => valueAt(field, coefficient, point));
    return ring.roots(trimmed(polynomial));
  };
}

/** The variable that an equation can be solved for: its only unknown, if it is monic in that. */
function solvableVariable(f: Multivariate, unknowns: ReadonlySet<number>): number | undefined {
  const occurring = [...unknowns].filter((variable) => degreeIn(f, variable) > 0);
  if (occurring.length !== 1) return undefined;
  const [variable] = occurring;
  const degree = degreeIn(f, variable);
  const isMonic = f.every(({ exponents }) => exponents[variable] < degree || sum(exponents) === degree);
  return isMonic ? variable : undefined;
}

/**
 * Completes the values of the known variables to all solutions. That needs, for each further variable in turn, an
 * equation that is monic in it and has no other unknown; without one the result is undefined.
 */
export function triangularSolver(
  field: Field,
  equations: readonly Multivariate[],
  count: number,
  known: readonly number[],
): Solver | undefined {
  const unknowns = new Set(tabulate(count, (v) => v).filter((v) => !known.includes(v)));
  const unused = new Set(equations);
  const steps: Step[] = [];
  while (unknowns.size > 0) {
    const equation = [...unused].find((f) => solvableVariable(f, unknowns) !== undefined);
    if (!equation) return undefined;
    const variable = solvableVariable(equation, unknowns) as number;
    steps.push({ variable, roots: rootFinder(field, equation, variable) });
    unknowns.delete(variable);
    unused.delete(equation);
  }
  return solverBySteps(field, known, steps, [...unused]);
}

/** Finds the other variables in the order of the steps, and keeps the solutions at which the checks vanish. */
export function solverBySteps(field: Field, known: readonly number[], steps: Step[], checks: Multivariate[]): Solver {
  // Each step reads only the variables before it, so one array serves all calls.
  const point = tabulate(known.length + steps.length, () => 0);
  function complete(depth: number, solutions: number[][]): number[][] {
    if (depth === steps.length) {
      if (checks.every((f) => valueAt(field, f, point) === 0)) solutions.push(point.slice());
      return solutions;
    }
    const { variable, roots } = steps[depth];
    for (const root of roots(point)) {
      point[variable] = root;
      complete(depth + 1, solutions);
    }
    return solutions;
  }
  return (values: readonly number[]): number[][] => {
    for (let i = 0; i < known.length; i++) point[known[i]] = values[i];
    return complete(0, []);
  };
}
