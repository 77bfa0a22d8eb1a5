/** Choosing decoders: `--decoder gs --s 2 --ell 4`, or in one piece `--decoder gs:s=2,ell=4`. */
import {
  DECODER_OPTIONS,
  DECODERS,
  type DecoderDescription,
  hasBackstop,
  type OptionDescription,
} from "@agcodes/decoders/internal";
import type { DecoderChoice, DecoderChoiceInput } from "@agcodes/decoders/simulation";
import { type Command, InvalidArgumentError, Option } from "commander";
import * as z from "zod/mini";
import { integer } from "./numbers.js";
import { addOptions, type Kind, kind, oneOf, option } from "./parameters.js";

export type DecoderSettings = Omit<DecoderChoiceInput, "name" | "toExpectedRadius">;

export interface DecoderFlags extends DecoderSettings {
  readonly decoder?: readonly DecoderChoiceInput[];
}

type SettingKey = keyof DecoderSettings;

/** The options that belong to a choice of decoder. The others are about what a command prints. */
export const SETTINGS: readonly OptionDescription[] = DECODER_OPTIONS.filter(
  ({ name }) => name !== "trace" && name !== "systematic",
);
const KEYS = SETTINGS.map(({ name }) => name as SettingKey);

export const decoderName = oneOf(DECODERS.map(({ name }) => name as DecoderChoice["name"]));

function kindOf({ name, choices, least = 1 }: OptionDescription): Kind<unknown> {
  if (choices) return oneOf(choices);
  const count = integer(least);
  if (name !== "radius") return count;
  const words = ["errors", "expected"];
  const schema = z.union([count.schema, z.literal(words)], `an integer of at least ${least}`);
  return kind(schema, (text) => (words.includes(text) ? text : count(text)));
}

function namesOf(decoders: readonly DecoderDescription[]): string {
  return decoders.map(({ name }) => name).join(", ");
}

function helpOf(setting: OptionDescription): string {
  return `${namesOf(DECODERS.filter(({ options }) => options.includes(setting)))}: ${setting.help}`;
}

/** For the help of a command's flag about the backstop. */
export const WITH_BACKSTOP: string = namesOf(DECODERS.filter(hasBackstop));

/** The settings as parameters of `serve`. */
export const decoderSettings = Object.fromEntries(
  SETTINGS.map((setting) => [setting.name, z.optional(kindOf(setting).schema)]),
) as { readonly [Key in SettingKey]-?: z.ZodMiniOptional<z.ZodMiniType<NonNullable<DecoderSettings[Key]>>> };

/** Decoders joined by commas, each a name and perhaps `:key=value,key=value`. */
export function parseDecoders(text: string, earlier: readonly DecoderChoiceInput[] = []): DecoderChoiceInput[] {
  const choices = text.split(/,(?![\w-]+=)/).map((part) => {
    const [name, ...rest] = part.split(":");
    const choice: Record<string, unknown> = { name: decoderName(name) };
    for (const setting of rest.length === 0 ? [] : rest.join(":").split(",")) {
      const [written, ...value] = setting.split("=");
      const key = written.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
      const known = SETTINGS.find((candidate) => candidate.name === key);
      if (!known || key in choice)
        throw new InvalidArgumentError(`Expected KEY=VALUE, each key once, from ${KEYS.join(", ")}.`);
      choice[key] = kindOf(known)(value.join("="));
    }
    return choice as unknown as DecoderChoiceInput;
  });
  return [...earlier, ...choices];
}

/**
 * The decoders asked for. An option on its own holds for each decoder that does not set it, except for the flags about
 * the backstop, which each command reads itself.
 */
export function decoderChoices(flags: DecoderFlags): DecoderChoice[] {
  const shared = { ...flags, backstop: undefined };
  return (flags.decoder ?? [{ name: "auto" }]).map((choice) => {
    const settings = KEYS.map((key) => [key, choice[key] ?? shared[key]])
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => (value === "expected" ? ["toExpectedRadius", true] : [key, value]));
    return { name: choice.name, ...Object.fromEntries(settings) };
  });
}

/** A setting that is true or false is on by default. Each command has its own flag for the backstop. */
export function addDecoderOptions(command: Command, help: { decoder: string; radius: string }): Command {
  const names = decoderName.choices?.join(", ");
  command.optionsGroup("Decoder:").option("--decoder <name>", `${names} (default: auto)${help.decoder}`, parseDecoders);
  for (const setting of SETTINGS.filter(({ name }) => name !== "backstop")) {
    const { name, placeholder } = setting;
    const text = name === "radius" ? setting.help + help.radius : helpOf(setting);
    if (placeholder) addOptions(command, { [name]: option(`<${placeholder}>`, text, kindOf(setting)) });
    else command.addOption(new Option(`--${name}`).hideHelp()).option(`--no-${name}`, text);
  }
  return command;
}
