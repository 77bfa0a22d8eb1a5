/**
 * The steps of `syndrome`. The decoder has a basis of the checks that suits its transforms. Where all checks are one
 * row of multipliers times functions of the ring, as on a Hermitian curve, the trace changes to the textbook's basis,
 * whose functions are the monomials. The change is triangular, so it keeps the locators and the majorities.
 */
import type { Coordinates } from "@agcodes/codes";
import {
  type CheckCombination,
  type CurveChecks,
  checkProducts,
  curveChecksOf,
  lineChecksOf,
  type Syndromes,
} from "@agcodes/codes/internal";
import type { Vector } from "@agcodes/finite-fields";
import { oncePer, tabulate } from "@agcodes/finite-fields/internal";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { firstEntries, optional, type Tracer } from "../../trace/tracer.js";
import { type Syndrome, TRACE_LIMITS } from "../../trace-steps.js";
import type { Word } from "../../words/word.js";
import type { SyndromeVoter, SyndromeWatcher } from "./corrector.js";
import { berlekampMassey } from "./line-errors.js";

/** A constant row of multipliers is divided out. */
function scaleOf({ model }: Tracer, multipliers: Vector): number {
  return multipliers[0] !== 0 && multipliers.every((c) => c === multipliers[0]) ? model.field.inv(multipliers[0]) : 1;
}

function emitSyndromes(
  tracer: Tracer,
  values: readonly number[],
  describe: (i: number) => Omit<Syndrome, "value">,
  multipliers?: Vector,
): void {
  const isScaled = multipliers?.some((c) => c !== 1) ?? false;
  tracer.emit({
    kind: "syndromes",
    count: values.length,
    nonzero: values.filter((value) => value !== 0).length,
    syndromes: firstEntries(values).map((value, i) => ({ ...describe(i), value })),
    isScaled,
    ...optional("multipliers", multipliers && isScaled && tracer.isShort ? Array.from(multipliers) : undefined),
  });
}

/** Genus 0. The locator is Berlekamp and Massey's for all the syndromes, whether or not it leads to a codeword. */
export function traceOnLine(tracer: Tracer, word: Word): void {
  const { model } = tracer;
  const { mul } = model.field;
  const checks = lineChecksOf(model);
  const erasures = word.erasures > 0 ? checks.erasures(word.erased) : undefined;
  const multipliers = checks.dualMultipliers.map((c, j) => (erasures ? mul(c, erasures.values[j]) : c));
  const scale = scaleOf(tracer, multipliers);
  const scaled = (c: number): number => mul(c, scale);
  const { values, locator } = inWorkspace(model.field, (workspace) => {
    if (word.erasures >= checks.redundancy) return { values: [] };
    const { at, columns } = checks.syndromes(workspace, [word.symbols], erasures);
    const basis = berlekampMassey(workspace, at, columns, columns);
    return { values: Array.from(workspace.read(at, columns), scaled), locator: basis.coordinatesOf(basis.lightest()) };
  });
  emitSyndromes(tracer, values, (i) => optional("function", tracer.termText(0, 0, i)), multipliers.map(scaled));
  if (locator && values.some((value) => value !== 0)) tracer.locator(locator);
}

/** The values of each w_j at the points. */
function checkRows(checks: CurveChecks): Vector[] {
  const { field, rank, abscissas } = checks.model;
  const n = abscissas.length;
  return inWorkspace(field, (workspace) => {
    const at = workspace.alloc(rank * n);
    checks.writeValues(workspace, at, Uint32Array.from(abscissas.keys()));
    return tabulate(rank, (j) => workspace.read(at + j * n, n));
  });
}

/** Checks as x^k times one for each residue of the level. */
interface ShownBasis {
  readonly firstLevels: readonly number[];
  readonly combinations: readonly CheckCombination[];
  /** The multipliers, if the checks are those times the ring's basis. */
  readonly multipliers?: Vector;
  /** Otherwise the rows of the checks, on a short code. */
  readonly rows?: readonly Vector[];
}

const shownBasis: (checks: CurveChecks) => ShownBasis = oncePer((checks: CurveChecks): ShownBasis => {
  const { firstLevels, model } = checks;
  const { weights } = model.module(0);
  const rows = checkRows(checks);
  if (weights.every((weight) => firstLevels.includes(weight))) {
    const first = firstLevels.indexOf(0);
    const combinations = checkProducts(checks).map((products) => products()[first]);
    return { firstLevels: weights, combinations, multipliers: rows[first] };
  }
  const combinations = rows.map((_, j) => ({
    indices: Uint32Array.of(j),
    powers: Uint32Array.of(0),
    coefficients: Uint32Array.of(1),
  }));
  return { firstLevels, combinations, rows: model.abscissas.length <= TRACE_LIMITS.length ? rows : undefined };
});

/** Positive genus. */
export class CurveTrace implements SyndromeWatcher {
  private readonly checks: CurveChecks;
  private readonly shown: ShownBasis;
  private readonly scale: number;

  constructor(private readonly tracer: Tracer) {
    this.checks = curveChecksOf(tracer.model);
    this.shown = shownBasis(this.checks);
    this.scale = this.shown.multipliers ? scaleOf(tracer, this.shown.multipliers) : 1;
  }

  syndromes(word: Word): void {
    const { checks, tracer } = this;
    const [syndromes] = checks.syndromes([word.symbols], checks.knownLevels);
    const levels = tabulate(checks.knownLevels, (level) => level).filter((level) => this.checkAt(level).power >= 0);
    const values = levels.map((level) => this.valueAt(level, syndromes));
    const multipliers = this.shown.multipliers?.map((c) => tracer.model.field.mul(c, this.scale));
    emitSyndromes(tracer, values, (i) => this.described(levels[i]), multipliers);
  }

  locator(locator: Coordinates): void {
    this.tracer.locator(locator);
  }

  vote(level: number, syndromes: Syndromes, slot: number, voters: () => readonly SyndromeVoter[]): void {
    const { tracer } = this;
    if (!tracer.hasRoomForVote()) return;
    tracer.emit({
      kind: "vote",
      on: "syndrome",
      ...optional("function", this.described(level).function),
      weight: level,
      voters: firstEntries(voters()).map(({ locator, value, votes }) => ({
        ...tracer.described(locator),
        value: this.valueAt(level, syndromes.with(slot, value)),
        votes,
      })),
      elected: [this.valueAt(level, syndromes)],
      isOpen: false,
      depth: 0,
    });
  }

  /** The power is negative where a level has no check. */
  private checkAt(level: number): { index: number; power: number } {
    const { firstLevels } = this.shown;
    const index = firstLevels.findIndex((first) => (level - first) % firstLevels.length === 0);
    return { index, power: (level - firstLevels[index]) / firstLevels.length };
  }

  private valueAt(level: number, syndromes: Syndromes): number {
    const { field, rank } = this.tracer.model;
    const { index, power } = this.checkAt(level);
    const { indices, powers, coefficients } = this.shown.combinations[index];
    const depth = syndromes.length / rank;
    const terms = coefficients.map((c, i) => field.mul(c, syndromes[indices[i] * depth + powers[i] + power]));
    const total = terms.reduce((earlier, term) => field.add(earlier, term), 0);
    return field.mul(this.scale, total);
  }

  private described(level: number): Omit<Syndrome, "value"> {
    const { field, abscissas } = this.tracer.model;
    const { multipliers, rows } = this.shown;
    const { index, power } = this.checkAt(level);
    if (multipliers) return optional("function", this.tracer.termText(0, index, power));
    return optional("check", rows && Array.from(rows[index], (c, j) => field.mul(c, field.pow(abscissas[j], power))));
  }
}
