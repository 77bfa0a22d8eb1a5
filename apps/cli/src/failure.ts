/** Turning what goes wrong into one message that names the place and the cause. */
import { getSystemErrorMap } from "node:util";
import { AgcodesError, InputError } from "@agcodes/finite-fields";

/** Why the operating system refused, such as "no such file or directory"; undefined for any other error. */
export function systemCause(error: unknown): string | undefined {
  const { errno, code } = (error ?? {}) as NodeJS.ErrnoException;
  if (code === "EISDIR") return "it is a directory";
  return typeof errno === "number" ? getSystemErrorMap().get(errno)?.[1] : undefined;
}

/** An error that is the user's to mend, with its place put first. A fault of the program is returned as it is. */
export function located(place: string, error: unknown): unknown {
  const cause = error instanceof AgcodesError ? error.message : systemCause(error);
  return cause === undefined ? error : new InputError(`${place}: ${cause}`);
}

export function at<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw located(place, error);
  }
}
