/**
 * The path of a word, on any linear code: try steps in turn, and judge the list after each. A step runs an algorithm,
 * or takes the word along the same path in a related code. The radius and the verdict are always those of this code.
 */
import { hasCurve, type LinearCode } from "@agcodes/codes";
import type { Radii, Searcher, SearchOutcome } from "../algorithms/algorithm.js";
import type { DecodeControl, DecodeResult } from "../decoder.js";
import { algorithmStep, outcomeStep, type Twin } from "../trace/frame.js";
import { tracerFor } from "../trace/tracer.js";
import { ranked } from "../words/candidates.js";
import type { Word } from "../words/word.js";
import { stepReporter } from "./cancellation.js";
import { joined, judged, resultOf, withShortfall } from "./verdict.js";

export interface Step {
  /**
   * What the step finds for the decoding's word, perhaps within a smaller radius; undefined if it has nothing to add.
   * `earlier` is the incomplete result of the steps before it.
   */
  run(decoding: Decoding, radius: number, earlier?: DecodeResult): DecodeResult | undefined;
  readonly prepare?: Searcher["prepare"];
}

/** The steps for a word with this radius and this many erasures, the cheapest first. */
export type Steps = (radius: number, erasures: number) => readonly Step[];

/** A decoder, short of the checks on its words. Its steps take any radius. */
export interface Plan extends Radii {
  /** The algorithm that a result names if the word is cancelled before any search. */
  readonly firstAlgorithm: DecodeResult["decoder"];
  readonly steps: Steps;
}

/** The step that runs one algorithm. */
export function stepOf(searcher: Searcher): Step {
  return { run: (decoding, radius) => decoding.search(searcher, radius), prepare: searcher.prepare };
}

/** Lets the first step that can do so share its work among words with the same erased positions. */
export function prepareWords(steps: Steps, words: readonly Word[], radius: number, needsMessages: boolean): void {
  const first = steps(radius, words[0].erasures).find((step) => step.prepare);
  first?.prepare?.(words, radius, needsMessages);
}

/** A word of another code, which stands for the word in hand. */
export interface RelatedWord {
  readonly code: LinearCode;
  readonly word: Word;
  readonly needsMessages: boolean;
  /** How the trace names the code. */
  readonly twin?: Twin;
  /** Takes the candidates of a result back to the code in hand. */
  lift(result: DecodeResult): DecodeResult;
}

/** One word on its path. It remembers what has been found, in case it is cancelled. */
export class Decoding {
  private readonly found: (() => DecodeResult)[] = [];

  constructor(
    private readonly code: LinearCode,
    readonly word: Word,
    readonly control: DecodeControl,
    private readonly firstAlgorithm: DecodeResult["decoder"],
    readonly needsMessages: boolean,
    private readonly twin?: Twin,
  ) {}

  /** Stops at a complete list, or at the proof that the erasures hide a codeword. */
  tryInTurn(steps: Steps, radius: number): DecodeResult {
    let result: DecodeResult | undefined;
    for (const step of steps(radius, this.word.erasures)) {
      let later = step.run(this, radius, result);
      if (!later) continue;
      if (later.radius < radius) later = withShortfall({ ...later, radius }, "beyond-guarantee");
      result = judged(this.code, this.word, result ? joined(result, later) : later);
      if (result.complete || result.shortfall === "too-many-erasures") break;
    }
    return result ?? this.nothing(radius);
  }

  /** Takes a related word along its own path, and brings back the result. */
  tryRelated(related: RelatedWord, steps: Steps, radius: number): DecodeResult {
    const { code, word, needsMessages, twin, lift } = related;
    const decoding = new Decoding(code, word, this.control, this.firstAlgorithm, needsMessages, twin);
    this.found.push(() => lift(decoding.soFar(radius)));
    return lift(decoding.tryInTurn(steps, radius));
  }

  /** Runs one algorithm, between the first and the last step of its trace. */
  search(searcher: Searcher, radius: number): DecodeResult {
    const { code, word, control, needsMessages } = this;
    const { name } = searcher;
    const { onTrace } = control;
    let kept: SearchOutcome = { messages: [] };
    const keep = (outcome: SearchOutcome): void => {
      kept = outcome;
    };
    this.found.push(() => resultOf(code, name, word, radius, kept));
    onTrace?.(algorithmStep(code, word, name, radius, this.twin));
    const tracer = hasCurve(code) ? tracerFor(code, onTrace) : undefined;
    kept = searcher.search(word, radius, { onStep: stepReporter(control), keep, needsMessages, tracer });
    const result = resultOf(code, name, word, radius, kept);
    onTrace?.(outcomeStep(code, word, result, tracer?.omitted));
    return result;
  }

  /** All that was found before a cancellation. */
  cancelledResult(radius: number): DecodeResult {
    return judged(this.code, this.word, withShortfall(this.soFar(radius), "cancelled"));
  }

  private nothing(radius: number): DecodeResult {
    return { candidates: [], radius, complete: false, decoder: this.firstAlgorithm, shortfall: "beyond-guarantee" };
  }

  private soFar(radius: number): DecodeResult {
    const results = this.found.map((result) => result());
    const candidates = ranked(results.flatMap((result) => result.candidates));
    return Object.assign(this.nothing(radius), ...results, { candidates, radius });
  }
}
