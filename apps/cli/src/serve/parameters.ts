/** The shapes of the methods' parameters. The libraries check the values. */

import * as z from "zod/mini";
import { decoderNames } from "../options/decoder.js";
import { named, type Values } from "../options/parameters.js";
import type { Cancellation } from "./cancellation.js";
import type { CodeArgument, Session } from "./session.js";

export interface Context {
  readonly session: Session;
  /** For work on other threads. Synchronous work is stopped at its checkpoints. */
  readonly cancellation: Cancellation;
}

export type Method = (params: object, context: Context) => unknown;

const optional = z.optional;

function integer(least: number, most: number = Number.MAX_SAFE_INTEGER): z.ZodMiniType<number> {
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  const error = `an integer ${range}`;
  return z.int(error).check(z.gte(least, error), z.lte(most, error));
}

const oneOf = <const Value extends string | number>(values: readonly Value[]): z.ZodMiniType<Value> =>
  z.literal(values, `one of ${values.join(", ")}`);

export const flag = optional(z.boolean("true or false"));
export const handle = z.int("a handle");
export const list = z.custom<unknown[]>(Array.isArray, "an array");

export const codeArgument = z.custom<CodeArgument>(
  (value) => value !== null && ["number", "string", "object"].includes(typeof value),
  "a handle, a shorthand or a specification",
);

export const decoderName = oneOf(decoderNames());

export const decoderSettings = {
  s: optional(integer(1)),
  ell: optional(integer(1)),
  radius: optional(z.union([integer(0), oneOf(["errors", "expected"])], "an integer of at least 0")),
  interpolation: optional(oneOf(["conditions", "generators"])),
  algorithm: optional(oneOf(["fast", "iterative"])),
  criterion: optional(oneOf([1, 2, 3])),
  workLimit: optional(integer(1)),
  adapt: flag,
  backstop: flag,
  cost: optional(integer(1)),
};

export function method<Shape extends z.core.$ZodShape>(
  shape: Shape,
  answer: (params: Values<Shape>, context: Context) => unknown,
): Method {
  const checked = named("this method", shape);
  return (params, context) => answer(checked(params), context);
}
