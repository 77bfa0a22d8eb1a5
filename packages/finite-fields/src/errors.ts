/** The errors of all agcodes packages. Each message says what was expected and what came. */
export class AgcodesError extends Error {
  /** The name of the class, which survives minification. */
  override readonly name: string = "AgcodesError";
}

/** The input is malformed, or does not describe the object that it should. */
export class InputError extends AgcodesError {
  /** The name of the class, which survives minification. */
  override readonly name: string = "InputError";
}

/** Values over two different fields were combined. */
export class FieldMismatchError extends InputError {
  /** The name of the class, which survives minification. */
  override readonly name: string = "FieldMismatchError";
}

/** The operation has no value, as with a division by zero. */
export class UndefinedError extends AgcodesError {
  /** The name of the class, which survives minification. */
  override readonly name: string = "UndefinedError";
}

/** The input is valid, but past a documented limit. */
export class LimitError extends AgcodesError {
  /** The name of the class, which survives minification. */
  override readonly name: string = "LimitError";
}

export function divisionByZero(): never {
  throw new UndefinedError("division by zero");
}

/** The result of `work`, or undefined if it throws an error of one of these kinds. */
export function unlessThrown<T>(kinds: readonly (new () => Error)[], work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (kinds.some((kind) => error instanceof kind)) return undefined;
    throw error;
  }
}

/** The result of `work`, or undefined if it is refused for its size. The limits are fixed, so all machines agree. */
export function withinLimits<T>(work: () => T): T | undefined {
  return unlessThrown([LimitError], work);
}
