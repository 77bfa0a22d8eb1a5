/**
 * A command's parameters, declared once. A table such as `{ timeLimit: option("<seconds>", "...", seconds) }` is a shape
 * of zod, and gives the command's `--time-limit` (`addOptions`), the parameter `timeLimit` of `serve` (`named`), their
 * checks and defaults, and their type (`Values`).
 */
import { InputError } from "@agcodes/finite-fields";
import { described, quoted } from "@agcodes/finite-fields/internal";
import { type Command, InvalidArgumentError, Option } from "commander";
import * as z from "zod/mini";

/** A kind of value. As a function it reads the text of the command line. */
export interface Kind<T> {
  (text: string): T;
  /** The message of each of its checks says what is expected, such as "a number". */
  readonly schema: z.ZodMiniType<T>;
  readonly choices?: readonly string[];
}

/** `read` turns a text into the JSON that stands for it, and leaves the checks to the schema. */
export function kind<T>(schema: z.ZodMiniType<T>, read: (text: string) => unknown = String): Kind<T> {
  function parse(text: string): T {
    const parsed = schema.safeParse(read(text));
    if (parsed.success) return parsed.data;
    throw new InvalidArgumentError(`Expected ${parsed.error.issues[0].message}.`);
  }
  return Object.assign(parse, { schema });
}

export function oneOf<const T extends string | number | boolean>(values: readonly T[]): Kind<T> {
  const schema = z.literal(values, `one of ${values.join(", ")}`);
  const parse = kind<T>(schema, (text) => values.find((value) => String(value) === text));
  return Object.assign(parse, { choices: values.map(String) });
}

/** It stops at the first wrong entry, where `z.array` would hold a report on each. */
export function arrayOf<T>(entry: z.ZodMiniType<T>, what: string): z.ZodMiniType<T[]> {
  return z.custom<T[]>((value) => Array.isArray(value) && value.every((one) => entry.safeParse(one).success), what);
}

export const anyText: Kind<string> = kind(z.string("text"));

interface Rules {
  /** The parameters that cannot stand beside it. */
  readonly conflicts?: readonly string[];
  /** Adds what holds on the command line alone. */
  readonly onCommandLine?: (option: Option) => Option;
}

interface Declaration extends Rules {
  readonly help: string;
  readonly argument?: { readonly placeholder: string; readonly kind: Kind<unknown> };
  readonly isRequired?: boolean;
  readonly fallback?: unknown;
}

type Declared<Schema> = Schema & { readonly declaration: Declaration };
export type Parameter<T> = Declared<z.ZodMiniType<T>>;
export type OptionalParameter<T> = Declared<z.ZodMiniOptional<z.ZodMiniType<T>>>;
export type ParameterTable = Readonly<Record<string, Declared<z.ZodMiniType>>>;
export type Values<Shape extends z.core.$ZodShape> = Readonly<z.output<z.ZodMiniObject<Shape>>>;

export function flag(help: string, rules?: Rules): OptionalParameter<boolean> {
  return Object.assign(z.optional(z.boolean("true or false")), { declaration: { help, ...rules } });
}

export function option<T>(placeholder: string, help: string, kind: Kind<T>, rules?: Rules): OptionalParameter<T> {
  return Object.assign(z.optional(kind.schema), { declaration: { help, argument: { placeholder, kind }, ...rules } });
}

/** A shared parameter, with the rules that it has in one command. */
export function withRules<T>(shared: OptionalParameter<T>, rules: Rules): OptionalParameter<T> {
  return Object.assign(z.optional(shared.def.innerType), { declaration: { ...shared.declaration, ...rules } });
}

/** A rule for the command line: the option may be repeated, and its value is the list of the texts. */
export function collecting(own: Option): Option {
  return own.argParser((text, earlier: string[] = []) => [...earlier, text]);
}

export function required<T>({ def, declaration }: OptionalParameter<T>): Parameter<T> {
  return Object.assign(z.clone(def.innerType), { declaration: { ...declaration, isRequired: true } });
}

export function withDefault<T>(fallback: NoInfer<T>, { def, declaration }: OptionalParameter<T>): Parameter<T> {
  return Object.assign(z.prefault(def.innerType, fallback), { declaration: { ...declaration, fallback } });
}

function optionOf(name: string, declaration: Declaration): Option {
  const { help, argument, conflicts = [], isRequired = false, fallback, onCommandLine } = declaration;
  const flags = `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}${argument ? ` ${argument.placeholder}` : ""}`;
  const built = new Option(flags, help).conflicts([...conflicts]).makeOptionMandatory(isRequired);
  if (argument?.kind.choices) built.choices(argument.kind.choices);
  if (argument) built.argParser(argument.kind);
  if (fallback !== undefined) built.default(fallback);
  return onCommandLine?.(built) ?? built;
}

/** `heading` starts a group in the help. */
export function addOptions(command: Command, table: ParameterTable, heading?: string): Command {
  if (heading) command.optionsGroup(heading);
  for (const [name, { declaration }] of Object.entries(table)) command.addOption(optionOf(name, declaration));
  return command;
}

function checkConflicts(shape: z.core.$ZodShape, given: Record<string, unknown>): void {
  const isSet = (name: string): boolean => given[name] !== undefined && given[name] !== false;
  for (const name of Object.keys(given).filter(isSet)) {
    const other = (shape as Partial<ParameterTable>)[name]?.declaration?.conflicts?.find(isSet);
    if (other) throw new InputError(`expected one of the parameters ${name} and ${other}, got both`);
  }
}

/** Gives the function that checks the named parameters of a request. One that is null counts as left out. */
export function named<Shape extends z.core.$ZodShape>(what: string, shape: Shape): (params: object) => Values<Shape> {
  const schema = z.object(shape);
  const names = Object.keys(shape);
  return (params) => {
    if (Array.isArray(params) && params.length > 0) {
      throw new InputError(`${what} takes named parameters in an object, got an array`);
    }
    const given = Object.fromEntries(Object.entries(params).filter(([, value]) => value !== null));
    const stray = Object.keys(given).find((name) => !names.includes(name));
    if (stray !== undefined) {
      throw new InputError(`${what} takes ${names.join(", ") || "no parameters"}, got ${quoted(stray)}`);
    }
    checkConflicts(shape, given);
    const parsed = schema.safeParse(given);
    if (parsed.success) return parsed.data;
    const [{ path, message }] = parsed.error.issues;
    const name = String(path[0]);
    throw new InputError(`the parameter ${name} must be ${message}, got ${described(given[name])}`);
  };
}
