/** Bytes in, bytes out: many words are corrected where they lie, with no array of numbers for any of them. */
import type { LinearCode } from "@agcodes/codes";
import { curveAncestor, fillsAncestor } from "@agcodes/codes/internal";
import { InputError } from "@agcodes/finite-fields";
import { checkElement, checkOptionNames, checkpoint, described, tabulate } from "@agcodes/finite-fields/internal";
import type { SubcodeCorrector } from "./algorithms/syndrome/subcode.js";
import { halfDistance } from "./bounds.js";
import type { DecodeResult, FullDecoder, ReceivedWord } from "./decoder.js";
import { batchSizeOf, type PlannedDecoder, plannedDecoderOf } from "./decoding/decoder-of.js";
import { onWord } from "./decoding/full-decoder.js";
import { ownCorrectorOf } from "./decoding/own-symbols.js";
import { ByteLayout } from "./words/bytes.js";

/** The options of `correctBytes`. */
export interface CorrectBytesOptions {
  /**
   * A buffer like that of the words, in which each symbol that is not zero marks an erasure. In the words, an erased
   * symbol must still lie in the field, as 0 does.
   */
  readonly erased?: Uint8Array;
}

/** The count of a word that is not corrected. */
const FAILED = -1;
const NO_POSITIONS: readonly number[] = [];

/** The words of a call. */
class PackedWords {
  readonly layout: ByteLayout;
  readonly count: number;

  constructor(
    private readonly code: LinearCode,
    private readonly bytes: Uint8Array,
    private readonly erased?: Uint8Array,
  ) {
    this.layout = new ByteLayout(code);
    const { wordBytes } = this.layout;
    checkBytes("the words", bytes);
    if (bytes.length % wordBytes !== 0) {
      throw new InputError(`a word of the ${code} takes ${wordBytes} bytes, got ${bytes.length} bytes in all`);
    }
    if (erased !== undefined && checkBytes("erased", erased).length !== bytes.length) {
      throw new InputError(`erased must have the ${bytes.length} bytes of the words, got ${erased.length}`);
    }
    this.count = bytes.length / wordBytes;
    this.checkSymbols();
  }

  word(index: number, buffer: Uint8Array = this.bytes): Uint8Array {
    const { wordBytes } = this.layout;
    return new Uint8Array(buffer.buffer, buffer.byteOffset + index * wordBytes, wordBytes);
  }

  erasures(index: number): readonly number[] {
    return this.erased ? this.layout.support(this.word(index, this.erased)) : NO_POSITIONS;
  }

  received(index: number): ReceivedWord {
    const symbols = this.layout.symbols(this.word(index));
    const erasures = this.erasures(index);
    if (erasures.length === 0) return symbols;
    const received = tabulate<number | null>(symbols.length, (position) => symbols[position]);
    for (const position of erasures) received[position] = null;
    return received;
  }

  /** Looks at all words before any is changed. */
  private checkSymbols(): void {
    const { code, layout } = this;
    const { order } = code.field;
    if (order === 2 ** layout.symbolBits) return;
    const wrong = layout.firstOutside(this.bytes, order);
    if (wrong < 0) return;
    const index = Math.floor(wrong / code.length);
    onWord(index, () =>
      checkElement(code.field, `symbol ${(wrong % code.length) + 1}`, layout.symbolAt(this.bytes, wrong)),
    );
  }
}

function checkBytes(what: string, bytes: Uint8Array): Uint8Array {
  // The tag also knows the arrays of other realms.
  if (ArrayBuffer.isView(bytes) && bytes[Symbol.toStringTag] === "Uint8Array") return bytes;
  throw new InputError(`${what} must be a Uint8Array or a Buffer, got ${described(bytes)}`);
}

/** The count of a word; undefined if it needs the decoder's other steps. */
function byKernels(
  words: PackedWords,
  index: number,
  corrector: SubcodeCorrector,
  { plan }: PlannedDecoder,
): number | undefined {
  const { layout } = words;
  const { positions, values, bound } = corrector;
  const erased = words.erasures(index);
  if (!corrector.takes(erased.length)) return undefined;
  const radius = plan.radiusFor(erased.length);
  const most = Math.min(radius, halfDistance(bound, erased.length));
  const word = words.word(index);
  const errors = corrector.findErrata(word, layout.symbolBits === 1, erased, most);
  if (errors < 0) return most === radius ? FAILED : undefined;
  for (let i = 0; i < erased.length + errors; i++) layout.flip(word, positions[i], values[i]);
  return errors;
}

/** Writes the nearest codeword over a word, unless another is as near. */
function overwrite(words: PackedWords, index: number, { candidates, shortfall }: DecodeResult): number {
  const [nearest, next] = candidates;
  if (!nearest || next?.distance === nearest.distance || shortfall === "too-many-erasures") return FAILED;
  const { layout } = words;
  const word = words.word(index);
  const symbols = layout.symbols(word);
  for (let position = 0; position < symbols.length; position++) {
    const change = symbols[position] ^ nearest.codeword[position];
    if (change !== 0) layout.flip(word, position, change);
  }
  return nearest.distance;
}

/**
 * Corrects the words in a buffer in place, each to the nearest codeword that the decoder finds. It returns the number
 * of errors in each, erasures apart; or -1 where there is no such codeword or a tie, and that word stays as it is.
 *
 * A binary word has eight symbols in a byte, the first in the highest bit. Each word starts at a new byte, and spare
 * bits are left alone. Other symbols take one, two or four bytes, the highest first. It is quickest with `auto` on
 * Reed-Solomon, BCH and Goppa codes over GF(2) to GF(256).
 *
 * @example
 * ```ts
 * import { buildLinearCode } from "@agcodes/codes";
 * import { correctBytes, createDecoder } from "@agcodes/decoders";
 *
 * const decoder = createDecoder(buildLinearCode("bch:q=2,n=15,t=2"));
 * const words = Uint8Array.of(0b11011111, 0b11110110, 0b00000100, 0b00000000);
 * console.log(correctBytes(decoder, words).join(" "), words.join(" ")); // 2 1 255 254 0 0
 * ```
 */
export function correctBytes(
  decoder: FullDecoder<DecodeResult, LinearCode>,
  bytes: Uint8Array,
  options: CorrectBytesOptions = {},
): Int32Array {
  const planned = plannedDecoderOf(decoder);
  if (!planned) {
    throw new InputError(
      `correctBytes expected a decoder of single words from createDecoder, got ${described(decoder)}`,
    );
  }
  checkOptionNames("correctBytes", options, ["erased"]);
  const { code } = decoder;
  const words = new PackedWords(code, bytes, options.erased);
  const ancestor = curveAncestor(code);
  const corrector = ancestor && fillsAncestor(code, ancestor) ? ownCorrectorOf(code, planned.plan) : undefined;
  const counts = new Int32Array(words.count);
  const batchSize = batchSizeOf(code);
  for (let first = 0; first < words.count; first += batchSize) {
    checkpoint();
    const others: number[] = [];
    for (let index = first; index < Math.min(words.count, first + batchSize); index++) {
      const errors = corrector && byKernels(words, index, corrector, planned);
      if (errors === undefined) others.push(index);
      else counts[index] = errors;
    }
    const results = planned.forCodewords.decodeAll(others.map((index) => words.received(index)));
    for (const [i, index] of others.entries()) counts[index] = overwrite(words, index, results[i]);
  }
  return counts;
}
