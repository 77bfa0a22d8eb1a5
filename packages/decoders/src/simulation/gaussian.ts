/** The Gaussian channel. A codeword spends its energy on k log2 q bits of information, which fixes Eb. */
import type { LinearCode } from "@agcodes/codes";
import { InputError, LimitError } from "@agcodes/finite-fields";
import { checkElements, mustBe, sum, tabulate } from "@agcodes/finite-fields/internal";
import { checkOneOf } from "./arguments.js";
import { bpsk } from "./bpsk.js";
import { qam } from "./qam.js";
import type { Transmitter } from "./reception.js";

/** The most probabilities, n q, in the soft output for one word. */
const SOFT_OUTPUT_LIMIT = 2 ** 24;
const SNR_LIMIT_DECIBELS = 100;

const MODULATORS = { bpsk, qam };

export function gaussianNoise(code: LinearCode, snr: number, modulation: "bpsk" | "qam" = "bpsk"): Transmitter {
  const { field, length, dimension } = code;
  if (!(typeof snr === "number" && Math.abs(snr) <= SNR_LIMIT_DECIBELS)) {
    throw mustBe("Eb/N0", `from ${-SNR_LIMIT_DECIBELS} to ${SNR_LIMIT_DECIBELS} decibels`, snr);
  }
  checkOneOf("a modulation", modulation, Object.keys(MODULATORS));
  if (dimension === 0) throw new InputError("Eb/N0 needs a code that carries information, got one of dimension 0");
  const modulate = MODULATORS[modulation](code, (energy) => {
    const energyPerBit = energy / (dimension * Math.log2(field.order));
    return energyPerBit / (2 * 10 ** (snr / 10));
  });
  return (word, random) => {
    const signal = modulate(word, random);
    return {
      received: signal.decisions.slice(),
      probabilities(): Float64Array[] {
        if (length * field.order > SOFT_OUTPUT_LIMIT) {
          throw new LimitError(
            `soft output may hold at most 2^24 probabilities a word, got ${length} x ${field.order}`,
          );
        }
        return tabulate(length, signal.posterior);
      },
      logLikelihood(symbols): number {
        checkElements(field, "the word to weigh", symbols, length);
        return sum(tabulate(length, (position) => signal.logLikelihood(position, symbols[position])));
      },
    };
  };
}
