/** Words in a buffer of bytes, one after the other. */
import type { LinearCode } from "@agcodes/codes";

/** A bit, a byte, or two or four bytes for each symbol, the highest first. Each word starts at a new byte. */
export class ByteLayout {
  readonly symbolBits: number;
  readonly wordBytes: number;
  private readonly length: number;

  constructor({ field: { order }, length }: LinearCode) {
    this.symbolBits = [1, 8, 16].find((bits) => order <= 2 ** bits) ?? 32;
    this.wordBytes = Math.ceil((length * this.symbolBits) / 8);
    this.length = length;
  }

  symbolAt(word: Uint8Array, position: number): number {
    if (this.symbolBits === 1) return (word[position >> 3] >> (7 - (position & 7))) & 1;
    if (this.symbolBits === 8) return word[position];
    const width = this.symbolBits >> 3;
    let symbol = 0;
    for (let at = width * position; at < width * (position + 1); at++) symbol = 256 * symbol + word[at];
    return symbol;
  }

  /** Flips the bits of a symbol that are set in `change`. */
  flip(word: Uint8Array, position: number, change: number): void {
    if (this.symbolBits === 1) {
      word[position >> 3] ^= change << (7 - (position & 7));
      return;
    }
    const width = this.symbolBits >> 3;
    for (let i = 0; i < width; i++) word[width * (position + 1) - 1 - i] ^= change >>> (8 * i);
  }

  /** Among symbols of whole bytes, the index of the first that is not below the order; else -1. */
  firstOutside(bytes: Uint8Array, order: number): number {
    const count = bytes.length / (this.symbolBits >> 3);
    for (let index = 0; index < count; index++) if (this.symbolAt(bytes, index) >= order) return index;
    return -1;
  }

  /** The positions of the symbols that are not zero. */
  support(word: Uint8Array): number[] {
    const { symbolBits, length } = this;
    const positions: number[] = [];
    for (let at = 0; at < word.length; at++) {
      if (word[at] === 0) continue;
      const end = Math.min(length, Math.ceil((8 * (at + 1)) / symbolBits));
      for (let position = Math.floor((8 * at) / symbolBits); position < end; position++) {
        if (position !== positions.at(-1) && this.symbolAt(word, position) !== 0) positions.push(position);
      }
    }
    return positions;
  }

  symbols(word: Uint8Array): Uint32Array {
    if (this.symbolBits === 8) return new Uint32Array(word);
    const symbols = new Uint32Array(this.length);
    for (let position = 0; position < symbols.length; position++) symbols[position] = this.symbolAt(word, position);
    return symbols;
  }
}
