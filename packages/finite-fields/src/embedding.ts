import { GF } from "./create-field.js";
import { InputError } from "./errors.js";
import type { Field } from "./field/field.js";
import { fromDigits, toDigits } from "./field/integers.js";
import { someRoot } from "./field/small-polynomials.js";
import { tabulate } from "./internal/arrays.js";
import { loggedAsText } from "./internal/inspection.js";
import { echelonForm } from "./linear/echelon.js";
import { matrix, matrixRows } from "./linear/matrix.js";
import { checkElement, checkField } from "./linear/validation.js";

/** A field homomorphism. */
export interface Embedding {
  /** The subfield. */
  readonly source: Field;
  /** The field that it is embedded in. */
  readonly target: Field;
  /** The image of an element of the source. */
  map(x: number): number;
  /** The element that maps to y; undefined when y lies outside the image. */
  preimage(y: number): number | undefined;
}

function valueAt(field: Field, coefficients: readonly number[], x: number): number {
  return coefficients.reduceRight((value, c) => field.add(field.mul(value, x), c), 0);
}

function imageOfGenerator(source: Field, target: Field): number {
  if (source.degree === 1 || source.equals(target)) return source.generator;
  const standard = target.pow(target.generator, (target.order - 1) / (source.order - 1));
  if (valueAt(target, source.modulus, standard) === 0) return standard;
  const root = someRoot(target, source.modulus);
  const conjugates = tabulate(source.degree, (i) => target.frobenius(root, i));
  return Math.min(...conjugates);
}

/** A GF(p)-linear map from the target to the source that undoes `image`. */
function leftInverse(source: Field, target: Field, image: (x: number) => number): (y: number) => number {
  const p = source.characteristic;
  // Each row holds the digits of an image, and then those of its element. Row operations keep that so.
  const graph = tabulate(source.degree, (i) => [
    ...toDigits(image(p ** i), p, target.degree),
    ...toDigits(p ** i, p, source.degree),
  ]);
  const { matrix: reduced, pivots } = echelonForm(matrix(GF(p), graph));
  const elements = matrixRows(reduced).map((row) => fromDigits(row.subarray(target.degree), p));
  // An image is the combination of the reduced rows whose coefficients are its digits at the pivots.
  return (y: number): number => {
    const digits = toDigits(y, p, target.degree);
    return elements.reduce((sum, element, i) => source.add(sum, source.mul(digits[pivots[i]], element)), 0);
  };
}

/**
 * An embedding of GF(q) in GF(Q), for a power Q of q. It sends a to a^((Q - 1)/(q - 1)) where that is a root of the
 * modulus, and otherwise to the least root. With Conway moduli the first always holds, so their embeddings compose,
 * and agree with those of SageMath, Magma and GAP.
 *
 * @example
 * ```ts
 * import { embedding, GF } from "@agcodes/finite-fields";
 *
 * const { map, preimage } = embedding(GF(4), GF(16));
 * console.log(GF(16).format(map(2))); // a^2 + a
 * console.log(preimage(2)); // undefined
 * ```
 */
export function embedding(source: Field, target: Field): Embedding {
  checkField(source, "the source of an embedding");
  checkField(target, "the target of an embedding");
  const p = source.characteristic;
  if (target.characteristic !== p || target.degree % source.degree !== 0) {
    throw new InputError(`${source} is not a subfield of ${target}`);
  }
  const root = imageOfGenerator(source, target);
  const image = (x: number): number => (x < p ? x : valueAt(target, toDigits(x, p, source.degree), root));
  const undo = leftInverse(source, target, image);
  const result = {
    source,
    target,
    map: (x: number): number => image(checkElement(source, "the argument of an embedding", x)),
    preimage(y: number): number | undefined {
      const x = undo(checkElement(target, "the argument of a preimage", y));
      return image(x) === y ? x : undefined;
    },
    toString: (): string => `the embedding of ${source} in ${target}`,
  };
  return Object.freeze(loggedAsText(result));
}
