/** The quadratic extension K = F + θF. In it x + θy tells all points of the plane over F apart. */
import { embedding, FIELD_LIMITS, type Field, GF, LimitError, type Vector } from "@agcodes/finite-fields";
import { coordinatesOf, fromCoordinates, type PlanePoints } from "../fibres/plane-points.js";

export interface QuadraticExtension {
  readonly field: Field;
  readonly theta: number;
  /** Elements of F as elements of K. */
  lift(values: Vector): Vector;
  /** The u of each element u + θv. */
  project(values: Vector): Vector;
  /** The points (x + θy, y), whose abscissas are distinct. */
  shear(points: PlanePoints): PlanePoints;
}

export function quadraticExtension(base: Field): QuadraticExtension {
  if (base.order ** 2 > FIELD_LIMITS.order) {
    throw new LimitError(`shearing needs a quadratic extension of order below 2^31, got the field ${base}`);
  }
  const field = GF(base.order ** 2);
  const { add, sub, mul } = field;
  const theta = field.generator;
  const { map } = embedding(base, field);
  const images = Uint32Array.from({ length: base.order }, (_, c) => map(c));
  const preimages = new Map(Array.from(images, (image, c) => [image, c]));
  const lift = (values: Vector): Vector => values.map((c) => images[c]);
  // Conjugation fixes u and v, so z - conjugate(z) = v (θ - conjugate(θ)).
  const difference = (z: number): number => sub(z, field.frobenius(z, base.degree));
  const ratio = field.div(theta, difference(theta));
  const baseComponent = (z: number): number => {
    const inBase = preimages.get(z);
    if (inBase !== undefined) return inBase;
    const thetaV = mul(ratio, difference(z));
    return preimages.get(sub(z, thetaV)) as number;
  };
  return {
    field,
    theta,
    lift,
    project: (values: Vector): Vector => values.map(baseComponent),
    shear(points: PlanePoints): PlanePoints {
      const { abscissas, ordinates } = coordinatesOf(points);
      const lifted = lift(ordinates);
      const separated = lift(abscissas).map((x, j) => add(x, mul(theta, lifted[j])));
      return fromCoordinates(field, separated, lifted);
    },
  };
}
