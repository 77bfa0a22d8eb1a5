// A field, as the kernels see it: a header of 32-bit words, and then its tables. src/packed/layouts/descriptor.ts
// writes it. A kernel takes its address as `field`.

export enum Family {
  Binary4,
  Binary8,
  Binary16,
  Binary32,
  NibblePairs,
  NibbleDigits,
  ByteDigits,
  WordDigits,
  Prime16,
  Prime32,
}

export function familyOf(field: usize): Family {
  return load<i32>(field);
}

export function isBinary(field: usize): bool {
  return familyOf(field) <= Family.Binary32;
}

export function characteristicOf(field: usize): u32 {
  return load<u32>(field, 4);
}

export function degreeOf(field: usize): i32 {
  return load<i32>(field, 8);
}

/** The base 2 logarithm of the bytes that an element takes. */
export function shiftOf(field: usize): i32 {
  return load<i32>(field, 12);
}

/** The elements in a group, which is what the family handles in one step. */
export function lanesOf(field: usize): i32 {
  return load<i32>(field, 16);
}

/** The most terms that a strip may sum: its accumulators do not overflow, and its panel stays in the cache. */
export function depthOf(field: usize): i32 {
  return load<i32>(field, 20);
}

/** The pieces that a factor is cut into: nibbles or pairs of digits of an element, or halves of a coefficient. */
export function piecesOf(field: usize): i32 {
  return load<i32>(field, 24);
}

/** In characteristic 2, the element a^m: the modulus without its leading term. */
export function reductionOf(field: usize): u32 {
  return load<u32>(field, 28);
}

/** In characteristic 2, where the steps of Karatsuba's method start. Each has two words. */
export function karatsubaOf(field: usize): usize {
  return field + load<u32>(field, 32);
}

export function karatsubaEndOf(field: usize): usize {
  return field + load<u32>(field, 36);
}

export function tablesOf(field: usize): usize {
  return field + 64;
}
