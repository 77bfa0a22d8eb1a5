/**
 * The kernels that correct a word of a Reed-Solomon code over GF(2^m) from its syndromes, where calls for single rows
 * would take most of the time. kernels/binary/errata/errata.ts has the steps.
 */
import type { Field } from "../field/field.js";
import { type Kernels, type Memory, sharedMemory } from "./memory.js";
import { workspaceOf } from "./open.js";
import { Resident } from "./resident.js";
import { SimdWorkspace } from "./simd-workspace.js";
import type { Address } from "./workspace.js";

/** The sizes that the kernels have room for. */
const MOST_SUMS = 512;
const LARGEST_ORDER = 2 ** 16;
const BYTE_VALUES = 256;
const NO_ENTRIES = new Uint16Array(0);

/** The sums Σ c_j v_j a_j^k of a word c, for each k below `count`. */
export interface PowerChecks {
  readonly field: Field;
  /** The distinct a_j. */
  readonly points: Uint32Array;
  /** The nonzero v_j. */
  readonly weights: Uint32Array;
  readonly count: number;
}

/** The positions of the zeros of a locator, which is stored from its leading coefficient down; undefined for too few. */
export type ZeroFinder = (locator: Address, degree: number) => ArrayLike<number> | undefined;

/** A row of the powers of the points for each exponent below `rows`. */
function powerRows({ field, points }: PowerChecks, rows: number): Uint8Array {
  const n = points.length;
  const powers = new Uint8Array(rows * n).fill(1);
  for (let at = n; at < powers.length; at++) powers[at] = field.mul(powers[at - n], points[at % n]);
  return powers;
}

/** The parts are those of `Part` in kernels/binary/errata/arithmetic.ts. */
function tablesOf(checks: PowerChecks): Uint8Array {
  const { field, points, weights, count } = checks;
  const { order, mul, primitiveElement } = field;
  const logarithms = new Uint16Array(order);
  const exponentials = new Uint16Array(2 * order);
  for (let k = 0, power = 1; k < exponentials.length; k++, power = mul(power, primitiveElement)) {
    exponentials[k] = power;
    if (k < order - 1) logarithms[power] = k;
  }
  const parts: (Uint8Array | Uint16Array)[] = [logarithms, exponentials, ...[points, weights].map(narrowed)];
  if (order <= BYTE_VALUES) {
    parts.push(NO_ENTRIES, NO_ENTRIES, powerRows(checks, count + 1));
  } else {
    const positions = new Uint16Array(order);
    for (let j = 0; j < points.length; j++) positions[points[j]] = j;
    const quadraticRoots = new Uint16Array(order);
    for (let y = 0; y < order; y += 2) quadraticRoots[mul(y, y) ^ y] = y;
    parts.push(positions, quadraticRoots, NO_ENTRIES);
  }
  const header = new Uint32Array(parts.length + 1).fill(points.length);
  const tables = new Uint8Array(parts.reduce((bytes, part) => bytes + part.byteLength, header.byteLength));
  let offset = header.byteLength;
  parts.forEach((part, i) => {
    header[i] = offset;
    tables.set(new Uint8Array(part.buffer), offset);
    offset += part.byteLength;
  });
  tables.set(new Uint8Array(header.buffer));
  return tables;
}

const narrowed = (elements: Uint32Array): Uint16Array => new Uint16Array(elements);

export class ErrataSolver {
  /** The errata of the last word that was solved: first its erasures, and then its errors. */
  readonly positions: Uint16Array;
  /** What must be subtracted from the word at each. */
  readonly values: Uint16Array;
  private readonly memory: Memory = sharedMemory();
  private readonly count: number;
  private readonly tables: Resident;

  private constructor(
    checks: PowerChecks,
    private readonly workspace: SimdWorkspace,
    private readonly kernels: Kernels,
  ) {
    this.count = checks.count;
    this.tables = new Resident(tablesOf(checks));
    this.positions = new Uint16Array(checks.count);
    this.values = new Uint16Array(checks.count);
  }

  /** Undefined for checks that the kernels do not take. */
  static of(checks: PowerChecks): ErrataSolver | undefined {
    const { field, count } = checks;
    if (field.characteristic !== 2 || field.order > LARGEST_ORDER || count === 0 || count > MOST_SUMS) return undefined;
    const workspace = workspaceOf(field);
    const { kernels } = sharedMemory();
    return kernels && workspace instanceof SimdWorkspace ? new ErrataSolver(checks, workspace, kernels) : undefined;
  }

  /**
   * The number of errors, if it is at most `most`; else -1. The erasures and twice `most` must not outnumber the sums.
   * It allocates in the current scope. `zeroFinder` may offer a quicker way to the roots of a locator of some degree.
   */
  solve(
    sums: Address,
    erased: ArrayLike<number>,
    most: number,
    zeroFinder?: (degree: number) => ZeroFinder | undefined,
  ): number {
    const { memory, kernels, workspace, count } = this;
    const erasures = erased.length;
    if (erasures === 0 && workspace.firstNonzero(sums, count) < 0) return 0;
    const sumsAt = sums * workspace.bytes;
    // These two count 16-bit words.
    const positions = memory.reserve(4 * count) >>> 1;
    const values = positions + count;
    for (let i = 0; i < erasures; i++) memory.u16[positions + i] = erased[i];

    const errors = kernels.errorLocator(
      this.field(),
      this.tables.address(),
      sumsAt,
      count,
      2 * positions,
      erasures,
      most,
    );
    if (errors > most || (errors > 0 && !this.findErrors(positions + erasures, errors, zeroFinder?.(errors))))
      return -1;
    const isSolved = kernels.errataValues(
      this.field(),
      this.tables.address(),
      2 * values,
      sumsAt,
      2 * positions,
      erasures,
      errors,
    );
    if (!isSolved) return -1;
    const { u16 } = memory;
    for (let i = 0; i < erasures + errors; i++) {
      this.positions[i] = u16[positions + i];
      this.values[i] = u16[values + i];
    }
    return errors;
  }

  private findErrors(positions: number, errors: number, findZeros?: ZeroFinder): boolean {
    const { kernels } = this;
    if (!findZeros) return kernels.errorPositions(2 * positions, errors) !== 0;
    const zeros = findZeros(kernels.errorLocatorAt() / this.workspace.bytes, errors);
    if (zeros) this.memory.u16.set(zeros, positions);
    return zeros !== undefined;
  }

  /** The field's descriptor, with the tables in place beside it. Writing either may drop the other, but only once. */
  private field(): number {
    this.workspace.installed();
    this.tables.address();
    return this.workspace.installed();
  }
}
