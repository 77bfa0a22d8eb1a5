/**
 * The algorithms that `auto` tries on a word that the unique decoder leaves open. The last is the cheapest one that is
 * sure to be complete. Before it come the cheaper ones that may be: small (s, ell), and voting.
 *
 * - Guessing is complete in genus 0 at any radius below d* - e, and suits one or two errors beyond half the distance.
 * - Wu's interpolation is complete in genus 0 below the Johnson bound, and suits higher rates.
 * - Guruswami and Sudan's is complete below the Johnson bound within the limits, and suits lower rates and any genus.
 * - Enumeration is always complete, and suits codes with few codewords.
 */

import { isEnumerable, modelOf } from "@agcodes/codes/internal";
import type { Algorithm, CodeParameters } from "../algorithms/algorithm.js";
import { enumerationAlgorithm, enumerationNanoseconds } from "../algorithms/enumeration.js";
import { gsNanoseconds, listAlgorithm } from "../algorithms/gs/gs.js";
import { cheaperListParameters, listFamily } from "../algorithms/gs/radius.js";
import { DECODER_LIMITS, type ListParameters } from "../algorithms/limits.js";
import { cheapestParameters, halvedParameters, modestParameters } from "../algorithms/parameters.js";
import { votingEstimate } from "../algorithms/voting/estimate.js";
import { votingAlgorithm } from "../algorithms/voting/voting.js";
import { guessingAlgorithm, guessingNanoseconds } from "../algorithms/wu/guessing.js";
import { wuFamily } from "../algorithms/wu/radius.js";
import { wuAlgorithm, wuNanoseconds } from "../algorithms/wu/wu.js";
import { memo } from "../memo.js";
import { workWithin } from "../module-problem/time.js";
import { MOST_GUESSING_NANOSECONDS, RAISED_VOTING_STEPS_FACTOR, TRIAL_TIME_SHARE } from "../tuning.js";

/** An algorithm, with its time for the word in hand. */
interface Timed {
  readonly algorithm: Algorithm;
  readonly nanoseconds: number;
}

/** One that is sure to be complete, and the cheaper trials that go with it. */
interface Complete extends Timed {
  readonly trials: readonly Timed[];
}

function quickest<T extends Timed>(steps: readonly (T | undefined)[]): T | undefined {
  return steps.filter((step) => step !== undefined).sort((a, b) => a.nanoseconds - b.nanoseconds)[0];
}

/** Equal choices are one object, so that their searches share tables. */
export function listAlgorithms(
  code: CodeParameters,
  workLimit?: number,
): (radius: number, erasures: number) => Algorithm[] {
  const model = modelOf(code);
  const gsFor = memo((s: number, ell: number) => listAlgorithm(code, { s, ell }));
  const wuFor = memo((s: number, ell: number) => wuAlgorithm(code, { s, ell }));
  const votingFor = memo((radius: number) => votingAlgorithm(code, { radius, workLimit }));
  const guessingFor = memo(guessingAlgorithm);
  const enumeration = enumerationAlgorithm(() => code.length);

  function timedGs(parameters: ListParameters, kept: number): Timed {
    return { algorithm: gsFor(parameters.s, parameters.ell), nanoseconds: gsNanoseconds(model, parameters, kept) };
  }

  /** A caller's work limit counts each codeword as a step. */
  function byEnumeration(): Complete | undefined {
    const { field, length, dimension } = code;
    const isAllowed =
      isEnumerable(field.order, length, dimension) && field.order ** dimension <= (workLimit ?? Infinity);
    return isAllowed ? { algorithm: enumeration, nanoseconds: enumerationNanoseconds(code), trials: [] } : undefined;
  }

  function byWu(radius: number, kept: number): Complete | undefined {
    if (code.genus > 0) return undefined;
    const family = wuFamily(model, kept);
    const parameters = cheapestParameters(family, {}, radius);
    if (!parameters) return undefined;
    const timed = (pair: ListParameters): Timed => ({
      algorithm: wuFor(pair.s, pair.ell),
      nanoseconds: wuNanoseconds(model, pair, kept),
    });
    return { ...timed(parameters), trials: halvedParameters(family, parameters).map(timed) };
  }

  function byGuessing(radius: number, kept: number, rival?: Timed): Complete | undefined {
    if (code.genus > 0) return undefined;
    const nanoseconds = guessingNanoseconds(model, radius, kept);
    if (nanoseconds > (rival?.nanoseconds ?? MOST_GUESSING_NANOSECONDS)) return undefined;
    return { algorithm: guessingFor(radius), nanoseconds, trials: [] };
  }

  /** The search for a pair builds Apery bases, so it stops at the work that cannot beat a rival. */
  function byGs(radius: number, kept: number, rival?: Timed): Complete | undefined {
    const budget = Math.min(DECODER_LIMITS.work, rival ? workWithin(model, rival.nanoseconds) : Infinity);
    const parameters = cheapestParameters(listFamily(model, kept), {}, radius, budget);
    if (!parameters) return undefined;
    const trials = cheaperListParameters(model, kept, radius, parameters).map((pair) => timedGs(pair, kept));
    return { ...timedGs(parameters, kept), trials };
  }

  /** Its default work limit is raised where the algorithm after it would take longer than the whole search. */
  function byVoting(radius: number, erasures: number, next?: Timed): Timed | undefined {
    const { steps, nanoseconds } = votingEstimate(code, radius, erasures);
    if (next && next.nanoseconds <= nanoseconds) return undefined;
    const algorithm = votingFor(radius);
    if (steps <= Number(algorithm.parameters.workLimit)) return { algorithm, nanoseconds };
    if (!next || workLimit !== undefined) return undefined;
    return { algorithm: votingAlgorithm(code, { radius, workLimit: RAISED_VOTING_STEPS_FACTOR * steps }), nanoseconds };
  }

  /** With no proof in reach, votes still correct up to half the order bound, where a list decoder may not. */
  function bestEffort(radius: number, kept: number): Algorithm {
    const { s, ell } = modestParameters(listFamily(model, kept), {});
    const list = gsFor(s, ell);
    const voting = votingFor(radius);
    return list.expectedRadius > voting.guaranteedRadius ? list : voting;
  }

  return memo((radius: number, erasures: number): Algorithm[] => {
    const kept = code.length - erasures;
    const rival = quickest([byEnumeration(), byWu(radius, kept)]);
    const listing = quickest([byGs(radius, kept, rival), rival]);
    const sure = byGuessing(radius, kept, listing) ?? listing;
    const voting = byVoting(radius, erasures, sure);
    if (!sure) return [voting?.algorithm ?? bestEffort(radius, kept)];
    const isWorthTrying = ({ nanoseconds }: Timed): boolean =>
      !voting || nanoseconds <= TRIAL_TIME_SHARE * voting.nanoseconds;
    const early = sure.trials.filter(isWorthTrying);
    const late = sure.trials.slice(early.length);
    return [...early, ...(voting ? [voting] : []), ...late, sure].map(({ algorithm }) => algorithm);
  });
}
