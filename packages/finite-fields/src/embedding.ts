import { InputError } from "./errors.js";
import { GF } from "./field/create.js";
import type { Field } from "./field/field.js";
import { fromDigits, toDigits } from "./field/integers.js";
import { someRoot } from "./field/small-polynomials.js";
import { echelonForm } from "./linear/echelon.js";
import { matrix, matrixRows } from "./linear/matrix.js";
import { checkElement } from "./linear/validation.js";

/** A field homomorphism. */
export interface Embedding {
  readonly source: Field;
  readonly target: Field;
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
  return Math.min(...Array.from({ length: source.degree }, (_, i) => target.frobenius(root, i)));
}

/**
 * An embedding of GF(q) in GF(Q), for a power Q of q. It sends a to a^((Q - 1)/(q - 1)) where that is a root of the
 * modulus, and otherwise to the least root. With Conway moduli the first always holds, so their embeddings compose,
 * and agree with those of SageMath, Magma and GAP.
 */
export function embedding(source: Field, target: Field): Embedding {
  const p = source.characteristic;
  if (target.characteristic !== p || target.degree % source.degree !== 0) {
    throw new InputError(`${source} is not a subfield of ${target}`);
  }
  const root = imageOfGenerator(source, target);
  const image = (x: number): number => (x < p ? x : valueAt(target, toDigits(x, p, source.degree), root));
  // In the echelon form of the rows (digits of an image, digits of its element), each row gives one digit's share.
  const pairs = Array.from({ length: source.degree }, (_, i) => [
    ...toDigits(image(p ** i), p, target.degree),
    ...toDigits(p ** i, p, source.degree),
  ]);
  const form = echelonForm(matrix(GF(p), pairs));
  const shares = matrixRows(form.matrix).map((row) => fromDigits(row.subarray(target.degree), p));
  return Object.freeze({
    source,
    target,
    map: (x: number): number => image(checkElement(source, "the argument of an embedding", x)),
    preimage(y: number): number | undefined {
      const digits = toDigits(checkElement(target, "the argument of a preimage", y), p, target.degree);
      const x = shares.reduce((sum, share, i) => source.add(sum, source.mul(digits[form.pivots[i]], share)), 0);
      return image(x) === y ? x : undefined;
    },
  });
}
