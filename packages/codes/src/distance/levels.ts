/** A level is the messages of one weight on one information set. This chooses the method for it, by estimated time. */
import type { Field, Matrix } from "@agcodes/finite-fields";
import { TABLE_BLOCK_WORDS } from "@agcodes/finite-fields/internal";
import { BOUND_WORK, DISTANCE_COST as COST, DISTANCE_TABLE_BYTES } from "../tuning.js";
import type { LinearCode } from "../types/linear-code.js";
import { type LevelSearch, type MessageTest, searchByTables } from "./by-tables.js";
import { searchByZeros, searchRows } from "./by-zeros.js";
import { binomial } from "./choices.js";
import { LETTER_VALUES, letterCount } from "./letters.js";

export interface LevelPlan {
  readonly weight: number;
  /** The rows that a word of the table combines. It is 0 for the methods without a table. */
  readonly tableRows: number;
  readonly nanoseconds: number;
}

/** How many times the arithmetic of a field outside the kernels counts. */
export function fieldFactor({ order }: Field): number {
  return order > COST.quickFieldOrder ? BOUND_WORK.largeFieldFactor : 1;
}

/** The time to find one systematic form. */
export function eliminationNanoseconds({ field, length, dimension }: LinearCode): number {
  const rows = Math.min(dimension, length - dimension);
  const perProduct = field.order > COST.quickFieldOrder ? COST.largeFieldProductNanoseconds : COST.productNanoseconds;
  const perEntry = COST.matrixEntryNanoseconds + rows * perProduct;
  return COST.eliminationCallNanoseconds + rows * length * perEntry;
}

/** The time to measure one word of a table. */
export function wordNanoseconds(letters: number): number {
  return (letters + COST.wordOverheadLetters) * COST.simdLetterNanoseconds;
}

function plansWithTables(code: LinearCode, weight: number): LevelPlan[] {
  const { field, length, dimension } = code;
  if (field.order > LETTER_VALUES) return [];
  const letters = letterCount(field.order, length - dimension);
  const units = field.order - 1;
  const perWord = wordNanoseconds(letters);
  const perSum = COST.sumCallNanoseconds + letters * COST.letterNanoseconds;
  const scanning = binomial(dimension, weight) * units ** (weight - 1) * perWord;
  const plans: LevelPlan[] = [];
  for (let tableRows = 1; tableRows < weight; tableRows++) {
    const others = weight - tableRows;
    const entries = binomial(dimension - others, tableRows) * units ** tableRows;
    const stored = entries + dimension * units;
    if (stored * letters > DISTANCE_TABLE_BYTES) break;
    const meetings = binomial(dimension - tableRows, others) * units ** (others - 1);
    const nanoseconds = scanning + 2 * stored * perSum + meetings * (perSum + (TABLE_BLOCK_WORDS / 2) * perWord);
    plans.push({ weight, tableRows, nanoseconds });
  }
  return plans;
}

/** The quickest way to look for a word lighter than `bound` in a level. */
export function planLevel(code: LinearCode, weight: number, bound: number): LevelPlan {
  const { length, dimension } = code;
  const checks = length - dimension;
  if (weight === 1) return { weight, tableRows: 0, nanoseconds: dimension * checks * COST.letterNanoseconds };
  const firstZeros = binomial(Math.min(checks, Math.max(bound - 3, weight - 2)), weight - 2);
  const perPair = COST.pairCallNanoseconds + checks * COST.ratioNanoseconds;
  const byZeros = { weight, tableRows: 0, nanoseconds: binomial(dimension, weight) * (firstZeros + 1) * perPair };
  const quicker = (best: LevelPlan, plan: LevelPlan): LevelPlan => (plan.nanoseconds < best.nanoseconds ? plan : best);
  return plansWithTables(code, weight).reduce(quicker, byZeros);
}

export function levelSearch(redundancy: Matrix, plan: LevelPlan, isWanted: MessageTest = () => true): LevelSearch {
  const { weight, tableRows } = plan;
  if (weight === 1) return searchRows(redundancy, isWanted);
  if (tableRows === 0) return searchByZeros(redundancy, weight, isWanted);
  return searchByTables(redundancy, weight, tableRows, isWanted);
}
