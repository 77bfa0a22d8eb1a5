/** The checks on numbers and options that the public functions of all packages run. */
import { InputError, LimitError } from "../errors.js";
import { described, mustBe, quoted } from "./messages.js";

/** Whether a value is a plain or typed array, or passes for one. */
export function isArrayLike(value: ArrayLike<unknown>): boolean {
  return typeof value === "object" && typeof value?.length === "number";
}

function rangeText(least: number, most: number): string {
  if (most < Number.MAX_SAFE_INTEGER) return ` from ${least} to ${most}`;
  return least > Number.MIN_SAFE_INTEGER ? ` of at least ${least}` : "";
}

/** Returns `value` if it is an integer from `least` to `most`, and otherwise throws an error that calls it `what`. */
export function checkInteger(
  what: string,
  value: number,
  least: number = Number.MIN_SAFE_INTEGER,
  most: number = Number.MAX_SAFE_INTEGER,
): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw mustBe(what, `an integer${rangeText(least, most)}`, value);
}

const PLAIN_NAME = /^\w{1,40}$/;

/** Refuses options that are no object, or that set a name other than those that `what` takes. */
export function checkOptionNames(what: string, options: object, names: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new InputError(`${what} takes options as { ${names.join(", ")} }, got ${optionsText(options)}`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || names.includes(name)) continue;
    const shown = PLAIN_NAME.test(name) ? name : quoted(name);
    throw new InputError(`${what} takes ${names.join(", ")}, got the option ${shown}`);
  }
}

function optionsText(options: unknown): string {
  if (options === undefined) return "none";
  return typeof options === "object" ? described(options) : `a ${typeof options}`;
}

/** Refuses a size that is past its documented limit. */
export function checkLimit(what: string, value: number, limit: number): void {
  if (value > limit) throw new LimitError(`${what} may be at most ${limit}, got ${value}`);
}

/** Refuses what cannot be called. */
export function checkFunction(what: string, value: unknown): void {
  if (typeof value !== "function") throw mustBe(what, "a function", value);
}

/** Stops at a fault of the program, so that a false proof is no quiet answer. No input is to blame for this error. */
export function invariant(holds: boolean, claim: string): asserts holds {
  if (!holds) throw new Error(`an invariant of agcodes failed: ${claim}`);
}
