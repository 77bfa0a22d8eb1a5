/** Fields as agcodes, SageMath and Magma print them. */

import { GF } from "../create-field.js";
import type { Field } from "../field/field.js";
import { parseOrder } from "../field/order.js";
import { wrongArgument } from "../internal/messages.js";

const FORMS = [
  /^GF ?\( ?(?<order>[^,()]+)(?:,(?<modulus>.+))?\)$/,
  /^Finite field (?:in \w+ )?of size (?<order>.+)$/i,
  /^(?<order>.+)$/,
];

/**
 * Reads a field as it is printed, `GF(16)` or `GF(16, a^4 + a^3 + 1)`, as SageMath's `Finite Field in a of size 2^4`,
 * or as its order alone.
 *
 * @example
 * ```ts
 * import { parseField } from "@agcodes/finite-fields";
 *
 * console.log(parseField("GF(2^4, a^4 + a^3 + 1)")); // GF(16, a^4 + a^3 + 1)
 * ```
 */
export function parseField(text: string): Field {
  const line = typeof text === "string" ? text.replace(/\s+/g, " ").trim() : "";
  const groups = FORMS.find((form) => form.test(line))?.exec(line)?.groups;
  const order = groups && parseOrder(groups.order);
  if (order === undefined) {
    throw wrongArgument("a field such as GF(16) or GF(16, a^4 + a^3 + 1), or a prime power", text);
  }
  return GF(order, { modulus: groups?.modulus?.trim() });
}
