import type { Field } from "@agcodes/finite-fields";
import type { Polynomial } from "../ring.js";
import { add, trimmed, truncate, valuation, ZERO } from "./coefficients.js";
import { checkDegree, multiply } from "./multiplication.js";

/** Pieces of f this short are shifted by repeated synthetic division. */
const SHIFT_PIECE = 16;

/** Σ pieces[i] g^i mod x^precision, joined in pairs. */
function join(field: Field, pieces: Polynomial[], g: Polynomial, precision: number): Polynomial {
  while (pieces.length > 1) {
    const parts = pieces;
    pieces = [];
    for (let i = 0; i < parts.length; i += 2) {
      pieces.push(add(field, parts[i], multiply(field, parts[i + 1] ?? ZERO, g, precision)));
    }
    if (pieces.length > 1) g = multiply(field, g, g, precision);
  }
  return truncate(pieces[0] ?? ZERO, precision);
}

export function compose(field: Field, f: Polynomial, g: Polynomial, precision: number = Infinity): Polynomial {
  checkDegree(Math.min(precision - 1, (f.length - 1) * (g.length - 1)));
  const used = g[0] || g.length === 0 ? f : truncate(f, Math.ceil(precision / valuation(g)));
  const constants = Array.from(used, (c) => (c ? Uint32Array.of(c) : ZERO));
  return join(field, constants, g, precision);
}

export function taylorShift(field: Field, f: Polynomial, a: number): Polynomial {
  if (a === 0) return f;
  const shifted = (piece: Uint32Array): Polynomial => {
    for (let low = 0; low < piece.length; low++) {
      for (let i = piece.length - 2; i >= low; i--) piece[i] = field.add(piece[i], field.mul(a, piece[i + 1]));
    }
    return trimmed(piece);
  };
  if (f.length <= SHIFT_PIECE) return shifted(f.slice());
  const pieces: Polynomial[] = [];
  for (let start = 0; start < f.length; start += SHIFT_PIECE) pieces.push(shifted(f.slice(start, start + SHIFT_PIECE)));
  return join(field, pieces, shifted(new Uint32Array(SHIFT_PIECE + 1).fill(1, SHIFT_PIECE)), Infinity);
}
