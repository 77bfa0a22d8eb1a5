/**
 * A code of Construction X is decoded in its three parts. Within half its bound, either the head of a word is within half
 * the distance of the outer code, or its tail is within half that of the third code. Then the tail names the coset, and
 * the inner code corrects the head.
 */
import type { LinearCode } from "@agcodes/codes";
import type { Lengthening } from "@agcodes/codes/internal";
import { addVectors, subtractVectors, type Vector } from "@agcodes/finite-fields";
import { cached } from "@agcodes/finite-fields/internal";
import { fillByElimination } from "../algorithms/erasures.js";
import { halfDistance } from "../bounds.js";
import type { DecodeResult } from "../decoder.js";
import { ranked } from "../words/candidates.js";
import { distanceFrom, isKept, readWord, type Word } from "../words/word.js";
import { Decoding, type Plan, type Step } from "./path.js";
import { resultOf, withShortfall } from "./verdict.js";

/** The distance of which a plan surely corrects half: the code's bound, unless the plan falls short of it. */
function boundOfPlan({ distanceBound }: LinearCode, { guaranteedRadius }: Plan): number {
  return Math.min(distanceBound, 2 * guaranteedRadius + 2);
}

/** The plans are those of the three parts, to half their bounds. */
export function lengthenedPlan(
  code: LinearCode,
  parts: Lengthening,
  [inOuter, inInner, inTail]: readonly Plan[],
  radiusFor: Plan["radiusFor"],
): Plan {
  const { field } = code;
  const { outer, inner, tail } = parts;
  const zero: Vector = new Uint32Array(outer.length);

  function partOf(word: Word, part: LinearCode, symbols: Vector, start: number): Word {
    return readWord(
      part,
      Array.from(symbols, (symbol, j) => (isKept(word, start + j) ? symbol : null)),
    );
  }

  /** The results of the parts that a word has been decoded in. */
  const inParts = new WeakMap<Decoding, DecodeResult[]>();
  const resultsOf = (decoding: Decoding): DecodeResult[] => cached(inParts, decoding, () => []);

  /** Decodes the head, less a word of the outer code. */
  function inCoset(decoding: Decoding, radius: number, part: LinearCode, plan: Plan, leader: Vector) {
    const { word } = decoding;
    const head = partOf(word, part, subtractVectors(field, word.symbols.subarray(0, part.length), leader), 0);
    const ownRadius = Math.min(radius, halfDistance(part.distanceBound, head.erasures));
    if (ownRadius < 0) return undefined;
    function lift(result: DecodeResult): DecodeResult {
      resultsOf(decoding).push(result);
      const candidates = result.candidates.map((found) => {
        const codeword = parts.lengthened(addVectors(field, found.codeword, leader));
        return { codeword, message: code.unencode(codeword), distance: distanceFrom(word, codeword) };
      });
      const within = ranked(candidates.filter(({ distance }) => distance <= radius));
      return withShortfall({ ...result, radius, candidates: within }, "beyond-guarantee");
    }
    return decoding.tryRelated({ code: part, word: head, needsMessages: false, lift }, plan.steps, ownRadius);
  }

  function byTail(decoding: Decoding, radius: number): DecodeResult | undefined {
    const { word, control } = decoding;
    const end = partOf(word, tail, word.symbols.subarray(outer.length), outer.length);
    const tailRadius = halfDistance(tail.distanceBound, end.erasures);
    if (tailRadius < 0) return undefined;
    const result = new Decoding(tail, end, control, inTail.firstAlgorithm, true).tryInTurn(inTail.steps, tailRadius);
    resultsOf(decoding).push(result);
    const { candidates } = result;
    return candidates.length > 0
      ? inCoset(decoding, radius, inner, inInner, parts.leader(candidates[0].message))
      : undefined;
  }

  /** Within half the bound, complete lists in the parts miss nothing. Else the code's equations may fill in the erasures. */
  function verdict(decoding: Decoding, radius: number, earlier?: DecodeResult): DecodeResult | undefined {
    const { word } = decoding;
    const isWhole = resultsOf(decoding).every(({ complete }) => complete);
    if (isWhole && radius <= halfDistance(parts.distanceBound(), word.erasures)) {
      return withShortfall(earlier ?? resultOf(code, inOuter.firstAlgorithm, word, radius, { messages: [] }));
    }
    if (word.erasures === 0) return undefined;
    const filled = fillByElimination(code, word.received, (position) => isKept(word, position));
    const shortfall = filled.shortfall ?? (radius === 0 ? undefined : "beyond-guarantee");
    return resultOf(code, "erasure", word, radius, { ...filled, shortfall });
  }

  const steps: Step[] = [
    { run: (decoding, radius) => inCoset(decoding, radius, outer, inOuter, zero) },
    { run: byTail },
    { run: verdict },
  ];
  const decodedBound = Math.min(boundOfPlan(inner, inInner), boundOfPlan(outer, inOuter) + boundOfPlan(tail, inTail));
  const guaranteedRadius = Math.min(radiusFor(0), halfDistance(decodedBound));
  return { ...inOuter, guaranteedRadius, expectedRadius: guaranteedRadius, radiusFor, steps: () => steps };
}
