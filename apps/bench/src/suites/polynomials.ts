import { GF, seededRandom } from "@agcodes/finite-fields";
import {
  approximantBasis,
  type PolynomialMatrix,
  polynomialMatrix,
  polynomialMatrixProduct,
  weakPopovForm,
} from "@agcodes/polynomial-matrices";
import { polynomialRing } from "@agcodes/polynomials";
import { type Row, type Suite, time } from "../harness.js";
import { against, ntl, sage } from "../peers.js";

const source = seededRandom(1);

/** For each prime: NTL's product, and PML's matrix product and approximant basis, in stated milliseconds. */
const PRIMES = [
  { p: 7, product: 1.0, matrices: 44, approximants: 504, target: "1x" },
  { p: 251, product: 1.0, matrices: 84, approximants: 510, target: "1x" },
  { p: 65521, product: 2.1, matrices: 43, approximants: 576, target: "0.5x" },
] as const;

function table(
  order: number,
  rows: number,
  columns: number,
  entry: (i: number, j: number) => ArrayLike<number>,
): PolynomialMatrix {
  const entries = Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j)));
  return polynomialMatrix(GF(order), entries);
}

function random(order: number, rows: number, columns: number, length: number): PolynomialMatrix {
  return table(order, rows, columns, () => polynomialRing(GF(order)).random(length, source));
}

function popovRow(order: number, size: number, degree: number, stated: number): Row {
  const ring = polynomialRing(GF(order));
  const first = (i: number): Uint32Array => (i === 0 ? ring.monomial(degree) : ring.random(degree, source));
  const matrix = table(order, size, size, (i, j) => (j === 0 ? first(i) : [Number(i === j)]));
  return {
    workload: `Weak Popov form, ${size} x ${size} with a column of degree ${degree}, over GF(${order})`,
    milliseconds: time(() => weakPopovForm(matrix)),
    baseline: against("SageMath", sage("popov", order, size, degree)?.run, stated),
    note: "target 50x",
  };
}

export const polynomials: Suite = {
  name: "polynomials",
  title: "Polynomials and polynomial matrices",
  *run(): Iterable<Row> {
    for (const { p, product } of PRIMES) {
      const ring = polynomialRing(GF(p));
      const [f, g] = [ring.random(16384, source), ring.random(16384, source)];
      const baseline = against("NTL", ntl(p, 16384)?.run, product);
      yield {
        workload: `Product, 16384 coefficients, over GF(${p})`,
        milliseconds: time(() => ring.mul(f, g)),
        baseline,
        note: "target 0.5x",
      };
    }
    for (const { p, matrices } of PRIMES) {
      const [a, b] = [random(p, 32, 32, 512), random(p, 32, 32, 512)];
      const workload = `Product of 32 x 32 matrices, 512 coefficients, over GF(${p})`;
      yield {
        workload,
        milliseconds: time(() => polynomialMatrixProduct(a, b)),
        baseline: against("PML", undefined, matrices),
      };
    }
    for (const { p, approximants, target } of PRIMES) {
      const matrix = random(p, 32, 16, 1024);
      const milliseconds = time(() => approximantBasis(matrix, 1024));
      const workload = `Approximant basis, 32 x 16, order 1024, over GF(${p})`;
      yield { workload, milliseconds, baseline: against("PML", undefined, approximants), note: `target ${target}` };
      for (const step of p === 251 ? [40, 100_000, -100_000] : []) {
        const shift = Array.from({ length: 32 }, (_, i) => step * i);
        const shifted = time(() => approximantBasis(matrix, 1024, { shift }));
        yield {
          workload: `The same with the shift ${step} i`,
          milliseconds: shifted,
          baseline: { name: "no shift", milliseconds },
        };
      }
    }
    yield popovRow(49, 8, 64, 286);
    yield popovRow(65521, 16, 512, 2100);
  },
};
