/** The ways to describe a code on the page: by a family, by an equation, or by a whole specification. */
import { CODE_FAMILIES } from "@agcodes/codes";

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
  readonly fields: readonly FormField[];
  readonly example: Readonly<Record<string, string>>;
}

/** The name of a source, and what is typed in its fields. */
export interface CodeForm {
  readonly source: string;
  readonly values: Readonly<Record<string, string>>;
}

const EXPRESSIONS = ["f", "h", "modulus"];

const FAMILIES = CODE_FAMILIES.map(({ name, title, description, parameters, example }): CodeSource => {
  const pairs = example.slice(name.length + 1).split(",");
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
  return { name, title, description, fields, example: values };
});

const EQUATION: CodeSource = {
  name: "equation",
  title: "Your own equation",
  description: "Any absolutely irreducible plane curve. The letter a is a root of the field's modulus.",
  fields: [
    { name: "equation", label: "Equation", description: "in x and y", wide: true },
    { name: "order", label: "Field", description: "its order, a prime power", wide: true },
    {
      name: "divisor",
      label: "Divisor",
      description: 'm for m P∞, or [{"place": [0, 0], "multiplicity": 3}, …]',
      wide: true,
    },
    ...FAMILIES[0].fields
      .filter(({ name }) => name === "n" || name === "modulus")
      .map((field) => ({ ...field, optional: true })),
  ],
  example: { equation: "y^2 + y = x^5", order: "16", divisor: "11" },
};

const SPECIFICATION: CodeSource = {
  name: "json",
  title: "A JSON specification",
  description: "All that the command line takes: standard forms, chosen points, multipliers, duals.",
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

export const CODE_SOURCES: readonly CodeSource[] = [...FAMILIES, EQUATION, SPECIFICATION];

/** The Hermitian family, unless the name is that of another source. */
export function sourceNamed(name: string | null): CodeSource {
  return CODE_SOURCES.find((source) => source.name === name) ?? sourceNamed("hermitian");
}

export const exampleForm = ({ name, example }: CodeSource): CodeForm => ({ source: name, values: example });
