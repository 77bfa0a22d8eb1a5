/** A picture through a channel: bare, and in the blocks of codes. Each colour of a pixel is one symbol. */
import type { LinearCode } from "@agcodes/codes";
import { interleavedDecoder } from "@agcodes/decoders";
import { transmitter } from "@agcodes/decoders/simulation";
import { type Field, seededRandom } from "@agcodes/finite-fields";
import { COLOURS, PICTURE, type PictureChoice, pictureCodes, ROW_CODE } from "../model/picture-codes.js";
import { codeOf } from "./build.js";
import { memo } from "./memo.js";
import { paced } from "./pace.js";

/** The q-ary symmetric channel. */
export interface Noise extends PictureChoice {
  readonly kind: "noise";
  readonly probability: number;
}

/** So many rows at a time are sent column by column, and one burst ruins so many of their columns. */
export interface Bursts {
  readonly kind: "bursts";
  readonly rows: number;
  readonly columns: number;
}

export interface PictureInput {
  /** RGBA. */
  readonly pixels: Uint8ClampedArray;
  readonly damage: Noise | Bursts;
  readonly seed: number;
}

export interface Arrival {
  /** RGBA, and transparent where nothing has come yet. */
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  readonly wrongPixels: number;
  /** From 0 to 1. */
  readonly progress: number;
  readonly coding?: {
    readonly length: number;
    readonly dimension: number;
    readonly distanceBound: number;
    readonly radius: number;
    readonly blocks: number;
    readonly lostBlocks: number;
    readonly milliseconds: number;
  };
}

/** The picture as sent, and as it arrives with no coding and with each of two receivers. */
export type Arrivals = readonly [sent: Arrival, bare: Arrival, first: Arrival, second: Arrival];

/** A code, and the number of its words that are decoded together. */
interface Receiver {
  readonly specification: string;
  readonly depth: number;
}

/** Damages the words that it is given, one after the other. Their messages stand at the positions. */
type Channel = (word: ArrayLike<number>, positions: readonly number[]) => number[];

interface Link {
  readonly blocks: Generator<unknown>;
  report(): Arrival;
}

const receiverOf = memo(({ specification, depth }: Receiver) => interleavedDecoder(codeOf(specification), depth));

function arrivalOf(sent: readonly number[], got: readonly number[], order: number): Arrival {
  const pixels = new Uint8ClampedArray((sent.length / COLOURS) * 4);
  let wrongPixels = 0;
  for (let at = 0; at + COLOURS <= Math.min(got.length, sent.length); at += COLOURS) {
    const pixel = (at / COLOURS) * 4;
    let isWrong = false;
    for (let i = 0; i < COLOURS; i++) {
      pixels[pixel + i] = (255 * got[at + i]) / (order - 1);
      isWrong ||= got[at + i] !== sent[at + i];
    }
    pixels[pixel + COLOURS] = 255;
    if (isWrong) wrongPixels++;
  }
  return { pixels, wrongPixels, progress: Math.min(1, got.length / sent.length) };
}

/** The symbols in blocks of a size, the last one filled up with zeros. */
function* blocksOf(symbols: readonly number[], size: number): Generator<number[]> {
  for (let at = 0; at < symbols.length; at += size) yield Array.from({ length: size }, (_, i) => symbols[at + i] ?? 0);
}

function burstChannel(field: Field, { rows, columns }: Bursts, seed: number): Channel {
  let sentRows = 0;
  const random = seededRandom(seed);
  return (word, positions) => {
    const band = Math.floor(sentRows / rows);
    sentRows++;
    const start = seededRandom(seed, band).below(PICTURE.width - columns + 1);
    const received = Array.from(word);
    for (const position of positions.slice(COLOURS * start, COLOURS * (start + columns))) {
      received[position] = field.add(received[position], 1 + random.below(field.order - 1));
    }
    return received;
  };
}

/** Every link draws from the same seed, so the j-th symbol on the channel errs in all of them or in none. */
function channelOf(code: LinearCode, { damage, seed }: PictureInput): Channel {
  if (damage.kind === "bursts") return burstChannel(code.field, damage, seed);
  const send = transmitter(code, { kind: "symmetric", probability: damage.probability });
  const random = seededRandom(seed);
  return (word) => send(word, random).received as number[];
}

/** Encoding is systematic, so a block that cannot be decoded still shows its symbols as they came. */
function codedLink(receiver: Receiver, symbols: readonly number[], input: PictureInput): Link {
  const decoder = receiverOf(receiver);
  const { code, radius } = decoder;
  const { length, dimension, distanceBound, field } = code;
  const got: number[] = [];
  const coding = { length, dimension, distanceBound, radius, blocks: 0, lostBlocks: 0, milliseconds: 0 };
  function* blocks(): Generator<unknown> {
    const send = channelOf(code, input);
    const positions = code.informationSet();
    for (const group of blocksOf(symbols, receiver.depth * dimension)) {
      const messages = [...blocksOf(group, dimension)];
      const received = messages.map((message) => send(code.encodeSystematic(message), positions));
      const start = performance.now();
      const results = decoder.decodeAll(received);
      coding.milliseconds += performance.now() - start;
      for (const [i, { candidates }] of results.entries()) {
        const word = candidates[0]?.codeword ?? received[i];
        const message = positions.map((position) => word[position]);
        coding.blocks++;
        if (message.some((symbol, j) => symbol !== messages[i][j])) coding.lostBlocks++;
        got.push(...message);
      }
      yield;
    }
  }
  return { blocks: blocks(), report: () => ({ ...arrivalOf(symbols, got, field.order), coding: { ...coding } }) };
}

/** Noise tells a short code from a long one, and bursts tell rows alone from rows together. */
function receiversFor(damage: Noise | Bursts): Receiver[] {
  if (damage.kind === "bursts") return [1, damage.rows].map((depth) => ({ specification: ROW_CODE, depth }));
  const { reedSolomon, hermitian } = pictureCodes(damage);
  return [reedSolomon, hermitian].map((specification) => ({ specification, depth: 1 }));
}

function uncoded(code: LinearCode, symbols: readonly number[], input: PictureInput): number[] {
  const send = channelOf(code, input);
  const size = input.damage.kind === "bursts" ? code.dimension : code.length;
  const positions = Array.from({ length: size }, (_, j) => j);
  return [...blocksOf(symbols, size)].flatMap((block) => send(block, positions));
}

export function* picture(input: PictureInput): Generator<Arrivals> {
  const receivers = receiversFor(input.damage);
  const code = codeOf(receivers[0].specification);
  const { order } = code.field;
  const colours = input.pixels.filter((_, i) => i % 4 < COLOURS);
  const symbols = Array.from(colours, (level) => Math.round((level * (order - 1)) / 255));
  const [sent, bare] = [symbols, uncoded(code, symbols, input)].map((got) => arrivalOf(symbols, got, order));
  const [first, second] = receivers.map((receiver) => codedLink(receiver, symbols, input));
  const report = (): Arrivals => [sent, bare, first.report(), second.report()];
  yield* paced(first.blocks, report);
  yield* paced(second.blocks, report);
}
