import type { LinearCode } from "@agcodes/codes";
import { type GroupTransmitter, groupTransmitter, type Transmitter, transmitter } from "@agcodes/decoders/simulation";
import { InputError, seededRandom } from "@agcodes/finite-fields";
import { checkElements } from "@agcodes/finite-fields/internal";
import type { Command } from "commander";
import type { Present } from "../input/entries.js";
import { loadCode } from "../input/specification.js";
import { vectorFormat } from "../input/symbols.js";
import { CHANNEL, channelsOf } from "../options/channel.js";
import { anyInteger } from "../options/numbers.js";
import { addOptions, flag, option, type Values } from "../options/parameters.js";
import { examples, type WordOptions, wordCommand } from "../options/shared.js";
import { wordFormatter } from "../output/words.js";
import { answerRows } from "./answer-rows.js";

export const CORRUPT = {
  ...CHANNEL,
  soft: flag("with --snr: print each position's probabilities, for decode --soft"),
  seed: option("<seed>", "makes the damage repeatable (default: a new one each time)", anyInteger),
};

type CorruptOptions = WordOptions & Values<typeof CORRUPT>;

type Damage = (word: ArrayLike<number>, index: number) => ReturnType<Transmitter>;

/** Words come one at a time, so a group's noise is drawn on zeros and added to each. */
function groupDamage({ field, length }: LinearCode, transmit: GroupTransmitter, depth: number, seed: number): Damage {
  const zeros = new Array<Uint32Array>(depth).fill(new Uint32Array(length));
  let last: { readonly group: number; readonly noise: ReturnType<GroupTransmitter> } | undefined;
  return (word, index) => {
    checkElements(field, "the word to send", word, length);
    const group = Math.floor(index / depth);
    if (last?.group !== group) last = { group, noise: transmit(zeros, seededRandom(seed, group)) };
    const errors = last.noise[index % depth].received;
    return { received: errors.map((error, position) => (error === null ? null : field.add(word[position], error))) };
  };
}

/** Checks the options, before any code is built. A word's noise depends on the seed and on the word's index. */
export function corrupter(options: CorruptOptions): (code: LinearCode) => Damage {
  const channels = channelsOf(options);
  if (channels.length !== 1) throw new InputError(`corrupt takes one channel, got a sweep of ${channels.length}`);
  if (options.soft && options.snr === undefined) throw new InputError("--soft needs the Gaussian channel, --snr");
  const seed = options.seed ?? Math.floor(Math.random() * 2 ** 52);
  return (code) => {
    const { interleave = 1 } = options;
    if (interleave > 1) return groupDamage(code, groupTransmitter(code, channels[0]), interleave, seed);
    const transmit = transmitter(code, channels[0]);
    return (word, index) => transmit(word, seededRandom(seed, index));
  };
}

async function corrupt(argument: string, file: string | undefined, options: CorruptOptions): Promise<void> {
  const prepare = corrupter(options);
  const code = await loadCode(argument, options);
  const damage = prepare(code);
  const write = wordFormatter(code.field, options);
  const format = vectorFormat(code.field, code.length, "word", options);
  const answer = ({ value, index, number }: Present<number[]>): string => {
    // A gap keeps its place in a group, as it does for decode.
    const { received, probabilities } = damage(value, (options.interleave ?? 1) > 1 ? number - 1 : index);
    if (!options.soft || !probabilities) return write(received);
    const rows = probabilities().map((row) => row.join(options.json ? "," : " "));
    return options.json ? `[[${rows.join("],[")}]]` : `# word ${number}\n${rows.join("\n")}`;
  };
  await answerRows(file, { task: "corrupting", format, json: options.json, answer });
}

export function addCorrupt(program: Command): void {
  const command = wordCommand(program, "corrupt", "add errors, erasures or noise to words", "words");
  addOptions(command, CORRUPT, "Channel:")
    .addHelpText(
      "after",
      examples(
        "agcodes corrupt hermitian:q=4,m=15 codewords.txt --errors 20 --erasures 5 --seed 1",
        "agcodes corrupt hermitian:q=4,m=15 codewords.txt --snr 6 --soft",
      ),
    )
    .action(corrupt);
}
