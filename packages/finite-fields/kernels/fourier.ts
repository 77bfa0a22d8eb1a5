// Number-theoretic transforms for primes below 2^30, with Harvey's lazy butterflies. Addresses count 32-bit words.
// src/packed/fourier.ts states what they compute. A table of roots holds each root and then its Shoup ratio.
import { upperHalf } from "./lanes";
import { fold, ROUNDING_DOUBLE, shoupProduct, shoupRatio } from "./odd/prime32";
import { CACHED_BYTES } from "./tuning";

/** One level of butterflies: (u, v) becomes (u + w v, u - w v), with values below 4 p. */
function splitBlock(at: usize, half: usize, root: usize, p: v128): void {
  const factor = v128.load32_splat(root);
  const ratio = v128.load32_splat(root, 4);
  const twice = i32x4.add(p, p);
  const end = at + half;
  do {
    const low = fold(v128.load(at), twice);
    const high = shoupProduct(v128.load(at + half), factor, ratio, p);
    v128.store(at, i32x4.add(low, high));
    v128.store(at + half, i32x4.add(i32x4.sub(low, high), twice));
    at += 16;
  } while (at < end);
}

/** The inverse butterflies, but for a factor 2: (u, v) becomes (u + v, (u - v) / w), with values below 2 p. */
function joinBlock(at: usize, half: usize, root: usize, p: v128): void {
  const factor = v128.load32_splat(root);
  const ratio = v128.load32_splat(root, 4);
  const twice = i32x4.add(p, p);
  const end = at + half;
  do {
    const low = v128.load(at);
    const high = v128.load(at + half);
    v128.store(at, fold(i32x4.add(low, high), twice));
    v128.store(at + half, shoupProduct(i32x4.add(i32x4.sub(low, high), twice), factor, ratio, p));
    at += 16;
  } while (at < end);
}

/** Large blocks go depth first, and those that fit the cache level by level. */
function forward(at: usize, bytes: usize, row: usize, block: usize, roots: usize, order: u32): void {
  const p = i32x4.splat(order);
  if (bytes > CACHED_BYTES && bytes > row) {
    splitBlock(at, bytes >> 1, roots + 8 * block, p);
    forward(at, bytes >> 1, row, 2 * block, roots, order);
    forward(at + (bytes >> 1), bytes >> 1, row, 2 * block + 1, roots, order);
    return;
  }
  const end = at + bytes;
  for (let size = bytes; size > row; size >>= 1, block <<= 1) {
    for (let x = at, root = roots + 8 * block; x < end; x += size, root += 8) splitBlock(x, size >> 1, root, p);
  }
  for (; at < end; at += 16) v128.store(at, fold(fold(v128.load(at), i32x4.add(p, p)), p));
}

function backward(at: usize, size: usize, row: usize, block: usize, roots: usize, order: u32): void {
  const p = i32x4.splat(order);
  const bytes = size * row;
  if (bytes > CACHED_BYTES && size > 1) {
    backward(at, size >> 1, row, 2 * block, roots, order);
    backward(at + (bytes >> 1), size >> 1, row, 2 * block + 1, roots, order);
    joinBlock(at, bytes >> 1, roots + 8 * block, p);
    return;
  }
  for (let half = row, blocks = size >> 1; blocks > 0; half <<= 1, blocks >>= 1) {
    for (let x = at, root = roots + 8 * block * blocks; x < at + bytes; x += 2 * half, root += 8) {
      joinBlock(x, half, root, p);
    }
  }
}

export function fourierForward(p: u32, at: usize, size: usize, width: usize, block: usize, roots: usize): void {
  forward(at << 2, (size * width) << 2, width << 2, block, roots << 2, p);
}

export function fourierInverse(order: u32, at: usize, size: usize, width: usize, block: usize, roots: usize): void {
  backward(at << 2, size, width << 2, block, roots << 2, order);
  // 1 / size, since size divides p - 1.
  const inverse = size > 1 ? order - (order - 1) / <u32>size : 1;
  const p = i32x4.splat(order);
  const factor = i32x4.splat(inverse);
  const ratio = i32x4.splat(shoupRatio(inverse, order));
  for (let x = at << 2, end = (at + size * width) << 2; x < end; x += 16) {
    v128.store(x, fold(shoupProduct(v128.load(x), factor, ratio, p), p));
  }
}

function addTerm(sum: v128, factor: v128, x: v128): v128 {
  return f64x2.add(sum, f64x2.mul(factor, f64x2.convert_low_i32x4_s(x)));
}

/** Sums of four products: their low 32 bits come from integer lanes, and their quotients by p from doubles. */
export function multiplyQuartics(order: u32, to: usize, a: usize, b: usize, blocks: usize, roots: usize): void {
  const p = i32x4.splat(order);
  const reciprocal = f64x2.splat(1 / <f64>order);
  const magic = f64x2.splat(ROUNDING_DOUBLE);
  for (let block: usize = 0; block < blocks; block++) {
    const root = (roots << 2) + 8 * (block >> 1);
    let current = v128.load((b << 2) + 16 * block);
    let wrapped = fold(shoupProduct(current, v128.load32_splat(root), v128.load32_splat(root, 4), p), p);
    if (block & 1) wrapped = i32x4.sub(p, wrapped);
    // Each term rotates b by one place, and the coefficient that wraps round comes times the value of x^4.
    let bits = i32x4.splat(0);
    let low = bits;
    let high = bits;
    for (let x = (a << 2) + 16 * block, end = x + 16; x < end; x += 4) {
      const factor = v128.load32_splat(x);
      const real = f64x2.convert_low_i32x4_s(factor);
      bits = i32x4.add(bits, i32x4.mul(factor, current));
      low = addTerm(low, real, current);
      high = addTerm(high, real, upperHalf(current));
      current = i32x4.shuffle(wrapped, current, 3, 4, 5, 6);
      wrapped = i32x4.shuffle(wrapped, wrapped, 3, 0, 1, 2);
    }
    low = f64x2.add(f64x2.mul(low, reciprocal), magic);
    high = f64x2.add(f64x2.mul(high, reciprocal), magic);
    const rest = i32x4.sub(bits, i32x4.mul(i32x4.shuffle(low, high, 0, 2, 4, 6), p));
    v128.store((to << 2) + 16 * block, i32x4.min_u(rest, i32x4.add(rest, p)));
  }
}
