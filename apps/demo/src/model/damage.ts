/** What has been done to a word, position by position. */
import { type Random, seededRandom } from "@agcodes/finite-fields";
import { excerpt, FieldError } from "./problem.js";

/** The nonzero element that is added at a position, counted from 0, or `null` for an erasure. */
export type Hit = readonly [position: number, error: number | null];

/** In the order in which they were made, so that a slider can take them back. */
export type Damage = readonly Hit[];

export type HitKind = "error" | "erasure";

export interface WordShape {
  readonly length: number;
  readonly order: number;
}

const kindOf = ([, error]: Hit): HitKind => (error === null ? "erasure" : "error");

export const countOf = (damage: Damage, kind: HitKind): number => damage.filter((hit) => kindOf(hit) === kind).length;

/** Such as `3:7,12:?`, for a link. Stored links count positions from 1, unlike the page. */
export function formatDamage(damage: Damage): string {
  return damage.map(([position, error]) => `${position + 1}:${error ?? "?"}`).join(",");
}

export function parseDamage(text: string, { length, order }: WordShape): Damage {
  const seen = new Set<number>();
  return (text === "" ? [] : text.split(",")).map((part): Hit => {
    const [, place, value] = /^([1-9]\d*):([1-9]\d*|\?)$/.exec(part) ?? [];
    const [position, error] = [Number(place) - 1, value === "?" ? null : Number(value)];
    if (!(position < length) || (error ?? 0) >= order || seen.has(position)) {
      const expected = `distinct positions from 1 to ${length}, each with an error from 1 to ${order - 1} or ?`;
      throw new FieldError("damage", `the damage in the link must list ${expected}, got ${excerpt(part)}`);
    }
    seen.add(position);
    return [position, error];
  });
}

function hitAt(position: number, kind: HitKind, { order }: WordShape, random: Random): Hit {
  return [position, kind === "erasure" ? null : 1 + random.below(order - 1)];
}

/** Drops the latest hits of a kind, or adds some at uniform clean positions, until there are `count` of them. */
export function withCount(damage: Damage, kind: HitKind, count: number, shape: WordShape, seed: number): Damage {
  let present = 0;
  const result = damage.filter((hit) => kindOf(hit) !== kind || ++present <= count);
  const taken = new Set(result.map(([position]) => position));
  const clean = Array.from({ length: shape.length }, (_, position) => position).filter((j) => !taken.has(j));
  for (; present < count && clean.length > 0; present++) {
    const random = seededRandom(seed, result.length);
    result.push(hitAt(clean.splice(random.below(clean.length), 1)[0], kind, shape, random));
  }
  return result;
}

/** Makes a hit at a position, or takes it back if one of that kind is there. */
export function toggled(damage: Damage, position: number, kind: HitKind, shape: WordShape, seed: number): Damage {
  const others = damage.filter(([place]) => place !== position);
  const undone = damage.some((hit) => hit[0] === position && kindOf(hit) === kind);
  return undone ? others : [...others, hitAt(position, kind, shape, seededRandom(seed, position, others.length))];
}
