import type { JSX } from "preact";
import { Fault } from "../../controls/fields.js";
import type { Run } from "../../jobs/decode.js";
import { DECODERS, formatParameters } from "../../model/decoders.js";
import { formatTime, formatWord } from "../../model/format.js";
import { messageText } from "../../model/text-message.js";
import { SIGNS, verdictOf } from "../../model/verdict.js";
import type { Slot } from "./use-word.js";

interface ListProps {
  /** The order of the field, if messages are to be read as text. */
  readonly order: number | undefined;
  readonly selected: number | undefined;
  readonly onSelect: (index: number) => void;
}

const SHOWN_CANDIDATES = 8;

function Findings({ run, order, selected, onSelect }: ListProps & { run: Run }): JSX.Element {
  const { result, truth, corrected, milliseconds, runs } = run;
  const { tone, headline, explanation } = verdictOf(result, truth);
  const shown = [...result.candidates.entries()].filter(([i]) => i < SHOWN_CANDIDATES || i === truth?.rank);
  const detailed = selected ?? 0;
  const candidate = result.candidates.at(detailed);
  return (
    <>
      <p class={`verdict ${tone}`}>
        <i aria-hidden="true">{SIGNS[tone]}</i> <b>{headline}</b>
      </p>
      <p>{explanation}</p>
      <ul class="candidates">
        {shown.map(([i, { message, distance }]) => (
          <li key={i} class={truth && i !== truth.rank ? "unsent" : undefined}>
            <button type="button" aria-pressed={i === selected} title="Show on the points" onClick={() => onSelect(i)}>
              <bdi>{messageText(message, order)}</bdi>
              <small>{`${i === truth?.rank ? "sent, " : ""}distance ${distance}`}</small>
            </button>
          </li>
        ))}
        {shown.length < result.candidates.length && <li>and {result.candidates.length - shown.length} more</li>}
      </ul>
      {candidate && (
        <details>
          <summary>Corrected positions</summary>
          <dl>
            <dd>{corrected[detailed].map((position) => position + 1).join(", ") || "none"}</dd>
            <dt>Message</dt>
            <dd>{formatWord(candidate.message)}</dd>
            <dt>Codeword</dt>
            <dd>{formatWord(candidate.codeword)}</dd>
          </dl>
        </details>
      )}
      <footer>
        <span>{result.complete ? "List proven complete" : "May be incomplete"}</span>
        <span title={runs > 1 ? `The best of ${runs} runs` : "One run, with any set-up"}>
          {formatTime(milliseconds)}
        </span>
      </footer>
    </>
  );
}

export function DecoderCard({ slot, pending, ...list }: ListProps & { slot: Slot; pending: string }): JSX.Element {
  const { title } = DECODERS[slot.name];
  const { run, refusal } = slot.outcome ?? {};
  const { decoder, radius } = run?.result ?? {};
  const ran = decoder && decoder !== "erasure" && DECODERS[decoder].title;
  const chosen = slot.name === "auto" && ran && `ran ${ran}`;
  const settings = run && [`radius ${radius}`, chosen || formatParameters(run.parameters)].filter(Boolean).join(", ");
  return (
    <article class={slot.fresh || !slot.outcome ? "panel card" : "panel card stale"} aria-label={title}>
      <h3>
        {title} <small>{settings}</small>
      </h3>
      {run ? <Findings run={run} {...list} /> : refusal ? <Fault message={refusal} /> : <p class="note">{pending}</p>}
    </article>
  );
}
