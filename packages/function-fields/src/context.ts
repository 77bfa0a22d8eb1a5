import { AgcodesError } from "@agcodes/finite-fields";

/** Runs `work`, and starts the message of any refusal with the part of the input that it concerns. */
export function within<T>(context: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof AgcodesError) error.message = `${context}: ${error.message}`;
    throw error;
  }
}

/** The known word that a misspelt one most likely stands for, as the end of a message. */
export function suggestion(word: string, known: readonly string[]): string {
  const distance = (a: string, b: string): number => {
    let row = Array.from({ length: b.length + 1 }, (_, j) => j);
    for (let i = 0; i < a.length; i++) {
      const next = [i + 1];
      for (let j = 0; j < b.length; j++)
        next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
      row = next;
    }
    return row[b.length];
  };
  const start = word.slice(0, 40).toLowerCase();
  const [best] = known
    .map((name) => ({ name, distance: distance(start, name.toLowerCase()) }))
    .filter(({ name, distance }) => distance <= name.length * 0.4 || (start.length > 2 && name.startsWith(start)))
    .sort((a, b) => a.distance - b.distance);
  return `${best ? `did you mean "${best.name}"? Expected` : "expected"} one of ${known.join(", ")}`;
}
