/** The chain from the settings to a damaged word, and from that to what the decoders make of it. */
import { DECODER_LIMITS, halfDistance } from "@agcodes/decoders";
import { descriptionOf, hasBackstop } from "@agcodes/decoders/internal";
import { useMemo, useRef, useState } from "preact/hooks";
import type { DecoderRequest, Outcome } from "../../jobs/decode.js";
import type { CodeFacts } from "../../jobs/describe.js";
import type { Transmission } from "../../jobs/transmit.js";
import { LANES } from "../../lanes/lane.js";
import { type Job, type JobControl, useJob } from "../../lanes/use-job.js";
import { type Damage, parseDamage, withCount } from "../../model/damage.js";
import { type HardDecoder, sizeOptionsOf } from "../../model/decoders.js";
import { formatWord } from "../../model/format.js";
import { attempt, type Problem, readInteger } from "../../model/problem.js";
import { DEFAULT_SETTINGS, type Settings } from "../../model/settings.js";
import { countingMessage, textCapacity } from "../../model/text-message.js";

export interface Word {
  readonly damage: Damage;
  readonly damageProblem: Problem | undefined;
  readonly job: Job<Transmission>;
}

/** One decoder's place on the page. Until its run ends it keeps its last outcome, so that the layout holds still. */
export interface Slot extends DecoderRequest {
  readonly outcome: Outcome | undefined;
  readonly fresh: boolean;
  /** Without a fresh outcome: whether one will come, the user skipped or stopped its run, or nothing is under way. */
  readonly wait: "running" | "stopped" | "idle" | undefined;
}

export interface Decodings {
  readonly slots: readonly Slot[];
  readonly optionProblem: Problem | undefined;
  readonly job: JobControl;
  /** Leaves out a slow decoder for this word, so that those after it get their turn. */
  skip(name: HardDecoder): void;
}

/** A code opens with as many errors as leave the nearest codeword certain. */
function exampleDamage(code: CodeFacts): Damage {
  return withCount([], "error", halfDistance(code.distanceBound), code, 0);
}

/** A code that is too small for one byte of text sends symbols. */
export function withMessageFor({ order, dimension }: CodeFacts, settings: Settings): Settings {
  if (settings.input !== "text" || textCapacity(order, dimension) > 0) return settings;
  return { ...settings, input: "symbols", message: formatWord(countingMessage(order, dimension)) };
}

export function useWord(code: CodeFacts, { input, message, damage: text }: Settings, live: boolean): Word {
  const { value: damage, problem } = useMemo(
    () => attempt(() => (text === DEFAULT_SETTINGS.damage ? exampleDamage(code) : parseDamage(text, code))),
    [text, code],
  );
  const request = useMemo(
    () => (live ? { specification: code.specification, input, message, damage: damage ?? [] } : undefined),
    [live, code, input, message, damage],
  );
  return { damage: damage ?? [], damageProblem: problem, job: useJob(LANES.code, "transmit", request) };
}

/** A decoder that does not take this code, as a link may ask for, stands for all. */
export const chosenDecoder = ({ decoders }: CodeFacts, { decoder }: Settings): Settings["decoder"] =>
  decoders.some(({ name }) => name === decoder) ? decoder : "all";

function requestsOf(code: CodeFacts, settings: Settings): DecoderRequest[] {
  const ranges = { radius: [0, code.length], s: [1, DECODER_LIMITS.s], ell: [1, DECODER_LIMITS.ell] };
  const chosen = chosenDecoder(code, settings);
  return code.decoders
    .filter(({ name }) => (chosen === "all" ? name !== "auto" : name === chosen))
    .map(({ name }) => {
      const keys = (["radius", ...sizeOptionsOf(name)] as const).filter((key) => settings[key].trim() !== "");
      const entries = keys.map((key) => [key, readInteger(key, settings[key], ranges[key][0], ranges[key][1])]);
      // The page shows what each algorithm does alone.
      const alone = hasBackstop(descriptionOf(name)) ? { backstop: false } : {};
      return { name, options: { ...Object.fromEntries(entries), ...alone } };
    });
}

export function useDecodings(code: CodeFacts, settings: Settings, word: Word): Decodings {
  const { value: decoders, problem } = useMemo(
    () => attempt(() => requestsOf(code, settings)),
    [code, settings.decoder, settings.radius, settings.s, settings.ell],
  );
  const transmission = word.job.fresh ? word.job.report : undefined;
  const whole = useMemo(
    () => transmission && decoders && { specification: code.specification, ...transmission, decoders },
    [code, transmission, decoders],
  );
  const [skips, setSkips] = useState<{ of: unknown; names: readonly HardDecoder[] }>();
  const skipped = skips && skips.of === whole ? skips.names : [];
  const input = useMemo(
    () => whole && { ...whole, decoders: whole.decoders.filter(({ name }) => !skipped.includes(name)) },
    [whole, skips],
  );
  const job = useJob(LANES.decoding, "decode", input);
  const last = useRef(new Map<string, Outcome>()).current;
  for (const outcome of job.report ?? []) last.set(outcome.name, outcome);
  const isRunning = word.job.status === "running" || job.status === "running";
  const slots = (decoders ?? []).map((request): Slot => {
    const fresh = job.fresh && (job.report ?? []).some(({ name }) => name === request.name);
    if (fresh) return { ...request, outcome: last.get(request.name), fresh, wait: undefined };
    if (skipped.includes(request.name) || job.status === "cancelled") {
      return { ...request, outcome: undefined, fresh, wait: "stopped" };
    }
    const outcome = word.job.problem ? undefined : last.get(request.name);
    return { ...request, outcome, fresh, wait: isRunning ? "running" : "idle" };
  });
  return { slots, optionProblem: problem, job, skip: (name) => setSkips({ of: whole, names: [...skipped, name] }) };
}
