/** Checks on the shape of what users pass to a simulation. */
import { mustBe } from "@agcodes/finite-fields/internal";

/** `example` shows the right form, such as `{ index: 1, count: 4 }`. */
export function checkObject(what: string, value: unknown, example: string): void {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return;
  throw mustBe(what, `an object such as ${example}`, value);
}

export function checkArray(what: string, value: unknown): void {
  if (!Array.isArray(value)) throw mustBe(what, "an array", value);
}

/** `undefined` passes, since these settings are optional. */
export function checkOneOf(what: string, value: unknown, choices: readonly (string | boolean)[]): void {
  if (value === undefined || choices.some((choice) => choice === value)) return;
  const shown = choices.map((choice) => JSON.stringify(choice)).join(" or ");
  throw mustBe(what, shown, value);
}
