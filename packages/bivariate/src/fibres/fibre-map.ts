/**
 * Evaluation and interpolation by fibres: Algorithms 1 to 3 of Solomatov, "Computational Aspects of Algebraic Geometry
 * Codes". All coordinates of all words pass through one univariate evaluation or interpolation in x, side by side.
 */

import type { Vector } from "@agcodes/finite-fields";
import { inBatches, tabulate } from "@agcodes/finite-fields/internal";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { countWork } from "@agcodes/polynomials/internal";
import { rowEvaluator, trimmed } from "@agcodes/polynomials/packed";
import { BATCH_ELEMENTS, BATCH_WORDS } from "../tuning.js";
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

/** The words of a batch, where each takes so many elements. */
const batchSize = (elements: number): number =>
  Math.max(1, Math.min(BATCH_WORDS, Math.floor(BATCH_ELEMENTS / elements)));

/** From functions to the layout [degree][word][i]. */
function interleaved(functions: readonly Coordinates[], length: number, rank: number): Vector {
  const width = functions.length * rank;
  const rows = new Uint32Array(length * width);
  functions.forEach((f, word) => {
    for (let i = 0; i < f.length; i++) {
      const coordinate = f[i];
      const column = word * rank + i;
      for (let k = 0; k < coordinate.length; k++) rows[k * width + column] = coordinate[k];
      countWork(coordinate.length);
    }
  });
  return rows;
}

/** From the layout [fibre][word][point of the fibre] to one word. */
function wordOf({ positions, classes }: Fibration, values: Vector, word: number, words: number): Vector {
  const result = new Uint32Array(positions.length);
  for (const { count, start, size } of classes) {
    const end = start + count * size;
    for (let point = start; point < end; point += size) {
      const at = point * words + word * size;
      for (let j = 0; j < size; j++) result[positions[point + j]] = values[at + j];
    }
  }
  countWork(result.length);
  return result;
}

/** From words to the layout [fibre][word][point of the fibre]. */
function byFibres({ positions, classes }: Fibration, words: readonly Vector[]): Vector {
  const values = new Uint32Array(positions.length * words.length);
  words.forEach((symbols, word) => {
    for (const { count, start, size } of classes) {
      const end = start + count * size;
      for (let point = start; point < end; point += size) {
        const at = point * words.length + word * size;
        for (let j = 0; j < size; j++) values[at + j] = symbols[positions[point + j]];
      }
    }
  });
  return values;
}

/** Prepares evaluation and interpolation at the points. It keeps their arrays, which must not change. */
export function fibreMap(points: ModulePoints): FibreMap {
  const { field } = points;
  const n = points.abscissas.length;
  const fibration = fibrationOf(points);
  const fibres = fibration.abscissas.length;
  const inX = rowEvaluator(field, fibration.abscissas);
  const stepsInY = withinFibres(points, fibration);

  const evaluateBatch = (functions: readonly Coordinates[], length: number, rank: number): Vector[] =>
    inWorkspace(field, (workspace) => {
      const words = functions.length;
      const coefficients = workspace.put(interleaved(functions, length, rank));
      const coordinates = workspace.alloc(fibres * words * rank);
      const values = workspace.alloc(n * words);
      inX.evaluate(workspace, coordinates, coefficients, length, words * rank);
      for (const step of stepsInY) step.evaluate(workspace, values, coordinates, rank, words);
      const all = workspace.read(values, n * words);
      return functions.map((_, word) => wordOf(fibration, all, word, words));
    });

  const interpolateBatch = (words: readonly Vector[]): Coordinates[] =>
    inWorkspace(field, (workspace) => {
      const { rank } = points;
      const width = words.length * rank;
      const coordinates = workspace.alloc(fibres * width);
      const rows = workspace.alloc(fibres * width);
      const values = workspace.put(byFibres(fibration, words));
      for (const step of stepsInY) step.interpolate(workspace, coordinates, values, rank, words.length);
      inX.interpolate(workspace, rows, coordinates, width);
      workspace.transpose(coordinates, fibres, rows, width, fibres, width);
      return words.map((_, word) => {
        const all = workspace.read(coordinates + word * rank * fibres, rank * fibres);
        return tabulate(rank, (i) => trimmed(all.subarray(i * fibres, (i + 1) * fibres)));
      });
    });

  return {
    evaluate(functions: readonly Coordinates[]): Vector[] {
      let length = 0;
      let rank = 0;
      for (const f of functions) {
        rank = Math.max(rank, f.length);
        for (const coordinate of f) length = Math.max(length, coordinate.length);
      }
      if (n === 0 || length === 0) return functions.map(() => new Uint32Array(n));
      const elements = Math.max(n, rank * Math.max(length, fibres));
      return inBatches(functions, batchSize(elements), (batch) => evaluateBatch(batch, length, rank));
    },
    interpolate(words: readonly Vector[]): Coordinates[] {
      if (n === 0 || words.length === 0) return words.map(() => tabulate(points.rank, () => new Uint32Array(0)));
      return inBatches(words, batchSize(points.rank * fibres), interpolateBatch);
    },
  };
}
