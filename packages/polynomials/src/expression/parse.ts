/** Reads algebraic expressions as people and computer algebra systems write them. Nothing is ever run as code. */

import { InputError, LimitError } from "@agcodes/finite-fields";
import { mustBe, quoted } from "@agcodes/finite-fields/internal";
import { POLYNOMIAL_LIMITS } from "../limits.js";
import { type Token, tokenise } from "./tokens.js";

/** The syntax tree of an expression. */
export type Expression =
  | {
      /** A number in decimal digits. */
      readonly kind: "integer";
      /** It is not negative. */
      readonly value: bigint;
    }
  | {
      /** A word, which may be a product of names such as `xy`. */
      readonly kind: "name";
      /** The word as it was written. */
      readonly name: string;
    }
  | {
      /** A power with an integer exponent. */
      readonly kind: "power";
      /** What is raised. */
      readonly base: Expression;
      /** It may be negative. */
      readonly exponent: number;
      /** Whether the base stood in brackets, which tells `(xy)^2` from `xy^2`. */
      readonly grouped: boolean;
    }
  | {
      /** Terms that are added and subtracted, or factors that multiply and divide. */
      readonly kind: "sum" | "product";
      /** From left to right. */
      readonly operands: readonly Operand[];
    };

/** A term of a sum, or a factor of a product. */
export interface Operand {
  /** The term or factor itself. */
  readonly value: Expression;
  /** Whether it is subtracted from the sum, or divides the product. */
  readonly inverted: boolean;
}

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "{": "}" };
const SIGN = /^[+-]$/;
const NUMBER = /^\d/;
const NAME = /^[A-Za-z]/;
/** What can begin a factor that has no "*" before it. */
const IMPLIED_FACTOR = /^[A-Za-z({]/;

/** A sum or product of one plain operand is that operand. */
function joined(kind: "sum" | "product", operands: readonly Operand[]): Expression {
  const [first] = operands;
  return operands.length === 1 && !first.inverted ? first.value : { kind, operands };
}

/** Recursive descent, with a method for each rule of the grammar. */
class Parser {
  private readonly tokens: readonly Token[];
  private next = 0;
  private openBrackets = 0;

  constructor(private readonly text: string) {
    this.tokens = tokenise(text);
  }

  whole(allowsEquation: boolean): Expression {
    const sides: Operand[] = [{ value: this.sum(), inverted: false }];
    if (allowsEquation && this.accept("=")) sides.push({ value: this.sum(), inverted: true });
    if (this.peek() !== "") this.fail("an operator or the end");
    return joined("sum", sides);
  }

  private sum(): Expression {
    const operands: Operand[] = [];
    do {
      const inverted = this.signsAreNegative();
      operands.push({ value: this.product(), inverted });
    } while (SIGN.test(this.peek()));
    return joined("sum", operands);
  }

  private product(): Expression {
    const operands: Operand[] = [{ value: this.factor(), inverted: false }];
    for (;;) {
      const inverted = this.accept("/");
      const hasOperator = inverted || this.accept("*");
      if (!hasOperator) {
        if (!IMPLIED_FACTOR.test(this.peek())) return joined("product", operands);
        if (operands[operands.length - 1].inverted) this.fail('brackets or "*", as a product after "/" is ambiguous');
      }
      operands.push({ value: this.factor(), inverted });
    }
  }

  private factor(): Expression {
    const inverted = this.signsAreNegative();
    const grouped = this.opensBracket();
    let value = grouped ? this.bracketed(() => this.sum()) : this.atom();
    if (this.accept("^")) value = { kind: "power", base: value, exponent: this.exponent(), grouped };
    if (this.peek() === "^") this.fail("brackets around a power of a power");
    return joined("sum", [{ value, inverted }]);
  }

  private atom(): Expression {
    if (NUMBER.test(this.peek())) return { kind: "integer", value: BigInt(this.take()) };
    if (NAME.test(this.peek())) return { kind: "name", name: this.take() };
    return this.fail("a number, a name or a bracket");
  }

  private exponent(): number {
    const negative = this.signsAreNegative();
    const grouped = this.opensBracket();
    if (!grouped && !NUMBER.test(this.peek())) this.fail("an integer exponent");
    const size = grouped ? this.bracketed(() => this.exponent()) : Number(this.take());
    if (size > POLYNOMIAL_LIMITS.exponent) {
      throw new LimitError(`an exponent is at most ${POLYNOMIAL_LIMITS.exponent}, got ${size} in ${quoted(this.text)}`);
    }
    // Unlike -size, this never gives -0.
    return negative ? 0 - size : size;
  }

  private opensBracket(): boolean {
    return Object.hasOwn(CLOSERS, this.peek());
  }

  private bracketed<T>(readInside: () => T): T {
    if (this.openBrackets >= POLYNOMIAL_LIMITS.nesting) {
      throw new LimitError(`brackets nest at most ${POLYNOMIAL_LIMITS.nesting} deep in an expression`);
    }
    const opener = this.take();
    this.openBrackets++;
    const value = readInside();
    this.openBrackets--;
    if (!this.accept(CLOSERS[opener])) this.fail(`"${CLOSERS[opener]}"`);
    return value;
  }

  /** Reads a run of signs, which may be empty. */
  private signsAreNegative(): boolean {
    let negative = false;
    while (SIGN.test(this.peek())) {
      const sign = this.take();
      if (sign === "-") negative = !negative;
    }
    return negative;
  }

  private peek(): string {
    return this.tokens[this.next].text;
  }

  private take(): string {
    const text = this.peek();
    this.next++;
    return text;
  }

  /** Takes the next token if it is this symbol. */
  private accept(symbol: string): boolean {
    const found = this.peek() === symbol;
    if (found) this.next++;
    return found;
  }

  private fail(expected: string): never {
    const { text: found, position } = this.tokens[this.next];
    const got = found ? `${quoted(found)} at character ${position + 1}` : "the end";
    throw new InputError(`expected ${expected}, got ${got} of ${quoted(this.text)}`);
  }
}

function parserOf(text: string): Parser {
  if (typeof text !== "string") throw mustBe("an expression", "text", text);
  if (text.length > POLYNOMIAL_LIMITS.characters) {
    throw new LimitError(`an expression has at most ${POLYNOMIAL_LIMITS.characters} characters, got ${text.length}`);
  }
  return new Parser(text);
}

/**
 * Reads sums, products, quotients and integer powers of integers and names. Powers are written `^`, `**` or with
 * superscripts, and the sign of a product may be left out, as in `2x (y + 1)`.
 */
export function parseExpression(text: string): Expression {
  return parserOf(text).whole(false);
}

/** Reads `left = right` as left minus right. A bare expression stands for itself. */
export function parseEquation(text: string): Expression {
  return parserOf(text).whole(true);
}
