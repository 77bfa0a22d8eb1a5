/**
 * List decoding in genus 0 just beyond half the distance, by guessing errors. The locators A Λ_a + B Λ_b of `wu.ts`
 * form a space of dimension 2τ - d + 2. Once 2τ - d of the errors are known, a pencil is left. Each position is a zero of
 * one member of it, so the locators are the members that many positions share. This also works beyond the Johnson bound.
 *
 * The guesses come from one group of positions at a time. The groups are so few that one of them holds enough errors.
 */

import type { Code, CodeModel } from "@agcodes/codes";
import { modelOf } from "@agcodes/codes/internal";
import type { Field, Vector } from "@agcodes/finite-fields";
import { cached, lazy, sum, tabulate } from "@agcodes/finite-fields/internal";
import { countWork, uncheckedRing } from "@agcodes/polynomials/internal";
import { PENCIL_POSITION_NANOSECONDS, RECOVERY_KEY_EQUATIONS } from "../../tuning.js";
import { isKept, type Word } from "../../words/word.js";
import type { Algorithm, SearchControl, Searcher, SearchOutcome } from "../algorithm.js";
import { eraseLocated } from "../erasures.js";
import { keyEquationNanoseconds, keyEquations } from "../power/key-equations.js";
import { traceKeyEquation } from "./trace.js";

/** A member of the basis, by the values of its locator at the kept positions. */
interface Member {
  readonly values: Vector;
  /** The most degree of its multiplier. */
  readonly room: number;
}

/** Ratios are counted in this many buckets for each position, and exactly only where a bucket fills. */
const BUCKETS_PER_POSITION = 4;

/** The groups, as the number of their positions, of which one holds `guesses` of any `errors` among `length`. */
function groupSizes(length: number, errors: number, guesses: number): number[] {
  if (guesses <= 1) return [length - errors + 1];
  const count = Math.max(1, Math.floor((errors - 1) / (guesses - 1)));
  return tabulate(count, (group) => Math.floor((length + group) / count));
}

/** The pencils that a word takes at most, with a basis of balanced weights. The radius is below the distance. */
function pencilCount(length: number, distance: number, radius: number): number {
  const guesses = Math.max(0, 2 * radius - distance);
  const choices = (size: number): number =>
    tabulate(guesses, (i) => Math.max(0, size - i) / (i + 1)).reduce((product, factor) => product * factor, 1);
  const sizes = groupSizes(length, radius - Math.floor(guesses / 2), guesses);
  return sizes.reduce((count, size) => count + choices(size), 0);
}

/** The sets of `radius` positions whose erasure leaves a codeword, for a random word. */
function chanceLocators({ order }: Field, length: number, distance: number, radius: number): number {
  const logSets = sum(tabulate(radius, (i) => Math.log((length - i) / (i + 1))));
  return Math.exp(logSets - (distance - 1 - radius) * Math.log(order));
}

class GuessSearch {
  private readonly ratios: Int32Array;
  private readonly buckets: Uint32Array;
  /** Room for the two members after each guess. */
  private readonly scratch = new Map<number, [Vector, Vector]>();

  constructor(
    private readonly field: Field,
    private readonly abscissas: Vector,
    /** A locator has at least this many zeros, unless it is the lighter member of the first basis. */
    private readonly leastErrors: number,
    /** Takes the zeros of each possible locator, as indices of kept positions. */
    private readonly found: (zeros: readonly number[]) => void,
  ) {
    this.ratios = new Int32Array(abscissas.length);
    const size = Math.min(field.order + 1, BUCKETS_PER_POSITION * abscissas.length);
    this.buckets = new Uint32Array(2 ** Math.ceil(Math.log2(size)));
  }

  /** Records the zeros of a member. */
  takeZeros({ values }: Member, leastCount: number): void {
    this.take((index) => values[index] === 0, leastCount);
  }

  /** Makes the guesses that are left, among the indices from `start` up to `end`. The light member has more room. */
  guess(light: Member, heavy: Member, start: number, end: number): void {
    const left = light.room + heavy.room;
    if (heavy.room < 0) this.takeZeros(light, this.leastErrors);
    else if (left === 0) this.searchPencil(light.values, heavy.values);
    else for (let index = start; index + left <= end; index++) this.guessAt(light, heavy, index, end);
  }

  /** The lighter of the members that do not vanish at the position clears the other, and is multiplied by x - a. */
  private guessAt(light: Member, heavy: Member, index: number, end: number): void {
    const { abscissas } = this;
    const { sub, mul, div } = this.field;
    const { length } = abscissas;
    const [pivot, other] = light.values[index] !== 0 ? [light, heavy] : [heavy, light];
    const [raised, cleared] = cached(this.scratch, light.room + heavy.room, (): [Vector, Vector] => [
      new Uint32Array(length),
      new Uint32Array(length),
    ]);
    const factor = div(other.values[index], pivot.values[index]);
    for (let j = 0; j < length; j++) {
      raised[j] = mul(pivot.values[j], sub(abscissas[j], abscissas[index]));
      cleared[j] = sub(other.values[j], mul(factor, pivot.values[j]));
    }
    countWork(length);
    const first = { values: raised, room: pivot.room - 1 };
    const second = { values: cleared, room: other.room };
    if (first.room >= second.room) this.guess(first, second, index + 1, end);
    else this.guess(second, first, index + 1, end);
  }

  private searchPencil(first: Vector, second: Vector): void {
    const { ratios, buckets } = this;
    const { div, order } = this.field;
    const mask = buckets.length - 1;
    // Both members vanish at the guesses, and nowhere else.
    const guessed = -1;
    let needed = this.leastErrors;
    let fullest = 0;
    buckets.fill(0);
    for (let j = 0; j < ratios.length; j++) {
      if (first[j] === 0 && second[j] === 0) {
        ratios[j] = guessed;
        needed--;
        continue;
      }
      ratios[j] = second[j] === 0 ? order : div(first[j], second[j]);
      buckets[ratios[j] & mask]++;
      fullest = Math.max(fullest, buckets[ratios[j] & mask]);
    }
    if (fullest < needed) return;
    for (const ratio of new Set(ratios.filter((value) => buckets[value & mask] >= needed))) {
      if (ratio !== guessed) this.take((j) => ratios[j] === ratio || ratios[j] === guessed, this.leastErrors);
    }
  }

  private take(isZero: (index: number) => boolean, leastCount: number): void {
    const zeros: number[] = [];
    for (let index = 0; index < this.abscissas.length; index++) {
      if (isZero(index)) zeros.push(index);
    }
    if (zeros.length >= leastCount) this.found(zeros);
  }
}

/** Turns zeros into messages. Erasing more than the errors of a known codeword would only give that one again. */
function recovery(
  code: Code,
  word: Word,
  abscissas: Vector,
  radius: number,
  messages: Vector[],
): (zeros: readonly number[]) => void {
  const ring = uncheckedRing(modelOf(code).field);
  const tried = new Set<string>();
  const shortSets: (readonly number[])[] = [];
  return (zeros) => {
    if (shortSets.some((known) => known.every((index) => zeros.includes(index)))) return;
    const name = zeros.join();
    if (tried.has(name)) return;
    tried.add(name);
    const found = eraseLocated(code, word, [ring.fromRoots(zeros.map((index) => abscissas[index]))]);
    messages.push(...found);
    if (found.length > 0 && zeros.length < radius) shortSets.push(zeros);
  };
}

function guessingSearcher(code: Code): Searcher {
  const model = modelOf(code);
  const keyEquation = lazy(() => keyEquations(model, { s: 1, ell: 1 }));

  function search(word: Word, radius: number, control: SearchControl): SearchOutcome {
    const { members, weights } = keyEquation()(word);
    control.onStep("key equations");
    if (control.tracer) traceKeyEquation(control.tracer, members, weights, radius);
    const kept = (values: Vector): Vector => values.filter((_, position) => isKept(word, position));
    const abscissas = kept(model.abscissas);
    const [light, heavy] = members
      .map(([, locator], i) => ({ values: kept(model.module(0).evaluate(locator)), room: radius - weights[i] }))
      .sort((a, b) => b.room - a.room);
    const leastErrors = radius - heavy.room;
    const messages: Vector[] = [];
    control.keep({ messages });
    const guesses = new GuessSearch(
      model.field,
      abscissas,
      leastErrors,
      recovery(code, word, abscissas, radius, messages),
    );
    if (light.room >= 0) guesses.takeZeros(light, radius - light.room);
    let start = 0;
    for (const size of heavy.room < 0 ? [] : groupSizes(abscissas.length, leastErrors, light.room + heavy.room)) {
      guesses.guess(light, heavy, start, start + size);
      start += size;
    }
    control.onStep("guessing");
    return { messages };
  }

  return { name: "wu", search };
}

/** A step of `auto`, for a code of genus 0 and a radius that is below the distance which the erasures leave. */
export function guessingAlgorithm(radius: number): Algorithm {
  const radii = { guaranteedRadius: radius, expectedRadius: radius, radiusFor: (): number => radius };
  return { name: "wu", parameters: { method: "guessing" }, ...radii, searcher: guessingSearcher };
}

/** Infinite where the radius reaches the distance. `kept` positions are not erased. */
export function guessingNanoseconds(model: CodeModel, radius: number, kept: number): number {
  const distance = kept - model.degree;
  if (radius >= distance) return Infinity;
  const solved = 1 + RECOVERY_KEY_EQUATIONS * (1 + chanceLocators(model.field, kept, distance, radius));
  const keyEquations = solved * keyEquationNanoseconds(model, { s: 1, ell: 1 }, kept);
  return keyEquations + pencilCount(kept, distance, radius) * kept * PENCIL_POSITION_NANOSECONDS;
}
