import { checkInteger, InputError } from "../errors.js";
import type { Field } from "../field/field.js";
import { FIELD_LIMITS } from "../limits.js";
import { inWorkspace } from "../packed/open.js";
import type { Random } from "../random.js";
import { checkElement, checkElements } from "./validation.js";

/** A vector of field elements. Functions return this type, and take any array of elements. */
export type Vector = Uint32Array;

/** A checked copy of the values. */
export function vector(field: Field, values: ArrayLike<number>): Vector {
  checkElements(field, "a vector", values);
  return new Uint32Array(values);
}

export function randomVector(field: Field, length: number, source: Random): Vector {
  const values = new Uint32Array(checkInteger("a vector's length", length, 0, FIELD_LIMITS.matrixEntries));
  for (let i = 0; i < length; i++) values[i] = field.random(source);
  return values;
}

function checkPair(field: Field, x: ArrayLike<number>, y: ArrayLike<number>): void {
  checkElements(field, "the first vector", x);
  checkElements(field, "the second vector", y, x.length);
}

/** y + c x. */
export function addScaledVector(field: Field, y: ArrayLike<number>, c: number, x: ArrayLike<number>): Vector {
  checkPair(field, y, x);
  checkElement(field, "the scalar", c);
  return inWorkspace(field, (workspace) => {
    const sum = workspace.put(y);
    workspace.addScaled(sum, c, workspace.put(x), x.length);
    return workspace.read(sum, x.length);
  });
}

export function addVectors(field: Field, x: ArrayLike<number>, y: ArrayLike<number>): Vector {
  return addScaledVector(field, x, 1, y);
}

export function subtractVectors(field: Field, x: ArrayLike<number>, y: ArrayLike<number>): Vector {
  return addScaledVector(field, x, field.neg(1), y);
}

export function scaleVector(field: Field, c: number, x: ArrayLike<number>): Vector {
  return addScaledVector(field, x, field.sub(checkElement(field, "the scalar", c), 1), x);
}

export function pointwiseProduct(field: Field, x: ArrayLike<number>, y: ArrayLike<number>): Vector {
  checkPair(field, x, y);
  const product = new Uint32Array(x.length);
  for (let i = 0; i < x.length; i++) product[i] = field.mul(x[i], y[i]);
  return product;
}

export function innerProduct(field: Field, x: ArrayLike<number>, y: ArrayLike<number>): number {
  return pointwiseProduct(field, x, y).reduce(field.add, 0);
}

/** The number of positions at which two words differ. */
export function hammingDistance(x: ArrayLike<number>, y: ArrayLike<number>): number {
  if (x.length !== y.length) throw new InputError(`expected words of one length, got ${x.length} and ${y.length}`);
  let distance = 0;
  for (let i = 0; i < x.length; i++) if (x[i] !== y[i]) distance++;
  return distance;
}
