/** A default modulus is stored data, but textbooks and engineering software have other defaults for some fields. */
import { GF } from "@agcodes/finite-fields";
import { fromDigits, toDigits } from "@agcodes/finite-fields/packed";
import { splittingOrder } from "../classical/cyclic.js";
import { polynomialText } from "../classical/field.js";
import type {
  CodeSpecification,
  LinearCodeSpecification,
  LinearCodeSpecificationInput,
} from "../types/specification.js";
import { innerCodes } from "../types/specification-keys.js";
import { readSpecification } from "./shorthand.js";

/**
 * The primitive polynomial of each degree from 2 on in Lin and Costello, "Error Control Coding", Table 2.7. Up to 16 they
 * are MATLAB's defaults.
 */
const USUAL_MODULI = [
  0x7, 0xb, 0x13, 0x25, 0x43, 0x89, 0x11d, 0x211, 0x409, 0x805, 0x1053, 0x201b, 0x4443, 0x8003, 0x1100b, 0x20009,
  0x40081, 0x80027, 0x100009, 0x200005, 0x400003, 0x800021, 0x1000087,
];

function modulusWarning(order: number): string[] {
  const { characteristic, degree, modulus } = GF(order);
  const usual = characteristic === 2 ? USUAL_MODULI[degree - 2] : undefined;
  if (usual === undefined || usual === fromDigits(modulus, 2)) return [];
  const [own, theirs] = [modulus, toDigits(usual, 2, degree + 1)].map((bits) => polynomialText(GF(2), bits, "x"));
  return [
    `warning: no modulus was given, so GF(${order}) has ${own}, where the usual tables have ${theirs}; for their code give modulus=0x${usual.toString(16)}`,
  ];
}

const CYCLIC_SHORTHAND = /^\s*(?:bch|cyclic-rs)\s*:/i;

/** What to tell the user of a valid specification whose cyclic codes may not be the ones that were meant. */
export function modulusWarnings(given: LinearCodeSpecificationInput | string): string[] {
  // Only these are read again: for others that may mean building a curve, or checking a large matrix.
  const isCyclic = typeof given === "string" ? CYCLIC_SHORTHAND.test(given) : given.bch || given.cyclicReedSolomon;
  if (!isCyclic) return typeof given === "string" ? [] : innerWarnings(given as LinearCodeSpecification);
  const specification = readSpecification(given);
  const { bch, cyclicReedSolomon } = specification;
  const { field } = specification as CodeSpecification;
  if (field && cyclicReedSolomon && field.modulus === undefined) return modulusWarning(field.order);
  if (field && bch && bch.modulus === undefined) return modulusWarning(splittingOrder(field.order, bch.n) as number);
  return innerWarnings(specification);
}

function innerWarnings(specification: LinearCodeSpecification): string[] {
  return [...new Set(innerCodes(specification).flatMap(modulusWarnings))];
}
