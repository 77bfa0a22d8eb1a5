/** Whether the permutation i -> images[i] has the sign -1. */
export function permutationIsOdd(images: ArrayLike<number>): boolean {
  const seen = new Uint8Array(images.length);
  let cycles = 0;
  for (let start = 0; start < images.length; start++) {
    if (seen[start] === 0) cycles++;
    for (let i = start; seen[i] === 0; i = images[i]) seen[i] = 1;
  }
  return (images.length - cycles) % 2 === 1;
}

/** For each image of the permutation i -> images[i], its i. */
export function inversePermutation(images: ArrayLike<number>): Uint32Array {
  const inverse = new Uint32Array(images.length);
  for (let i = 0; i < images.length; i++) inverse[images[i]] = i;
  return inverse;
}
