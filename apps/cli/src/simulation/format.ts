/** The versions of the results format, which differ in what a count means. */
import { closeSync, openSync, readSync } from "node:fs";
import { descriptionOf, takesGroups, usesBackstop } from "@agcodes/decoders/internal";
import type { Channel, DecoderChoice, Experiment } from "@agcodes/decoders/simulation";
import { destinationOf } from "../output/destination.js";

export const FORMAT = "agcodes-simulation";

/**
 * In version 1 a decoder is credited with its backstop's work, and from version 2 only where the experiment asks for it.
 * From version 3 a tally has `losses`, and the header has `bounds`.
 */
export const FORMAT_VERSION = 3;
export const FIRST_VERSION_WITH_LOSSES = 3;

const OPENING = `{"format":"${FORMAT}"`;
/** A tool that rewrites JSON may add spaces or sort the keys. */
const HEADER_PATTERN = new RegExp(`^\\s*\\{.*"format"\\s*:\\s*"${FORMAT}"`);
const INSPECTED_BYTES = 2 ** 16;

/** Whether a text starts as `simulate` starts a results file. It may have been cut off anywhere. */
export const startsAsWritten = (text: string): boolean => OPENING.startsWith(text.trimStart().slice(0, OPENING.length));

/** Whether these first bytes, past any byte-order mark and blank lines, name the format. */
export const namesFormat = (start: Buffer): boolean => HEADER_PATTERN.test(start.toString());

/** Whether the name of an output leads to a results file. */
export function holdsResults(name: string): boolean {
  const destination = destinationOf(name);
  if (destination.kind !== "file" || !destination.stats) return false;
  const descriptor = openSync(destination.path, "r");
  try {
    const start = Buffer.alloc(INSPECTED_BYTES);
    readSync(descriptor, start);
    return namesFormat(start);
  } finally {
    closeSync(descriptor);
  }
}

/** Whether a decoder takes the words of some channel in groups. */
export function decodesGroups({ name }: DecoderChoice, channels: readonly Channel[]): boolean {
  return takesGroups(name) && channels.some((channel) => "interleave" in channel);
}

function hasBackstop(choice: DecoderChoice, channels: readonly Channel[]): boolean {
  if (choice.backstop !== undefined) return false;
  const listsWords = decodesGroups(choice, channels) && choice.radius !== undefined;
  return listsWords || usesBackstop(descriptionOf(choice.name), choice);
}

/**
 * The experiment under the rule of version 1. If none of its decoders has a backstop, both rules give the same counts,
 * and it stays as it is, so that its files of both versions merge.
 */
export function withBackstops(experiment: Experiment): Experiment {
  const { decoders, channels } = experiment;
  return decoders.some((choice) => hasBackstop(choice, channels)) ? { ...experiment, backstop: true } : experiment;
}
