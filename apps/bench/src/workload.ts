/** Decoding workloads, in this checkout or in another. */
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as codes from "@agcodes/codes";
import * as decoders from "@agcodes/decoders";
import { transmitter } from "@agcodes/decoders/simulation";
import { randomVector, seededRandom, type Vector } from "@agcodes/finite-fields";

export interface Workload {
  readonly code: codes.LinearCodeSpecification | string;
  readonly decoder?: decoders.DecoderName | "auto" | "soft";
  readonly options?: decoders.DecoderOptions & decoders.SoftOptions;
  readonly errors?: number;
  readonly erasures?: number;
}

export type Libraries = Pick<typeof codes, "buildLinearCode"> & Pick<typeof decoders, "createDecoder" | "softDecoder">;

export interface Decoding {
  readonly code: codes.LinearCode;
  /** Decodes the next word, and fails unless it finds the sent one. */
  decode(control?: decoders.DecodeControl): void;
}

const WORDS = 16;
/** One word would always meet the work that a decoder keeps for the last pattern of erasures. */
const FEW_WORDS = 2;
/** Longer codes get one word, so that the benchmark's own words do not count in the peak memory. */
const LONGEST_WITH_MANY_WORDS = 5000;
/** Soft input is sure of each right symbol. Where the symbol is wrong, this is what the right one keeps. */
const SECOND_CHOICE_PROBABILITY = 0.45;
/** Whether a candidate is the sent word is judged by about this many symbols, so that the check costs no time. */
const CHECKED_SYMBOLS = 16;

export async function librariesOf(checkout: string): Promise<Libraries> {
  const load = (name: string): Promise<object> =>
    import(pathToFileURL(resolve(checkout, "packages", name, "dist/index.js")).href);
  return { ...(await load("codes")), ...(await load("decoders")) } as Libraries;
}

function softened(order: number, sent: Vector, received: decoders.ReceivedWord): Float64Array[] {
  return Array.from(sent, (symbol, position) => {
    const probabilities = new Float64Array(order);
    probabilities[symbol] = SECOND_CHOICE_PROBABILITY;
    probabilities[received[position] ?? symbol] += 1 - SECOND_CHOICE_PROBABILITY;
    return probabilities;
  });
}

export function decodingOf(workload: Workload, libraries: Libraries = { ...codes, ...decoders }): Decoding {
  const { decoder: name = "auto", options, errors = 0, erasures = 0 } = workload;
  const code = libraries.buildLinearCode(workload.code);
  const source = seededRandom(1);
  const transmit = transmitter(code, { kind: "errors", errors, erasures });
  const words = Array.from({ length: code.length > LONGEST_WITH_MANY_WORDS ? FEW_WORDS : WORDS }, () => {
    const sent = code.encode(randomVector(code.field, code.dimension, source));
    const { received } = transmit(sent, source);
    const damaged = [...sent.keys()].filter((position) => received[position] !== sent[position]);
    const soft = name === "soft" ? softened(code.field.order, sent, received) : [];
    return { sent, received, soft, checked: [0, ...damaged.slice(-CHECKED_SYMBOLS)] };
  });
  const hardDecoder = name === "soft" ? undefined : libraries.createDecoder(code, name, options);
  const softDecoder = name === "soft" ? libraries.softDecoder(code, options) : undefined;
  let decoded = 0;
  const decode = (control?: decoders.DecodeControl): void => {
    const { sent, received, soft, checked } = words[decoded % words.length];
    decoded++;
    const result = hardDecoder?.decode(received, control) ?? softDecoder?.decode(soft, control);
    if (!result?.candidates.some(({ codeword }) => checked.every((at) => codeword[at] === sent[at]))) {
      throw new Error(`${name} missed the sent word of the ${code}`);
    }
  };
  return { code, decode };
}

/** Such as `[64, 10] over GF(16), 26 errors`. */
export function describeWorkload(
  { length, dimension, field }: codes.LinearCode,
  { errors, erasures }: Workload,
): string {
  const damage = [errors && `${errors} errors`, erasures && `${erasures} erasures`].filter(Boolean).join(" and ");
  return `[${length}, ${dimension}] over ${field}, ${damage || "no error"}`;
}

/** Guruswami-Sudan decoding of words with as many errors as the radius. */
export function listWorkload(code: string, s: number, ell: number, radius: number): Workload {
  return { code, decoder: "gs", options: { s, ell, radius }, errors: radius };
}
