/** Every error pattern up to a weight, in a hash table by its syndrome. */
import {
  type Matrix,
  matrixRows,
  subtractVectors,
  transpose,
  type Vector,
  vectorMatrixProduct,
} from "@agcodes/finite-fields";
import { occasionalCheckpoint } from "../../checkpoints.js";

/** The multiplier of Fowler, Noll and Vo's hash. */
const HASH_PRIME = 0x01000193;
const NONE = -1;

/** The number of words of a length with at most so many nonzero symbols. */
export function patternCount(fieldOrder: number, length: number, weight: number): number {
  let count = 1;
  let ofWeight = 1;
  for (let w = 1; w <= Math.min(weight, length) && count < Infinity; w++) {
    ofWeight = (ofWeight * (length - w + 1) * (fieldOrder - 1)) / w;
    count += ofWeight;
  }
  return Math.round(count);
}

function hashOf(syndrome: Vector): number {
  let hash = 0;
  for (let i = 0; i < syndrome.length; i++) {
    hash = Math.imul(hash ^ syndrome[i], HASH_PRIME);
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}

/** Returns the search for the words within `radius` of a given one that pass the checks. */
export function syndromeTable(checks: Matrix, radius: number): (word: Vector) => Iterable<Vector> {
  const { field, rows: redundancy, columns: length } = checks;
  const transposed = transpose(checks);
  const columns = matrixRows(transposed);
  const size = patternCount(field.order, length, radius);
  // A pattern is a lighter one with one more error, at a later position. Pattern 0 has no error.
  const lighter = new Uint32Array(size);
  const positions = new Uint32Array(size);
  const values = new Uint32Array(size);
  const firstInBucket = new Int32Array(size).fill(NONE);
  const nextInBucket = new Int32Array(size);
  let count = 0;

  function add(syndrome: Vector, from: number, errorsLeft: number): void {
    const pattern = count;
    count++;
    occasionalCheckpoint(pattern);
    const bucket = hashOf(syndrome) % size;
    nextInBucket[pattern] = firstInBucket[bucket];
    firstInBucket[bucket] = pattern;
    if (errorsLeft === 0) return;
    const next = new Uint32Array(redundancy);
    for (let position = from; position < length; position++) {
      for (let value = 1; value < field.order; value++) {
        for (let i = 0; i < redundancy; i++) next[i] = field.add(syndrome[i], field.mul(value, columns[position][i]));
        lighter[count] = pattern;
        positions[count] = position;
        values[count] = value;
        add(next, position + 1, errorsLeft - 1);
      }
    }
  }
  add(new Uint32Array(redundancy), 0, radius);

  function errorOf(pattern: number): Vector {
    const error = new Uint32Array(length);
    for (let at = pattern; at > 0; at = lighter[at]) error[positions[at]] = values[at];
    return error;
  }

  function hasSyndrome(pattern: number, syndrome: Vector): boolean {
    return syndrome.every((symbol, i) => {
      let sum = 0;
      for (let at = pattern; at > 0; at = lighter[at])
        sum = field.add(sum, field.mul(values[at], columns[positions[at]][i]));
      return sum === symbol;
    });
  }

  return function* nearby(word: Vector): Iterable<Vector> {
    const syndrome = vectorMatrixProduct(word, transposed);
    for (let pattern = firstInBucket[hashOf(syndrome) % size]; pattern !== NONE; pattern = nextInBucket[pattern]) {
      if (hasSyndrome(pattern, syndrome)) yield subtractVectors(field, word, errorOf(pattern));
    }
  };
}
