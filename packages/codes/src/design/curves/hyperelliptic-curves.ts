/**
 * A seeded search among y^2 = u^2 + c V(x), or y^2 + y = c V(x) in characteristic 2, for V with 2g + 1 roots in the
 * field. Two points lie above nearly each root, and above the other values of x by chance.
 */
import { seededRandom } from "@agcodes/finite-fields";
import { checkpoint } from "@agcodes/finite-fields/internal";
import { type Polynomial, polynomialRing } from "@agcodes/polynomials";
import { DESIGN_SEARCH } from "../../tuning.js";
import { type FieldTables, quadraticCharacter } from "./field-tables.js";
import { type Candidate, cabShape, type Lead, serreBound } from "./leads.js";

function search(tables: FieldTables, genus: number, wanted: number): Candidate | undefined {
  const { field } = tables;
  const { order, add, mul } = field;
  const ring = polynomialRing(field);
  const character = quadraticCharacter(tables);
  const random = seededRandom(genus);
  const isEven = field.characteristic === 2;
  const elements = new Uint32Array(order).map((_, x) => x);
  const isSmooth = (f: Polynomial): boolean => isEven || ring.gcd(f, ring.derivative(f)).length === 1;
  const factors = tables.powers().subarray(0, DESIGN_SEARCH.hyperellipticFactors);
  const curves = Math.min(DESIGN_SEARCH.hyperellipticCurves, DESIGN_SEARCH.hyperellipticValues / order);
  let best: Candidate | undefined;
  for (let tried = 0; tried < curves; tried += DESIGN_SEARCH.hyperellipticFactors) {
    checkpoint();
    const roots = new Set<number>();
    while (roots.size <= 2 * genus) roots.add(random.below(order));
    const vanishing = ring.fromRoots([...roots]);
    const square = isEven ? ring.zero : ring.pow(ring.random(genus + 1, random), 2);
    const vanishingValues = ring.evaluateAll(vanishing, elements);
    const squareValues = ring.evaluateAll(square, elements);
    for (const c of factors) {
      let places = order + 1;
      for (let x = 0; x < order; x++) places += character(add(squareValues[x], mul(c, vanishingValues[x])));
      if (places <= (best?.places ?? 0)) continue;
      const f = ring.add(square, ring.scale(vanishing, c));
      if (!isSmooth(f)) continue;
      const text = ring.format(f).replaceAll(" ", "");
      best = { curve: { family: "hyperelliptic", q: order, f: text, ...(isEven && { h: 1 }) }, places };
      if (places >= wanted) return best;
    }
  }
  return best;
}

export function hyperellipticLeads(tables: FieldTables): Lead[] {
  const { order } = tables.field;
  if (order > DESIGN_SEARCH.hyperellipticFieldOrder) return [];
  return DESIGN_SEARCH.hyperellipticGenera
    .filter((genus) => 2 * genus < order)
    .map((genus) => {
      const byChance = Math.ceil(DESIGN_SEARCH.hyperellipticDeviations * Math.sqrt(order));
      const mostPlaces = Math.min(serreBound(order, genus), 2 * order + 1, order + 2 * genus + 2 + byChance);
      const find: Lead["find"] = (wanted) => search(tables, genus, Math.min(wanted, mostPlaces));
      return { ...cabShape(2, 2 * genus + 1), mostPlaces, find };
    });
}
