export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** Browsers round their clock to 0.1 ms or more. */
export function formatTime(milliseconds: number): string {
  if (milliseconds < 0.1) return "< 0.1 ms";
  if (milliseconds >= 999.5) return `${(milliseconds / 1000).toFixed(1)} s`;
  return `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;
}

export const formatWord = (word: ArrayLike<number | null>): string =>
  Array.from(word, (symbol) => symbol ?? "?").join(" ");
