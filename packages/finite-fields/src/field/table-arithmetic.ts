/** Arithmetic by tables of logarithms, for extension fields of order up to 2^16. */
import { divisionByZero } from "./direct-arithmetic.js";
import type { Arithmetic } from "./field.js";

export const TABLE_ORDER = 2 ** 16;

/** Up to this order a table of all sums stays in the cache, and beats Zech's logarithms. */
const SUM_TABLE_ORDER = 128;

export function tableArithmetic(p: number, order: number, direct: Arithmetic, primitive: number): Arithmetic {
  const cycle = order - 1;
  // Zero has the logarithm 2 cycle, and every power from there on is zero, so products need no branch.
  const log = new Int32Array(order).fill(2 * cycle, 0, 1);
  const exp = new Uint16Array(4 * cycle + 1);
  for (let i = 0, x = 1; i < cycle; i++, x = direct.mul(primitive, x)) {
    exp[i] = x;
    exp[i + cycle] = x;
    log[x] = i;
  }
  const mul = (x: number, y: number): number => exp[log[x] + log[y]];
  const inv = (x: number): number => (x === 0 ? divisionByZero() : exp[cycle - log[x]]);
  if (p === 2) return { ...direct, mul, inv };

  const neg = (x: number): number => exp[log[x] + (cycle >> 1)];
  const zech = Int32Array.from(exp.subarray(0, 2 * cycle), (x) => log[x % p === p - 1 ? x - p + 1 : x + 1]);
  const addByZech = (x: number, y: number): number =>
    x === 0 || y === 0 ? x | y : exp[log[x] + zech[log[y] - log[x] + cycle]];
  if (order > SUM_TABLE_ORDER) {
    return { add: addByZech, sub: (x: number, y: number): number => addByZech(x, neg(y)), neg, mul, inv };
  }
  const sums = new Uint8Array(order * SUM_TABLE_ORDER);
  for (let x = 0; x < order; x++) for (let y = 0; y < order; y++) sums[x * SUM_TABLE_ORDER + y] = addByZech(x, y);
  const add = (x: number, y: number): number => sums[x * SUM_TABLE_ORDER + y];
  return { add, sub: (x: number, y: number): number => add(x, neg(y)), neg, mul, inv };
}
