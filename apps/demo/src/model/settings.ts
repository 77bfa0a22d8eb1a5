/** All that the page remembers, and its form in the fragment of the URL. Fields hold the text as it was typed. */
import { type CodeForm, exampleForm, sourceNamed } from "./code-form.js";
import { HARD_DECODERS } from "./decoders.js";

/** The first of each list is the default. */
const CHOICES = {
  view: ["word", "picture", "rates", "design"],
  theme: ["system", "light", "dark"],
  input: ["text", "symbols", "received"],
  layout: ["curve", "rows"],
  decoder: ["all", ...HARD_DECODERS],
  /** The decoder whose trace is shown. */
  steps: ["none", ...HARD_DECODERS],
  pictureDamage: ["noise", "bursts"],
  /** The rows of the picture that a burst hits, and that are decoded together. */
  rows: ["8", "2", "4"],
  pictureField: ["64", "16", "256"],
  pictureRate: ["1/2", "1/4", "3/4"],
  channel: ["gaussian", "symmetric", "errors"],
  designGoal: ["dimension", "distance"],
} as const;

const TEXTS = {
  message: "Hello",
  /** As `formatDamage` writes it, or "example" for the errors that a code opens with. */
  damage: "example",
  radius: "",
  s: "",
  ell: "",
  /** In per cent. When it is empty, it follows the picture's codes. */
  noise: "",
  /** Its length in pixels. */
  burst: "50",
  /** The lines of the plot, with commas between, or "usual" for those that a channel opens with. */
  compared: "usual",
  from: "",
  to: "",
  trials: "100",
  seed: "1",
  designField: "16",
  designLength: "60",
  designValue: "40",
};

type Choices = { readonly [Key in keyof typeof CHOICES]: (typeof CHOICES)[Key][number] };

export interface Settings extends Choices, Readonly<typeof TEXTS> {
  readonly code: CodeForm;
}

export interface SettingsProps {
  readonly settings: Settings;
  readonly update: (changes: Partial<Settings>) => void;
}

/** The most characters that a field takes, typed or from a link. */
export const TEXT_LIMIT = 100_000;

/** A link that has one of these and names no channel was made for the symmetric one. */
const SWEEP_KEYS = ["from", "to", "compared", "trials"];

const lacksChannel = (query: URLSearchParams): boolean =>
  !query.has("channel") && SWEEP_KEYS.some((key) => query.has(key));

/** Unknown keys and choices are ignored. Text is checked where it is used, so that its fault shows beside its field. */
export function readSettings(fragment: string): Settings {
  const query = new URLSearchParams(fragment.replace(/^#/, ""));
  if (lacksChannel(query)) query.set("channel", "symmetric");
  const text = (key: string): string | undefined => query.get(key)?.slice(0, TEXT_LIMIT);
  const source = sourceNamed(query.get("code"));
  const given = source.fields.filter(({ name }) => query.has(`code.${name}`));
  const values = Object.fromEntries(given.map(({ name }) => [name, text(`code.${name}`) ?? ""]));
  return Object.fromEntries([
    ["code", given.length > 0 ? { source: source.name, values } : exampleForm(source)],
    ...Object.entries(CHOICES).map(([key, list]) => [key, list.find((choice) => choice === text(key)) ?? list[0]]),
    ...Object.entries(TEXTS).map(([key, initial]) => [key, text(key) ?? initial]),
  ]);
}

export const DEFAULT_SETTINGS: Settings = readSettings("");

/** Only what differs from the defaults. */
export function writeSettings({ code, ...others }: Settings): string {
  const query = new URLSearchParams();
  if (JSON.stringify(code) !== JSON.stringify(DEFAULT_SETTINGS.code)) {
    query.set("code", code.source);
    for (const [name, value] of Object.entries(code.values)) query.set(`code.${name}`, value);
  }
  for (const [key, value] of Object.entries(others)) {
    if (value !== DEFAULT_SETTINGS[key as keyof Settings]) query.set(key, value);
  }
  if (lacksChannel(query)) query.set("channel", others.channel);
  return query.toString().replace(/%3A|%2C|%3F|%2F/g, decodeURIComponent);
}

/** A new code drops the settings that were made for the old one. */
export function withCode({ input, message }: Settings, code: CodeForm): Partial<Settings> {
  const { damage, radius, s, ell, from, to } = DEFAULT_SETTINGS;
  const text = input === "text" ? message : DEFAULT_SETTINGS.message;
  return { code, input: "text", message: text, damage, radius, s, ell, from, to };
}
