/** Gathers interleaved words into their groups. A gap keeps its place in a group. */
import { type Entry, isGap } from "../input/entries.js";

/** One word of a group. All members have the same array of words. */
export interface Member {
  readonly words: readonly unknown[];
  readonly place: number;
}

function asMembers(group: readonly Entry<unknown>[]): Entry<Member>[] {
  const words: unknown[] = [];
  return group.map((entry) => {
    if (isGap(entry)) return entry;
    words.push(entry.value);
    return { ...entry, value: { words, place: words.length - 1 } };
  });
}

/** Each batch holds whole groups. The last group is shorter where the input ends, or has a bad line. */
export async function* inGroups(
  batches: AsyncIterable<readonly Entry<unknown>[]>,
  depth: number,
): AsyncGenerator<Entry<Member>[]> {
  let waiting: Entry<unknown>[] = [];
  try {
    for await (const entries of batches) {
      const all = waiting.concat(entries);
      const groups = Array.from({ length: Math.floor(all.length / depth) }, (_, i) =>
        all.slice(i * depth, (i + 1) * depth),
      );
      waiting = all.slice(groups.length * depth);
      yield groups.flatMap(asMembers);
    }
  } catch (error) {
    yield asMembers(waiting);
    throw error;
  }
  yield asMembers(waiting);
}

/** Decodes a whole group when it is first asked for one of its members. */
export function memberDecoder<Result>(decodeAll: (words: readonly unknown[]) => Result[]): (member: Member) => Result {
  let last: { readonly words: Member["words"]; readonly results: Result[] } | undefined;
  return ({ words, place }) => {
    if (last?.words !== words) last = { words, results: decodeAll(words) };
    return last.results[place];
  };
}
