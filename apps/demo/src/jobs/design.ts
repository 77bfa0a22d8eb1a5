/** The search for the best codes of a length. */
import { type Design, designCodes, type LinearCodeSpecification } from "@agcodes/codes";
import { LENGTH_LIMIT } from "../model/code-form.js";
import { readInteger } from "../model/problem.js";
import type { Settings } from "../model/settings.js";
import { readOrder } from "./build.js";

export type DesignInput = Pick<Settings, "designField" | "designLength" | "designGoal" | "designValue">;

export interface Designs extends Design<LinearCodeSpecification> {
  readonly order: number;
  /** The same search on the command line. */
  readonly command: string;
}

export function* design({ designField, designLength, designGoal, designValue }: DesignInput): Generator<Designs> {
  const order = readOrder("designField", designField);
  const length = readInteger("designLength", designLength, 1, LENGTH_LIMIT);
  const value = readInteger("designValue", designValue, 1, length);
  const command = `agcodes design --field ${order} --length ${length} --${designGoal} ${value}`;
  yield { ...designCodes({ field: order, length, [designGoal]: value, allKinds: true }), order, command };
}
