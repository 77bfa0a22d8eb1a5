/**
 * The header under a Reed-Solomon code of its own, from version 2 on. Plain copies are weak against scattered damage,
 * and a stuck bit strikes them all in the same places.
 */
import { buildLinearCode } from "@agcodes/codes";
import { autoDecoder } from "@agcodes/decoders";
import { lazy, tabulate } from "@agcodes/finite-fields/internal";

/** The header is cut into so many messages, each of which is encoded on its own. */
export const HEADER_CODE = Object.freeze({ words: 4, length: 256, dimension: 128 });
const { words, length, dimension } = HEADER_CODE;
export const CODED_HEADER_BYTES = words * length;

const headerCode = lazy(() => buildLinearCode(`rs:q=256,n=${length},k=${dimension}`));

function parts(bytes: Uint8Array, size: number): Uint8Array[] {
  return tabulate(words, (word) => bytes.subarray(word * size, (word + 1) * size));
}

export function codedHeader(header: Uint8Array): Uint8Array {
  return Uint8Array.from(parts(header, dimension).flatMap((message) => [...headerCode().encode(message)]));
}

/** Undefined if a word has too many errors. */
export function decodedHeader(coded: Uint8Array): Uint8Array | undefined {
  const decoder = autoDecoder(headerCode());
  const nearest = parts(coded, length).flatMap((word) => decoder.decode(word).candidates);
  return nearest.length === words ? Uint8Array.from(nearest.flatMap(({ message }) => [...message])) : undefined;
}
