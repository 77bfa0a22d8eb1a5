import { TRACE_LIMITS } from "@agcodes/decoders";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Activity } from "../../controls/activity.js";
import { Fault } from "../../controls/fields.js";
import type { CodeFacts } from "../../jobs/describe.js";
import { LANES } from "../../lanes/lane.js";
import { useJob } from "../../lanes/use-job.js";
import { formatWord } from "../../model/format.js";
import type { Slot, Word } from "./use-word.js";

interface Props {
  readonly code: CodeFacts;
  readonly word: Word;
  readonly slot: Slot;
  /** Of the candidate that is written out. */
  readonly index: number;
}

/** The errors at the positions 3 and 6, which a link counts from 1. */
const TUTORIAL_WORD = "#code=hermitian&code.q=2&code.m=3&damage=4:1,7:1&steps=syndrome";

const indentOf = (line: string): number => line.length - line.trimStart().length;

/** The trace of one decoder, and what it found. */
export function StepsPanel({ code, word, slot, index }: Props): JSX.Element {
  const { specification } = code;
  const { name, options, outcome } = slot;
  const received = word.job.fresh ? word.job.report?.received : undefined;
  const input = useMemo(() => received && { specification, name, options, received }, [name, options, received]);
  const job = useJob(LANES.long, "trace", input);
  const candidate = outcome?.run?.result.candidates.at(index);
  return (
    <section class="stack trace" aria-label="Steps" aria-busy={job.status === "running"}>
      <Activity job={job} label="Tracing" />
      <Fault message={job.problem?.message} />
      {job.report && (
        <div class={job.fresh ? "lines" : "lines stale"}>
          {job.report.map((line, i) => (
            <p key={i} style={{ marginLeft: `${indentOf(line)}ch` }}>
              {line}
            </p>
          ))}
        </div>
      )}
      {candidate && (
        <dl>
          <dt>Corrected positions</dt>
          <dd>{outcome?.run?.corrected[index].join(", ") || "none"}</dd>
          <dt>Message</dt>
          <dd>{formatWord(candidate.message)}</dd>
          <dt>Codeword</dt>
          <dd>{formatWord(candidate.codeword)}</dd>
        </dl>
      )}
      <p class="note">
        Positions count from 0. The steps write the elements of an extension field in its generator a.
        {code.length > TRACE_LIMITS.length && ` Above the length ${TRACE_LIMITS.length} they are only summed up.`}{" "}
        <a href={TUTORIAL_WORD}>The tutorial's word</a> is small enough to follow by hand.
      </p>
    </section>
  );
}
