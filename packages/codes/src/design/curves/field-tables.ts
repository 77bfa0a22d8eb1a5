/** Tables over a whole field, from which the points of many curves are counted. */
import type { Field } from "@agcodes/finite-fields";
import { checkpoint, lazy, tabulate } from "@agcodes/finite-fields/internal";
import { CHECKPOINT_SYMBOLS } from "../../tuning.js";

/** Each is computed on first use. */
export interface FieldTables {
  readonly field: Field;
  /** The powers of the primitive element. */
  powers(): Uint32Array;
  /** The exponent of each nonzero element. */
  logarithms(): Uint32Array;
  /** The trace of each element to the prime field. */
  traces(): Uint32Array;
}

function powersIn(field: Field): Uint32Array {
  const { primitiveElement } = field;
  const powers = new Uint32Array(field.order - 1).fill(1);
  for (let i = 1; i < powers.length; i++) {
    if (i % CHECKPOINT_SYMBOLS === 0) checkpoint();
    powers[i] = field.mul(powers[i - 1], primitiveElement);
  }
  return powers;
}

/** The trace is linear in the digits of an element. */
function tracesIn(field: Field): Uint32Array {
  const p = field.characteristic;
  const traces = new Uint32Array(field.order);
  for (const unit of tabulate(field.degree, (i) => p ** i)) {
    const step = field.trace(unit);
    for (let x = unit; x < p * unit; x++) traces[x] = (traces[x - unit] + step) % p;
  }
  return traces;
}

export function fieldTables(field: Field): FieldTables {
  const powers = lazy(() => powersIn(field));
  const logarithms = lazy(() => {
    const table = new Uint32Array(field.order);
    powers().forEach((power, exponent) => {
      table[power] = exponent;
    });
    return table;
  });
  return { field, powers, logarithms, traces: lazy(() => tracesIn(field)) };
}

/** 1 where y^2 = v, or in characteristic 2 y^2 + y = v, has two solutions; -1 where it has none; else 0. */
export function quadraticCharacter({ field, logarithms, traces }: FieldTables): (v: number) => number {
  if (field.characteristic === 2) {
    const trace = traces();
    return (v) => 1 - 2 * trace[v];
  }
  const logarithm = logarithms();
  return (v) => (v === 0 ? 0 : 1 - 2 * (logarithm[v] & 1));
}
