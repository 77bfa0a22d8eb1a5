/** Text as a message: its UTF-8 bytes are one little-endian integer, whose digits in base q are the symbols. */
import { formatWord } from "./format.js";

/** The bytes that fit in so many symbols. */
export function textCapacity(order: number, symbols: number): number {
  return Math.floor(((BigInt(order) ** BigInt(symbols)).toString(2).length - 1) / 8);
}

/** The symbols 1, 2, 3 and so on, none of them zero. */
export const countingMessage = (order: number, symbols: number): number[] =>
  Array.from({ length: symbols }, (_, i) => 1 + (i % (order - 1)));

/** Takes as many whole characters as fit. */
export function textToMessage(text: string, order: number, symbols: number): { message: number[]; fitted: string } {
  const bytes = new Uint8Array(textCapacity(order, symbols));
  const { read } = new TextEncoder().encodeInto(text, bytes);
  let rest = bytes.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  const message = Array.from({ length: symbols }, () => {
    const digit = rest % BigInt(order);
    rest /= BigInt(order);
    return Number(digit);
  });
  return { message, fitted: text.slice(0, read) };
}

/** Undefined where the bytes are no printable text, as in most wrong messages. */
export function messageToText(message: ArrayLike<number>, order: number): string | undefined {
  let rest = Array.from(message).reduceRight((sum, digit) => sum * BigInt(order) + BigInt(digit), 0n);
  const bytes: number[] = [];
  for (; rest > 0n; rest >>= 8n) bytes.push(Number(rest & 255n));
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes));
  return bytes.length > textCapacity(order, message.length) || /[\p{Cc}\ufffd]/u.test(text) ? undefined : text;
}

/** The message as text if the order of its field is given and it is printable, and otherwise as symbols. */
export function messageText(message: ArrayLike<number>, order: number | undefined): string {
  return (order && messageToText(message, order)) || formatWord(message);
}
