/** Set-up time and memory are measured in a process of their own. Run as a program, this file is that process. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildCode } from "@agcodes/codes";
import { createDecoder, type DecoderName, type DecoderOptions } from "@agcodes/decoders";
import { timeOnce } from "./harness.js";
import { decoding } from "./words.js";

export interface Workload {
  readonly code: string;
  readonly decoder: DecoderName | "auto";
  /** The words have as many errors as the radius. */
  readonly options: DecoderOptions & { readonly radius: number };
}

export interface FreshRun {
  /** Milliseconds to build the code and the decoder, and to decode a first word. */
  readonly first: number;
  readonly second: number;
  readonly megabytes: number;
}

const file = fileURLToPath(import.meta.url);

export function inFreshProcess(workload: Workload): FreshRun {
  return JSON.parse(execFileSync(process.execPath, [file, JSON.stringify(workload)], { encoding: "utf8" }));
}

if (process.argv[1] === file) {
  const { code: shorthand, decoder, options }: Workload = JSON.parse(process.argv[2]);
  const start = performance.now();
  const code = buildCode(shorthand);
  const decode = decoding(code, createDecoder(code, decoder, options), options.radius);
  decode();
  const first = performance.now() - start;
  const second = timeOnce(decode);
  console.log(JSON.stringify({ first, second, megabytes: Math.round(process.resourceUsage().maxRSS / 1024) }));
}
