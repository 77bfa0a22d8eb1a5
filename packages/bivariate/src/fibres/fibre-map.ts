/**
 * Evaluation and interpolation by fibres: Algorithms 1 to 3 of Solomatov, "Computational Aspects of Algebraic Geometry
 * Codes". All coordinates of all words pass through one univariate evaluation or interpolation in x, side by side.
 */
import type { Vector } from "@agcodes/finite-fields";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { rowEvaluator, trimmed } from "@agcodes/polynomials/packed";
import { BATCH_ELEMENTS, BATCH_WORDS } from "../cutovers.js";
import { type Fibration, fibrationOf } from "./classes.js";
import type { Coordinates, ModulePoints } from "./module-points.js";
import { withinFibres } from "./within-fibres.js";

/** Its tables are built on first use, and kept. */
export interface FibreMap {
  /** The values of each function. Coordinates may end in zeros, and powers of y may pass the rank. */
  evaluate(functions: readonly Coordinates[]): Vector[];
  /** For each word, a function with those values whose degree in x is below the number of fibres. */
  interpolate(words: readonly Vector[]): Coordinates[];
}

function inBatches<From, To>(items: readonly From[], elements: number, work: (batch: readonly From[]) => To[]): To[] {
  const size = Math.max(1, Math.min(BATCH_WORDS, Math.floor(BATCH_ELEMENTS / elements)));
  if (items.length <= size) return work(items);
  const results: To[] = [];
  for (let first = 0; first < items.length; first += size) results.push(...work(items.slice(first, first + size)));
  return results;
}

/** From functions to the layout [degree][word][i]. */
function interleaved(functions: readonly Coordinates[], length: number, rank: number): Vector {
  const width = functions.length * rank;
  const rows = new Uint32Array(length * width);
  functions.forEach((f, word) => {
    for (let i = 0; i < f.length; i++) {
      const coordinate = f[i];
      for (let k = 0, at = word * rank + i; k < coordinate.length; k++, at += width) rows[at] = coordinate[k];
    }
  });
  return rows;
}

/** From the layout [fibre][word][point of the fibre] to one word. */
function wordOf({ positions, classes }: Fibration, values: Vector, word: number, words: number): Vector {
  const result = new Uint32Array(positions.length);
  for (const { count, start, size } of classes) {
    for (let point = start, end = start + count * size; point < end; point += size) {
      const at = point * words + word * size;
      for (let j = 0; j < size; j++) result[positions[point + j]] = values[at + j];
    }
  }
  return result;
}

/** From words to the layout [fibre][word][point of the fibre]. */
function byFibres({ positions, classes }: Fibration, words: readonly Vector[]): Vector {
  const values = new Uint32Array(positions.length * words.length);
  words.forEach((symbols, word) => {
    for (const { count, start, size } of classes) {
      for (let point = start, end = start + count * size; point < end; point += size) {
        const at = point * words.length + word * size;
        for (let j = 0; j < size; j++) values[at + j] = symbols[positions[point + j]];
      }
    }
  });
  return values;
}

export function fibreMap(points: ModulePoints): FibreMap {
  const { field } = points;
  const n = points.abscissas.length;
  const fibration = fibrationOf(points);
  const fibres = fibration.abscissas.length;
  const across = rowEvaluator(field, fibration.abscissas);
  const steps = withinFibres(points, fibration);

  const evaluateBatch = (functions: readonly Coordinates[], length: number, rank: number): Vector[] =>
    inWorkspace(field, (ws) => {
      const words = functions.length;
      const [coordinates, values] = [ws.alloc(fibres * words * rank), ws.alloc(n * words)];
      across.evaluate(ws, coordinates, ws.put(interleaved(functions, length, rank)), length, words * rank);
      for (const step of steps) step.evaluate(ws, values, coordinates, rank, words);
      const all = ws.read(values, n * words);
      return functions.map((_, word) => wordOf(fibration, all, word, words));
    });

  const interpolateBatch = (words: readonly Vector[]): Coordinates[] =>
    inWorkspace(field, (ws) => {
      const { rank } = points;
      const width = words.length * rank;
      const [coordinates, rows] = [ws.alloc(fibres * width), ws.alloc(fibres * width)];
      const values = ws.put(byFibres(fibration, words));
      for (const step of steps) step.interpolate(ws, coordinates, values, rank, words.length);
      across.interpolate(ws, rows, coordinates, width);
      ws.transpose(coordinates, fibres, rows, width, fibres, width);
      return words.map((_, word) => {
        const all = ws.read(coordinates + word * rank * fibres, rank * fibres);
        return Array.from({ length: rank }, (_, i) => trimmed(all.subarray(i * fibres, (i + 1) * fibres)));
      });
    });

  return {
    evaluate(functions: readonly Coordinates[]): Vector[] {
      let [length, rank] = [0, 0];
      for (const f of functions) {
        rank = Math.max(rank, f.length);
        for (const coordinate of f) length = Math.max(length, coordinate.length);
      }
      if (n === 0 || length === 0) return functions.map(() => new Uint32Array(n));
      const elements = Math.max(n, rank * Math.max(length, fibres));
      return inBatches(functions, elements, (batch) => evaluateBatch(batch, length, rank));
    },
    interpolate: (words: readonly Vector[]): Coordinates[] =>
      n === 0 || words.length === 0
        ? words.map(() => Array.from({ length: points.rank }, () => new Uint32Array(0)))
        : inBatches(words, points.rank * fibres, interpolateBatch),
  };
}
