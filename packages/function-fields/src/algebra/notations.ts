/** Equations and functions as other systems, and papers, write them. */
import { type Field, formatElement, type Notation } from "@agcodes/finite-fields";
import { compareArrays } from "@agcodes/finite-fields/internal";
import type { Multivariate, Term } from "./multivariate.js";

interface Style {
  element(field: Field, c: number): string;
  power(name: string, exponent: number): string;
  readonly times: string;
}

function bracketedIfSum(text: string): string {
  return text.includes(" ") ? `(${text})` : text;
}

function raisedBy(sign: string): Style["power"] {
  return (name, exponent) => (exponent === 1 ? name : `${name}${sign}${exponent}`);
}

/** SageMath's, which Singular reads too. */
const PLAIN: Style = {
  element: (field, c) => field.format(c),
  power: raisedBy("^"),
  times: "*",
};

const LATEX: Style = {
  element: (field, c) => formatElement(field, c, "latex"),
  power(name: string, exponent: number): string {
    const base = name.replace(/^([A-Za-z]+)_?(\d+)$/, "$1_{$2}");
    return exponent === 1 ? base : `${base}^{${exponent}}`;
  },
  times: " ",
};

function styleOf(notation: Notation, names: readonly string[]): Style {
  switch (notation) {
    case "latex":
      return LATEX;
    case "python":
      return { ...PLAIN, element: (_, c) => `F(${c})`, power: raisedBy("**") };
    case "gap":
      return { ...PLAIN, element: (field, c) => formatElement(field, c, "gap") };
    case "magma": {
      const generator = names.includes("w") ? "F.1" : "w";
      return { ...PLAIN, element: (field, c) => formatElement(field, c, "magma").replaceAll("w", generator) };
    }
    default:
      return PLAIN;
  }
}

/** The terms with the last variable's highest power first. */
export function inPrintedOrder(f: Multivariate): Multivariate {
  return f.toSorted((a, b) => compareArrays(b.exponents.toReversed(), a.exponents.toReversed()));
}

/** Text that the expression parser reads back. */
export function formatMultivariate(
  field: Field,
  f: Multivariate,
  names: readonly string[],
  notation: Notation = "sage",
): string {
  const style = styleOf(notation, names);
  const termText = ({ coefficient, exponents }: Term): string => {
    const element = style.element(field, coefficient);
    const powers = exponents.flatMap((exponent, v) => (exponent === 0 ? [] : style.power(names[v], exponent)));
    if (powers.length === 0) return element;
    const factor = element.includes("+") ? `(${element})` : element;
    return (coefficient === 1 ? powers : [factor, ...powers]).join(style.times);
  };
  const text = inPrintedOrder(f).map(termText).join(" + ");
  return text.replace(/(?<! )\+/g, " + ") || style.element(field, 0);
}

/** The quotient of two such texts. */
export function formatQuotient(numerator: string, denominator: string, notation: Notation): string {
  if (notation === "latex") return `\\frac{${numerator}}{${denominator}}`;
  return `${bracketedIfSum(numerator)}/${bracketedIfSum(denominator)}`;
}
