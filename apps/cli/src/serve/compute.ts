/**
 * The method `compute`. Only a curve is kept under a handle. Places, divisors and functions travel as values, which are
 * equal for equal objects and can be sent back, also to another process.
 */
import { InputError } from "@agcodes/finite-fields";
import { checkpoint, quoted } from "@agcodes/finite-fields/internal";
import {
  Curve,
  CurveFunction,
  Differential,
  Divisor,
  Place,
  PlaceList,
  termsOfFunction,
} from "@agcodes/function-fields/internal";
import * as z from "zod/mini";
import { anyText } from "../options/parameters.js";
import { jsonList } from "./messages.js";
import { dxOn, OPERATIONS } from "./operations.js";
import { codeArgument, list, type Method, method } from "./parameters.js";
import type { Session } from "./session.js";

function curveRecord(curve: Curve, session: Session): object {
  const { field, genus, variables, equations, specification, warnings } = curve;
  const { order, modulus } = field;
  return {
    handle: session.keepCurve(curve),
    description: String(curve),
    genus,
    characteristic: field.characteristic,
    fieldOrder: order,
    modulus,
    variables,
    functionVariables: curve.definition.names,
    equations,
    specification: { field: field.degree === 1 ? { order } : { order, modulus }, curve: specification },
    warnings,
  };
}

const placeRecord = ({ name, degree }: Place): object => ({ place: name, degree });

/** A result as JSON can hold it. */
function plain(value: unknown, session: Session): unknown {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return value;
  checkpoint();
  if (value instanceof Curve) return curveRecord(value, session);
  if (value instanceof Place) return placeRecord(value);
  if (value instanceof CurveFunction) return termsOfFunction(value);
  if (value instanceof Differential) return termsOfFunction(value.div(dxOn(value.curve)));
  if (value instanceof Divisor) {
    return value.terms.map(({ place, multiplicity }) => ({ ...placeRecord(place), multiplicity }));
  }
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, (entry) => plain(entry, session));
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, plain(entry, session)]));
}

export const compute: Method = method(
  { code: codeArgument, operation: anyText.schema, arguments: z.optional(list) },
  ({ code, operation: name, arguments: given = [] }, { session }) => {
    const operation = OPERATIONS.get(name);
    if (!operation) {
      throw new InputError(`expected one of the operations ${[...OPERATIONS.keys()].join(", ")}, got ${quoted(name)}`);
    }
    if (given.length > operation.mostArguments) {
      throw new InputError(`${name} takes at most ${operation.mostArguments} arguments, got ${given.length}`);
    }
    const result = operation.run(session, code, given.map((argument) => argument ?? undefined) as never[]);
    const isList = Array.isArray(result) || result instanceof PlaceList;
    return isList ? jsonList([...result], (entry) => JSON.stringify(plain(entry, session))) : plain(result, session);
  },
);
