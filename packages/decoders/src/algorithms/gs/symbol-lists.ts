/** Guruswami-Sudan decoding where a position has several symbols, each with a multiplicity of its own. */

import type { Code } from "@agcodes/codes";
import { modelOf, type Twins, twinsOf, withSymbol } from "@agcodes/codes/internal";
import type { Vector } from "@agcodes/finite-fields";
import { type TraceListener, tracerFor } from "../../trace/tracer.js";
import { messagesOf } from "../../words/candidates.js";
import { conditionsAtInfinity } from "./at-infinity.js";
import { interpolationByConditions } from "./conditions.js";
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

/** One interpolation in the punctured twin serves, whatever the number of symbols at P∞. */
function searchInTwin(
  { punctured, symbol, messageOf }: Twins,
  { positions, symbols, multiplicities }: WeightedSymbols,
  ell: number,
  { onStep, onTrace }: SymbolListControl,
): SymbolListOutcome {
  const model = modelOf(punctured);
  const all = [...positions.keys()];
  const finite = all.filter((k) => positions[k] !== symbol.position);
  const points = {
    positions: finite.map((k) => (positions[k] < symbol.position ? positions[k] : positions[k] - 1)),
    multiplicities: finite.map((k) => multiplicities[k]),
  };
  const atInfinity = all
    .filter((k) => positions[k] === symbol.position)
    .map((k) => ({ symbol: symbols[k], multiplicity: multiplicities[k] }));
  const last = atInfinity.length > 0 ? conditionsAtInfinity(model, symbol, ell, atInfinity) : undefined;
  const interpolate = interpolationByConditions(model, ell, points, undefined, last);
  const q = interpolate(
    finite.map((k) => symbols[k]),
    () => true,
  );
  onStep("interpolation");
  const roots = rootFinder(model)(q);
  const codewords = roots.map((f) => withSymbol(model.module(1).evaluate(f), symbol.position, symbol.ofFunction(f)));
  onStep("root finding");
  const tracer = tracerFor(punctured, onTrace);
  if (tracer) traceListStep(tracer, q, roots);
  return { messages: codewords.map(messageOf), threshold: q.weight };
}

export function searchSymbolLists(
  code: Code,
  points: WeightedSymbols,
  ell: number,
  control: SymbolListControl,
): SymbolListOutcome {
  const twins = twinsOf(code);
  if (twins) return searchInTwin(twins, points, ell, control);
  const { onStep, onTrace } = control;
  const model = modelOf(code);
  const lifted = points.symbols.map((symbol) => model.lift(symbol));
  const interpolate = interpolationByConditions(model, ell, points);
  const q = interpolate(lifted, () => true);
  onStep("interpolation");
  const roots = rootFinder(model)(q);
  const messages = messagesOf(code, roots);
  onStep("root finding");
  const tracer = tracerFor(code, onTrace);
  if (tracer) traceListStep(tracer, q, roots);
  return { messages, threshold: q.weight };
}
