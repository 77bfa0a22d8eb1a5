/** The residues of many forms at the same rational places. */
import type { Vector } from "@agcodes/finite-fields";
import type { Differential, PlaceList } from "@agcodes/function-fields";
import { polynomialRing } from "@agcodes/polynomials";

/**
 * A form is f dx / h(x), where f is regular at the finite places. Where h has a simple root, the residue is
 * e f(P) / h'(x(P)) for the ramification index e, and these values are found for all points at once.
 */
export function residuesAt(points: PlaceList): (form: Differential) => Vector {
  const { field, cover } = points.curve;
  const ring = polynomialRing(field);
  const places = [...points];
  const columns = points.columns();
  const [abscissas] = columns;
  const basisValues = cover.finite.basisMatrix(columns);
  const indices = places.map(({ prime }) => field.fromInteger(prime.ramification));

  return (form: Differential): Vector => {
    const { numerator, denominator } = form.coefficient.fraction;
    const coordinates = numerator.map((coordinate) => ring.evaluateAll(coordinate, abscissas));
    const denominators = ring.evaluateAll(denominator, abscissas);
    const slopes = ring.evaluateAll(ring.derivative(denominator), abscissas);
    return Uint32Array.from(places, (place, j) => {
      if (cover.isInfinite(place.prime)) return form.residue(place);
      if (denominators[j] !== 0) return 0;
      if (slopes[j] === 0) return form.residue(place);
      let value = 0;
      for (let i = 0; i < coordinates.length; i++) {
        value = field.add(value, field.mul(coordinates[i][j], basisValues.data[i * places.length + j]));
      }
      return field.div(field.mul(indices[j], value), slopes[j]);
    });
  };
}
