// The WebAssembly SIMD kernels, in AssemblyScript. src/packed/scalar-workspace.ts holds their plain twins.
//
// Hot loops test at the bottom, as do-while, so their callers never ask for empty work. V8 leaves what a loop does not
// change outside only if the body is sure to run, and would otherwise rebuild constants and tables in every step.
export { imposeLayers } from "./bases/layers";
export { writeResiduals } from "./bases/residuals";
export { basisColumns, basisLength, createBasis, writeBasisRow } from "./bases/storage";
export { addWhereSet } from "./binary/bit-rows";
export { errataValues, errorLocator, errorLocatorAt, errorPositions } from "./binary/errata/errata";
export { foldBlocks, joinSymbols, sumRows } from "./binary/packed-sums";
export { matchPatterns } from "./box-and-match";
export { fourierForward, fourierInverse, multiplyQuartics } from "./fourier";
export { copy, copyRows, firstNonzero, lastNonzero, zero } from "./moves";
export { multiplyResidues } from "./odd/prime-products";
export { gather, scatter } from "./permutations";
export { addProduct, binaryProductTime } from "./products";
export { addScaled } from "./sums";
export { transpose } from "./transpose";
export { nearestWord, tallyWords } from "./word-tables";

/** The first byte of memory that the kernels do not use themselves. */
export function staticEnd(): usize {
  return __heap_base;
}
