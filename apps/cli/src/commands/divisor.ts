import type { Curve, Divisor, PlaceName } from "@agcodes/codes";
import { LimitError, type Notation } from "@agcodes/finite-fields";
import { checkpoint, within } from "@agcodes/finite-fields/internal";
import type { Command } from "commander";
import { loadCurve, readDivisor } from "../input/specification.js";
import type { EquationOptions } from "../options/equations.js";
import { flag, type Values } from "../options/parameters.js";
import { curveCommand, examples, notation } from "../options/shared.js";
import { printLines, remark } from "../output/print.js";
import { showing } from "../output/progress.js";
import { alignedLines } from "../output/table.js";

export const DIVISOR = { brief: flag("leave out the basis"), notation };

type DivisorOptions = Values<typeof DIVISOR> & EquationOptions & { readonly json?: boolean };

interface DivisorRecord {
  readonly text: string;
  readonly degree: number;
  readonly genus: number;
  readonly separatingVariable: string;
  readonly dimension: number;
  readonly indexOfSpeciality: number;
  readonly effective: boolean;
  readonly canonical: boolean;
  readonly principal: boolean;
  readonly function: string | null;
  readonly terms: readonly { readonly place: PlaceName; readonly multiplicity: number; readonly degree: number }[];
  /** Null where it is left out. */
  readonly basis: readonly string[] | null;
  readonly warnings: readonly string[];
}

/** A basis that is past a limit is left out, since the rest of the answer stands without it. */
function basisOf(divisor: Divisor, notation: Notation): Pick<DivisorRecord, "basis" | "warnings"> {
  try {
    const basis = divisor.riemannRochBasis().map((f) => {
      checkpoint();
      return f.format(notation);
    });
    return { basis, warnings: [] };
  } catch (error) {
    if (error instanceof LimitError) return { basis: null, warnings: [`the basis is left out: ${error.message}`] };
    throw error;
  }
}

export function divisorRecord(divisor: Divisor, { brief, notation = "sage" }: Values<typeof DIVISOR>): DivisorRecord {
  return {
    text: String(divisor),
    degree: divisor.degree,
    genus: divisor.curve.genus,
    separatingVariable: divisor.curve.separatingVariable,
    dimension: divisor.dimension(),
    indexOfSpeciality: divisor.indexOfSpeciality(),
    effective: divisor.isEffective,
    canonical: divisor.isCanonical(),
    principal: divisor.isPrincipal(),
    function: divisor.principalFunction()?.format(notation) ?? null,
    terms: divisor.terms.map(({ place, multiplicity }) => ({ place: place.name, multiplicity, degree: place.degree })),
    ...(brief ? { basis: null, warnings: [] } : basisOf(divisor, notation)),
  };
}

/** The divisor in any form that a specification takes. A list of terms may also come as its JSON. */
export function divisorOn(curve: Curve, given: unknown): Divisor {
  const terms = typeof given === "string" ? readDivisor(given) : given;
  // The curve checks the shape of what it gets.
  return within("divisor", () => curve.divisor(terms as string));
}

/** The zeros for the sign 1, and the poles for -1. */
function supportRows(heading: string, { terms }: Divisor, sign: number): string[][] {
  const own = terms.filter(({ multiplicity }) => Math.sign(multiplicity) === sign);
  return own.map(({ place, multiplicity }, i) => [
    i === 0 ? heading : "",
    `${place} of degree ${place.degree}, order ${Math.abs(multiplicity)}`,
  ]);
}

function divisorLines(divisor: Divisor, record: DivisorRecord): string[] {
  const facts = [
    ["divisor", record.text],
    ...supportRows("zeros", divisor, 1),
    ...supportRows("poles", divisor, -1),
    ["degree", record.degree],
    ["genus", record.genus],
    ["dimension", record.dimension],
    ["index of speciality", record.indexOfSpeciality],
    ["canonical", `${record.canonical ? "yes" : "no"}; K is div(d${record.separatingVariable})`],
    ["principal", record.principal ? `yes, div(${record.function})` : "no"],
  ];
  return [...alignedLines(facts, false), ...(record.basis?.length ? ["", "basis of L(G)", ...record.basis] : [])];
}

const HELP = `
The code needs no divisor of its own. G is a sum of multiples of places, of K,
of div(f) and of such sums in brackets; a number m is m*infinity. K is the
divisor of dx, where x is the separating variable, which the output names. A and
B are linearly equivalent if 'A - (B)' is principal.

A degree below 0 or above 2g - 2 gives the dimension at any size. Otherwise, and
for a basis, the sizes of the multiplicities, times their degrees, may add up to
16384, or less on a large curve. A basis has at most 4096 functions.

--json has text, degree, genus, separatingVariable, dimension, indexOfSpeciality,
effective, canonical, principal, function, terms, basis and warnings.
${examples(
  "agcodes divisor hermitian:q=4 '7*infinity + 2*[0, 0]'",
  "agcodes divisor hermitian:q=4 'div(x/y)'",
  "agcodes divisor hermitian:q=4 '5*[0, 0] - 5*infinity' --json",
  "agcodes divisor 'x^3 y + y^3 + x' '2*K - [0, 0]' --field 2",
)}`;

async function printDivisor(argument: string, given: string, options: DivisorOptions): Promise<void> {
  const curve = await loadCurve(argument, options);
  const divisor = showing("reading the divisor", () => divisorOn(curve, given));
  const record = showing("describing the divisor", () => divisorRecord(divisor, options));
  for (const warning of record.warnings) remark(warning);
  await printLines(options.json ? [JSON.stringify(record)] : divisorLines(divisor, record));
}

export function addDivisor(program: Command): void {
  const summary = "show a divisor's places and Riemann-Roch space, and whether it is principal";
  curveCommand(program, "divisor", summary, DIVISOR)
    .argument("<divisor>", "G, such as '7*infinity - 2*[0, 0]', K or 'div(x/y)'")
    .addHelpText("after", HELP)
    .action(printDivisor);
}
