/** The functions and checks behind a chain's bound, by their values at the points. */
import { matrixRows, type Vector } from "@agcodes/finite-fields";
import { cached, checkpoint, lazy, multiplyElements, residue, tabulate } from "@agcodes/finite-fields/internal";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import type { Descent, TwoPlaceTable } from "@agcodes/function-fields/internal";
import type { ChainedSubcode, Coset, CosetChain } from "../../types/coset-chain.js";
import { multiplied } from "../encoding/evaluation.js";
import type { AffinePoints } from "../model/affine-points.js";
import { idealModules } from "../model/modules.js";
import type { NormalisedDivisor } from "../model/normalised-divisor.js";
import { below, type Cosets, type Range, type Step, type Subcode } from "./cosets.js";
import type { Chain, Link } from "./order-bounds.js";
import type { CodeAtPair } from "./pairs.js";

/** The values of the functions h_b of one table. */
interface TableValues {
  /** A function of L(A + aP + bQ) with the full pole order at the step's place. There must be one. */
  of(step: Step): Vector;
  /** The pole orders at P in L(A + aP + bQ), ascending. */
  poleOrders(a: number, b: number): number[];
}

/** The values of each step's function, and then those of the Apery basis that is left, with its weights. */
function replayed(
  affine: AffinePoints,
  { top, ideal, weights, steps }: Descent,
  abscissa: number,
  normalised: NormalisedDivisor,
): { ofSteps: Vector[]; lastBasis: Vector[]; lastWeights: number[] } {
  const { field, rank } = affine.order;
  const { length } = affine.abscissas;
  const atTop = idealModules(affine, { ...normalised, ideal, basis: ideal, degree: normalised.degree + top }).module(1);
  const values = matrixRows(atTop.values());
  const lastWeights = [...weights];
  return inWorkspace(field, (workspace) => {
    const rows = values.map((row) => workspace.put(row));
    const ofSteps = steps.map(({ index, factors }) => {
      checkpoint();
      const pivot = workspace.read(rows[index], length);
      factors.forEach((factor, i) => {
        if (factor !== 0) workspace.addScaled(rows[i], factor, rows[index], length);
      });
      multiplyElements(workspace, rows[index], affine.abscissas, abscissa);
      lastWeights[index] += rank;
      return pivot;
    });
    return { ofSteps, lastWeights, lastBasis: rows.map((row) => workspace.read(row, length)) };
  });
}

/** Multiplies by the powers of one vector, which it keeps. */
function timesPowers({ order: { field } }: AffinePoints, base: () => Vector): (vector: Vector, k: number) => Vector {
  const powers = new Map<number, Vector>();
  const power = (k: number): Vector => cached(powers, k, () => base().map((value) => field.pow(value, k)));
  return (vector, k) => (k === 0 ? vector : multiplied(field, vector, power(k)));
}

/** `unit` has the values of the function with the divisor mQ - mP, where there is a period m. */
function tableValues(
  affine: AffinePoints,
  table: TwoPlaceTable,
  range: Range,
  normalised: NormalisedDivisor,
  unit?: () => Vector,
): TableValues & { unit(): Vector } {
  const descent = table.descent(...range);
  const { top, atSecond } = descent;
  const { ofSteps, lastWeights, lastBasis } = replayed(affine, descent, table.pair.second.prime.point[0], normalised);
  const period = table.pair.period();
  const ownUnit = (): Vector => ofSteps[ofSteps.length - 1];
  const timesUnit = timesPowers(affine, unit ?? ownUnit);
  const timesX = timesPowers(affine, () => affine.abscissas);
  const { rank } = affine.order;

  function of({ place, a, b }: Step): Vector {
    const atQ = place === "Q" ? b : atSecond(a);
    if (period !== undefined) {
      const k = residue(-atQ, period);
      return timesUnit(ofSteps[k], -(atQ + k) / period);
    }
    if (atQ > -Infinity) return ofSteps[top - atQ];
    const index = lastWeights.findIndex((weight) => residue(a - weight, rank) === 0);
    return timesX(lastBasis[index], (a - lastWeights[index]) / rank);
  }

  function poleOrders(most: number, b: number): number[] {
    const least = -table.degree - b;
    return tabulate(Math.max(0, most - least + 1), (k) => least + k).filter((a) => atSecond(a) <= b);
  }

  return { of, poleOrders, unit: ownUnit };
}

/** A chain goes on at P, where the plain paths have at least as many steps as the designed distance. */
function extendedLinks(cosets: Cosets, { bound, links, end }: Chain): { links: Link[]; last: Subcode } {
  const extended = [...links];
  let subcode = end;
  for (; cosets.designedDistance(subcode) < bound + cosets.genus; subcode = below(subcode, "P")) {
    if (!cosets.isEmpty(subcode, "P")) extended.push({ subcode, place: "P", isPlain: true });
  }
  return { links: extended, last: subcode };
}

export function cosetVectors(code: CodeAtPair, cosets: Cosets, chain: Chain): CosetChain {
  const { atPole } = code;
  const { affine, embedding } = atPole;
  const { ranges } = cosets;
  const { length } = affine.abscissas;
  const ring = lazy(() => {
    const table = code.checks.pair.ring;
    const plain = { valuations: new Int32Array(length), scales: new Uint32Array(length).fill(1) };
    return tableValues(affine, table, ranges.ring, { ...plain, ideal: table.ideal(), degree: 0 });
  });
  const unit = (): Vector => ring().unit();
  const functions = lazy(() => tableValues(affine, code.functions, ranges.functions, atPole.functions, unit));
  const checks = lazy(() => tableValues(affine, code.checks, ranges.checks, atPole.dual(), unit));
  const names = { P: String(atPole.pole), Q: String(code.second) };

  function cosetOf({ subcode, place, isPlain }: Link): Coset {
    const steps = lazy(() => (isPlain ? cosets.plainPath(subcode, place) : cosets.bestPath(subcode, [place]).steps()));
    const { i, j } = below(subcode, place);
    return {
      place: names[place],
      word: () => functions().of({ place, a: -subcode.i, b: -subcode.j }),
      voters(count) {
        const used = steps().slice(0, count);
        return {
          functions: used.map(ring().of),
          checks: used.map(({ a, b }) => checks().of({ place, a: i - a, b: j - b })),
        };
      },
    };
  }

  function chained(subcode: Subcode, coset: Coset | undefined): ChainedSubcode {
    const { i, j } = subcode;
    const checkAt = (a: number): Vector => checks().of({ place: "P", a, b: j });
    return {
      designedDistance: cosets.designedDistance(subcode),
      checks: (a) =>
        checks()
          .poleOrders(i - a, j)
          .map(checkAt),
      coset,
    };
  }

  const { links, last } = extendedLinks(cosets, chain);
  return {
    field: affine.order.field,
    embedding,
    bound: chain.bound,
    subcodes: [...links.map((link) => chained(link.subcode, cosetOf(link))), chained(last, undefined)],
    ringFunctions(count) {
      const poleOrders = ring()
        .poleOrders(count + cosets.genus, 0)
        .slice(0, count);
      return { poleOrders, values: poleOrders.map((a) => ring().of({ place: "P", a, b: 0 })) };
    },
  };
}
