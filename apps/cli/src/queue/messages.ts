/** What travels through the queue. It is data only, and both sides check it. */
import type { Batch, Job } from "@agcodes/decoders/simulation";
import { InputError } from "@agcodes/finite-fields";
import * as z from "zod/mini";
import { batchSchema, jobSchema, setupShape, validated } from "../simulation/schemas.js";
import type { SimulationSetup, Timed } from "../threads/tasks.js";
import { VERSION } from "../version.js";

export interface Request extends SimulationSetup {
  readonly version: string;
  readonly job: Job;
}

const requestSchema = z.strictObject({ version: z.string(), ...setupShape, job: jobSchema });
const replySchema = z.strictObject({ result: batchSchema, milliseconds: z.number() });

export const request = (setup: SimulationSetup, job: Job): Request => ({ version: VERSION, ...setup, job });

export function readRequest(data: unknown): Request {
  // Another release may decode otherwise beyond the guarantee, and its counts must not be mixed in.
  const { version } = validated("a job of agcodes simulate", z.object({ version: z.string() }), data);
  if (version !== VERSION)
    throw new InputError(`expected a job from agcodes ${VERSION}, got one from ${JSON.stringify(version)}`);
  return validated("a job of agcodes simulate", requestSchema, data);
}

export function readReply(data: unknown, job: Job): Timed<Batch> {
  const reply = validated("the counts of a job from a worker", replySchema, data);
  const { point, from, to } = reply.result;
  if (point === job.point && from === job.from && to === job.to) return reply;
  throw new InputError(`expected the counts of the trials ${job.from} to ${job.to - 1} from a worker, got others`);
}
