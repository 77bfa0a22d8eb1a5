import type { Vector } from "@agcodes/finite-fields";

/** Works on checked input, which it leaves as it is. */
export interface Encoder {
  encode(messages: readonly Vector[]): Vector[];
  /** Undefined for a word that is not a codeword. */
  unencode(words: readonly Vector[]): (Vector | undefined)[];
}
