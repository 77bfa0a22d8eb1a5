/**
 * The errors of a word of a subcode, by a locator. Among the first t + e + 1 functions of the ring, of pole orders up
 * to a, some combination vanishes at the errors and erasures. It takes the word into C_L(D, G' + aP). If that code's
 * designed distance is above t, every combination that does so and vanishes at the erasures is a locator.
 */
import { type ChainedSubcode, type CosetChain, symbolsAt } from "@agcodes/codes/internal";
import {
  innerProduct,
  leftKernel,
  matrix,
  matrixRows,
  solveRight,
  type Vector,
  vectorMatrixProduct,
} from "@agcodes/finite-fields";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { type ErasedWord, syndromeMatrix } from "./syndromes.js";

export type RingFunctions = ReturnType<CosetChain["ringFunctions"]>;

export interface Locator {
  readonly poleOrder: number;
  readonly zeros: readonly number[];
}

/** The lightest combination that passes the checks, if there is one. */
export function lightestLocator(
  { field }: CosetChain,
  subcode: ChainedSubcode,
  word: ErasedWord,
  { values, poleOrders }: RingFunctions,
): Locator | undefined {
  const checks = subcode.checks(poleOrders[poleOrders.length - 1]);
  const syndromes = inWorkspace(field, (workspace) => {
    const { at, rows, columns } = syndromeMatrix(workspace, word, values, checks);
    return { field, rows, columns, data: workspace.read(at, rows * columns) };
  });
  const [combination] = matrixRows(leftKernel(syndromes));
  if (!combination) return undefined;
  const locator = vectorMatrixProduct(combination, matrix(field, values));
  return {
    poleOrder: poleOrders[combination.findLastIndex((coefficient) => coefficient !== 0)],
    zeros: [...locator.keys()].filter((position) => locator[position] === 0),
  };
}

/** Symbols at the locator's zeros whose removal leaves a word of the subcode. */
export function errorValues(
  { field }: CosetChain,
  subcode: ChainedSubcode,
  { symbols }: ErasedWord,
  { zeros }: Locator,
): Vector | undefined {
  const checks = subcode.checks(0);
  const data = new Uint32Array(checks.length * zeros.length);
  for (const [i, check] of checks.entries()) data.set(symbolsAt(check, zeros), i * zeros.length);
  const syndromes = checks.map((check) => innerProduct(field, check, symbols));
  return solveRight({ field, rows: checks.length, columns: zeros.length, data }, syndromes);
}
