import { createHash } from "node:crypto";
import * as zlib from "node:zlib";
import { seededRandom } from "@agcodes/finite-fields";
import { PORTABLE_DIGESTS } from "../src/digests.js";

export const crc32 = zlib.crc32 ?? PORTABLE_DIGESTS.crc32;
export const digests = { sha256: () => createHash("sha256"), crc32 };

/** The same bytes for the same size and seed, on every machine. */
export function randomBytes(size, seed = 1) {
  return new Uint8Array(createHash("shake256", { outputLength: size }).update(`seed ${seed}`).digest());
}

export const same = (a, b) => a !== undefined && Buffer.compare(a, b) === 0;

export const scatter = (share) => (bytes) => {
  const source = seededRandom(bytes.length);
  const damaged = bytes.slice();
  for (let left = Math.ceil(share * bytes.length); left > 0; left--) {
    damaged[source.below(bytes.length)] ^= 1 + source.below(255);
  }
  return damaged;
};

export const overwrite = (share, from) => (bytes) => {
  const damaged = bytes.slice();
  damaged.set(randomBytes(Math.floor(share * bytes.length), 99), Math.floor(from * bytes.length));
  return damaged;
};

/** Overwrites so many bytes in a row, in many places. */
export const spatter = (share, length) => (bytes) => {
  const source = seededRandom(5);
  const damaged = bytes.slice();
  for (let run = 0; run * length < share * bytes.length; run++) {
    damaged.set(randomBytes(length, 9 + run), source.below(bytes.length - length));
  }
  return damaged;
};

/** A source whose sectors of 512 bytes cannot be read where `isBad` holds for their number. */
export function failing(bytes, isBad, code = "EIO") {
  return {
    size: bytes.length,
    read(target, offset) {
      for (let sector = offset >> 9; 512 * sector < offset + target.length; sector++) {
        if (isBad(sector)) throw Object.assign(new Error("i/o error"), { code });
      }
      target.set(bytes.subarray(offset, offset + target.length));
    },
  };
}

export const cut = (share) => (bytes) => bytes.slice(0, Math.ceil((1 - share) * bytes.length));

export const all =
  (...damages) =>
  (bytes) =>
    damages.reduce((damaged, damage) => damage(damaged), bytes);
