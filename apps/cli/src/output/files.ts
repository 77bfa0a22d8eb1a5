/** Files that are written whole or not at all. */
import {
  accessSync,
  closeSync,
  constants,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "@agcodes/finite-fields";
import { at } from "../failure.js";

function identity(file: string): string {
  const stats = at(file, () => statSync(file, { throwIfNoEntry: false, bigint: true }));
  return stats ? `${stats.dev}:${stats.ino}` : resolve(file);
}

/** Checks, before any work is spent, that the outputs can be written, and that none is an input or another output. */
export function checkOutputs(outputs: readonly (string | undefined)[], inputs: readonly string[]): void {
  const taken = new Set(inputs.map(identity));
  for (const file of outputs) {
    if (file === undefined) continue;
    if (taken.has(identity(file)))
      throw new InputError(`${file}: expected a file of its own for each output, got one twice`);
    taken.add(identity(file));
    at(file, () => {
      const stats = statSync(file, { throwIfNoEntry: false });
      if (stats?.isDirectory() || file === "" || file.endsWith("/"))
        throw new InputError("expected a file, got a directory");
      accessSync(stats ? file : dirname(file), constants.W_OK);
    });
  }
}

function writeLines(file: string, lines: Iterable<string>): void {
  const descriptor = openSync(file, "w");
  try {
    for (const line of lines) writeFileSync(descriptor, `${line}\n`);
  } finally {
    closeSync(descriptor);
  }
}

/** Writes beside the file and then renames, so that a failure leaves the old file. A pipe or device is written directly. */
export function replaceFile(file: string, lines: Iterable<string>): void {
  at(file, () => {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) return writeLines(file, lines);
    const target = stats ? realpathSync(file) : file;
    const draft = join(dirname(target), `.agcodes-${process.pid}.tmp`);
    try {
      writeLines(draft, lines);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
