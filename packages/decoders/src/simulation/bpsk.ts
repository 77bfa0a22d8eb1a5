/**
 * Binary phase-shift keying, for every field. A symbol is the integer that stands for it, written in ⌈log2 q⌉ bits. A bit
 * 0 is sent as +1 and a bit 1 as -1. Where q is not a power of 2, the receiver knows that the patterns from q up are
 * never sent.
 */
import type { LinearCode } from "@agcodes/codes";
import { tabulate } from "@agcodes/finite-fields/internal";
import { bitsPerSymbol } from "./bit-errors.js";
import type { Modulator, VarianceOf } from "./modulation.js";
import { Normals } from "./normals.js";

const bitOf = (symbol: number, bit: number): number => (symbol >>> bit) & 1;

/** How much less likely, as a logarithm, a symbol is than 0, given the log-likelihood ratios of its bits. */
function penalty(ratios: readonly number[], symbol: number): number {
  return ratios.reduce((sum, ratio, bit) => (bitOf(symbol, bit) ? sum + ratio : sum), 0);
}

function likeliest(ratios: readonly number[], order: number): number {
  const signs = ratios.reduce((pattern, ratio, bit) => (ratio < 0 ? pattern | (1 << bit) : pattern), 0);
  if (signs < order) return signs;
  // A pattern below q starts as q does, has a 0 where q has a 1, and is free from there on.
  let best = 0;
  for (let bit = 0; bit < ratios.length; bit++) {
    if (bitOf(order, bit) === 0) continue;
    const highBits = (order >>> (bit + 1)) << (bit + 1);
    const lowBits = signs & ((1 << bit) - 1);
    const symbol = highBits | lowBits;
    if (penalty(ratios, symbol) < penalty(ratios, best)) best = symbol;
  }
  return best;
}

/** The probability of each symbol. Penalties are taken relative to the likeliest, so that none overflows. */
function posterior(ratios: readonly number[], order: number, best: number): Float64Array {
  const row = new Float64Array(order);
  row[0] = -penalty(ratios, best);
  for (let symbol = 1; symbol < order; symbol++) {
    const top = 31 - Math.clz32(symbol);
    row[symbol] = row[symbol - (1 << top)] + ratios[top];
  }
  let total = 0;
  for (let symbol = 0; symbol < order; symbol++) {
    row[symbol] = Math.exp(-row[symbol]);
    total += row[symbol];
  }
  for (let symbol = 0; symbol < order; symbol++) row[symbol] /= total;
  return row;
}

export function bpsk({ field, length }: LinearCode, varianceOf: VarianceOf): Modulator {
  const { order } = field;
  const bits = bitsPerSymbol(field);
  const variance = varianceOf(length * bits);
  const deviation = Math.sqrt(variance);
  const threshold = Normals.threshold(1 / deviation);
  return (word, random) => {
    const sent = new Uint32Array(word);
    const noise = new Normals(length * bits, random);

    function ratioAt(position: number, bit: number): number {
      const level = bitOf(sent[position], bit) ? -1 : 1;
      const signal = level + deviation * noise.at(position * bits + bit);
      return (2 * signal) / variance;
    }
    const ratios = (position: number): number[] => tabulate(bits, (bit) => ratioAt(position, bit));

    function decide(position: number): number {
      let signs = sent[position];
      for (let bit = 0; bit < bits; bit++) {
        if (!noise.mayReach(position * bits + bit, threshold)) continue;
        signs = ratioAt(position, bit) < 0 ? signs | (1 << bit) : signs & ~(1 << bit);
      }
      return signs < order ? signs : likeliest(ratios(position), order);
    }

    const decisions = tabulate(length, decide);
    return {
      decisions,
      posterior: (position) => posterior(ratios(position), order, decisions[position]),
      logLikelihood: (position, symbol) => -penalty(ratios(position), symbol),
    };
  };
}
