/** The ways to describe a code on the page: by a family, by an equation, or by a whole specification. */
import {
  CLASSICAL_FAMILIES,
  CODE_FAMILIES,
  type CodeFamily,
  type CodeSpecification,
  type LinearCodeSpecification,
} from "@agcodes/codes";

/** The page draws every position. */
export const LENGTH_LIMIT = 4096;

export interface FormField {
  readonly name: string;
  readonly label: string;
  readonly description: string;
  readonly optional?: boolean;
  /** Whether it takes a row of its own. */
  readonly wide?: boolean;
}

export interface CodeSource {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  /** The heading that it stands under in the list. */
  readonly group: string;
  /** The family of the shorthand that its fields make up, if they make one. */
  readonly family?: string;
  readonly fields: readonly FormField[];
  readonly example: Readonly<Record<string, string>>;
}

/** The name of a source, and what is typed in its fields. */
export interface CodeForm {
  readonly source: string;
  readonly values: Readonly<Record<string, string>>;
}

const EXPRESSIONS = ["f", "g", "h", "modulus"];
const GROUPS = { curves: "On a curve", classical: "Classical codes and subcodes", own: "Your own" };

/** In place of the library's examples, whose messages are too short for a word of text. */
const LONGER_EXAMPLES: Readonly<Record<string, string>> = {
  bch: "bch:q=2,n=127,d=21",
  cyclic: "cyclic:q=2,n=127,g=0x2c98011d8b04d",
  goppa: "goppa:q=128,g=x^9+x+1",
  alternant: "alternant:q=128,r=15",
};

function familySource({ name, title, description, parameters, example }: CodeFamily, group: string): CodeSource {
  const pairs = (LONGER_EXAMPLES[name] ?? example).slice(name.length + 1).split(",");
  const values: Record<string, string> = Object.fromEntries(pairs.map((pair) => pair.split("=")));
  const fields = parameters.map(
    (parameter): FormField => ({
      name: parameter.name,
      label: parameter.name,
      description: parameter.description,
      optional: !(parameter.name in values),
      wide: EXPRESSIONS.includes(parameter.name),
    }),
  );
  return { name, title, description, group, family: name, fields, example: values };
}

const FAMILIES = CODE_FAMILIES.map((family) => familySource(family, GROUPS.curves));
const CLASSICAL = CLASSICAL_FAMILIES.map((family) => familySource(family, GROUPS.classical));

const SUBFIELD = CODE_FAMILIES.filter(({ name }) => name === "hermitian").map(
  (family): CodeSource => ({
    ...familySource({ ...family, example: "hermitian:q=4,m=50,subfield=4" }, GROUPS.classical),
    name: "subfield",
    title: "Subfield subcode",
    description: "The words of a Hermitian code over a subfield. Other curves have this under “More options”.",
  }),
);

const EQUATION: CodeSource = {
  name: "equation",
  title: "Your own equation",
  description: "Any absolutely irreducible curve. The letter a is a root of the field's modulus.",
  group: GROUPS.own,
  fields: [
    { name: "equation", label: "Equation", description: "in any letters, or several with commas between", wide: true },
    { name: "order", label: "Field", description: "its order, a prime power", wide: true },
    { name: "divisor", label: "Divisor", description: "such as 9*[0, 0] + 2*[1, 2], or m for m P∞", wide: true },
    { name: "variables", label: "Variables", description: "in order, such as u, v, w", optional: true },
    ...FAMILIES[0].fields
      .filter(({ name }) => ["n", "modulus", "subfield"].includes(name))
      .map((field) => ({ ...field, optional: true })),
  ],
  example: { equation: "y^2 + y = x^5", order: "16", divisor: "11" },
};

const SPECIFICATION: CodeSource = {
  name: "json",
  title: "A JSON specification",
  description: "All that the command line takes: standard forms, chosen points, matrices, duals.",
  group: GROUPS.own,
  fields: [{ name: "json", label: "Specification", description: "as in a downloaded file", wide: true }],
  example: {
    json: `{
  "field": { "order": 16 },
  "curve": "y^4 + y = x^5",
  "divisor": [
    { "place": "infinity",
      "multiplicity": 12 },
    { "place": [0, 0],
      "multiplicity": 5 }
  ]
}`,
  },
};

export const CODE_SOURCES: readonly CodeSource[] = [...FAMILIES, ...CLASSICAL, ...SUBFIELD, EQUATION, SPECIFICATION];

/** The Hermitian family, unless the name is that of another source. */
export function sourceNamed(name: string | null): CodeSource {
  return CODE_SOURCES.find((source) => source.name === name) ?? sourceNamed("hermitian");
}

export const exampleForm = ({ name, example }: CodeSource): CodeForm => ({ source: name, values: example });

/** The fields of a family or an equation where they can hold the specification, and otherwise its JSON. */
export function formOfSpecification(specification: LinearCodeSpecification): CodeForm {
  const { field, curve, divisor, points, ...others } = specification as CodeSpecification;
  const json = { source: "json", values: { json: JSON.stringify(specification, null, 1) } };
  const isPlain = typeof divisor === "number" && typeof points === "number" && field?.modulus === undefined;
  if (!isPlain || Object.keys(others).length > 0) return json;
  const n = String(points);
  if (typeof curve === "string") {
    return { source: "equation", values: { equation: curve, order: String(field?.order), divisor: `${divisor}`, n } };
  }
  if (!("family" in curve)) return json;
  const { family, ...parameters } = curve;
  const size = family === "rs" ? { k: divisor + 1 } : { m: divisor };
  const entries = Object.entries({ ...parameters, ...size, n }).map(([name, value]) => [name, String(value)]);
  return { source: family, values: Object.fromEntries(entries) };
}
