/**
 * Quadrature amplitude modulation, for q = L². A symbol is one point of an L x L grid, and the two digits of its integer
 * in base L label the coordinates. Where L is a power of 2 the labels follow Gray's code, so that neighbours differ in
 * one bit. Otherwise they ascend.
 */
import type { LinearCode } from "@agcodes/codes";
import { InputError } from "@agcodes/finite-fields";
import { sum, tabulate } from "@agcodes/finite-fields/internal";
import type { Modulator, VarianceOf } from "./modulation.js";
import { Normals } from "./normals.js";

export function qam({ field, length }: LinearCode, varianceOf: VarianceOf): Modulator {
  const side = Math.sqrt(field.order);
  if (!Number.isInteger(side)) {
    throw new InputError(`QAM needs a field whose order is a square, such as 16 or 64, got ${field.order}`);
  }
  const labels = tabulate(side, (step) => (field.characteristic === 2 ? step ^ (step >>> 1) : step));
  /** By label. They are ..., -3, -1, 1, 3, ... for even L. */
  const levels = tabulate(side, () => 0);
  for (const [step, label] of labels.entries()) levels[label] = 2 * step - (side - 1);
  const meanEnergy = (2 * (field.order - 1)) / 3;
  const variance = varianceOf(length * meanEnergy);
  const deviation = Math.sqrt(variance);

  const labelOf = (symbol: number, axis: number): number => (axis === 0 ? symbol % side : Math.floor(symbol / side));
  const nearest = (signal: number): number => labels[Math.min(side - 1, Math.max(0, Math.floor((signal + side) / 2)))];
  const exponent = (signal: number, label: number): number => -((signal - levels[label]) ** 2) / (2 * variance);

  /** Exponents are taken relative to the likeliest, so that not all of them underflow. */
  function probabilities(signal: number): number[] {
    const weights = tabulate(side, (label) => Math.exp(exponent(signal, label) - exponent(signal, nearest(signal))));
    const total = sum(weights);
    return weights.map((weight) => weight / total);
  }

  return (word, random) => {
    const noise = new Normals(2 * length, random);
    const [real, imaginary] = [0, 1].map((axis) =>
      tabulate(length, (i) => levels[labelOf(word[i], axis)] + deviation * noise.at(2 * i + axis)),
    );
    return {
      decisions: tabulate(length, (i) => nearest(real[i]) + side * nearest(imaginary[i])),
      posterior(position): Float64Array {
        const low = probabilities(real[position]);
        const high = probabilities(imaginary[position]);
        const row = new Float64Array(field.order);
        for (let j = 0; j < side; j++) {
          for (let i = 0; i < side; i++) row[i + side * j] = low[i] * high[j];
        }
        return row;
      },
      logLikelihood: (position, symbol) =>
        exponent(real[position], labelOf(symbol, 0)) + exponent(imaginary[position], labelOf(symbol, 1)),
    };
  };
}
