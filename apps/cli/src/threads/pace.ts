/** Choosing how many items go into one task, so that a task lasts about a set time whatever an item costs. */
export interface Pace {
  size(): number;
  record(items: number, milliseconds: number): void;
}

export function pace(targetMilliseconds: number): Pace {
  let size = 1;
  return {
    size: (): number => size,
    record(items: number, milliseconds: number): void {
      const fitting = Math.floor((items * targetMilliseconds) / Math.max(milliseconds, 0.01));
      // A few cheap items prove little, so the size grows by steps.
      size = Math.max(1, Math.min(fitting, Math.max(size, 8 * items)));
    },
  };
}
