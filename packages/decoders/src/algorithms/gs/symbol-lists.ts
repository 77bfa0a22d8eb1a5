/** Guruswami-Sudan decoding where a position has several symbols, each with a multiplicity of its own. */

import type { Code, Coordinates } from "@agcodes/codes";
import { modelOf, twinsOf, withSymbol } from "@agcodes/codes/internal";
import type { Vector } from "@agcodes/finite-fields";
import { type TraceListener, tracerFor } from "../../trace/tracer.js";
import { messagesOf } from "../../words/candidates.js";
import { conditionsAtInfinity } from "./at-infinity.js";
import { interpolationByConditions, type LastConditions } from "./conditions.js";
import { rootFinder } from "./roots.js";
import { traceListStep } from "./trace.js";

/** The points of an interpolation, as three arrays of one length. */
export interface WeightedSymbols {
  readonly positions: readonly number[];
  readonly symbols: readonly number[];
  readonly multiplicities: readonly number[];
}

export interface SymbolListOutcome {
  readonly messages: Vector[];
  /** The messages include every one whose codeword's symbols have multiplicities that sum to more than this. */
  readonly threshold: number;
}

export interface SymbolListControl {
  readonly onStep: (step: string) => void;
  readonly onTrace?: TraceListener;
}

/** The roots of the lightest Q through the points, and its weight. */
function rootsThrough(
  code: Code,
  points: WeightedSymbols,
  ell: number,
  { onStep, onTrace }: SymbolListControl,
  last?: LastConditions,
): { roots: Coordinates[]; threshold: number } {
  const model = modelOf(code);
  const symbols = points.symbols.map((symbol) => model.lift(symbol));
  const q = interpolationByConditions(model, ell, points, undefined, last)(symbols, () => true);
  onStep("interpolation");
  const roots = rootFinder(model)(q);
  onStep("root finding");
  const tracer = tracerFor(code, onTrace);
  if (tracer) traceListStep(tracer, q, roots);
  return { roots, threshold: q.weight };
}

/** With twins, one interpolation in the punctured one serves, whatever the number of symbols at P∞. */
export function searchSymbolLists(
  code: Code,
  points: WeightedSymbols,
  ell: number,
  control: SymbolListControl,
): SymbolListOutcome {
  const twins = twinsOf(code);
  if (!twins) {
    const { roots, threshold } = rootsThrough(code, points, ell, control);
    return { messages: messagesOf(code, roots), threshold };
  }
  const { punctured, symbol, messageOf } = twins;
  const { positions, symbols, multiplicities } = points;
  const model = modelOf(punctured);
  const finite = [...positions.keys()].filter((k) => positions[k] !== symbol.position);
  const others = {
    positions: finite.map((k) => (positions[k] < symbol.position ? positions[k] : positions[k] - 1)),
    symbols: finite.map((k) => symbols[k]),
    multiplicities: finite.map((k) => multiplicities[k]),
  };
  const atInfinity = positions.flatMap((position, k) =>
    position === symbol.position ? [{ symbol: symbols[k], multiplicity: multiplicities[k] }] : [],
  );
  const last = atInfinity.length > 0 ? conditionsAtInfinity(model, symbol, ell, atInfinity) : undefined;
  const { roots, threshold } = rootsThrough(punctured, others, ell, control, last);
  const codewords = roots.map((f) => withSymbol(model.module(1).evaluate(f), symbol.position, symbol.ofFunction(f)));
  return { messages: codewords.map(messageOf), threshold };
}
