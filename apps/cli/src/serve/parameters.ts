/** A method, and the parameters that only `serve` has. The others are those of the commands. */

import * as z from "zod/mini";
import { named, type Values } from "../options/parameters.js";
import type { Cancellation } from "./cancellation.js";
import type { CodeArgument, Session } from "./session.js";

export interface Context {
  readonly session: Session;
  /** For work on other threads. Synchronous work is stopped at its checkpoints. */
  readonly cancellation: Cancellation;
}

export type Method = (params: object, context: Context) => unknown;

export const flag = z.optional(z.boolean("true or false"));
export const handle = z.int("a handle");
export const list = z.custom<unknown[]>(Array.isArray, "an array");

export const codeArgument = z.custom<CodeArgument>(
  (value) => value !== null && ["number", "string", "object"].includes(typeof value),
  "a handle, a shorthand or a specification",
);

export function method<Shape extends z.core.$ZodShape>(
  shape: Shape,
  answer: (params: Values<Shape>, context: Context) => unknown,
): Method {
  const checked = named("this method", shape);
  return (params, context) => answer(checked(params), context);
}
