/** The members of the families over a field. T_q is left out: the Hermitian curve has more points in a lower genus. */
import type { Field } from "@agcodes/finite-fields";
import { tabulate } from "@agcodes/finite-fields/internal";
import { CURVE_LIMITS, type CurveSpecification, familyCurve } from "@agcodes/function-fields";
import { DESIGN_SEARCH } from "../../tuning.js";
import { cabShape, divisorsOf, knownLead, type Lead, serreBound } from "./leads.js";

export function lineLead({ order }: Field): Lead {
  return knownLead(cabShape(1, 1), order + 1, () => ({ family: "rs", q: order }));
}

/** The q with q^degree elements in the field, if there is one. */
function subfieldOrder(field: Field, degree: number): number[] {
  return field.degree % degree === 0 ? [field.characteristic ** (field.degree / degree)] : [];
}

/** For the degree 2 it is the Hermitian curve. */
function normTraceLeads(field: Field): Lead[] {
  return divisorsOf(field.degree)
    .slice(1)
    .flatMap((r) => {
      const [q] = subfieldOrder(field, r);
      if (q ** (r - 1) > CURVE_LIMITS.poleOrder) return [];
      const shape = cabShape(q ** (r - 1), (field.order - 1) / (q - 1));
      const places = q ** (2 * r - 1) + 1;
      const curve: CurveSpecification = r === 2 ? { family: "hermitian", q } : { family: "norm-trace", q, r };
      return [knownLead(shape, places, () => curve)];
    });
}

function kleinLeads(field: Field): Lead[] {
  if (field.characteristic === 7 || field.order > DESIGN_SEARCH.kleinFieldOrder) return [];
  const curve = { family: "klein", q: field.order };
  const find: Lead["find"] = () => ({ curve, places: familyCurve(curve, field).countRationalPlaces() });
  return [{ genus: 3, rank: 3, aperySet: [0, 5, 7], mostPlaces: serreBound(field.order, 3), find }];
}

/** The Suzuki curve, and its quotients A(y) = x^r (x^q + x) by subgroups of the translations of y. */
function suzukiLeads(field: Field): Lead[] {
  const q = field.order;
  const r = Math.sqrt(q / 2);
  if (field.characteristic !== 2 || !Number.isInteger(r) || r < 2 || q > CURVE_LIMITS.poleOrder) return [];
  const ranks = divisorsOf(q / 2, DESIGN_SEARCH.normalisedRank).slice(1);
  const quotients = ranks
    .filter((rank) => rank * (q + r) <= CURVE_LIMITS.planeSize)
    .map((rank) => {
      // The integers below a power of 2 are an additive group.
      const factors = tabulate(rank - 1, (i) => `(y + ${field.format(i + 1)})`);
      const equation = `y*${factors.join("*")} = x^${r}*(x^${q} + x)`;
      return knownLead({ genus: r * (rank - 1), rank }, rank * q + 1, () => equation);
    });
  return [knownLead({ genus: r * (q - 1), rank: q }, q * q + 1, () => ({ family: "suzuki", q })), ...quotients];
}

function giuliettiKorchmarosLead(q: number): Lead {
  const shape = { genus: ((q ** 3 + 1) * (q * q - 2)) / 2 + 1, rank: q ** 3 - q * q + q };
  return knownLead(shape, q ** 8 - q ** 6 + q ** 5 + 1, () => ({ family: "gk", q }));
}

/** A level from the third on, with the genus and the places that Garcia and Stichtenoth give. */
function towerLead(q: number, level: number): Lead {
  const rank = q ** (level - 1);
  const root = q ** Math.floor(level / 2);
  const deficit = level % 2 === 1 ? (q + 2) * root : ((q + 3) * root) / 2 + root / q;
  const genus = q * rank + rank - deficit + 1;
  let unsplit = 2 * q;
  if (q % 2 === 0 && level >= 4) unsplit = level === 4 ? q * q + q : 2 * q * q;
  const places = (q * q - 1) * rank + unsplit;
  return {
    ...knownLead({ genus, rank }, places, () => ({ family: "tower", q, level })),
    work: rank ** 2 * 2 ** (2 * level),
  };
}

function towerLeads(q: number): Lead[] {
  const levels = tabulate(CURVE_LIMITS.towerLevel - 2, (i) => i + 3);
  return levels.filter((level) => q ** (level - 1) <= CURVE_LIMITS.towerRank).map((level) => towerLead(q, level));
}

export function namedLeads(field: Field): Lead[] {
  const giuliettiKorchmaros = subfieldOrder(field, 6).map(giuliettiKorchmarosLead);
  return [
    lineLead(field),
    ...normTraceLeads(field),
    ...kleinLeads(field),
    ...suzukiLeads(field),
    ...giuliettiKorchmaros.filter(({ rank }) => rank <= CURVE_LIMITS.poleOrder),
    ...subfieldOrder(field, 2).flatMap(towerLeads),
  ];
}
