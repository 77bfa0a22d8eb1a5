/** The exit statuses other than 0. */
export const STATUS = {
  /** Some word has no candidate, or keeps an erasure. */
  undecoded: 1,
  /** A file is damaged, or beyond repair. */
  damaged: 1,
  badInput: 2,
  /** A file is intact and its parity file is not, where that is asked for. */
  parityDamaged: 3,
  fault: 70,
  interrupted: 130,
} as const;
