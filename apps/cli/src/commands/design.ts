import {
  type Curve,
  type DesignedCode,
  designCodes,
  designOnCurve,
  type FoundCurve,
  findCurves,
  type LinearCodeSpecification,
} from "@agcodes/codes";
import { type Field, InputError } from "@agcodes/finite-fields";
import type { Command } from "commander";
import { loadCurve } from "../input/specification.js";
import { chosenField, modulus, orderOrField } from "../options/field.js";
import { integer, seconds } from "../options/numbers.js";
import { addOptions, anyText, option, type Values, withDefault } from "../options/parameters.js";
import { examples, jsonOption, subcommand } from "../options/shared.js";
import { codeArgumentOf } from "../output/code-argument.js";
import { printLines, remark } from "../output/print.js";
import { showing } from "../output/progress.js";
import { alignedLines } from "../output/table.js";

const MOST_LISTED_CODES = 1000;

const FOR_CURVES = { conflicts: ["length", "dimension", "distance", "curve"] };

export const DESIGN = {
  field: option("<field>", "the field, such as 256, 2^8 or GF(256)", orderOrField),
  length: option("<n>", "the length (default with --curve: its rational places less one)", integer(1)),
  dimension: option("<k>", "the least dimension", integer(1), { conflicts: ["distance"] }),
  distance: option("<d>", "the least distance, in place of a dimension", integer(1)),
  genus: option("<g>", "find the curve of this genus with the most points, in place of codes", integer(0), FOR_CURVES),
  points: option("<count>", "find the curves with at least so many points, likewise", integer(0), FOR_CURVES),
  modulus,
  limit: withDefault(5, option("<count>", "list at most this many codes or curves", integer(1, MOST_LISTED_CODES))),
  timeLimit: option("<seconds>", "go on searching until this time has passed", seconds),
};

const CURVE = { curve: option("<curve>", "search only this curve, in any form that agcodes curve takes", anyText) };

type DesignFlags = Values<typeof DESIGN>;
type Designed = DesignedCode<LinearCodeSpecification>;

const HELP = `
Each line has a proven distance d, the errors that decode always corrects, and
the code as the other commands take it. No code of that dimension k passes the
Singleton bound, and some linear code reaches that of Gilbert and Varshamov (GV).

With --curve and neither --dimension nor --distance, it lists the best code of
each dimension, unless a larger one is as good. With --time-limit, a column
"proven" shows where a search has proven a distance above d.
${examples(
  "agcodes design --field 256 --length 1000 --dimension 800",
  "agcodes design --field 2 --length 100 --distance 12 --limit 1 --json",
  "agcodes design --field 8 --length 32 --dimension 8 --time-limit 60",
  "agcodes design --curve hermitian:q=4 --length 63",
  "agcodes design --field 8 --genus 9",
)}`;

function codeLines(codes: readonly Designed[]): string[] {
  const hasProofs = codes.some(({ provenDistance }) => provenDistance !== undefined);
  const rows = codes.map((code) => [
    code.dimension,
    code.distanceBound,
    ...(hasProofs ? [code.provenDistance ?? code.distanceBound] : []),
    code.decodingRadius,
    code.singletonBound,
    code.gilbertVarshamovBound,
    code.genus,
    codeArgumentOf(code.specification),
  ]);
  const titles = ["k", "d", ...(hasProofs ? ["proven"] : []), "radius", "Singleton", "GV", "genus", "code"];
  return alignedLines([titles, ...rows]);
}

function curveLines(curves: readonly FoundCurve[]): string[] {
  const rows = curves.map((one) => [one.genus, one.rationalPlaces, one.serreBound, codeArgumentOf(one.specification)]);
  return alignedLines([["genus", "points", "Serre", "curve"], ...rows]);
}

function codesOver(field: Field, { length, dimension, distance, limit, timeLimit }: DesignFlags): readonly Designed[] {
  if (length === undefined) throw new InputError("design needs a length for codes, or a genus or points for curves");
  const { codes, longestLength } = designCodes({
    field,
    length,
    dimension,
    distance,
    limit,
    timeLimit,
    allKinds: true,
  });
  if (codes.length > 0) return codes;
  throw new InputError(
    `design finds no such code of length ${length} over ${field}, where its curves reach the length ${longestLength}`,
  );
}

function curvesOver(field: Field, { genus, points, limit, timeLimit }: DesignFlags): readonly FoundCurve[] {
  const curves = findCurves({ field, genus, points, limit, timeLimit });
  if (curves.length > 0) return curves;
  const wanted = [genus !== undefined && ` of genus ${genus}`, points !== undefined && ` with ${points} points`];
  throw new InputError(`design finds no curve${wanted.filter(Boolean).join("")} over ${field}`);
}

function codesOn(curve: Curve, { length, dimension, distance, timeLimit }: DesignFlags): readonly Designed[] {
  const codes = designOnCurve(curve, { length, dimension, distance, timeLimit });
  if (codes.length > 0) return codes;
  throw new InputError("design finds no such code on all rational places of the curve; take a smaller length");
}

const asksForCurves = ({ genus, points }: DesignFlags): boolean => genus !== undefined || points !== undefined;

/** The lines of `--json`. */
export function designed(flags: DesignFlags, curve?: Curve): readonly Designed[] | readonly FoundCurve[] {
  if (curve) return codesOn(curve, flags);
  if (flags.field === undefined) throw new InputError("design needs a field, or a curve");
  const field = chosenField(flags.field, flags.modulus);
  return asksForCurves(flags) ? curvesOver(field, flags) : codesOver(field, flags);
}

async function printDesign(flags: DesignFlags & Values<typeof CURVE> & { readonly json?: boolean }): Promise<void> {
  const field = flags.field === undefined ? undefined : String(flags.field);
  const curve = flags.curve === undefined ? undefined : await loadCurve(flags.curve, { ...flags, field });
  const found = showing("searching", () => designed(flags, curve));
  const codes = asksForCurves(flags) ? undefined : (found as readonly Designed[]);
  if (flags.json) await printLines(found.map((one) => JSON.stringify(one)));
  else await printLines(codes ? codeLines(codes) : curveLines(found as readonly FoundCurve[]));
  if (codes?.[0].belowGilbertVarshamov && (flags.dimension ?? flags.distance)) {
    remark("the best code found is below the Gilbert-Varshamov bound, so a better linear code exists");
  }
}

export function addDesign(program: Command): void {
  const summary = "find the best codes of a size, or curves with many points";
  addOptions(subcommand(program, "design", summary), { ...DESIGN, ...CURVE })
    .addOption(jsonOption())
    .addHelpText("after", HELP)
    .action(printDesign);
}
