/** A message lists the coefficients of a code's terms. This converts between messages and functions. */
import type { Vector } from "@agcodes/finite-fields";
import type { CodeModel, Coordinates } from "../../types/model.js";

export interface MessageLayout {
  /** Its coordinates may end in zeros. */
  functionOf(message: Vector): Coordinates;
  /** Undefined when the function has a term that the code lacks. */
  messageOf(f: Coordinates): Vector | undefined;
}

export function messageLayout({ rank, terms }: Pick<CodeModel, "rank" | "terms">): MessageLayout {
  const lengths = new Array<number>(rank).fill(0);
  for (const { index, power } of terms) lengths[index] = Math.max(lengths[index], power + 1);
  // For each coefficient of each coordinate, its slot in the message, or -1.
  const slotsOf = lengths.map((length) => new Int32Array(length).fill(-1));
  terms.forEach(({ index, power }, slot) => {
    slotsOf[index][power] = slot;
  });
  return {
    functionOf: (message: Vector): Coordinates =>
      slotsOf.map((slots) => {
        const coordinate = new Uint32Array(slots.length);
        for (let k = 0; k < slots.length; k++) if (slots[k] >= 0) coordinate[k] = message[slots[k]];
        return coordinate;
      }),
    messageOf(f: Coordinates): Vector | undefined {
      const message = new Uint32Array(terms.length);
      for (let i = 0; i < f.length; i++) {
        const coordinate = f[i];
        const slots = slotsOf[i];
        for (let k = 0; k < coordinate.length; k++) {
          if (k < slots.length && slots[k] >= 0) message[slots[k]] = coordinate[k];
          else if (coordinate[k] !== 0) return undefined;
        }
      }
      return message;
    },
  };
}
