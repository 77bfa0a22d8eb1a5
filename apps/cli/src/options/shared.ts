/** The arguments and options that several commands have. */
import { type ElementOptions, NOTATIONS } from "@agcodes/finite-fields";
import { type Command, Option, type ParseOptionsResult } from "commander";
import * as z from "zod/mini";
import type { WordStyle } from "../output/words.js";
import { addEquationOptions, type CodeOptions, EQUATIONS } from "./equations.js";
import { integer } from "./numbers.js";
import { addOptions, kind, type OptionalParameter, oneOf, option, type ParameterTable } from "./parameters.js";

export interface WordOptions extends WordStyle, ElementOptions, CodeOptions {}

export function examples(...lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  $ ${line}`).join("\n")}`;
}

export const jsonOption = (): Option => new Option("--json", "print JSON Lines");

export const notation = option("<name>", "print elements as this system does", oneOf(NOTATIONS), {
  conflicts: ["json"],
});

export const base = option("<base>", "the base of bare digits; JSON stays decimal", oneOf([2, 10, 16]));

export const threads = (fallback: string): OptionalParameter<number> =>
  option("<count>", `the number of threads (default: ${fallback})`, integer(1, 1024));

const generatorName = kind(z.string().check(z.regex(/^[A-Za-z]\w{0,30}$/, "a name such as b or zeta")));
const generator = option("<name>", "the input's name for the root of the modulus, if not a or w", generatorName);

export function subcommand(program: Command, name: string, summary: string): Command {
  return program
    .command(name)
    .summary(summary)
    .description(`${summary[0].toUpperCase()}${summary.slice(1)}.`);
}

export const CODE_HELP = "a shorthand such as hermitian:q=4,m=15, or a JSON specification or its file";

/** A divisor or an equation that starts with a minus sign. No option has this form. */
const NEGATED = /^-(?:\d*(?:K|infinity)$|\w+\W|[^\w-])/;

/** Lets such arguments stand without a `--` before them. */
export function takingMinusSigns(command: Command): Command {
  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (given): ParseOptionsResult => {
    const { operands, unknown } = parseOptions(given);
    // From the first argument that looks like an unknown option, Commander holds back the operands too.
    const options = unknown.filter((argument) => /^-./.test(argument) && !NEGATED.test(argument));
    return options.length > 0 ? { operands, unknown: options } : { operands: [...operands, ...unknown], unknown: [] };
  };
  return command;
}

function commandOnCode(program: Command, name: string, summary: string, table: ParameterTable): Command {
  const command = takingMinusSigns(subcommand(program, name, summary));
  return addOptions(command.argument("<code>", CODE_HELP).addOption(jsonOption()), table);
}

export function codeCommand(program: Command, name: string, summary: string, table: ParameterTable = {}): Command {
  return addEquationOptions(commandOnCode(program, name, summary, table));
}

/** A command that needs only the curve of its code. */
export function curveCommand(program: Command, name: string, summary: string, table: ParameterTable): Command {
  return addEquationOptions(commandOnCode(program, name, summary, table), EQUATIONS);
}

/** A command that answers each word of a file. */
export function wordCommand(
  program: Command,
  name: string,
  summary: string,
  input: string,
  table: ParameterTable = {},
): Command {
  const command = codeCommand(program, name, summary, { notation, base, generator, ...table });
  return command.argument("[file]", `${input}, one a line (default: standard input)`);
}
