import { GF } from "@agcodes/finite-fields";

export const ORDERS = [
  2,
  3,
  4,
  7,
  16,
  27,
  49,
  251,
  256,
  289,
  343,
  1024,
  65521,
  65536,
  65537,
  998244353,
  2 ** 31 - 1,
  2 ** 20,
  101 ** 3,
];
export const FIELDS = [...ORDERS.map((order) => GF(order)), GF(16, { simd: false }), GF(65537, { simd: false })];

export function trim(values) {
  const copy = Array.from(values);
  while (copy.at(-1) === 0) copy.pop();
  return Uint32Array.from(copy);
}

export function plainProduct(field, f, g) {
  const product = new Array(f.length + g.length).fill(0);
  for (let i = 0; i < f.length; i++) {
    for (let j = 0; j < g.length; j++) product[i + j] = field.add(product[i + j], field.mul(f[i], g[j]));
  }
  return trim(product);
}

export function horner(field, f, x) {
  let sum = 0;
  for (let i = f.length - 1; i >= 0; i--) sum = field.add(field.mul(sum, x), f[i]);
  return sum;
}
