/** A field, as `--field` and `--modulus` give it. */
import { type Field, GF, InputError, parseField } from "@agcodes/finite-fields";
import * as z from "zod/mini";
import { arrayOf, type Kind, kind, type OptionalParameter, option } from "./parameters.js";

type Modulus = string | number | number[];

export const orderOrField: Kind<string | number> = kind(
  z.union([z.string(), z.int()], "a field such as 256 or GF(2^8)"),
);

export const modulus: OptionalParameter<Modulus> = option(
  "<polynomial>",
  "the field's modulus (default: Conway's)",
  kind(z.union([z.string(), z.number(), arrayOf(z.number(), "a polynomial")], "a polynomial")),
);

export function chosenField(given: string | number, modulus?: Modulus): Field {
  const named = parseField(String(given));
  if (modulus === undefined) return named;
  const field = GF(named.order, { modulus });
  const namesModulus = String(given).includes(",");
  if (namesModulus && !named.equals(field))
    throw new InputError(`the field is ${named}, but the modulus gives ${field}`);
  return field;
}
