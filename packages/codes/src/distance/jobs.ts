/** The pieces of a search for the distance. Jobs and their results are plain data, so any thread can run them. */
import { seededRandom, type Vector } from "@agcodes/finite-fields";
import { invariant, lazy } from "@agcodes/finite-fields/internal";
import { otherPositions } from "../linear/systematic-form.js";
import type { LinearCode } from "../types/linear-code.js";
import type { LevelSearch } from "./by-tables.js";
import type { Share } from "./choices.js";
import { type Counter, type CountingPlan, counterOf } from "./counting.js";
import { type DependencyShare, dependentWord } from "./dependencies.js";
import type { LevelShare } from "./enumeration.js";
import { geometryOf, hasProducts, productOfFibres } from "./geometry.js";
import { type InformationSet, informationSets } from "./information-sets.js";
import { levelSearch } from "./levels.js";
import { lightWord, type Rounds } from "./light-words.js";
import { type Structure, structureOf } from "./structure.js";

type Task =
  | { readonly kind: "first word" | "structure" }
  | ({ readonly kind: "light words" } & Rounds)
  | ({ readonly kind: "level"; readonly upper: number } & LevelShare)
  | ({ readonly kind: "dependencies" } & DependencyShare)
  | ({ readonly kind: "count"; readonly method: CountingPlan["method"] } & Share);

/** A task, with its estimated time. */
export type DistanceJob = Task & { readonly nanoseconds: number };

export interface DistanceJobResult {
  /** A nonzero codeword. */
  readonly word?: Vector;
  readonly structure?: Structure;
  readonly tally?: Float64Array;
}

export function unitMessage({ dimension }: LinearCode): Vector {
  return new Uint32Array(dimension).fill(1, 0, 1);
}

/** Runs the jobs of a search with the same arguments. It keeps the tables of the last level, for the jobs that follow. */
export function distanceWorker(code: LinearCode, excluded?: LinearCode): (job: DistanceJob) => DistanceJobResult {
  const sets = informationSets(code, excluded);
  const geometry = lazy(() => geometryOf(code));
  let kept: { readonly key: string; readonly set: InformationSet; readonly search: LevelSearch } | undefined;
  let counter: Counter | undefined;

  /** A systematic word meets the Singleton bound, which settles an MDS code. */
  function firstWord(): Vector | undefined {
    const isMds = code.distanceBound > code.length - code.dimension;
    if (isMds || !hasProducts(code)) return code.encodeSystematic(unitMessage(code));
    const functions = geometry();
    return functions && productOfFibres(code, functions, seededRandom(0));
  }

  function searchLevel(job: LevelShare, upper: number): Vector | undefined {
    const key = `${job.set} ${job.level.weight}`;
    if (kept?.key !== key) {
      const set = sets.firstIn([...job.positions, ...otherPositions(job.positions, code.length)]);
      kept = { key, set, search: levelSearch(set.redundancy, job.level, set.isWanted) };
    }
    const message = kept.search(job, upper);
    return message && kept.set.encode(message);
  }

  function run(job: DistanceJob): DistanceJobResult {
    switch (job.kind) {
      case "first word":
        return { word: firstWord() };
      case "structure":
        return { structure: structureOf(code, sets, excluded) };
      case "light words":
        return { word: lightWord(code, sets, geometry(), job) };
      case "level":
        return { word: searchLevel(job, job.upper) };
      case "dependencies":
        return { word: dependentWord(sets.smallerMatrix(), job) };
      case "count":
        counter ??= counterOf(sets.smallerMatrix(), job.method);
        return { tally: counter(job) };
    }
  }

  return (job) => {
    const result = run(job);
    // The first word is the encoder's or is checked already, and its code may be too large to check it quickly.
    if (result.word && job.kind !== "first word") invariant(code.contains(result.word), "a witness is a codeword");
    return result;
  };
}
