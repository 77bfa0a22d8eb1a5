/** All methods by name. docs/protocol.md describes them. */
import { quoted } from "@agcodes/finite-fields/internal";
import * as z from "zod/mini";
import { arrayOf } from "../options/parameters.js";
import { VERSION } from "../version.js";
import { CODE_METHODS } from "./code-methods.js";
import { compute } from "./compute.js";
import { isId, ProtocolError } from "./messages.js";
import { handle, type Method, method } from "./parameters.js";
import { SEARCH_METHODS } from "./search-methods.js";
import { WORD_METHODS } from "./word-methods.js";

/** It would rise only with a change that breaks clients. */
const PROTOCOL_VERSION = 1;

const METHODS: ReadonlyMap<string, Method> = new Map(
  Object.entries({
    version: method({}, () => ({ version: VERSION, protocol: PROTOCOL_VERSION, methods: [...METHODS.keys()] })),
    ...CODE_METHODS,
    compute,
    ...WORD_METHODS,
    ...SEARCH_METHODS,
    release: method({ handles: arrayOf(handle, "an array of handles") }, ({ handles }, { session }) =>
      handles.map((released) => session.release(released)),
    ),
    // The server has acted on it when it was read.
    cancel: method({ id: z.custom(isId, "the id of a request") }, () => null),
  }),
);

export function methodNamed(name: string): Method {
  const found = METHODS.get(name);
  if (found) return found;
  const names = [...METHODS.keys()].join(", ");
  throw new ProtocolError("MethodNotFound", `expected one of the methods ${names}, got ${quoted(name)}`);
}
