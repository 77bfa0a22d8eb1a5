/** Named families of curves. Those whose standard form is known are built from it. */
import { type Field, GF, InputError } from "@agcodes/finite-fields";
import {
  checkInteger,
  frozenCopy,
  mustBe,
  quoted,
  suggestion,
  tabulate,
  within,
  wrongArgument,
} from "@agcodes/finite-fields/internal";
import type { CurveDefinition, FamilySpecification } from "./definition.js";
import {
  defineElliptic,
  defineHyperelliptic,
  defineKlein,
  defineSuzuki,
  knownForm,
  type ParameterValues,
} from "./family-members.js";
import { definePlaneCurve } from "./plane.js";
import { defineTower } from "./tower.js";

/** A parameter of a family of curves. */
export interface FamilyParameter {
  /** Its key in a specification. */
  readonly name: string;
  /** What it stands for, in a few words. */
  readonly description: string;
  /** Without one, the parameter must be given. */
  readonly default?: number | string;
}

/** A named family of curves, as a menu or a help text shows it. */
export interface CurveFamily {
  /** The value of `family` in a specification. */
  readonly name: string;
  /** Its name in the literature. */
  readonly title: string;
  /** Its equations and main invariants. */
  readonly description: string;
  /** The parameters that choose a member. */
  readonly parameters: readonly FamilyParameter[];
}

interface Family extends CurveFamily {
  /** The degree of the field over GF(q). */
  degree(values: ParameterValues): number;
  define(field: Field, q: number, values: ParameterValues): CurveDefinition;
}

const FIELD_ORDER: FamilyParameter = { name: "q", description: "the order of the field" };
const PRIME_POWER: FamilyParameter = { name: "q", description: "a prime power" };

const coefficient = (name: string, monomial: string): FamilyParameter => ({
  name,
  description: `the coefficient of ${monomial}`,
  default: 0,
});

const FAMILIES: readonly Family[] = [
  {
    name: "rs",
    title: "Reed-Solomon",
    description: "The line over GF(q), with the one coordinate x.",
    parameters: [FIELD_ORDER],
    degree: () => 1,
    define: (field) => knownForm(field, { x: 1 }, []),
  },
  {
    name: "elliptic",
    title: "Elliptic",
    description: "y^2 + a1 xy + a3 y = x^3 + a2 x^2 + a x + b over GF(q).",
    parameters: [
      FIELD_ORDER,
      coefficient("a", "x"),
      { name: "b", description: "the constant term", default: 0 },
      coefficient("a1", "xy"),
      coefficient("a2", "x^2"),
      coefficient("a3", "y"),
    ],
    degree: () => 1,
    define: defineElliptic,
  },
  {
    name: "hyperelliptic",
    title: "Hyperelliptic",
    description: "y^2 + h(x) y = f(x) over GF(q). Of two places at infinity, the first counts.",
    parameters: [
      FIELD_ORDER,
      { name: "f", description: "a polynomial in x" },
      { name: "h", description: "a polynomial in x", default: 0 },
    ],
    degree: () => 1,
    define: defineHyperelliptic,
  },
  {
    name: "hermitian",
    title: "Hermitian",
    description: "y^q + y = x^(q+1) over GF(q^2): genus q(q-1)/2, q^3 + 1 rational places.",
    parameters: [PRIME_POWER],
    degree: () => 2,
    define: (field, q) => definePlaneCurve(field, `y^${q} + y = x^${q + 1}`),
  },
  {
    name: "norm-trace",
    title: "Norm-trace",
    description: "Tr(y) = N(x) from GF(q^r) to GF(q): q^(2r-1) + 1 rational places.",
    parameters: [PRIME_POWER, { name: "r", description: "the degree of the extension, at least 2" }],
    degree: ({ r }) => checkInteger("r", r as number, 2),
    define(field, q, { r }) {
      const trace = tabulate(Number(r), (i) => (i === 0 ? "y" : `y^${q ** i}`)).reverse();
      return definePlaneCurve(field, `${trace.join(" + ")} = x^${(field.order - 1) / (q - 1)}`);
    },
  },
  {
    name: "klein",
    title: "Klein quartic",
    description:
      "u^3 v + v^3 + u = 0 over GF(q), in the coordinates (v, uv, u^2 v): genus 3, 24 rational places for q = 8.",
    parameters: [{ ...FIELD_ORDER, default: 8 }],
    degree: () => 1,
    define: defineKlein,
  },
  {
    name: "suzuki",
    title: "Suzuki",
    description: "y^q + y = x^r (x^q + x) over GF(q), q = 2r^2: genus r(q-1), q^2 + 1 rational places.",
    parameters: [{ name: "q", description: "the order of the field: 8, 32 or 128" }],
    degree: () => 1,
    define: defineSuzuki,
  },
  {
    name: "gk",
    title: "Giulietti-Korchmaros",
    description: "x^q + x = y^(q+1), y^(q^2) - y = z^(q^2-q+1) over GF(q^6): q^8 - q^6 + q^5 + 1 rational places.",
    parameters: [PRIME_POWER],
    degree: () => 6,
    define: (field, q) =>
      knownForm(field, { x: q ** 3 + 1, y: q ** 3 - q * q + q, z: q ** 3 }, [
        `x^${q} + x = y^${q + 1}`,
        `y^${q * q} - y = z^${q * q - q + 1}`,
      ]),
  },
  {
    name: "tq",
    title: "T_q",
    description:
      "y^q + y = x^q / (x^(q-1) + 1) over GF(q^2): genus (q-1)^2, q^3 - q^2 + 2q rational places. Infinity is the pole of x.",
    parameters: [PRIME_POWER],
    degree: () => 2,
    define: (field, q) => ({
      ...definePlaneCurve(field, `(y^${q} + y)*(x^${q - 1} + 1) = x^${q}`),
      prefersPoleOfX: true,
    }),
  },
  {
    name: "tower",
    title: "Garcia-Stichtenoth tower",
    description:
      "A level of the tower over GF(q^2), in standard form. Level 1 is the line, and level 2 the Hermitian curve.",
    parameters: [PRIME_POWER, { name: "level", description: "the level, from 1" }],
    degree: () => 2,
    define: (field, q, { level }) => defineTower(field, q, level as number),
  },
];

/** The families that `familyCurve` builds, with their parameters. */
export const CURVE_FAMILIES: readonly CurveFamily[] = frozenCopy(
  FAMILIES.map(({ name, title, description, parameters }) => ({ name, title, description, parameters })),
);

function familyNamed(name: string): Family {
  const family = FAMILIES.find((candidate) => candidate.name === name);
  if (family) return family;
  const names = FAMILIES.map((candidate) => candidate.name);
  if (typeof name !== "string") throw mustBe('"family"', `one of ${names.join(", ")}`, name);
  throw new InputError(`unknown family ${quoted(name)}: ${suggestion(name, names)}`);
}

/** The given values of a family's parameters, and the defaults of the others. */
function parameterValues(family: Family, given: ParameterValues): ParameterValues {
  const names = family.parameters.map((parameter) => parameter.name);
  const unknown = Object.keys(given).find((key) => !names.includes(key));
  if (unknown !== undefined) {
    throw new InputError(
      `unknown parameter ${quoted(unknown)} of the family ${family.name}: ${suggestion(unknown, names)}`,
    );
  }
  const values: Record<string, number | string> = {};
  for (const { name, description, default: fallback } of family.parameters) {
    const value = given[name] ?? fallback;
    if (value === undefined)
      throw new InputError(`the family ${family.name} needs the parameter ${name}, ${description}`);
    values[name] = value;
  }
  return values;
}

interface FamilyMember {
  readonly family: Family;
  readonly values: ParameterValues;
  readonly q: number;
  readonly fieldOrder: number;
}

function readMember(specification: FamilySpecification): FamilyMember {
  if (typeof specification !== "object" || specification === null) {
    const example = '{ family: "hermitian", q: 4 }';
    throw wrongArgument(`a family and its parameters, such as ${example}`, specification);
  }
  const { family: name, ...given } = specification;
  const family = familyNamed(name);
  const values = parameterValues(family, given);
  const q = within("q", () => GF(values.q as number)).order;
  return { family, values, q, fieldOrder: q ** family.degree(values) };
}

/** The order of the field that a member of a family is defined over. */
export function familyFieldOrder(specification: FamilySpecification): number {
  return readMember(specification).fieldOrder;
}

export function defineFamily(field: Field, specification: FamilySpecification): CurveDefinition {
  const { family, values, q, fieldOrder } = readMember(specification);
  if (field.order !== fieldOrder) {
    throw new InputError(`this ${family.name} curve is defined over GF(${fieldOrder}), got ${field}`);
  }
  return { ...family.define(field, q, values), specification: { ...specification } };
}
