/** The steps of `voting`. Its votes are on a re-encoded word, so the subtracted function is added back to each value. */
import type { Coordinates } from "@agcodes/codes";
import { firstEntries, optional, type Tracer } from "../../trace/tracer.js";
import type { Voter } from "../../trace-steps.js";
import type { Ballot, Basis } from "./basis.js";
import type { Election } from "./vote.js";

export class VotingTrace {
  constructor(
    private readonly tracer: Tracer,
    private readonly subtracted: Coordinates | undefined,
  ) {}

  vote(basis: Basis, ballot: Ballot, { elected, isOpen }: Election, depth: number): void {
    const { tracer } = this;
    const { isTerm, index, power, stakes, discrepancies, slopes } = ballot;
    const hasVoters = stakes.some((stake) => stake > 0);
    if ((!isTerm && !hasVoters) || !tracer.hasRoomForVote()) return;
    const { add, sub, div } = tracer.model.field;
    const offset = isTerm ? (this.subtracted?.[index][power] ?? 0) : 0;
    const choiceOf = (i: number): number | null => {
      if (isTerm) return sub(offset, div(discrepancies[i], slopes[i]));
      return discrepancies[i] === 0 ? 0 : null;
    };
    const voters = firstEntries([...stakes.keys()].filter((i) => stakes[i] > 0)).map(
      (i): Voter => ({ ...tracer.described(basis.locator(i)), value: choiceOf(i), votes: stakes[i] }),
    );
    tracer.emit({
      kind: "vote",
      on: isTerm ? "coefficient" : "zero",
      ...optional("function", tracer.termText(1, index, power)),
      weight: tracer.model.degree + ballot.level,
      voters,
      elected: firstEntries(elected).map((value) => add(value, offset)),
      isOpen,
      depth,
    });
  }

  division(basis: Basis, i: number, isExact: boolean): void {
    const { tracer } = this;
    if (tracer.hasRoomForVote()) tracer.emit({ kind: "division", ...tracer.described(basis.locator(i)), isExact });
  }
}
