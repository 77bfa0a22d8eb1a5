import { readSpecification } from "@agcodes/codes";
import { type ByteSource, type Protection, protectTo, verify } from "@agcodes/files";
import { readHeader } from "@agcodes/files/internal";
import { AgcodesError, LimitError } from "@agcodes/finite-fields";
import { type Command, InvalidArgumentError, Option } from "commander";
import { fromSpecifications } from "../input/specification.js";
import { addEquationOptions, type CodeOptions } from "../options/equations.js";
import { decimal } from "../options/numbers.js";
import { examples } from "../options/shared.js";
import { counted } from "../output/describe.js";
import { keepAside, writeWholeInAnyOrder } from "../output/files.js";
import { remark } from "../output/print.js";
import {
  fileCommand,
  namingParity,
  parityName,
  percent,
  printVerdict,
  type WritingOptions,
} from "../parity/command.js";
import {
  checkUnchanged,
  exists,
  NATIVE_DIGESTS,
  type OpenInput,
  openInput,
  sourceOf,
  storeOf,
} from "../parity/descriptors.js";
import { withThreads } from "../parity/running.js";

interface ProtectOptions extends WritingOptions, CodeOptions {
  readonly redundancy?: number;
  readonly code?: string;
  readonly renew?: boolean;
}

/** Parity tells much about the file, so it is no more readable than the file is. */
const READ_AND_WRITE_BITS = 0o666;

/** A file of nearly its former size may look like another only because a few bytes were inserted or removed. */
const MOST_SHIFTED_SHARE = 0.01;

function percentage(text: string): number {
  const value = decimal(text.replace(/ ?%$/, ""));
  if (value >= 1 && value <= 100) return value;
  throw new InvalidArgumentError("Expected a percentage from 1 to 100, such as 10.");
}

function summary(
  parity: string,
  { size, paritySize, length, dimension, distanceBound, survives }: Protection,
): string[] {
  const written = `${parity}: ${counted(paritySize, "byte")} for a file of ${counted(size, "byte")}`;
  if (size === 0) return [written];
  return [
    `${written}, by a [${length}, ${dimension}, >= ${distanceBound}] code`,
    `It repairs ${percent(survives.scattered)} of the bytes changed at random, or a stretch of ${percent(survives.stretch)} overwritten or cut off,`,
    "or a mixture, in each of the two files. It cannot repair bytes that were inserted or removed.",
  ];
}

/** A promise of nothing would be easy to overlook. */
function warnOfWeakness({ size, survives }: Protection): void {
  if (size === 0 || survives.scattered > 0) return;
  const damage = survives.stretch > 0 ? "scattered damage" : "any share of damage";
  remark(`warning: this parity is too small to promise the repair of ${damage}; give a higher --redundancy`);
}

/** Whether the old parity file is of an earlier state of the file, which it may be the only means to restore. */
async function isWorthKeeping(name: string, file: OpenInput, made: ByteSource): Promise<boolean> {
  if (!exists(name)) return false;
  const old = sourceOf(openInput(name));
  const found = await readHeader(old, NATIVE_DIGESTS).catch((error: unknown) => {
    if (error instanceof AgcodesError) return error;
    throw error;
  });
  // What has no header restores nothing. One past the limits may be of a later version, which can use it.
  if (found instanceof AgcodesError) return found instanceof LimitError;
  const { header } = await readHeader(made, NATIVE_DIGESTS);
  if (Buffer.compare(found.header.sha256, header.sha256) === 0) return false;
  const growth = Math.abs(file.size - found.header.size);
  if (growth > 0 && growth < MOST_SHIFTED_SHARE * file.size) return true;
  // In doubt it is kept.
  const state = await verify(sourceOf(file), old, { digests: NATIVE_DIGESTS }).catch(() => undefined);
  return !state?.foreign || state.repairable !== false;
}

async function protect(name: string, options: ProtectOptions): Promise<void> {
  const parity = parityName(name, options);
  const file = openInput(name);
  const [code] = await fromSpecifications(options.code === undefined ? [] : [options.code], options, readSpecification);
  const renew = options.renew ? sourceOf(openInput(parity)) : undefined;
  const placing = {
    force: Boolean(options.force || options.renew),
    access: { ...file.access, mode: file.access.mode & READ_AND_WRITE_BITS },
    inputs: options.code === undefined ? [name] : [name, options.code],
  };
  const protection = await writeWholeInAnyOrder(parity, placing, async (descriptor) => {
    const output = { name: parity, descriptor };
    const store = storeOf(output);
    const making = withThreads({ file, output }, options.workers, (running) =>
      protectTo(store, sourceOf(file), { ...running, code, redundancy: options.redundancy, renew }),
    );
    const made = await (renew ? namingParity(parity, [name], making) : making);
    checkUnchanged(file);
    const isKept = options.force && (await isWorthKeeping(parity, file, { size: made.paritySize, read: store.read }));
    return { ...made, kept: isKept ? await keepAside(parity) : undefined };
  });
  await printVerdict(options.json ? [JSON.stringify({ parity, ...protection })] : summary(parity, protection));
  warnOfWeakness(protection);
  if (protection.kept === undefined) return;
  remark(
    `warning: ${name} may have changed or been damaged since its last parity file, which is kept as ${protection.kept}`,
  );
}

export function addProtect(program: Command): void {
  addEquationOptions(fileCommand(program, "protect", "write a parity file from which a file can be repaired"))
    .addOption(
      new Option("--redundancy <percent>", "the size of the parity, from 1 to 100 (default: 10)").argParser(percentage),
    )
    .addOption(
      new Option("--code <code>", "a code over GF(256), in place of the one that suits the file").conflicts(
        "redundancy",
      ),
    )
    .option("--force", "replace an existing parity file; if the file has changed, keep the old one as FILE.agc.1")
    .addOption(
      new Option("--renew", "replace a damaged parity file by one with its code, if the file is intact").conflicts([
        "redundancy",
        "code",
      ]),
    )
    .addHelpText("after", examples("agcodes protect photos.tar", "agcodes protect photos.tar --redundancy 25 --force"))
    .action(protect);
}
