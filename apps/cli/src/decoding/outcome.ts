/** The result for one word, as JSON or as comments and codewords that the next command reads. */
import type { LinearCode } from "@agcodes/codes";
import { type DecodeResult, describeTrace, type EhrhardTrace, type Shortfall, type TraceStep } from "@agcodes/decoders";
import type { Notation, Vector } from "@agcodes/finite-fields";
import { counted } from "../output/describe.js";
import { jsonWord, type WordStyle, wordFormatter } from "../output/words.js";

interface Found {
  readonly codeword: Vector;
  readonly message: Vector;
  readonly distance?: number;
  readonly logLikelihood?: number;
}

/** What the results of hard decoding, soft decoding and list recovery have in common. */
export interface Outcome extends Partial<Pick<DecodeResult, "radius" | "complete" | "shortfall">> {
  readonly candidates: readonly Found[];
  readonly decoder?: string;
  readonly proven?: boolean;
  readonly trace?: EhrhardTrace;
  readonly steps?: readonly TraceStep[];
}

const SHORTFALLS: Record<Shortfall, string> = {
  "beyond-guarantee": "the radius is beyond the guarantee",
  "too-many-erasures": "too many erasures to fix a codeword",
  "work-limit": "the work limit was reached",
  cancelled: "the search was cancelled",
};

const withPlainArrays = (_: string, value: unknown): unknown =>
  value instanceof Uint32Array ? Array.from(value) : value;

/** The members of an object in JSON, each after a comma. */
function members(object: object): string {
  // A replacer makes the writing several times slower.
  const isFlat = Object.values(object).every((value) => typeof value !== "object");
  const text = isFlat ? JSON.stringify(object) : JSON.stringify(object, withPlainArrays);
  return text === "{}" ? "" : `,${text.slice(1, -1)}`;
}

export function jsonOutcome({ candidates, ...rest }: Outcome, write: (vector: Vector) => string = jsonWord): string {
  const list = candidates.map(
    ({ codeword, message, ...score }) => `{"codeword":${write(codeword)},"message":${write(message)}${members(score)}}`,
  );
  return `{"candidates":[${list.join(",")}]${members(rest)}}`;
}

function heading({ candidates, radius, decoder, shortfall, proven }: Outcome, number: number): string {
  const found = `# word ${number}: ${candidates.length === 0 ? "no codeword" : counted(candidates.length, "codeword")}`;
  if (radius === undefined) return `${found} (${decoder ?? "soft"}${proven ? ", proven the likeliest" : ""})`;
  return `${found} within ${radius} (${decoder}, ${shortfall ? `perhaps incomplete: ${SHORTFALLS[shortfall]}` : "complete"})`;
}

function traceLines(trace?: EhrhardTrace): string[] {
  if (!trace) return [];
  return [
    `# deg F = ${trace.degree}; positions removed, from 0: ${trace.removed.join(" ") || "none"}`,
    `# dim S(F): ${trace.dimensions.join(" ")}`,
  ];
}

function stepLines(code: LinearCode, steps?: readonly TraceStep[], notation?: Notation): string[] {
  return steps ? describeTrace(code, steps, notation).map((line) => `#   ${line}`) : [];
}

/** The line of JSON for a word that an earlier command has left out. */
export const JSON_GAP: string = jsonOutcome({ candidates: [], complete: false });

/** The formatter takes the word's number, from 1. */
export function outcomeFormatter(
  code: LinearCode,
  style: WordStyle & { readonly messages?: boolean },
): (outcome: Outcome, number: number) => string {
  if (style.json) return (outcome) => jsonOutcome(outcome);
  const write = wordFormatter(code.field, style);
  const candidateLines = ({ codeword, message, distance, logLikelihood }: Found): string[] => {
    const score = logLikelihood === undefined ? `distance ${distance}` : `log-likelihood ${logLikelihood.toFixed(2)}`;
    return style.messages ? [`# ${score}`, write(message)] : [`# ${score}, message ${write(message)}`, write(codeword)];
  };
  return (outcome, number) =>
    [
      heading(outcome, number),
      ...traceLines(outcome.trace),
      ...stepLines(code, outcome.steps, style.notation),
      ...outcome.candidates.flatMap(candidateLines),
    ].join("\n");
}
