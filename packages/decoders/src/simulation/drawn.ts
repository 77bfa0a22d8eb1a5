import type { Random } from "@agcodes/finite-fields";

/** A uniform choice of `count` of the items, in uniform order. */
export function drawn<T>(items: readonly T[], count: number, random: Random): T[] {
  const pool = items.slice();
  for (let i = 0; i < count; i++) {
    const j = i + random.below(pool.length - i);
    [pool[i], pool[j]] = [pool[j], pool[i]];
  }
  pool.length = count;
  return pool;
}
