import { mustBe } from "@agcodes/finite-fields/internal";

function checkNumber(what: string, value: number): void {
  if (typeof value !== "number" || Number.isNaN(value)) throw mustBe(what, "a number", value);
}

/** The most errors that leave a single nearest codeword, at this distance and with these erasures; -1 for none. */
export function halfDistance(distance: number, erasures: number = 0): number {
  checkNumber("the distance", distance);
  checkNumber("the number of erasures", erasures);
  return Math.max(-1, Math.floor((distance - erasures - 1) / 2));
}

/** The largest t with (n - t)² > n (n - d), which Guruswami-Sudan decoding reaches as s grows; -1 for none. */
export function johnsonRadius(length: number, distance: number): number {
  checkNumber("the length", length);
  checkNumber("the distance", distance);
  const agreement = Math.floor(Math.sqrt(length * Math.max(0, length - distance))) + 1;
  return Math.max(-1, length - agreement);
}

/** Half the distance as a radius, which is at least 0. */
export function uniqueRadius(distance: number, erasures: number): number {
  return Math.max(0, halfDistance(distance, erasures));
}
