/**
 * File names that are not UTF-8, such as those in Latin-1. In a name, each byte from 0x80 on then stands as the lone
 * surrogate 0xdc00 above it, as in Python. It turns back into its byte on the way to the system.
 */
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

const SURROGATE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
/** What Node puts in place of the bytes that it cannot decode. */
const REPLACEMENT = "\ufffd";

export function nameOf(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString("latin1")
    .replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(SURROGATE_BASE + byte.charCodeAt(0)));
}

export function systemName(name: string): string | Buffer {
  if (!ESCAPED_BYTE.test(name)) return name;
  const bytesOf = (part: string): Buffer =>
    ESCAPED_BYTE.test(part) ? Buffer.of(part.charCodeAt(0) - SURROGATE_BASE) : Buffer.from(part);
  return Buffer.concat(name.split(ESCAPED_BYTE).map(bytesOf));
}

/** `process.argv` without loss. Only Linux keeps the bytes of the arguments, and other systems have no such names. */
export function exactArguments(): string[] {
  const { argv } = process;
  if (process.platform !== "linux" || !argv.some((argument) => argument.includes(REPLACEMENT))) return argv;
  try {
    const exact = readFileSync("/proc/self/cmdline", "latin1").split("\0").slice(0, -1);
    return argv.map((argument, i) => {
      const bytes = Buffer.from(exact.at(i - argv.length) ?? "", "latin1");
      return bytes.toString() === argument ? nameOf(bytes) : argument;
    });
  } catch {
    return argv;
  }
}
