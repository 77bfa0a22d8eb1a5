/** Commands and programs that repeat what the page shows. Typed text enters them only as quoted JSON. */
import type { LinearCodeSpecification } from "@agcodes/codes";
import type { DecoderOptions } from "@agcodes/decoders";
import { decoderLabel } from "@agcodes/decoders/simulation";
import { levelOf, type Simulation } from "./experiment.js";
import { formatWord } from "./format.js";

export interface Decoding {
  readonly specification: LinearCodeSpecification;
  readonly received: readonly (number | null)[];
  readonly name: string;
  readonly options: DecoderOptions;
}

/** For a POSIX shell. */
const shellQuoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

const lines = (...parts: readonly string[]): string => parts.join(" \\\n  ");

export function decodeCommand({ specification, received, name, options }: Decoding): string {
  const flags = Object.entries({ decoder: name, ...options }).map(([key, value]) =>
    value === false ? `--no-${key}` : `--${key} ${value}`,
  );
  return lines(
    `echo ${shellQuoted(formatWord(received))} |`,
    `agcodes decode ${shellQuoted(JSON.stringify(specification))}`,
    flags.join(" "),
  );
}

export function decodeProgram({ specification, received, name, options }: Decoding): string {
  const settings = Object.entries(options).map(([key, value]) => `${key}: ${value}`);
  return `import { buildLinearCode } from "@agcodes/codes";
import { createDecoder } from "@agcodes/decoders";

const code = buildLinearCode(${JSON.stringify(specification)});
const received = ${JSON.stringify(received)};
const decoder = createDecoder(code, "${name}"${settings.length > 0 ? `, { ${settings.join(", ")} }` : ""});
for (const { message, distance } of decoder.decode(received).candidates) {
  console.log(\`distance \${distance}: \${message.join(" ")}\`);
}`;
}

export function simulateCommand({ specification, experiment }: Simulation): string {
  const code = typeof specification === "string" ? specification : JSON.stringify(specification);
  const { channels, decoders, trials, seed, maxFailures, success = "listed" } = experiment;
  const [flag] = Object.keys(channels[0]).filter((key) => key !== "kind");
  return lines(
    `agcodes simulate ${shellQuoted(code)}`,
    `--${flag}=${channels.map(levelOf).join(",")}`,
    decoders.map((decoder) => `--decoder ${decoderLabel(decoder)}`).join(" "),
    `--trials ${trials} --max-failures ${maxFailures} --success ${success} --seed ${seed}`,
  );
}
