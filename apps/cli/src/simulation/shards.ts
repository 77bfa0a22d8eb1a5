/** Joining the results files of the shards of one experiment. */
import { createLedger, type Ledger } from "@agcodes/decoders/simulation";
import { InputError } from "@agcodes/finite-fields";
import { differences, type Header, readResults, type Stored } from "./results-file.js";

function listed(numbers: readonly number[]): string {
  return numbers.slice(0, 20).join(", ") + (numbers.length > 20 ? ` and ${numbers.length - 20} more` : "");
}

const isFinished = (ledger: Ledger): boolean =>
  ledger.experiment.channels.every((_, point) => !ledger.remaining(point));

/** The ledger of the whole experiment. All missing, repeated and unfinished shards are named in one error. */
export async function mergeShards(files: readonly string[]): Promise<{ header: Header; ledger: Ledger }> {
  const parts: Stored[] = [];
  const byIndex = new Map<number, string[]>();
  for (const file of files) {
    const part = await readResults(file);
    if (!part) throw new InputError(`${file}: expected a results file, got one with no header`);
    const { shard } = part.header;
    const first = (parts[0] ?? part).header;
    const different = differences(first, { ...part.header, shard: { ...shard, index: first.shard.index } });
    if (different.length > 0) {
      throw new InputError(
        `${file}: it holds another experiment than ${files[0]}, which differs in: ${different.join(", ")}`,
      );
    }
    parts.push(part);
    byIndex.set(shard.index, [...(byIndex.get(shard.index) ?? []), file]);
  }
  const { header } = parts[0];
  const { count } = header.shard;
  const missing = Array.from({ length: count }, (_, i) => i + 1).filter((index) => !byIndex.has(index));
  const unfinished = parts.filter(({ ledger }) => !isFinished(ledger)).map((part) => part.header.shard.index);
  const faults = [
    ...(missing.length > 0 ? [`missing: ${listed(missing)}`] : []),
    ...[...byIndex].flatMap(([index, names]) => (names.length > 1 ? [`repeated: ${index} (${names.join(", ")})`] : [])),
    ...(unfinished.length > 0 ? [`unfinished: ${listed(unfinished)} (the same simulate command resumes a shard)`] : []),
  ];
  if (faults.length > 0)
    throw new InputError(`expected each of ${count} shards once and finished; ${faults.join("; ")}`);

  const ledger = createLedger(header.experiment);
  for (const part of parts.toSorted((a, b) => a.header.shard.index - b.header.shard.index)) {
    header.experiment.channels.forEach((_, point) => {
      if (ledger.remaining(point)) ledger.add(part.ledger.counted(point));
    });
  }
  return { header, ledger };
}
