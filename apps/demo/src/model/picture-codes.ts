/** The codes that carry a picture. */
import type { Settings } from "./settings.js";

export const PICTURE = { width: 160, height: 120 } as const;

/** The symbols of a pixel. */
export const COLOURS = 3;

/** For bursts: the Hermitian [729, 480] code over GF(81), whose message is one row of the picture. */
export const ROW_CODE = "hermitian:q=9,m=515";

export type PictureChoice = Pick<Settings, "pictureField" | "pictureRate">;

export function rateOf({ pictureRate }: PictureChoice): number {
  const [numerator, denominator] = pictureRate.split("/").map(Number);
  return numerator / denominator;
}

/** For noise: one field and one rate. Over GF(q²) the Hermitian code has length q³, and dimension m + 1 - g for g = q (q - 1) / 2. */
export function pictureCodes(choice: PictureChoice): { reedSolomon: string; hermitian: string } {
  const order = Number(choice.pictureField);
  const [q, rate] = [Math.sqrt(order), rateOf(choice)];
  return {
    reedSolomon: `rs:q=${order},k=${order * rate}`,
    hermitian: `hermitian:q=${q},m=${q ** 3 * rate + (q * (q - 1)) / 2 - 1}`,
  };
}

/** A noise in per cent at which the long code begins to lose blocks: the Hermitian radius, less 3 standard deviations. */
export function tellingNoise(choice: PictureChoice): number {
  const q = Math.sqrt(Number(choice.pictureField));
  const share = (1 - rateOf(choice) - (q - 1) / (2 * q * q)) / 2;
  return Math.max(1, Math.floor(200 * (share - 3 * Math.sqrt((share * (1 - share)) / q ** 3))) / 2);
}
