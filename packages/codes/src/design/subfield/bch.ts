/** BCH codes of all lengths near a request's, and with any first root. Their parameters follow from the cyclotomic cosets. */
import type { Field } from "@agcodes/finite-fields";
import { checkpoint } from "@agcodes/finite-fields/internal";
import { fieldSpecification } from "../../curves/construction/constructors.js";
import { CODE_LIMITS } from "../../limits.js";
import { SUBFIELD_SEARCH } from "../../tuning.js";
import { divisorsOf } from "../curves/leads.js";
import { bestOf, type Request } from "../request.js";
import type { Found } from "../shortlist.js";
import { type Fitted, fitted, foundBy, type LongCode, mostPunctured, shortenedAtStart } from "./fitting.js";

/** The orders of the roots of unity from `least` on that are worth trying for a length. Smaller fields come first. */
export function rootOrders({ field: { order: q }, length }: Request, least: number): number[] {
  const orders = new Set<number>();
  let total = 0;
  for (let size = q * q; size <= SUBFIELD_SEARCH.rootFieldOrder; size *= q) {
    // A far longer code is tried only where no smaller field has one.
    const ratio = orders.size === 0 ? q : SUBFIELD_SEARCH.lengthRatio;
    const most = Math.min(ratio * length, CODE_LIMITS.length);
    const small = divisorsOf(size - 1, Math.floor(Math.sqrt(size)));
    for (const order of [...small, ...small.map((divisor) => (size - 1) / divisor).reverse()]) {
      const fits = order >= Math.max(2, least) && order <= most && total + order <= SUBFIELD_SEARCH.exponents;
      if (!fits || orders.has(order)) continue;
      orders.add(order);
      total += order;
    }
  }
  return [...orders].slice(0, SUBFIELD_SEARCH.rootOrders);
}

/** The BCH codes of one length. */
export class BchCodes {
  /** The least member of each exponent's coset, and at that member the size of the coset. */
  readonly #leaders: Int32Array;
  readonly #sizes: Uint8Array;
  /** At each leader, the last chain that has taken its coset. */
  readonly #takenBy: Int32Array;
  #chains = 0;

  constructor(
    private readonly field: Field,
    readonly length: number,
  ) {
    this.#leaders = new Int32Array(length).fill(-1);
    this.#sizes = new Uint8Array(length);
    this.#takenBy = new Int32Array(length);
    for (let leader = 0; leader < length; leader++) {
      for (let member = leader; this.#leaders[member] < 0; member = (member * field.order) % length) {
        this.#leaders[member] = leader;
        this.#sizes[leader]++;
      }
    }
  }

  /** The nested codes with one first root, each at its greatest designed distance, while they pass a test. */
  *chain(first: number, isWanted: (dimension: number, distance: number) => boolean): Generator<LongCode> {
    const { field, length } = this;
    const chain = ++this.#chains;
    let dimension = length;
    for (let d = 1; dimension > 0; d++) {
      const leader = this.#leaders[(first + d - 1) % length];
      if (this.#takenBy[leader] === chain) continue;
      const bch = { n: length, d, ...(first !== 1 && { first }) };
      const specification: LongCode["specification"] = (shortened) =>
        shortenedAtStart({ field: fieldSpecification(field), bch }, shortened);
      yield { length, dimension, distanceBound: d, gainsByExtension: first === 1, specification };
      this.#takenBy[leader] = chain;
      dimension -= this.#sizes[leader];
      if (!isWanted(dimension, d)) return;
    }
  }
}

function* fittedCodes(request: Request): Generator<Fitted | undefined> {
  const { field, length, dimension: k = 1, distance = length } = request;
  const punctured = mostPunctured(request);
  const steps = Math.min(length - k, distance) + punctured + 1;
  for (const n of rootOrders(request, length - SUBFIELD_SEARCH.extensions)) {
    const codes = new BchCodes(field, n);
    const isWanted = (dimension: number, d: number): boolean =>
      dimension - Math.max(0, n - length - punctured) >= k && d <= distance + punctured;
    const firsts = Math.min(n, Math.max(2, SUBFIELD_SEARCH.bchSteps / steps));
    for (let i = 0; i < firsts; i++) {
      checkpoint();
      // The narrow sense comes first. Of a chain, only the last few codes can be the best.
      const last: LongCode[] = [];
      for (const code of codes.chain(i < 2 ? 1 - i : i, isWanted)) {
        last.push(code);
        if (last.length > punctured + 2) last.shift();
      }
      yield* last.map((code) => fitted(request, code));
    }
  }
}

export function bestBchCode(request: Request): Found | undefined {
  return foundBy(request, "bch", bestOf(request, fittedCodes(request)));
}
