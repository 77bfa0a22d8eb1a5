/**
 * The classical decoder of generalised Reed-Solomon codes, which are the codes of genus 0. With the dual multipliers
 * v_j, the syndromes S_i = Σ e_j v_j a_j^i are the expansion at infinity of Σ e_j v_j / (x - a_j). Berlekamp and
 * Massey's algorithm finds its denominator, and the residues give the errors (Forney).
 */
import type { Code, CodeModel } from "@agcodes/codes";
import { InputError, LimitError, type Vector } from "@agcodes/finite-fields";
import { inWorkspace, lazy } from "@agcodes/finite-fields/packed";
import { type Polynomial, pointSet, polynomialRing } from "@agcodes/polynomials";
import { trimmed } from "@agcodes/polynomials/packed";
import type { DecodeControl, Decoder, DecoderOptions } from "../decoder.js";
import { type Algorithm, decoderOf, type Findings } from "../shared/algorithm.js";
import { halfDistance } from "../shared/bounds.js";
import { messagesOf } from "../shared/candidates.js";
import { checkOptions } from "../shared/options.js";
import type { Word } from "../shared/word.js";
import { berlekampMassey } from "./berlekamp-massey.js";

/** The most entries of the parity-check matrix, which this decoder keeps. */
const PARITY_ENTRIES = 2 ** 22;

export function hasSyndromeDecoder({ genus, length, dimension }: Code): boolean {
  return genus === 0 && length * (length - dimension) <= PARITY_ENTRIES;
}

/** Σ f_k sequence[i + k], for each i at which the sequence is long enough. */
function correlate(model: CodeModel, f: Polynomial, sequence: Vector): Vector {
  const product = new Uint32Array(sequence.length);
  product.set(polynomialRing(model.field).seriesProduct(trimmed(f.toReversed()), trimmed(sequence), sequence.length));
  return product.subarray(f.length - 1);
}

/** Corrects a word to the polynomial whose values, times the multipliers, lie within half the distance of it. */
function corrector({ model, length, dimension }: Code): (word: Word) => Polynomial | undefined {
  const { field, abscissas } = model;
  const ring = polynomialRing(field);
  const checks = length - dimension;
  const [points, information] = [pointSet(field, abscissas), pointSet(field, abscissas.subarray(0, dimension))];
  const inverses = model
    .module(1)
    .values()
    .data.map((multiplier) => field.inv(multiplier));
  const duals = points.evaluate(ring.derivative(points.vanishing())).map((slope, j) => field.div(inverses[j], slope));
  const entries = new Uint32Array(length * checks);
  for (let at = 0; at < entries.length; at++) {
    const j = Math.floor(at / checks);
    entries[at] = at % checks === 0 ? duals[j] : field.mul(entries[at - 1], abscissas[j]);
  }
  const parity = inWorkspace(field, (workspace) => workspace.save(workspace.put(entries), entries.length));
  return ({ symbols, received, erasures }) => {
    const syndromes = inWorkspace(field, (workspace) => {
      const at = workspace.alloc(checks);
      workspace.addProduct(at, 0, workspace.put(symbols), 0, workspace.load(parity), checks, 1, length, checks);
      return workspace.read(at, checks);
    });
    const erased = erasures === 0 ? ring.one : ring.fromRoots(abscissas.filter((_, j) => received[j] < 0));
    const errors = berlekampMassey(field, erasures === 0 ? syndromes : correlate(model, erased, syndromes));
    if (2 * ring.degree(errors) + erasures > checks) return undefined;
    const locator = ring.mul(errors, erased);
    const count = ring.degree(locator);
    const numerator = ring.shift(ring.mul(locator, trimmed(syndromes.slice(0, count).reverse())), -count);
    const [zeros, slopes, values] = [locator, ring.derivative(locator), numerator].map((f) => points.evaluate(f));
    const corrected = new Uint32Array(dimension);
    let found = 0;
    for (let j = 0; j < length; j++) {
      let symbol = symbols[j];
      if (zeros[j] === 0 && slopes[j] !== 0) {
        symbol = field.sub(symbol, field.div(values[j], field.mul(slopes[j], duals[j])));
        found++;
      }
      if (j < dimension) corrected[j] = field.mul(symbol, inverses[j]);
    }
    return found === count ? information.interpolate(corrected) : undefined;
  };
}

export function syndromeAlgorithm(code: Code, options: DecoderOptions = {}): Algorithm {
  checkOptions(code, "syndrome", options, ["radius"]);
  const { length, dimension, genus } = code;
  if (genus > 0) throw new InputError(`the syndrome decoder needs a curve of genus 0, got genus ${genus}`);
  if (!hasSyndromeDecoder(code)) {
    const entries = length * (length - dimension);
    throw new LimitError(
      `the syndrome decoder takes n (n - k) up to ${PARITY_ENTRIES}, got ${entries}; use power or auto`,
    );
  }
  const half = (erasures: number): number => halfDistance(length - dimension + 1, erasures);
  const correct = lazy(() => corrector(code));
  return {
    name: "syndrome",
    parameters: {},
    guaranteedRadius: half(0),
    expectedRadius: half(0),
    radiusFor: (erasures) => options.radius ?? Math.max(0, half(erasures)),
    search(word: Word, radius: number, control: DecodeControl): Findings {
      const f = correct()(word);
      const messages = f ? messagesOf(code, [[f]]) : [];
      control.onStep?.("correction");
      return radius <= half(word.erasures) ? { messages } : { messages, shortfall: "beyond-guarantee" };
    },
  };
}

/** Decodes a code of genus 0, such as a Reed-Solomon code, to half its minimum distance. */
export function syndromeDecoder(code: Code, options: DecoderOptions = {}): Decoder {
  return decoderOf(code, syndromeAlgorithm(code, options));
}
