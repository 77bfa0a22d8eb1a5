/**
 * Algebraic geometry codes: construction, encoding and bounds.
 * @module
 */
export type { Code } from "./code.js";
export type { AperyModule, CodeModel, Coordinates, Term } from "./model.js";
