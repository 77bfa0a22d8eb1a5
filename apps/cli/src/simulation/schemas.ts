/** The shapes of what is read back from files and queues. The libraries check the values. */
import type { LinearCodeSpecification } from "@agcodes/codes";
import type { Batch, Channel, DecoderChoice, Experiment, Job } from "@agcodes/decoders/simulation";
import { InputError } from "@agcodes/finite-fields";
import * as z from "zod/mini";
import { decoderName, decoderSettings } from "../options/decoder.js";

export const count = z.int().check(z.nonnegative());

const channel: z.ZodMiniType<Channel> = z.discriminatedUnion("kind", [
  z.strictObject({
    kind: z.literal("errors"),
    errors: count,
    erasures: z.optional(count),
    interleave: z.optional(count),
  }),
  z.strictObject({ kind: z.literal("neighbour"), errors: count }),
  z.strictObject({ kind: z.literal("symmetric"), probability: z.number(), interleave: z.optional(count) }),
  z.strictObject({ kind: z.literal("gaussian"), snr: z.number(), modulation: z.optional(z.enum(["bpsk", "qam"])) }),
]);

/** A stored choice has `toExpectedRadius` in place of the radius "expected". */
const decoder: z.ZodMiniType<DecoderChoice> = z.strictObject({
  name: decoderName.schema,
  ...decoderSettings,
  radius: z.optional(z.union([count, z.literal("errors")])),
  toExpectedRadius: z.optional(z.boolean()),
});

export const radiusBounds = z.array(z.nullable(z.union([count, z.array(count)])));

const experiment: z.ZodMiniType<Experiment> = z.strictObject({
  channels: z.array(channel),
  decoders: z.array(decoder),
  trials: count,
  seed: z.int(),
  maxFailures: z.optional(count),
  success: z.optional(z.enum(["listed", "first"])),
  backstop: z.optional(z.boolean()),
  bounds: z.optional(radiusBounds),
});

/** The members of a `SimulationSetup`. Building the code checks its specification. */
export const setupShape = {
  code: z.custom<LinearCodeSpecification>((value) => typeof value === "object" && value !== null),
  experiment,
};

const range = { point: count, from: count, to: count };

export const jobSchema: z.ZodMiniType<Job> = z.strictObject({ ...range, quotas: z.array(count) });

const losses = z.strictObject({
  bitsPerWord: count,
  bitErrors: count,
  mlFailures: count,
  atMisses: z.array(z.tuple([count, count])),
});

export const batchSchema: z.ZodMiniType<Batch> = z.strictObject({
  ...range,
  tallies: z.array(
    z.strictObject({
      trials: count,
      failures: count,
      miscorrections: count,
      candidates: count,
      misses: z.array(z.tuple([count, count, count])),
      losses: z.optional(losses),
    }),
  ),
});

/** `what` names the value in the message, such as "a batch of trials". */
export function validated<T>(what: string, schema: z.ZodMiniType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const key = [...issue.path, ...(issue.code === "unrecognized_keys" ? issue.keys.slice(0, 1) : [])].join(".");
  throw new InputError(`expected ${what}, got ${key ? `a wrong or missing ${JSON.stringify(key)}` : "other data"}`);
}
