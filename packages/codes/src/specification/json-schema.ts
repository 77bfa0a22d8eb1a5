/** This stands apart from `schema.ts`, so that the public declarations name no type of zod. */
import * as z from "zod/mini";
import { SOURCES } from "../types/specification-keys.js";
import { schema } from "./schema.js";

/** The JSON Schema of specifications, for editors and other programs. */
export function specificationSchema(): Record<string, unknown> {
  const oneSource = SOURCES.map((source) => ({ required: [source] }));
  return { title: "agcodes code specification", ...z.toJSONSchema(schema()), oneOf: oneSource };
}
