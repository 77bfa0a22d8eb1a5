/** The search for an elliptic curve with enough points. */
import type { Field } from "@agcodes/finite-fields";
import { checkpoint, tabulate } from "@agcodes/finite-fields/internal";
import { DESIGN_SEARCH } from "../../tuning.js";
import { frobeniusTrace, twisted, type Weierstrass } from "./elliptic-count.js";
import { type FieldTables, quadraticCharacter } from "./field-tables.js";
import { type Candidate, cabShape, divisorsOf, type Lead, serreBound } from "./leads.js";

const ZERO: Weierstrass = { a1: 0, a3: 0, a2: 0, a: 0, b: 0 };

/** The curves with the j-invariants 0 and 1728, which have more twists than the quadratic one. */
function specialCurves(field: Field): Weierstrass[] {
  const units = tabulate(4, (i) => field.pow(field.primitiveElement, i));
  // One of these has a trace that is not zero, whatever it is first multiplied by.
  const terms = [0, ...tabulate(field.degree, (i) => field.characteristic ** i)];
  if (field.characteristic === 2) return units.flatMap((a3) => terms.map((a) => ({ ...ZERO, a3, a })));
  if (field.characteristic === 3) return units.flatMap((a) => terms.map((b) => ({ ...ZERO, a, b })));
  return units.flatMap((unit) => [
    { ...ZERO, b: unit },
    { ...ZERO, a: unit },
  ]);
}

/** As c runs through the nonzero elements, these have each other j-invariant. Undefined for the singular one. */
function generalCurve(field: Field, c: number): Weierstrass | undefined {
  if (field.characteristic === 2) return { ...ZERO, a1: 1, b: c };
  if (field.characteristic === 3) return { ...ZERO, a2: 1, b: c };
  return field.mul(field.fromInteger(4), c) === field.fromInteger(-27) ? undefined : { ...ZERO, a: c, b: c };
}

/** All curves up to a quadratic twist. Those over subfields come first, since the supersingular ones are among them. */
function* curvesUpToTwist(field: Field): Generator<Weierstrass | undefined> {
  yield* specialCurves(field);
  for (const degree of divisorsOf(field.degree)) {
    const units = field.characteristic ** degree - 1;
    const generator = field.pow(field.primitiveElement, (field.order - 1) / units);
    for (let i = 0; i < units; i++) yield generalCurve(field, field.pow(generator, i));
  }
}

/** The most points of any elliptic curve over the field, by the theorem of Deuring and Waterhouse. */
function mostPoints({ order, characteristic, degree }: Field): number {
  const bound = serreBound(order, 1);
  const isExceptional = degree >= 3 && degree % 2 === 1 && (bound - order - 1) % characteristic === 0;
  return isExceptional ? bound - 1 : bound;
}

function search(tables: FieldTables, wanted: number): Candidate {
  const { field } = tables;
  const character = quadraticCharacter(tables);
  let best = { curve: ZERO, trace: 0, places: 0 };
  let tried = 0;
  for (const curve of curvesUpToTwist(field)) {
    if (best.places >= wanted || tried * field.order ** 0.25 > DESIGN_SEARCH.ellipticSteps) break;
    checkpoint();
    tried++;
    if (!curve) continue;
    const trace = frobeniusTrace(field, character, curve);
    const places = field.order + 1 + Math.abs(trace);
    if (places > best.places) best = { curve, trace, places };
  }
  const basis = tabulate(field.degree, (i) => field.characteristic ** i);
  const nonResidue = [field.primitiveElement, ...basis].find((d) => character(d) < 0) as number;
  const curve = best.trace > 0 ? twisted(field, best.curve, nonResidue) : best.curve;
  const coefficients = Object.fromEntries(Object.entries(curve).filter(([, value]) => value !== 0));
  return { curve: { family: "elliptic", q: field.order, ...coefficients }, places: best.places };
}

export function ellipticLead(tables: FieldTables): Lead {
  const mostPlaces = mostPoints(tables.field);
  return { ...cabShape(2, 3), mostPlaces, find: (wanted) => search(tables, Math.min(wanted, mostPlaces)) };
}
