/**
 * Outputs that are written whole or not at all. A command passes their names to `checkOutputs` before it spends any
 * work, and later writes each with `writeWhole`.
 */
import { randomUUID } from "node:crypto";
import { accessSync, constants, existsSync, lstatSync, rmSync, type Stats, writeFileSync } from "node:fs";
import { type FileHandle, link, open, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import { InputError } from "@agcodes/finite-fields";
import { at, located } from "../failure.js";
import { onSuddenEnd } from "../interrupt.js";
import { systemName } from "../names.js";
import {
  type Destination,
  descriptorDestination,
  destinationOf,
  identityOf,
  STANDARD_ERROR,
  STANDARD_INPUT,
  STANDARD_OUTPUT,
} from "./destination.js";
import { nextLines, OutputClosed } from "./print.js";
import { eraseProgress, showing } from "./progress.js";

/** Adds to the output. Each call is awaited before the next, and its bytes may then be used again. */
export type Write = (data: string | Uint8Array) => Promise<void>;

/** Makes the contents of an output. It throws to give the output up. */
export type Contents = (write: Write) => Promise<void>;

const PERMISSION_BITS = 0o777;
const OWNER_ONLY_MODE = 0o600;
const NEW_FILE_MODE = 0o666;
const GROUP_BITS = 0o070;

/** Who owns a file, and who may use it. */
export interface Access {
  readonly uid: number | bigint;
  readonly gid: number | bigint;
  readonly mode: number | bigint;
}

/** None for an argument that names no file, such as a shorthand. */
function inputIdentities(name: string): string[] {
  try {
    const source = name === "-" ? descriptorDestination(STANDARD_INPUT) : destinationOf(name);
    return source.stats?.isFile() ? [identityOf(source)] : [];
  } catch {
    return [];
  }
}

function checkNotPrintedTo(destination: Destination): void {
  if (destination.kind !== "file") return;
  const printedTo = [STANDARD_OUTPUT, STANDARD_ERROR].map(descriptorDestination).map(identityOf);
  if (printedTo.includes(identityOf(destination))) {
    throw new InputError("expected a file of its own, got the one that standard output or standard error goes to");
  }
}

function checkWritable(path: string): void {
  accessSync(systemName(path), constants.W_OK);
}

const sharedOutput = (): InputError =>
  new InputError("expected a file of its own for each output, got one that is an input or another output");

/**
 * Checks that the outputs can be written, and that none is an input or another output, under any name. `appended` is
 * an output that is written in place, and so needs no right to its folder once it exists.
 */
export function checkOutputs(
  outputs: readonly (string | undefined)[],
  inputs: readonly string[],
  appended?: string,
): void {
  const taken = new Set(inputs.flatMap(inputIdentities));
  for (const name of [appended, ...outputs].filter((given) => given !== undefined)) {
    at(name, () => {
      const destination = destinationOf(name);
      if (taken.has(identityOf(destination))) throw sharedOutput();
      taken.add(identityOf(destination));
      if (destination.kind !== "descriptor" && destination.stats) checkWritable(destination.path);
      checkNotPrintedTo(destination);
      const staysInPlace = name === appended && destination.stats !== undefined;
      if (destination.kind === "file" && !staysInPlace) checkWritable(dirname(destination.path));
    });
  }
}

/** The descriptor is not opened again, which would empty the file behind it. */
function descriptorWriter(descriptor: number): Write {
  if (descriptor !== STANDARD_OUTPUT && descriptor !== STANDARD_ERROR) {
    return async (data) => writeFileSync(descriptor, data);
  }
  const stream = descriptor === STANDARD_OUTPUT ? process.stdout : process.stderr;
  return (data) =>
    new Promise((resolve, reject) => {
      eraseProgress();
      stream.write(data, (error?: NodeJS.ErrnoException | null) => {
        if (error) reject(error.code === "EPIPE" ? new OutputClosed() : error);
        else resolve();
      });
    });
}

async function inheritAccess(draft: FileHandle, { uid, gid, mode }: Access): Promise<void> {
  const unchanged = -1;
  // Only root may give a file away, and only a member may give it to a group. Another group gets what all others do.
  await draft.chown(unchanged, Number(gid)).catch(() => {});
  const bits = Number(mode) & PERMISSION_BITS;
  const isInGroup = (await draft.stat()).gid === Number(gid);
  // Some file systems, such as FAT, have no permissions to set.
  await draft.chmod(isInGroup ? bits : bits & (~GROUP_BITS | (bits << 3))).catch(() => {});
  await draft.chown(Number(uid), unchanged).catch(() => {});
}

/** Runs a step of writing, so that its failure names the output. Errors of the contents are left as they are. */
async function writing<T>(name: string, step: Promise<T>): Promise<T> {
  try {
    return await step;
  } catch (error) {
    throw located(name, error);
  }
}

async function writeDevice(name: string, path: string, contents: Contents): Promise<void> {
  const device = await writing(name, open(systemName(path), "w"));
  try {
    await contents((data) => writing(name, device.writeFile(data)));
  } finally {
    await device.close();
  }
}

/** How a draft comes to be the file. */
interface Placing {
  /** The owner and permissions that the file gets, whatever the umask. */
  readonly access?: Access;
  /** Without those, its permissions before the umask. */
  readonly mode?: number;
  /** False if a file that has appeared meanwhile must stay. */
  readonly mayReplace?: boolean;
}

const alreadyThere = (): InputError => new InputError("the file exists; give --force to replace it");

/** A link fails where a file is there, which a rename would replace. Not every file system has links. */
async function placeIfFree(from: string, to: string): Promise<void> {
  try {
    await link(systemName(from), systemName(to));
  } catch {
    if (existsSync(systemName(to))) throw alreadyThere();
    await rename(systemName(from), systemName(to));
  }
}

/** Makes a new name last through a power cut. Not every system lets a folder be opened or synced. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(systemName(path), "r").catch(() => undefined);
  await folder?.sync().catch(() => {});
  await folder?.close();
}

async function throughDraft<T>(
  name: string,
  path: string,
  fill: (draft: FileHandle) => Promise<T>,
  { access, mode = NEW_FILE_MODE, mayReplace = true }: Placing,
): Promise<T> {
  const draftPath = join(dirname(path), `.agcodes-${randomUUID()}.tmp`);
  const removeDraft = (): void => rmSync(systemName(draftPath), { force: true });
  const stopWatching = onSuddenEnd(removeDraft);
  try {
    const draftMode = access ? OWNER_ONLY_MODE : mode & PERMISSION_BITS;
    const draft = await writing(name, open(systemName(draftPath), "wx+", draftMode));
    let filled: T;
    try {
      filled = await fill(draft);
      if (access) await writing(name, inheritAccess(draft, access));
      await writing(name, draft.sync());
    } finally {
      await draft.close();
    }
    await writing(name, mayReplace ? rename(systemName(draftPath), systemName(path)) : placeIfFree(draftPath, path));
    removeDraft();
    await syncFolder(dirname(path));
    return filled;
  } finally {
    removeDraft();
    stopWatching();
  }
}

interface AnyOrderOptions extends Pick<Placing, "access" | "mode"> {
  readonly force: boolean;
  readonly inputs: readonly string[];
}

/**
 * Like `checkOutputs` and then `writeWhole`, for contents that are written in any order through a descriptor, and so
 * need a regular file. An existing one is refused unless `force` is set, and then replaced though it be read-only.
 * Its owner and permissions stay, unless `access` is given.
 */
export async function writeWholeInAnyOrder<T>(
  name: string,
  { force, access, mode, inputs }: AnyOrderOptions,
  fill: (descriptor: number) => Promise<T>,
): Promise<T> {
  const { path, stats } = at(name, () => {
    const destination = destinationOf(name);
    if (inputs.flatMap(inputIdentities).includes(identityOf(destination))) throw sharedOutput();
    if (destination.kind !== "file") throw new InputError("expected a regular file, got a pipe or device");
    checkNotPrintedTo(destination);
    if (destination.stats && !force) throw alreadyThere();
    return destination;
  });
  return throughDraft(name, path, (draft) => fill(draft.fd), { access: access ?? stats, mode, mayReplace: force });
}

/** Keeps a file that is about to be replaced, under its name with the first free number added. It returns that name. */
export async function keepAside(name: string): Promise<string> {
  const statsOf = (path: string): Stats | undefined => lstatSync(systemName(path), { throwIfNoEntry: false });
  const destination = at(name, () => destinationOf(name));
  const path = destination.kind === "file" && statsOf(name)?.isSymbolicLink() ? destination.path : name;
  let number = 1;
  while (at(name, () => statsOf(`${path}.${number}`))) number++;
  await writing(name, placeIfFree(path, `${path}.${number}`));
  return `${path}.${number}`;
}

/**
 * A file is written as a draft beside its place, which it takes in one step, with the mode and owner of the file that
 * it replaces. After an error or a signal the old file, or none, is there, and no draft. Links stay links.
 * A descriptor, pipe or device cannot take anything back, and gets the contents as they come.
 */
export async function writeWhole(name: string, contents: Contents): Promise<void> {
  const destination = at(name, () => destinationOf(name));
  if (destination.kind === "file") {
    const fill = (draft: FileHandle): Promise<void> => contents((data) => writing(name, draft.writeFile(data)));
    return throughDraft(name, destination.path, fill, { access: destination.stats });
  }
  if (destination.kind === "device") return writeDevice(name, destination.path, contents);
  const write = descriptorWriter(destination.descriptor);
  return contents((data) => writing(name, write(data)));
}

/** Contents that are lines of text. They are asked for as they are written, so a generator may give any number. */
export function textLines(lines: Iterable<string>, task: string = "writing"): Contents {
  return async (write) => {
    const iterator = lines[Symbol.iterator]();
    for (;;) {
      const text = showing(task, () => nextLines(iterator));
      if (text === "") return;
      await write(text);
    }
  };
}
