/** From the text of an equation to a polynomial. */
import { type Field, InputError } from "@agcodes/finite-fields";
import { checkLimit, checkpoint, inTermsOfA, mustBe, quoted, repeatedProduct } from "@agcodes/finite-fields/internal";
import { type ExpressionAlgebra, evaluateExpression, parseEquation } from "@agcodes/polynomials";
import { CURVE_LIMITS } from "../limits.js";
import {
  collect,
  degreeIn,
  type Multivariate,
  mapCoefficients,
  timesTerm,
  unitExponents,
  zeroExponents,
} from "./multivariate.js";

/** A quotient of polynomials in several variables, not in lowest terms. */
export interface RationalExpression {
  readonly numerator: Multivariate;
  /** It is 1 unless the text divides by something other than a constant. */
  readonly denominator: Multivariate;
}

function checkDegree(degree: number): void {
  checkLimit("the degree of an equation", degree, CURVE_LIMITS.equationDegree);
}

/** The arithmetic that expands one equation. It counts its work, and refuses an expansion that is too long. */
function expansionAlgebra(
  field: Field,
  text: string,
  variables: readonly string[],
): ExpressionAlgebra<RationalExpression> {
  const count = variables.length;
  const constant = (coefficient: number): Multivariate =>
    collect(field, [{ coefficient, exponents: zeroExponents(count) }]);
  const one = constant(1);
  const overOne = (numerator: Multivariate): RationalExpression => ({ numerator, denominator: one });
  let termProducts = 0;

  function times(f: Multivariate, g: Multivariate): Multivariate {
    if (f === one) return g;
    if (g === one) return f;
    checkDegree(degreeIn(f) + degreeIn(g));
    termProducts += f.length * g.length;
    checkLimit("the number of terms in the expansion of an equation", termProducts, CURVE_LIMITS.termProducts);
    const terms = f.flatMap((term) => {
      checkpoint();
      return timesTerm(field, g, term);
    });
    return collect(field, terms);
  }

  function neg({ numerator, denominator }: RationalExpression): RationalExpression {
    return { numerator: mapCoefficients(numerator, field.neg), denominator };
  }

  function add(f: RationalExpression, g: RationalExpression): RationalExpression {
    const difference = collect(field, [...f.denominator, ...mapCoefficients(g.denominator, field.neg)]);
    if (difference.length === 0) {
      return { numerator: collect(field, [...f.numerator, ...g.numerator]), denominator: f.denominator };
    }
    const terms = [...times(f.numerator, g.denominator), ...times(g.numerator, f.denominator)];
    return { numerator: collect(field, terms), denominator: times(f.denominator, g.denominator) };
  }

  function mul(f: RationalExpression, g: RationalExpression): RationalExpression {
    return { numerator: times(f.numerator, g.numerator), denominator: times(f.denominator, g.denominator) };
  }

  function inv({ numerator, denominator }: RationalExpression): RationalExpression {
    if (numerator.length === 0) throw new InputError(`the equation ${quoted(text)} divides by zero in ${field}`);
    if (degreeIn(numerator) > 0) return { numerator: denominator, denominator: numerator };
    return overOne(times(denominator, constant(field.inv(numerator[0].coefficient))));
  }

  function pow(f: RationalExpression, exponent: number): RationalExpression {
    checkDegree(Math.max(degreeIn(f.numerator), degreeIn(f.denominator)) * Math.abs(exponent));
    const base = exponent < 0 ? inv(f) : f;
    return repeatedProduct(base, Math.abs(exponent), overOne(one), mul);
  }

  const variable = (v: number): RationalExpression => overOne([{ coefficient: 1, exponents: unitExponents(count, v) }]);
  const names = new Map(variables.map((name, v) => [name, variable(v)]));
  if (!names.has("a")) names.set("a", overOne(constant(field.generator)));
  const integer = (n: bigint): RationalExpression => overOne(constant(Number(n % BigInt(field.characteristic))));
  return { names, integer, add, sub: (f, g) => add(f, neg(g)), neg, mul, div: (f, g) => mul(f, inv(g)), pow };
}

/** The left side minus the right side. Unless it is a variable, `a` stands for the field's generator. */
export function parseRationalEquation(field: Field, text: string, variables: readonly string[]): RationalExpression {
  if (typeof text !== "string") throw mustBe("an equation", "text", text);
  return evaluateExpression(
    parseEquation(inTermsOfA(field, text, variables)),
    expansionAlgebra(field, text, variables),
  );
}

export function parsePolynomial(field: Field, text: string, variables: readonly string[]): Multivariate {
  const { numerator, denominator } = parseRationalEquation(field, text, variables);
  if (degreeIn(denominator) > 0) {
    throw new InputError(`expected a polynomial equation, got the quotient ${quoted(text)}`);
  }
  return numerator;
}
