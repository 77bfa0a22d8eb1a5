/** The methods that build and describe codes and curves. */
import { hasCurve } from "@agcodes/codes";
import { curveAncestor, modulusWarnings } from "@agcodes/codes/internal";
import type { Matrix } from "@agcodes/finite-fields";
import { checkLimit, checkpoint, tabulate } from "@agcodes/finite-fields/internal";
import * as z from "zod/mini";
import { BASIS, basisOf } from "../commands/basis.js";
import { comparisonOf } from "../commands/compare.js";
import { CURVE, curveLines } from "../commands/curve.js";
import { DIVISOR, divisorOn, divisorRecord } from "../commands/divisor.js";
import { familyRecords } from "../commands/families.js";
import { INFO, infoRecord } from "../commands/info.js";
import { MATRIX, matrixOf } from "../commands/matrix.js";
import { QUANTUM, quantumCodeOf, quantumRecord, wantsDistance } from "../commands/quantum.js";
import { quantumAnswer } from "../distance/answer.js";
import { type JsonText, jsonList } from "./messages.js";
import { codeArgument, flag, type Method, method } from "./parameters.js";
import { specificationOf } from "./session.js";
import { vectorWriter } from "./vectors.js";

/** A result is one string, whose length the engine limits. */
const MOST_MATRIX_ENTRIES = 2 ** 25;

function checkEntries(rows: number, columns: number): void {
  checkLimit("the number of entries of a matrix in a result", rows * columns, MOST_MATRIX_ENTRIES);
}

function matrixText({ field, rows, columns, data }: Matrix, packed?: boolean): JsonText {
  const write = vectorWriter(field, packed);
  const starts = tabulate(rows, (i) => i * columns);
  return jsonList(starts, (start) => {
    checkpoint();
    return write(data.subarray(start, start + columns));
  });
}

export const CODE_METHODS: Record<string, Method> = {
  families: method({}, familyRecords),

  code: method({ code: codeArgument }, (params, { session }) => {
    const code = session.code(params.code);
    const { kind, length, dimension, distanceBound, field, specification } = code;
    return {
      handle: session.keepCode(code),
      description: String(code),
      kind,
      length,
      dimension,
      distanceBound,
      genus: hasCurve(code) ? code.genus : null,
      fieldOrder: field.order,
      modulus: field.modulus,
      specification,
      warnings: [
        ...(curveAncestor(code)?.curve.warnings ?? []),
        ...(typeof params.code === "number" ? [] : modulusWarnings(specificationOf(params.code))),
      ],
    };
  }),

  info: method({ code: codeArgument, ...INFO }, ({ code, ...options }, { session }) =>
    infoRecord(session.code(code), options),
  ),

  bounds: method({ code: codeArgument }, (params, { session }) => {
    const code = session.code(params.code);
    return hasCurve(code) ? { ...code.bounds } : {};
  }),

  curve: method({ code: codeArgument, ...CURVE }, ({ code, ...options }, { session }) => {
    const curve = session.curve(code);
    const [line] = curveLines(curve, { ...options, json: true });
    return { ...JSON.parse(line), warnings: curve.warnings };
  }),

  divisor: method({ code: codeArgument, divisor: z.unknown(), ...DIVISOR }, (params, { session }) => {
    const curve = session.curve(params.code);
    const record = divisorRecord(divisorOn(curve, params.divisor), params);
    return { ...record, warnings: [...curve.warnings, ...record.warnings] };
  }),

  basis: method({ code: codeArgument, ...BASIS, warnings: flag }, (params, { session }) => {
    const { lines, warnings } = basisOf(session.code(params.code), { notation: params.notation });
    return params.warnings ? { functions: [...lines], warnings } : [...lines];
  }),

  matrix: method({ code: codeArgument, ...MATRIX, packed: flag }, (params, { session }) => {
    const code = session.code(params.code);
    checkEntries(params.parity ? code.length - code.dimension : code.dimension, code.length);
    return matrixText(matrixOf(code, params), params.packed);
  }),

  compare: method({ code: codeArgument, other: codeArgument }, ({ code, other }, { session }) =>
    comparisonOf(session.code(code), session.code(other)),
  ),

  quantum: method(
    { code: codeArgument, outer: z.optional(codeArgument), ...QUANTUM },
    async ({ code, outer, ...options }, { session, cancellation: { signal } }) => {
      const quantum = quantumCodeOf(session.code(code), outer === undefined ? undefined : session.code(outer), options);
      if (wantsDistance(options))
        return { ...quantumRecord(quantum), ...(await quantumAnswer(quantum, { ...options, signal })) };
      if (!options.stabilisers) return quantumRecord(quantum);
      checkEntries(quantum.length - quantum.dimension, 2 * quantum.length);
      return { ...quantumRecord(quantum), stabilisers: JSON.parse(matrixText(quantum.stabiliserMatrix()).text) };
    },
  ),
};
