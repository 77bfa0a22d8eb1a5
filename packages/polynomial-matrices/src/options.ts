/** The options that the forms, the bases and their verifiers share. */
import { InputError } from "@agcodes/finite-fields";
import { checkOptionNames, isArrayLike, mustBe } from "@agcodes/finite-fields/internal";

/** `fast` divides and conquers once a problem is large enough, and `iterative` never does. */
export type Algorithm = "fast" | "iterative";

/** How degrees are measured, and how a basis is computed. */
export interface ShiftOptions {
  /** A number for each column of the result, which may be negative or fractional, up to 2^32 in size; by default zeros. */
  readonly shift?: ArrayLike<number>;
  /** By default `fast`. Both give a basis of the same module in the same form. */
  readonly algorithm?: Algorithm;
}

export interface CheckedOptions {
  readonly shift: readonly number[];
  readonly algorithm: Algorithm;
}

const SHIFT_LIMIT = 2 ** 32;

function checkedShift(shift: ArrayLike<number> | undefined, columns: number): number[] {
  if (shift === undefined) return new Array<number>(columns).fill(0);
  if (!isArrayLike(shift)) throw mustBe("the shift", "an array of numbers", shift);
  if (shift.length !== columns) throw new InputError(`the shift must have ${columns} entries, got ${shift.length}`);
  return Array.from(shift, (value) => {
    if (typeof value === "number" && Math.abs(value) <= SHIFT_LIMIT) return value;
    throw mustBe("a shift", `a number of size at most ${SHIFT_LIMIT}`, value);
  });
}

/** The options with their defaults filled in, for a result with this many columns. */
export function checkedOptions(options: ShiftOptions, columns: number): CheckedOptions {
  checkOptionNames("a function of polynomial matrices", options, ["shift", "algorithm"]);
  const { shift, algorithm = "fast" } = options;
  if (algorithm !== "fast" && algorithm !== "iterative") throw mustBe("algorithm", "fast or iterative", algorithm);
  return { shift: checkedShift(shift, columns), algorithm };
}
