import { InputError } from "../errors.js";
import type { Field } from "../field/field.js";
import { toVector } from "../internal/arrays.js";
import { checkInteger, isArrayLike } from "../internal/checks.js";
import { mustBe } from "../internal/messages.js";
import { FIELD_LIMITS } from "../limits.js";
import { inWorkspace } from "../packed/open.js";
import type { Random } from "../random.js";
import type { Vector } from "./types.js";
import { checkElement, checkElements, checkField, checkRandom } from "./validation.js";

/** A checked copy of the values. */
export function vector(field: Field, values: ArrayLike<number>): Vector {
  checkField(field);
  checkElements(field, "a vector", values);
  return toVector(values);
}

/** A vector of uniform, independent elements. */
export function randomVector(field: Field, length: number, source: Random): Vector {
  checkField(field);
  checkInteger("a vector's length", length, 0, FIELD_LIMITS.matrixEntries);
  checkRandom(source);
  const values = new Uint32Array(length);
  for (let i = 0; i < length; i++) values[i] = source.below(field.order);
  return values;
}

function checkOperands(field: Field, x: ArrayLike<number>, y: ArrayLike<number>): void {
  checkField(field);
  checkElements(field, "the first vector", x);
  checkElements(field, "the second vector", y, x.length);
}

/** y + c x. */
export function addScaledVector(field: Field, y: ArrayLike<number>, c: number, x: ArrayLike<number>): Vector {
  checkOperands(field, y, x);
  checkElement(field, "the scalar", c);
  return inWorkspace(field, (workspace) => {
    const sum = workspace.put(y);
    workspace.addScaled(sum, c, workspace.put(x), x.length);
    return workspace.read(sum, x.length);
  });
}

/** x + y. */
export function addVectors(field: Field, x: ArrayLike<number>, y: ArrayLike<number>): Vector {
  return addScaledVector(field, x, 1, y);
}

/** x - y. */
export function subtractVectors(field: Field, x: ArrayLike<number>, y: ArrayLike<number>): Vector {
  checkField(field);
  return addScaledVector(field, x, field.neg(1), y);
}

/** c x. */
export function scaleVector(field: Field, c: number, x: ArrayLike<number>): Vector {
  checkField(field);
  checkElement(field, "the scalar", c);
  checkElements(field, "the vector", x);
  return inWorkspace(field, (workspace) => {
    const at = workspace.put(x);
    workspace.scale(at, c, x.length);
    return workspace.read(at, x.length);
  });
}

/** The vector of the products x_i y_i. */
export function pointwiseProduct(field: Field, x: ArrayLike<number>, y: ArrayLike<number>): Vector {
  checkOperands(field, x, y);
  const product = new Uint32Array(x.length);
  for (let i = 0; i < x.length; i++) product[i] = field.mul(x[i], y[i]);
  return product;
}

/** The sum of the products x_i y_i. */
export function innerProduct(field: Field, x: ArrayLike<number>, y: ArrayLike<number>): number {
  return pointwiseProduct(field, x, y).reduce(field.add, 0);
}

/** The number of positions at which two words differ. */
export function hammingDistance(x: ArrayLike<number>, y: ArrayLike<number>): number {
  if (!isArrayLike(x)) throw mustBe("the first word", "an array", x);
  if (!isArrayLike(y)) throw mustBe("the second word", "an array", y);
  if (x.length !== y.length) throw new InputError(`expected words of one length, got ${x.length} and ${y.length}`);
  let distance = 0;
  for (let i = 0; i < x.length; i++) if (x[i] !== y[i]) distance++;
  return distance;
}
