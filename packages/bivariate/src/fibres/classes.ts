/**
 * Sorts fibres into classes on which the y_i take the same values, so that a class needs one table and one matrix
 * product. A grid has one class, and the q^2 fibres of the Hermitian curve have q, one for each norm.
 */
import type { Vector } from "@agcodes/finite-fields";
import { fibresOf, type ModulePoints } from "./module-points.js";

export interface FibreClass {
  /** The index of its first fibre, and the number of its fibres. */
  readonly first: number;
  readonly count: number;
  /** Where its points start in `positions`, and the number of them in each fibre. */
  readonly start: number;
  readonly size: number;
}

export interface Fibration {
  /** The abscissa of each fibre, class by class. */
  readonly abscissas: Vector;
  /** The points, fibre by fibre. Within a class they match from one fibre to the next. */
  readonly positions: Uint32Array;
  readonly classes: readonly FibreClass[];
}

const mix = (hash: number, value: number): number => (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + value) | 0;

export function fibrationOf({ abscissas, basis }: ModulePoints): Fibration {
  const n = abscissas.length;
  const labels = "ordinates" in basis ? basis.ordinates : basis.values.data;
  const hashes = new Int32Array(n);
  for (let at = 0; at < labels.length; at += n) for (let j = 0; j < n; j++) hashes[j] = mix(hashes[j], labels[at + j]);
  const alike = (a: readonly number[], b: readonly number[]): boolean => {
    if (a.length !== b.length) return false;
    for (let at = 0; at < labels.length; at += n) {
      for (let j = 0; j < a.length; j++) if (labels[at + a[j]] !== labels[at + b[j]]) return false;
    }
    return true;
  };

  const fibres = fibresOf(abscissas);
  const groups: number[][][] = [];
  const byHash = new Map<number, number[][]>();
  for (const fibre of fibres) {
    fibre.sort((a, b) => hashes[a] - hashes[b]);
    const hash = fibre.reduce((sum, position) => mix(sum, hashes[position]), fibre.length);
    const group = byHash.get(hash);
    if (group && alike(group[0], fibre)) group.push(fibre);
    else byHash.set(hash, groups[groups.push([fibre]) - 1]);
  }

  const distinct = new Uint32Array(fibres.length);
  const positions = new Uint32Array(n);
  let [fibreCount, pointCount] = [0, 0];
  const classes = groups.map((group): FibreClass => {
    const fibreClass = { first: fibreCount, count: group.length, start: pointCount, size: group[0].length };
    for (const fibre of group) {
      distinct[fibreCount++] = abscissas[fibre[0]];
      for (const position of fibre) positions[pointCount++] = position;
    }
    return fibreClass;
  });
  return { abscissas: distinct, positions, classes };
}
