import { type Code, hasCurve, type LinearCode } from "@agcodes/codes";
import { localSingletonBound, originOf, polynomialText } from "@agcodes/codes/internal";
import { type DecoderSummary, describeDecoders, interleavedDecoder } from "@agcodes/decoders";
import { GF, LimitError } from "@agcodes/finite-fields";
import type { Command } from "commander";
import { loadCode } from "../input/specification.js";
import { depth } from "../options/channel.js";
import type { CodeOptions } from "../options/equations.js";
import { option, type Values } from "../options/parameters.js";
import { codeCommand, examples } from "../options/shared.js";
import { equationRows, rationalPlaceCount, UNCOUNTED } from "../output/describe.js";
import { printLines } from "../output/print.js";
import { showing } from "../output/progress.js";
import { alignedLines, type Cell } from "../output/table.js";

export const INFO = {
  interleave: option("<depth>", "the decoders for so many words with errors at the same positions", depth),
};

type InfoOptions = Values<typeof INFO>;

function decodersOf(code: LinearCode, { interleave }: InfoOptions): DecoderSummary[] {
  const alone = describeDecoders(code);
  if (interleave === undefined) return alone;
  return alone.flatMap(({ name }) => {
    if (name !== "auto" && name !== "power") return [];
    try {
      const { parameters, guaranteedRadius, expectedRadius } = interleavedDecoder(code, interleave, name);
      return [{ name, parameters, guaranteedRadius, expectedRadius }];
    } catch (error) {
      if (error instanceof LimitError) return [];
      throw error;
    }
  });
}

function curveRecord(code: Code): object {
  const { length, dimension, genus, designedDistance, orderBound, distanceBound, field, kind } = code;
  return {
    length,
    dimension,
    genus,
    designedDistance,
    orderBound,
    distanceBound,
    bounds: { ...code.bounds },
    fieldOrder: field.order,
    modulus: field.modulus,
    rationalPlaces: rationalPlaceCount(code.curve),
    kind,
  };
}

/** A longer generator polynomial is of no use to a reader, and may take long to find. */
const MOST_SHOWN_DEGREE = 2 ** 13;

/** The code, or the one that it extends, if that has a generator polynomial to show. */
function cyclicCodeOf(code: LinearCode): LinearCode | undefined {
  const origin = originOf(code);
  if (origin?.operation === "extend") return cyclicCodeOf(origin.code);
  return code.length - code.dimension <= MOST_SHOWN_DEGREE && code.generatorPolynomial ? code : undefined;
}

/** With the most that the locality allows for the distance, and how far the distance bound is below that. */
function localityRecord({
  length,
  dimension,
  distanceBound,
  locality,
}: LinearCode): Record<string, number> | undefined {
  if (locality === undefined) return undefined;
  const bound = localSingletonBound(length, dimension, locality);
  return { locality, localSingletonBound: bound, localSingletonGap: bound - distanceBound };
}

function localityFacts(code: LinearCode): Cell[][] {
  const record = localityRecord(code);
  if (!record) return [];
  const gap =
    record.localSingletonGap === 0 ? "which the code meets" : `${record.localSingletonGap} above the distance bound`;
  return [
    ["locality", record.locality],
    ["Singleton bound", `${record.localSingletonBound} for this locality, ${gap}`],
  ];
}

/** A code without a curve of its own has its parent's record inside, but for the decoders. */
function parametersRecord(code: LinearCode): object {
  if (hasCurve(code)) return curveRecord(code);
  const { length, dimension, distanceBound, field, kind, parent } = code;
  const parameters = { length, dimension, distanceBound, fieldOrder: field.order, modulus: field.modulus, kind };
  const generatorPolynomial = cyclicCodeOf(code)?.generatorPolynomial;
  return {
    ...parameters,
    ...localityRecord(code),
    generatorPolynomial,
    parent: parent ? parametersRecord(parent) : null,
  };
}

export function infoRecord(code: LinearCode, options: InfoOptions = {}): object {
  return { ...parametersRecord(code), decoders: decodersOf(code, options) };
}

function decoderRow({ name, guaranteedRadius, expectedRadius, parameters }: DecoderSummary): Cell[] {
  const radii = [guaranteedRadius, expectedRadius].map((radius) => (radius < 0 ? "-" : radius));
  return [
    name,
    ...radii,
    Object.entries(parameters)
      .map((setting) => setting.join("="))
      .join(","),
  ];
}

function curveFacts(code: Code): Cell[][] {
  const { beelen, duursmaPark, duursmaKirov } = code.bounds;
  return [
    ["field", String(code.field)],
    ...equationRows(code.curve),
    ["genus", code.genus],
    ["rational places", rationalPlaceCount(code.curve) ?? UNCOUNTED],
    ["kind", `${code.kind} code`],
    ["divisor", String(code.divisor)],
    ["length", code.length],
    ["dimension", code.dimension],
    ["designed distance", code.designedDistance],
    ["order bound", code.orderBound],
    ["two-place bounds", `Beelen ${beelen}, Duursma-Park ${duursmaPark}, Duursma-Kirov ${duursmaKirov}`],
    ["distance bound", code.distanceBound],
  ];
}

/** The modulus of the field, and that of the larger one in which a classical code has its roots or points. */
function modulusFacts(code: LinearCode): Cell[][] {
  const fields = new Map(
    [code.field, (code.parent ?? cyclicCodeOf(code)?.parent ?? code).field].map((field) => [field.order, field]),
  );
  return [...fields.values()]
    .filter(({ degree }) => degree > 1)
    .map(({ order, characteristic, modulus }) => [
      "modulus",
      `${polynomialText(GF(characteristic), modulus, "a")} for GF(${order})`,
    ]);
}

function linearFacts(code: LinearCode): Cell[][] {
  const facts: Cell[][] = [
    ["code", String(code)],
    ["field", String(code.field)],
    ["length", code.length],
    ["dimension", code.dimension],
    ["distance bound", code.distanceBound],
    ...localityFacts(code),
    ...modulusFacts(code),
  ];
  const generator = cyclicCodeOf(code)?.generatorPolynomial;
  if (generator) facts.push(["generator", polynomialText(code.field, generator, "x")]);
  for (let parent = code.parent; parent; parent = parent.parent) {
    facts.push(["inside", hasCurve(parent) ? `${parent}, genus ${parent.genus}` : String(parent)]);
  }
  return facts;
}

function lines(code: LinearCode, options: InfoOptions): string[] {
  const facts = alignedLines(hasCurve(code) ? curveFacts(code) : linearFacts(code), false);
  const rows = decodersOf(code, options).map(decoderRow);
  if (rows.length === 0) return [...facts, "", "no decoder takes this code by default; agcodes decode says why"];
  return [...facts, "", ...alignedLines([["decoder", "guaranteed radius", "expected radius", "parameters"], ...rows])];
}

export function addInfo(program: Command): void {
  codeCommand(program, "info", "show a code's parameters and what each decoder corrects", INFO)
    .addHelpText(
      "after",
      "\nFor a code without a curve, --json has length, dimension, distanceBound, fieldOrder, modulus, kind, decoders,\n" +
        "parent (its record, or null) and, for a cyclic code, the ascending generatorPolynomial. A locally recoverable code\n" +
        "adds locality, localSingletonBound (n - k - ceil(k / locality) + 2) and localSingletonGap, which is that less\n" +
        "the distanceBound.\n" +
        examples(
          "agcodes info hermitian:q=4,m=15",
          `agcodes info '{"field": {"order": 16}, "curve": "y^4 + y = x^5", "divisor": 15}'`,
          "agcodes info bch:q=2,n=63,t=5,modulus=0x43",
          "agcodes info rs:q=251,n=250,k=70 --json",
        ),
    )
    .action(async (argument: string, options: InfoOptions & { json?: boolean } & CodeOptions): Promise<void> => {
      const code = await loadCode(argument, options);
      await printLines(
        showing("describing the code", () =>
          options.json ? [JSON.stringify(infoRecord(code, options))] : lines(code, options),
        ),
      );
    });
}
