/** Polynomials in a over GF(p) as text: how elements and moduli are printed and read. */
import { InputError } from "../errors.js";
import { quoted } from "../internal/messages.js";
import { primeArithmetic } from "./direct-arithmetic.js";

function formatTerm(coefficient: string, variable: string, exponent: number): string {
  if (exponent === 0) return coefficient;
  const power = exponent === 1 ? variable : `${variable}^${exponent}`;
  if (coefficient === "1") return power;
  return coefficient.includes("+") ? `(${coefficient})*${power}` : `${coefficient}*${power}`;
}

/** The polynomial with these ascending coefficients, its highest term first. */
export function formatTerms(
  f: ArrayLike<number>,
  variable: string = "a",
  text: (c: number) => string = String,
): string {
  const terms: string[] = [];
  for (let exponent = f.length - 1; exponent >= 0; exponent--) {
    if (f[exponent] !== 0) terms.push(formatTerm(text(f[exponent]), variable, exponent));
  }
  return terms.join(" + ") || "0";
}

export interface Term {
  readonly coefficient: number;
  /** The variable's name, or the empty string in a constant. */
  readonly variable: string;
  readonly exponent: number;
}

/** A decimal number of any length, mod p. */
function residueOfDigits(digits: string, p: number): number {
  let residue = 0;
  for (const digit of digits) residue = (residue * 10 + Number(digit)) % p;
  return residue;
}

/** Reads a sum of terms such as `2*a^3`, `2a**3` or `-1`, with coefficients taken mod p. */
export function parseTerms(text: string, p: number): Term[] {
  const prime = primeArithmetic(p);
  const clean = text.replaceAll("\u2212", "-").replace(/\s+/g, " ").trim();
  const pattern = /([+-]?) ?(?:(\d+) ?(\* ?)?)?(?:([A-Za-z]\w*) ?(?:(?:\^|\*\*) ?(\d{1,15}) ?)?)?/y;
  const terms: Term[] = [];
  do {
    const [, sign, digits, star, variable, exponent] = pattern.exec(clean) ?? [];
    const isTerm = Boolean(variable) || (Boolean(digits) && !star);
    const isJoined = Boolean(sign) || terms.length === 0;
    if (!isTerm || !isJoined) {
      throw new InputError(`expected a sum of terms such as 2*a^3 + a + 1, got ${quoted(text)}`);
    }
    const size = residueOfDigits(digits ?? "1", p);
    terms.push({
      coefficient: sign === "-" ? prime.neg(size) : size,
      variable: variable ?? "",
      exponent: variable ? Number(exponent ?? 1) : 0,
    });
  } while (pattern.lastIndex < clean.length);
  return terms;
}
