import { CANCELLED, watched } from "@agcodes/finite-fields";
import { checkpoint } from "@agcodes/finite-fields/internal";
import type { DecodeControl } from "../decoder.js";
import { checkControl } from "./arguments.js";

/** The end of a step is told to the caller, and is a checkpoint. */
export function stepReporter(control: DecodeControl): (step: string) => void {
  return (step) => {
    control.onStep?.(step);
    checkpoint();
  };
}

/** Runs `work` while the control's `cancelled` is asked at each checkpoint. Cancelled work gives undefined. */
export function unlessCancelled<T>(control: DecodeControl, work: () => T): T | undefined {
  checkControl(control);
  if (!control.cancelled) return work();
  const result = watched({ cancelled: () => control.cancelled?.() ?? false }, work);
  return result === CANCELLED ? undefined : result;
}
