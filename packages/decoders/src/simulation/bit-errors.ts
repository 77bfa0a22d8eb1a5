/** The wrong bits of a decoded word, on the information set. */
import type { LinearCode } from "@agcodes/codes";
import type { Field, Vector } from "@agcodes/finite-fields";
import { withinLimits } from "@agcodes/finite-fields/internal";

export interface BitCounter {
  /** The bits of the information set. */
  readonly perWord: number;
  /** An erased symbol is read as 0. */
  errors(sent: Vector, decoded: ArrayLike<number | null>): number;
}

/** The bits of the integer that stands for a symbol. */
export const bitsPerSymbol = ({ order }: Field): number => 32 - Math.clz32(order - 1);

/** Undefined for a code that is too large for its information set to be found. */
export function bitCounter(code: LinearCode): BitCounter | undefined {
  const positions = withinLimits(() => code.informationSet());
  if (!positions) return undefined;
  const errors = (sent: Vector, decoded: ArrayLike<number | null>): number => {
    let count = 0;
    for (const position of positions) {
      for (let wrong = sent[position] ^ (decoded[position] ?? 0); wrong !== 0; wrong &= wrong - 1) count++;
    }
    return count;
  };
  return { perWord: positions.length * bitsPerSymbol(code.field), errors };
}
