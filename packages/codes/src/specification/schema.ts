/** The shape of a specification. What its values mean is checked when the code is built. */
import { lazy, quoted, suggestion } from "@agcodes/finite-fields/internal";
import { CURVE_FAMILIES } from "@agcodes/function-fields";
import * as z from "zod/mini";

type Shape = Record<string, z.ZodMiniType>;

function object(shape: Record<string, z.ZodMiniType>, expected: string): z.ZodMiniType {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `unknown key ${quoted(issue.keys[0])}: ${suggestion(issue.keys[0], Object.keys(shape))}`
        : expected,
  });
}

const optionalKey = (schema: z.ZodMiniType, description: string): z.ZodMiniType =>
  z.optional(schema).register(z.globalRegistry, { description });

const PLACE_FORMS =
  '"infinity", a list of coordinates, {"zeroOf": [functions]}, a printed place or an element of the line';
/** Every place that a system prints has brackets, but for the one at infinity. */
const PRINTED_PLACE = /[([{∞]/;

/** The forms that many keys share. They are made on first use, so importing the package costs nothing. */
const common = lazy(() => {
  const integer = z.int("an integer");
  const text = z.string("text");
  const element = z.union([integer, text], 'an element, as an integer or as text such as "a^2 + 1"');
  return {
    integer,
    text,
    element,
    elements: z.array(element, "a list of elements"),
    texts: z.array(text, "a list of texts"),
    order: z.union([integer, text], 'an integer, or a power such as "2^8"'),
    modulus: z.optional(z.union([text, integer, z.array(integer)], "text, an integer, or ascending coefficients")),
  };
});

function curveKeys(): Shape {
  const { integer, text, element, elements, texts, order } = common();
  const placeForms = [z.literal("infinity"), integer, z.array(element), object({ zeroOf: texts }, "an object")];
  const place = z.union([...placeForms, text.check(z.regex(PRINTED_PLACE, PLACE_FORMS))], PLACE_FORMS);
  const point = z.union([...placeForms, text], PLACE_FORMS);
  const standardForm = object(
    { poleOrders: z.record(text, integer, "an object with a pole order for each variable"), equations: texts },
    "an object",
  );
  const family = z.catchall(z.object({ family: text }), element);
  const term = object({ place, multiplicity: integer }, 'an object with "place" and "multiplicity"');
  return {
    curve: optionalKey(
      z.union(
        [text, texts, standardForm, family],
        'an equation, a list of equations, {"poleOrders", "equations"} or {"family", ...}',
      ),
      `An equation, a list of equations, a standard form, or a family: ${CURVE_FAMILIES.map(({ name }) => name).join(", ")}.`,
    ),
    variables: optionalKey(texts, "Beside equations: the names of the coordinates, in order."),
    divisor: optionalKey(
      z.union([integer, text, z.array(term)], 'an integer, text or a list of {"place", "multiplicity"}'),
      'G, also as text such as "10*infinity - 3*[0, 0]". A number m stands for m times the place at infinity.',
    ),
    improvedDistance: optionalKey(integer, "In place of a divisor: the designed distance of a Feng-Rao improved code."),
    points: optionalKey(
      z.union([integer, z.array(point)], "a number of points or a list of places"),
      "D, or so many of all rational places outside the divisor.",
    ),
    multipliers: optionalKey(elements, "A nonzero factor for each coordinate."),
    functions: optionalKey(texts, "Only the span of these functions of L(G)."),
    locality: optionalKey(
      integer,
      "Only the span of the x^k y_i for so many lightest y_i: each symbol follows from that many others.",
    ),
    cartier: optionalKey(order, "The Cartier code of D and G over the subfield of this order."),
  };
}

function classicalKeys(): Shape {
  const { integer, text, elements, modulus } = common();
  const optionalInteger = z.optional(integer);
  const rows = z.array(elements, "a list of rows");
  const support = {
    subfield: optionalInteger,
    points: z.optional(z.union([integer, elements], "a number of points or a list of elements")),
  };
  const g = z.union([text, z.array(integer)], "a polynomial in x, as text or as ascending coefficients");
  return {
    generatorMatrix: optionalKey(rows, "In place of a curve: rows that span the code."),
    parityCheckMatrix: optionalKey(rows, "In place of a curve: rows that span the dual."),
    cyclicReedSolomon: optionalKey(
      object(
        { n: optionalInteger, k: integer, first: optionalInteger, step: optionalInteger },
        'an object with "n" and "k"',
      ),
      "In place of a curve: the words with the roots a^(step (first + i)), for i below n - k.",
    ),
    bch: optionalKey(
      object(
        { n: integer, d: optionalInteger, t: optionalInteger, k: optionalInteger, first: optionalInteger, modulus },
        'an object with "n" and "d"',
      ),
      "In place of a curve: the BCH code of length n with the designed distance d, for t errors, or of dimension k.",
    ),
    cyclic: optionalKey(
      object(
        { n: integer, g: z.union([text, integer, z.array(integer)], "text, an integer, or ascending coefficients") },
        'an object with "n" and "g"',
      ),
      "In place of a curve: the multiples of a divisor g of x^n - 1.",
    ),
    goppa: optionalKey(
      object({ g, ...support }, 'an object with "g"'),
      "In place of a curve: the classical Goppa code of the polynomial g.",
    ),
    alternant: optionalKey(
      object({ r: integer, ...support, multipliers: z.optional(elements) }, 'an object with "r"'),
      "In place of a curve: the alternant code with r checks.",
    ),
  };
}

function operationKeys(specification: z.ZodMiniType): Shape {
  const { integer, text, order } = common();
  const code = z.union([text, specification], "a specification or a shorthand");
  const twoCodes = z.array(code, "a list of two codes").check(z.length(2, "a list of two codes"));
  const positions = z.array(integer, "a list of positions");
  const flag = z.boolean("true or false");
  return {
    code: optionalKey(code, "In place of a curve: a specification or a shorthand, to apply a further operation to."),
    sum: optionalKey(twoCodes, "In place of a curve: the sum of two codes."),
    intersection: optionalKey(twoCodes, "In place of a curve: the intersection of two codes."),
    schurProduct: optionalKey(twoCodes, "In place of a curve: the Schur product of two codes."),
    constructionX: optionalKey(
      z.array(code, "a list of three codes").check(z.length(3, "a list of three codes")),
      "In place of a curve: Construction X on a code, a subcode of it, and a code for the tail.",
    ),
    dual: optionalKey(flag, "True for the dual of the code that the keys above describe."),
    subfield: optionalKey(order, "The words over the subfield of this order. It follows dual, as do the keys below."),
    trace: optionalKey(order, "The traces to the subfield of this order."),
    puncture: optionalKey(positions, "Positions to leave out, counted from 0."),
    shorten: optionalKey(
      z.union([integer, positions], "a number of positions or a list of them"),
      "Positions to set to zero and leave out, counted from 0, or so many at the start.",
    ),
    shortenFirst: optionalKey(integer, "The same as a number under shorten."),
    hermitianDual: optionalKey(flag, "True for the Hermitian dual."),
    hull: optionalKey(
      z.enum(["euclidean", "hermitian"], '"euclidean" or "hermitian"'),
      "The intersection with the dual for this inner product.",
    ),
    extend: optionalKey(flag, "True for one more symbol, which makes the sum zero. It applies last."),
  };
}

export const schema: () => z.ZodMiniType = lazy(() => {
  const { integer, text, order, modulus } = common();
  const field = optionalKey(
    z.union(
      [object({ order, modulus }, "an object"), text, integer],
      'an object such as {"order": 16}, or text such as "GF(16)"',
    ),
    "The finite field. The modulus is a polynomial in a, or the integer whose digits are its coefficients.",
  );
  return object(
    { $schema: z.optional(text), field, ...curveKeys(), ...classicalKeys(), ...operationKeys(z.lazy(schema)) },
    'an object with the keys "field", "curve" and "divisor"',
  );
});
