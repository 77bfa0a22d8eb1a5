// Elements and short polynomials over GF(2^m) for m up to 16, on the tables of src/packed/errata.ts. The type T of an
// element is u8 or u16. Polynomials are stored from the leading coefficient down, and lengths count coefficients.
import { degreeOf } from "../../descriptor";
import { One, Two } from "../../lanes";
import { copy } from "../../moves";
import { addScaledBinary8 } from "../binary8";
import { addScaledBinary16 } from "../binary16";

/** The most sums, and so the most errata. */
export const MOST_SUMS: i32 = 512;
/** Room for a polynomial or for the sums, and for the vector that may be read past them. */
export const ROW_BYTES: i32 = 2 * MOST_SUMS + 64;
/** Shorter rows of two-byte elements are multiplied by logarithms. */
const LEAST_VECTOR_LENGTH: i32 = 8;

/** The tables start with the offset of each part, and then with the number of points. */
export enum Part {
  Logarithms,
  Exponentials,
  Points,
  Weights,
  Positions,
  QuadraticRoots,
  Powers,
  End,
}

/** The field's descriptor. */
export let field: usize = 0;
let tables: usize = 0;
let logarithms: usize = 0;
let exponentials: usize = 0;
/** The number of nonzero elements. */
export let units: u32 = 0;

export function partOf(part: Part): usize {
  return tables + load<u32>(tables + 4 * part);
}

export function pointCount(): i32 {
  return load<i32>(tables + 4 * Part.End);
}

export function entryOf(part: Part, index: u32): u32 {
  return load<u16>(partOf(part) + 2 * index);
}

export function useTables(descriptor: usize, at: usize): void {
  field = descriptor;
  tables = at;
  logarithms = partOf(Part.Logarithms);
  exponentials = partOf(Part.Exponentials);
  units = (1 << degreeOf(descriptor)) - 1;
}

export function logarithm(x: u32): u32 {
  return load<u16>(logarithms + 2 * x);
}

export function exponential(exponent: u32): u32 {
  return load<u16>(exponentials + 2 * exponent);
}

export function product(x: u32, y: u32): u32 {
  return x === 0 || y === 0 ? 0 : exponential(logarithm(x) + logarithm(y));
}

export function quotient(x: u32, y: u32): u32 {
  return x === 0 ? 0 : exponential(logarithm(x) + units - logarithm(y));
}

export function coefficient<T>(f: usize, index: i32): u32 {
  return <u32>load<T>(f + sizeof<T>() * index);
}

export function setCoefficient<T>(f: usize, index: i32, value: u32): void {
  store<T>(f + sizeof<T>() * index, <T>value);
}

export function copyRow<T>(to: usize, from: usize, length: i32): void {
  copy(0, to, from, sizeof<T>() * length);
}

function addByLogarithms(y: usize, exponent: u32, x: usize, length: i32): void {
  const multiples = exponentials + 2 * exponent;
  const end = x + 2 * length;
  do {
    const element = <u32>load<u16>(x);
    if (element !== 0) store<u16>(y, load<u16>(y) ^ load<u16>(multiples + 2 * logarithm(element)));
    x += 2;
    y += 2;
  } while (x < end);
}

/** y += c x. */
export function addMultiple<T>(y: usize, c: u32, x: usize, length: i32): void {
  if (c === 0 || length <= 0) return;
  if (sizeof<T>() === 1) addScaledBinary8<Two>(field, y, c, x, length);
  else if (length < LEAST_VECTOR_LENGTH) addByLogarithms(y, logarithm(c), x, length);
  else if (degreeOf(field) <= 12) addScaledBinary16<One>(field, y, c, x, 2 * length);
  else addScaledBinary16<Two>(field, y, c, x, 2 * length);
}
