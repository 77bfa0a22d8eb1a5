import { type CodeSpecification, type DesignedCode, designCodes } from "@agcodes/codes";
import { type Field, InputError } from "@agcodes/finite-fields";
import type { Command } from "commander";
import { chosenField, modulus, orderOrField } from "../options/field.js";
import { integer } from "../options/numbers.js";
import { addOptions, option, required, type Values, withDefault } from "../options/parameters.js";
import { examples, jsonOption, subcommand } from "../options/shared.js";
import { printLines } from "../output/print.js";
import { showing } from "../output/progress.js";
import { alignedLines } from "../output/table.js";

const MOST_LISTED_CODES = 1000;

export const DESIGN = {
  field: required(option("<field>", "the field, such as 256, 2^8 or GF(256)", orderOrField)),
  length: required(option("<n>", "the length", integer(1))),
  dimension: option("<k>", "the least dimension", integer(1), { conflicts: ["distance"] }),
  distance: option("<d>", "the least distance, in place of a dimension", integer(1)),
  modulus,
  limit: withDefault(5, option("<count>", "list at most this many codes", integer(1, MOST_LISTED_CODES))),
};

type DesignFlags = Values<typeof DESIGN>;

const HELP = `
Each line has a proven distance d, the errors that decode always corrects, and
the code as the other commands take it. No code of that dimension k passes the
Singleton bound, and some linear code reaches that of Gilbert and Varshamov (GV).
${examples(
  "agcodes design --field 256 --length 1000 --dimension 800",
  "agcodes design --field 101 --length 120 --distance 21",
  "agcodes design --field 2^4 --length 64 --dimension 60 --limit 1 --json",
)}`;

/** The shorthand of a code, if it has one. */
function shorthandOf({ field, curve, divisor, improvedDistance, points }: CodeSpecification): string | undefined {
  if (typeof curve !== "object" || !("family" in curve) || typeof divisor === "object") return undefined;
  const { family, ...parameters } = curve;
  const size = family === "rs" && divisor !== undefined ? { k: divisor + 1 } : { m: divisor, d: improvedDistance };
  const settings = Object.entries({ ...parameters, n: points, ...size, modulus: field?.modulus });
  const given = settings.filter(([, value]) => value !== undefined);
  return `${family}:${given.map((setting) => setting.join("=")).join(",")}`;
}

/** The code as one word for a shell. */
function argumentOf(specification: CodeSpecification): string {
  const text = shorthandOf(specification) ?? JSON.stringify(specification);
  return /^[\w:=,-]+$/.test(text) ? text : `'${text}'`;
}

function tableLines(codes: readonly DesignedCode[]): string[] {
  const rows = codes.map((code) => [
    code.dimension,
    code.distanceBound,
    code.decodingRadius,
    code.singletonBound,
    code.gilbertVarshamovBound,
    code.genus,
    argumentOf(code.specification),
  ]);
  return alignedLines([["k", "d", "radius", "Singleton", "GV", "genus", "code"], ...rows]);
}

function tooLong(field: Field, length: number, longestLength: number | undefined): InputError {
  return new InputError(
    `no curve that design knows gives a code of length ${length} over ${field}: the longest has length ${longestLength}. ` +
      "Take a larger field, or a BCH or Goppa code (agcodes families)",
  );
}

export function designedCodes({ field: given, modulus, ...request }: DesignFlags): readonly DesignedCode[] {
  const field = chosenField(given, modulus);
  const { codes, longestLength } = designCodes({ field, ...request });
  if (codes.length === 0) throw tooLong(field, request.length, longestLength);
  return codes;
}

async function printDesign({ json, ...flags }: DesignFlags & { readonly json?: boolean }): Promise<void> {
  const codes = showing("designing the code", () => designedCodes(flags));
  await printLines(json ? codes.map((code) => JSON.stringify(code)) : tableLines(codes));
}

export function addDesign(program: Command): void {
  addOptions(subcommand(program, "design", "find the best codes of a length and a dimension or distance"), DESIGN)
    .addOption(jsonOption())
    .addHelpText("after", HELP)
    .action(printDesign);
}
