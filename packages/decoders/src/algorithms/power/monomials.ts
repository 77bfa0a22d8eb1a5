/** The monomials that the key equations take of a group of words, and their binomial expansions. */
import type { CodeModel } from "@agcodes/codes";
import { checkpoint } from "@agcodes/finite-fields/internal";
import { pascalTriangle } from "../../module-problem/binomials.js";

/** The term C(j, u) f^u r^(j - u) of (f + r)^j. A monomial is named by its index. */
interface BinomialTerm {
  /** The monomial u. */
  readonly part: number;
  /** The monomial j - u. */
  readonly rest: number;
  readonly binomial: number;
}

export interface Monomial {
  readonly exponents: readonly number[];
  readonly degree: number;
  /** It is its last variable times an earlier monomial, unless it is 1. */
  readonly variable: number;
  readonly cofactor: number;
  readonly expansion: BinomialTerm[];
}

/** All up to a degree, by ascending degree. */
export function monomialsOf(model: CodeModel, mostDegree: number, variables: number): Monomial[] {
  const zeros = new Array<number>(variables).fill(0);
  const monomials: Monomial[] = [{ exponents: zeros, degree: 0, variable: 0, cofactor: 0, expansion: [] }];
  for (let cofactor = 0; monomials[cofactor].degree < mostDegree; cofactor++) {
    const lower = monomials[cofactor];
    for (let variable = lower.variable; variable < variables; variable++) {
      const exponents = lower.exponents.with(variable, lower.exponents[variable] + 1);
      monomials.push({ exponents, degree: lower.degree + 1, variable, cofactor, expansion: [] });
    }
  }
  const { mul } = model.field;
  const binomials = pascalTriangle(model, mostDegree);
  const byExponents = new Map(monomials.map(({ exponents }, index) => [exponents.join(), index]));
  monomials.forEach((first, part) => {
    checkpoint();
    for (const [rest, second] of monomials.entries()) {
      if (first.degree + second.degree > mostDegree) break;
      const exponents = first.exponents.map((exponent, i) => exponent + second.exponents[i]);
      const binomial = exponents.reduce((product, j, i) => mul(product, binomials[j][first.exponents[i]]), 1);
      monomials[byExponents.get(exponents.join()) as number].expansion.push({ part, rest, binomial });
    }
  });
  return monomials;
}
