import { descriptionOf } from "@agcodes/decoders/internal";
import { InputError } from "@agcodes/finite-fields";
import type { Command } from "commander";
import { inGroups } from "../decoding/groups.js";
import { decodeInThreads } from "../decoding/in-threads.js";
import { wordDecoder } from "../decoding/word-decoder.js";
import { readEntries } from "../input/entries.js";
import { loadCode } from "../input/specification.js";
import { depth } from "../options/channel.js";
import { addDecoderOptions, type DecoderFlags, decoderChoices, WITH_BACKSTOP } from "../options/decoder.js";
import { flag, option, type Values } from "../options/parameters.js";
import { examples, threads, type WordOptions, wordCommand } from "../options/shared.js";
import { answerAll, answerPrinter } from "../output/answers.js";
import { showing } from "../output/progress.js";
import { STATUS } from "../status.js";

/** What a decoder reads and gives, beside its settings. */
export const DECODER = {
  systematic: flag("give the messages of encode --systematic"),
  lists: flag("read a list of symbols for each position, such as 3|7 0 ? 5|1"),
  trace: flag("show the steps: syndromes, votes, locators, Q and its roots"),
  interleave: option(
    "<depth>",
    "auto, power: each so many consecutive words have their errors at the same positions, which the radius counts",
    depth,
    { conflicts: ["lists", "trace"] },
  ),
};

const DECODE = {
  ...DECODER,
  soft: flag("read n rows of q probabilities for each word", { conflicts: ["lists", "interleave"] }),
  messages: flag("print the messages in place of the codewords", { conflicts: ["json"] }),
  workers: threads("1"),
};

type DecodeOptions = DecoderFlags & WordOptions & Values<typeof DECODE>;

async function decode(argument: string, file: string | undefined, options: DecodeOptions): Promise<void> {
  const { json, notation, generator, base, lists, trace, messages, systematic, backstop, soft, workers = 1 } = options;
  const choices = decoderChoices(soft ? { decoder: [{ name: "soft" }], ...options } : options);
  if (choices.length > 1) throw new InputError(`decode takes one decoder, got ${choices.length}`);
  if (soft && descriptionOf(choices[0].name).input !== "soft") {
    throw new InputError(`--soft needs a decoder of probabilities, soft or osd, got ${choices[0].name}`);
  }
  const settings = {
    choice: choices[0],
    json,
    notation,
    generator,
    base,
    lists,
    trace,
    messages,
    systematic,
    backstop,
    interleave: options.interleave,
  };
  const code = await loadCode(argument, options);
  const decoder = showing("preparing the decoder", () => wordDecoder(code, settings));
  const printer = answerPrinter(file, "decoding");
  const words = readEntries(file, decoder.reader);
  const entries = options.interleave === undefined ? words : inGroups(words, options.interleave);
  const missed =
    workers > 1
      ? await decodeInThreads(workers, { code: code.specification, settings }, printer, entries)
      : await answerAll(printer, entries, decoder.answer).then(decoder.missed);
  if (missed) process.exitCode = STATUS.undecoded;
}

export function addDecode(program: Command): void {
  const input = "received words (? is an erasure)";
  const command = wordCommand(program, "decode", "find the codewords near received words", input, DECODE);
  addDecoderOptions(command, { decoder: "", radius: " (default: the decoder's own)" })
    .option("--no-backstop", `${WITH_BACKSTOP}: pass no word that the algorithm misses on to auto`)
    .addHelpText(
      "after",
      `\nThe exit status is 1 when some word has no candidate.\n${examples(
        "echo '1 2 ? 1 3 0 0 2' | agcodes decode hermitian:q=2,m=3",
        "echo 1 2 2 1 3 1 1 0 | agcodes decode hermitian:q=2,m=3 --trace",
        "agcodes decode hermitian:q=4,m=15 words.txt --radius 26 --json",
        "agcodes decode hermitian:q=4,m=15 words.txt --decoder power --s 2 --ell 4 --workers 8",
        "agcodes decode hermitian:q=4,m=15 words.txt --interleave 3",
        "agcodes decode hermitian:q=4,m=15 probabilities.txt --soft --cost 500",
        "agcodes decode hermitian:q=4,m=15 probabilities.txt --decoder osd --effort 18",
      )}`,
    )
    .action(decode);
}
