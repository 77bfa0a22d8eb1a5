/** The options that make a curve of equations, and a code of a curve. A request of `serve` has them in its specification. */
import type { Command } from "commander";
import * as z from "zod/mini";
import { modulus } from "./field.js";
import { integer } from "./numbers.js";
import { addOptions, anyText, collecting, kind, option, type Values } from "./parameters.js";

export const EQUATIONS = {
  field: option("<field>", "the field of the equations, such as 16 or GF(16)", anyText),
  modulus,
  variables: option("<names>", "the order of their variables, such as u,v", anyText),
};

export const CODE_ON_EQUATIONS = {
  ...EQUATIONS,
  divisor: option(
    "<divisor>",
    "G, such as 15 or '2*K + 3*[0, 0]'; also for a family with no m. Several codes share one, or take one each",
    kind(z.array(z.string())),
    { onCommandLine: collecting },
  ),
  points: option(
    "<points>",
    "a number of points, or their list in JSON (default: all rational places outside G)",
    anyText,
  ),
  locality: option("<count>", "take the subcode in which each symbol follows from so many others", integer(1)),
};

export type EquationOptions = Values<typeof EQUATIONS>;
export type CodeOptions = Values<typeof CODE_ON_EQUATIONS>;

/** They have a group of their own in the help, which later options do not join. */
export function addEquationOptions(command: Command, table: typeof EQUATIONS = CODE_ON_EQUATIONS): Command {
  const earlier = command.options.length;
  addOptions(command, table);
  for (const own of command.options.slice(earlier)) own.helpGroup("Equations, or their file, in place of the code:");
  return command;
}
