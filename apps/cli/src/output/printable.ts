/** Users' text may hold characters that a terminal obeys. All that the program prints has them spelt out here. */
import { CONTROLS, escaped } from "@agcodes/finite-fields/internal";

const BEYOND_PLAIN_LINES = /[^\n -~]/;

/** The escapes are those of JSON, so a line of JSON keeps its value. */
export const printableLine = (text: string): string => text.replace(CONTROLS, escaped);

/** Line ends stay. */
export function printableLines(text: string): string {
  return BEYOND_PLAIN_LINES.test(text) ? text.split("\n").map(printableLine).join("\n") : text;
}
