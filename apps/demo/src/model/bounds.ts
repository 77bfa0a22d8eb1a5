/** The marks of the scale. Erasures shorten a code, and lower its distance by as much. */

export const halfDistance = (distance: number, erasures: number = 0): number =>
  Math.floor((distance - erasures - 1) / 2);

/** The most errors that stay below n - √(n (n - d)). */
export function johnsonRadius(length: number, distance: number, erasures: number = 0): number {
  const left = length - erasures;
  return left - Math.floor(Math.sqrt(left * Math.max(0, length - distance))) - 1;
}
