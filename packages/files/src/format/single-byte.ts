/**
 * Locating one wrong byte by a CRC-32. The checksum is affine, so the difference of two is the checksum register after
 * the errors alone. A lone error v puts v into a register of zeros, and the bytes after it only shift that on. So the
 * register is shifted back, byte by byte, until it is as small as a byte.
 */

/** The polynomial of CRC-32, with its bits reversed as the register has them. */
const POLYNOMIAL = 0xedb88320;

function bitBack(register: number): number {
  return register < 0 ? ((register ^ POLYNOMIAL) << 1) | 1 : register << 1;
}

/** The register one byte earlier, for each value of its highest byte. The other bytes only move up. */
const BYTE_BACK = Int32Array.from({ length: 256 }, (_, byte) => {
  let register = byte << 24;
  for (let bit = 0; bit < 8; bit++) register = bitBack(register);
  return register;
});

export interface ByteError {
  readonly offset: number;
  readonly value: number;
}

/** The one error among `length` bytes that changes their checksum by `difference`, if there is such an error. */
export function singleByteError(difference: number, length: number): ByteError | undefined {
  let register = difference | 0;
  for (let offset = length - 1; offset >= 0; offset--) {
    register = (register << 8) ^ BYTE_BACK[register >>> 24];
    if (register >>> 8 === 0) return { offset, value: register };
  }
  return undefined;
}
