/** The families that shorthands name, with their parameters. */
import { InputError } from "@agcodes/finite-fields";
import { frozenCopy, quoted, suggestion } from "@agcodes/finite-fields/internal";
import { CURVE_FAMILIES, type CurveFamily, type FamilyParameter } from "@agcodes/function-fields";

/** A family that a shorthand can name. */
export interface CodeFamily extends CurveFamily {
  /** Those of the curve, and then those of the code. */
  readonly parameters: readonly (FamilyParameter & { readonly optional?: boolean })[];
  /** A shorthand. */
  readonly example: string;
}

const EXAMPLES: Readonly<Record<string, string>> = {
  rs: "q=251,n=250,k=70",
  elliptic: "q=101,a=1,b=0,m=20",
  hyperelliptic: "q=31,f=x^5+2*x+5,m=10",
  hermitian: "q=4,m=15",
  "norm-trace": "q=2,r=3,m=11",
  klein: "q=8,m=13",
  suzuki: "q=8,m=13",
  gk: "q=2,m=40",
  tq: "q=4,m=15",
  tower: "q=3,level=3,m=58",
};

/** The parameter that gives a family's divisor. */
export function sizeParameter(family: string): FamilyParameter {
  if (family === "rs") return { name: "k", description: "the dimension" };
  return { name: "m", description: "the multiple of the place at infinity" };
}

const DIMENSION = { name: "k", description: "the dimension, in place of m", optional: true };
const POINTS = { name: "n", description: "the number of points, by default all", optional: true };
const LOCALITY = {
  name: "locality",
  description: "R, for the subcode in which each symbol follows from R others; k is then its dimension",
  optional: true,
};
const MODULUS = { name: "modulus", description: "the field's modulus, by default Conway's", optional: true };
const DUAL = { name: "dual", description: "true for the dual code", optional: true };
const SUBFIELD = { name: "subfield", description: "r, for the words over GF(r)", optional: true };
const TRACE = { name: "trace", description: "r, for the traces to GF(r)", optional: true };
const LENGTH_CHANGES = [
  { name: "shorten", description: "the number of positions at the start to set to zero and leave out", optional: true },
  { name: "extend", description: "true for one more symbol, which makes the sum zero", optional: true },
];
const FIELD_ORDER = { name: "q", description: "the order of the field" };
const FIRST = { name: "first", description: "the exponent of the first root", default: 1 };
const SYMBOL_FIELD = { ...SUBFIELD, description: "the order of the symbols' field, by default the characteristic" };

function codeFamily(family: CurveFamily): CodeFamily {
  const parameters = [
    ...family.parameters,
    sizeParameter(family.name),
    ...(family.name === "rs" ? [] : [DIMENSION]),
    { name: "d", description: "the distance of an improved code, in place of the divisor", optional: true },
    POINTS,
    LOCALITY,
    MODULUS,
    DUAL,
    SUBFIELD,
    TRACE,
    { name: "cartier", description: "r, for the Cartier code over GF(r)", optional: true },
    ...LENGTH_CHANGES,
  ];
  return frozenCopy({ ...family, parameters, example: `${family.name}:${EXAMPLES[family.name]}` });
}

/** The families of codes on curves, which `buildCode` takes as shorthands. */
export const CODE_FAMILIES: readonly CodeFamily[] = Object.freeze(CURVE_FAMILIES.map(codeFamily));

/** The families of classical codes, which `buildLinearCode` takes as shorthands beside the `CODE_FAMILIES`. */
export const CLASSICAL_FAMILIES: readonly CodeFamily[] = Object.freeze(
  [
    {
      name: "cyclic-rs",
      title: "Cyclic Reed-Solomon",
      description:
        "The Reed-Solomon code of the standards: c_0 x^(n-1) + ... + c_(n-1) has the roots a^(step (first + i)), and the message is the first k symbols. An rs word lists the values of a polynomial instead.",
      parameters: [
        FIELD_ORDER,
        { name: "n", description: "the length, by default q - 1; less shortens the code", optional: true },
        { name: "k", description: "the dimension" },
        FIRST,
        { name: "step", description: "the exponent between two roots, coprime to q - 1", default: 1 },
        { ...MODULUS, description: "the field's modulus, by default Conway's; a needs n distinct powers" },
        DUAL,
        SUBFIELD,
        TRACE,
        ...LENGTH_CHANGES,
      ],
      example: "cyclic-rs:q=256,n=255,k=223",
    },
    {
      name: "bch",
      title: "BCH",
      description:
        "The words over GF(q) with the d - 1 roots b^(first + i), where b has the order n in the least GF(Q).",
      parameters: [
        FIELD_ORDER,
        { name: "n", description: "the length, coprime to q" },
        { name: "d", description: "the designed distance", optional: true },
        { name: "t", description: "the number of errors to correct, in place of d", optional: true },
        { name: "k", description: "the dimension before any shortening, in place of d", optional: true },
        FIRST,
        { ...MODULUS, description: "the modulus of GF(Q), by default Conway's" },
        DUAL,
        SUBFIELD,
        TRACE,
        ...LENGTH_CHANGES,
      ],
      example: "bch:q=2,n=31,t=3",
    },
    {
      name: "goppa",
      title: "Goppa",
      description:
        "The classical code of a polynomial over GF(q), on the elements that are no roots. For study, not for secrets.",
      parameters: [
        FIELD_ORDER,
        { name: "g", description: "a polynomial in x" },
        POINTS,
        SYMBOL_FIELD,
        MODULUS,
        DUAL,
        TRACE,
        ...LENGTH_CHANGES,
      ],
      example: "goppa:q=64,g=x^9+1",
    },
    {
      name: "alternant",
      title: "Alternant",
      description: "The words over a subfield of GF(q) that are orthogonal to 1, x, ..., x^(r-1) on the elements.",
      parameters: [
        FIELD_ORDER,
        { name: "r", description: "the number of checks over GF(q)" },
        POINTS,
        SYMBOL_FIELD,
        MODULUS,
        DUAL,
        TRACE,
        ...LENGTH_CHANGES,
      ],
      example: "alternant:q=32,r=7",
    },
    {
      name: "cyclic",
      title: "Cyclic",
      description: "The words c_0 x^(n-1) + ... + c_(n-1) that are multiples of g. The message is the first k symbols.",
      parameters: [
        FIELD_ORDER,
        { name: "n", description: "the length before any shortening" },
        { name: "g", description: "a divisor of x^n - 1, as text or as the integer with its coefficients in base q" },
        MODULUS,
        DUAL,
        SUBFIELD,
        TRACE,
        ...LENGTH_CHANGES,
      ],
      example: "cyclic:q=2,n=23,g=0xc75",
    },
  ].map(frozenCopy),
);

function matrixFamily(name: string, title: string, description: string): CodeFamily {
  const parameters = [
    FIELD_ORDER,
    { name: "file", description: "rows written as words, alist, MatrixMarket, or what agcodes matrix prints" },
    { name: "base", description: "2, 10 or 16: the base of the file's bare digits", optional: true },
    MODULUS,
    DUAL,
    SUBFIELD,
    TRACE,
    ...LENGTH_CHANGES,
  ];
  return frozenCopy({ name, title, description, parameters, example: `${name}:q=2,file=matrix.txt` });
}

/** The shorthands that name a file, which only the command line opens. */
export const MATRIX_FAMILIES: readonly CodeFamily[] = [
  matrixFamily("generator", "Generator matrix", "The code that the rows in a file span."),
  matrixFamily("checks", "Parity-check matrix", "The words that are orthogonal to the rows in a file."),
];

/** The shorthands of codes in standards. QR, Data Matrix and DVB-S2 have other lengths for other sizes and rates. */
export const STANDARD_CODES: readonly {
  /** The standard, and which of its codes this is. */
  readonly name: string;
  /** For `buildLinearCode`. */
  readonly shorthand: string;
}[] = Object.freeze(
  [
    { name: "QR, version 1-M", shorthand: "cyclic-rs:q=256,n=26,k=16,first=0,modulus=0x11d" },
    { name: "Data Matrix, 10 x 10", shorthand: "cyclic-rs:q=256,n=8,k=3,first=1,modulus=0x12d" },
    { name: "DVB", shorthand: "cyclic-rs:q=256,n=204,k=188,first=0,modulus=0x11d" },
    { name: "CCSDS, conventional basis", shorthand: "cyclic-rs:q=256,n=255,k=223,first=112,step=11,modulus=0x187" },
    { name: "Ethernet (544, 514)", shorthand: "cyclic-rs:q=1024,n=544,k=514,first=0,modulus=0x409" },
    { name: "DVB-S2, BCH at rate 1/2", shorthand: "bch:q=2,n=65535,t=12,modulus=0x1002d,shorten=33135" },
    { name: "POCSAG", shorthand: "cyclic:q=2,n=31,g=0x769,extend=true" },
    { name: "QR, format bits", shorthand: "cyclic:q=2,n=15,g=0x537" },
  ].map((standard) => Object.freeze(standard)),
);

export function findFamily(name: string): CodeFamily {
  const families = [...CODE_FAMILIES, ...CLASSICAL_FAMILIES, ...MATRIX_FAMILIES];
  const family = families.find((candidate) => candidate.name === name);
  if (family) return family;
  const names = families.map((candidate) => candidate.name);
  throw new InputError(`unknown family ${quoted(name)}: ${suggestion(name, names)}`);
}
