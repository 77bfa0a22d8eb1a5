/** All the curves that are looked at over a field. */
import type { Field } from "@agcodes/finite-fields";
import { cached } from "@agcodes/finite-fields/internal";
import { additiveLeads } from "./additive-curves.js";
import { CoverSearch } from "./covers.js";
import { ellipticLead } from "./elliptic-curves.js";
import { fieldTables } from "./field-tables.js";
import { hyperellipticLeads } from "./hyperelliptic-curves.js";
import { kummerLeads } from "./kummer-curves.js";
import type { Lead } from "./leads.js";
import { namedLeads } from "./named-curves.js";

/** The curves of a known form. Among leads that promise the same, those that come first here are preferred. */
export function familyLeads(field: Field): Lead[] {
  const tables = fieldTables(field);
  return [
    ...namedLeads(field),
    ellipticLead(tables),
    ...additiveLeads(tables),
    ...kummerLeads(tables),
    ...hyperellipticLeads(tables),
  ];
}

/** Only small fields have covers, so this stays small. */
const coversByField = new Map<string, Lead[]>();

/** Covers are searched only if they can have so many rational places. */
export function allLeads(field: Field, places: number = 0): Lead[] {
  const search = (): Lead[] => new CoverSearch(fieldTables(field)).search();
  const covers = CoverSearch.takes(field, places)
    ? cached(coversByField, `${field.order} ${field.modulus}`, search)
    : [];
  return [...familyLeads(field), ...covers];
}
