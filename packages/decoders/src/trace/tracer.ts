/** What the traces of all algorithms share: functions as text, locators, and the bound on the number of votes. */
import type { Code, CodeModel, Coordinates } from "@agcodes/codes";
import { decoderFunctions, modelOf } from "@agcodes/codes/internal";
import { sum, tabulate } from "@agcodes/finite-fields/internal";
import { poleOrder, uncheckedRing } from "@agcodes/polynomials/internal";
import { trimmed } from "@agcodes/polynomials/packed";
import { type Locator, TRACE_LIMITS, type TraceStep } from "../trace-steps.js";

export type TraceListener = (step: TraceStep) => void;

/** As much of a list as a step may hold. */
export function firstEntries<T>(list: ArrayLike<T>): T[] {
  return tabulate(Math.min(list.length, TRACE_LIMITS.entries), (i) => list[i]);
}

/** An object with one property, or with none for no value, to spread into a step. */
export function optional<Key extends string, Value>(key: Key, value: Value | undefined): { [K in Key]?: Value } {
  return value === undefined ? {} : ({ [key]: value } as Record<Key, Value>);
}

/** All the texts, or nothing if one is missing. */
export function allOf(texts: readonly (string | undefined)[]): string[] | undefined {
  const present = texts.filter((text) => text !== undefined);
  return present.length === texts.length && texts.length <= TRACE_LIMITS.entries ? present : undefined;
}

/** The trace of one algorithm on one word. It only reads, so a traced word is decoded exactly as any other. */
export class Tracer {
  readonly model: CodeModel;
  /** Whether the steps have words and functions. */
  readonly isShort: boolean;
  private votes: number = 0;

  constructor(
    readonly code: Code,
    readonly emit: TraceListener,
  ) {
    this.model = modelOf(code);
    this.isShort = code.length <= TRACE_LIMITS.length;
  }

  get omitted(): number {
    return Math.max(0, this.votes - TRACE_LIMITS.votes);
  }

  /** Counts a vote or a division, and tells whether it is still shown. */
  hasRoomForVote(): boolean {
    this.votes++;
    return this.omitted === 0;
  }

  /** A function of 𝔄(tG). */
  text(t: number, f: Coordinates): string | undefined {
    if (!this.isShort) return undefined;
    const terms = sum(f.map((coordinate) => coordinate.filter((c) => c !== 0).length));
    return terms > TRACE_LIMITS.terms ? undefined : decoderFunctions(this.code)(t, f.map(trimmed))?.toString();
  }

  /** x^power times a member of the Apery basis of 𝔄(tG). */
  termText(t: number, index: number, power: number): string | undefined {
    if (!this.isShort || power < 0) return undefined;
    const { zero, monomial } = uncheckedRing(this.model.field);
    const term = tabulate(this.model.rank, (i) => (i === index ? monomial(power, 1) : zero));
    return this.text(t, term);
  }

  /** For a nonzero function of the ring. */
  described(locator: Coordinates): Locator {
    const { field, rank } = this.model;
    const { weights } = this.model.module(0);
    const f = locator.map(trimmed);
    const order = poleOrder(f, weights);
    const leading = f[weights.findIndex((weight) => (order - weight) % rank === 0)];
    const scale = field.inv(leading[leading.length - 1]);
    const monic = f.map((coordinate) => uncheckedRing(field).scale(coordinate, scale));
    return { ...optional("function", this.text(0, monic)), poleOrder: order };
  }

  locator(locator: Coordinates): void {
    const values = this.model.module(0).evaluate(locator);
    const zeros = Array.from(values.keys()).filter((position) => values[position] === 0);
    this.emit({ kind: "locator", ...this.described(locator), zeroCount: zeros.length, zeros: firstEntries(zeros) });
  }

  /** For a locator that may be missing. */
  adaptation(degree: number, removed: readonly number[], dimensions: readonly number[], locator?: Coordinates): void {
    const shown = firstEntries(removed);
    const { length: count } = removed;
    this.emit({ kind: "adaptation", degree, count, removed: shown, dimensions: dimensions.slice(0, shown.length + 1) });
    if (locator) this.locator(locator);
  }
}

/** Undefined where nobody listens. A model over an extension has no steps to show, as its elements are not the user's. */
export function tracerFor(code: Code, listener: TraceListener | undefined): Tracer | undefined {
  return listener && modelOf(code).field === code.field ? new Tracer(code, listener) : undefined;
}
