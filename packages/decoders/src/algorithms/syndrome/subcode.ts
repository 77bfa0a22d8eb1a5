/**
 * Unique decoding of a subcode of a Reed-Solomon code in characteristic 2, such as a BCH or Goppa code, in its own
 * symbols. The syndromes are the parent's, but they come from the packed word, and only the errata pass through the
 * parent's field. An erratum outside the subfield shows that no codeword is near.
 */
import type { Code, LinearCode } from "@agcodes/codes";
import { curveAncestor, inclusion, lineChecksOf, modelOf, twinsOf } from "@agcodes/codes/internal";
import type { Vector } from "@agcodes/finite-fields";
import { oncePer, PackedSums, tabulate } from "@agcodes/finite-fields/internal";
import { type Workspace, workspaceOf } from "@agcodes/finite-fields/packed";
import { halfDistance } from "../../bounds.js";
import { type Searcher, shortfallUnless } from "../algorithm.js";
import { NOTHING } from "./correction.js";
import { type LineErrata, lineErrataOf } from "./errata.js";

const BYTE_VALUES = 256;

/** The element of an ancestor's field for each symbol. */
function elementsIn(code: LinearCode, ancestor: Code): number[] {
  if (code === ancestor) return tabulate(code.field.order, (symbol) => symbol);
  const parent = code.parent as LinearCode;
  const { lift } = inclusion(code, parent);
  const above = elementsIn(parent, ancestor);
  return tabulate(code.field.order, (symbol) => above[lift(symbol)]);
}

export class SubcodeCorrector {
  /** The distance of the parent. */
  readonly bound: number;
  /** The errata of the last word, as in `LineErrata`, but with symbols of the subcode. */
  readonly positions: Uint16Array;
  readonly values: Uint16Array;
  private readonly workspace: Workspace;
  /** The symbol for each element of the parent's field; -1 outside the subfield. */
  private readonly symbols: Int16Array;

  constructor(
    private readonly errata: LineErrata,
    private readonly sums: PackedSums,
    elements: readonly number[],
  ) {
    const { field, count } = errata.checks;
    this.bound = count + 1;
    this.positions = errata.positions;
    this.values = errata.values;
    this.workspace = workspaceOf(field);
    this.symbols = new Int16Array(field.order).fill(-1);
    for (const [symbol, element] of elements.entries()) this.symbols[element] = symbol;
  }

  takes(erasures: number): boolean {
    return erasures < this.bound && this.errata.isQuickFor(0, erasures, 1);
  }

  /**
   * The number of errors in a word, or -1 if there are more than `most`, which is within half the bound. The word has a
   * symbol in each entry, or is packed.
   */
  findErrata(word: Vector | Uint8Array, isPacked: boolean, erased: ArrayLike<number>, most: number): number {
    const { sums, symbols, values } = this;
    const errors = this.workspace.scope(() => {
      const at = sums.load(word);
      if (!isPacked) sums.pack(at, word.length);
      return this.errata.solve(sums.sumsOf(at), erased, most);
    });
    if (errors < 0) return -1;
    for (let i = 0; i < erased.length + errors; i++) {
      const symbol = symbols[values[i]];
      if (symbol < 0) return -1;
      values[i] = symbol;
    }
    return errors;
  }
}

function correctorFor(code: LinearCode): SubcodeCorrector | undefined {
  const { characteristic, order, degree } = code.field;
  const ancestor = characteristic === 2 && order <= BYTE_VALUES ? curveAncestor(code) : undefined;
  if (ancestor?.genus !== 0 || ancestor.dimension === 0 || twinsOf(ancestor)) return undefined;
  const model = modelOf(ancestor);
  const errata = model.field === ancestor.field ? lineErrataOf(lineChecksOf(model)) : undefined;
  if (!errata) return undefined;
  const elements = elementsIn(code, ancestor);
  const sums = PackedSums.of(errata.checks, { elements, bits: 2 ** Math.ceil(Math.log2(degree)) });
  return sums && new SubcodeCorrector(errata, sums, elements);
}

/** Undefined for a code that the kernels do not take. */
export const subcodeCorrectorOf: (code: LinearCode) => SubcodeCorrector | undefined = oncePer(correctorFor);

/** `messageOf` takes a word of the parent over the code's field, and gives undefined if it is no codeword. */
export function subcodeSearch(
  corrector: SubcodeCorrector,
  messageOf: (codeword: Vector, needsMessage: boolean) => Vector | undefined,
): Searcher["search"] {
  const { positions, values, bound } = corrector;
  return ({ symbols, erased, erasures }, radius, control) => {
    const most = Math.min(radius, halfDistance(bound, erasures));
    const shortfall = shortfallUnless(radius === most);
    const distance = corrector.findErrata(symbols, false, erased, most);
    const codeword = distance < 0 ? undefined : symbols.slice();
    for (let i = 0; codeword && i < erasures + distance; i++) codeword[positions[i]] ^= values[i];
    control.onStep("correction");
    const message = codeword && messageOf(codeword, control.needsMessages);
    return message ? { messages: [message], codewords: [codeword], distance, shortfall } : { ...NOTHING, shortfall };
  };
}
