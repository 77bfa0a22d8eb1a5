import type { ComponentChildren, JSX } from "preact";
import { Fault } from "../../controls/fields.js";
import type { Run } from "../../jobs/decode.js";
import { DECODERS, formatParameters, type HardDecoder } from "../../model/decoders.js";
import { formatTime } from "../../model/format.js";
import { messageText } from "../../model/text-message.js";
import { SIGNS, type Verdict, verdictOf } from "../../model/verdict.js";
import type { Slot } from "./use-word.js";

interface ListProps {
  /** The order of the field, if messages are to be read as text. */
  readonly order: number | undefined;
  readonly selected: number | undefined;
  readonly onSelect: (index: number) => void;
}

const SHOWN_CANDIDATES = 8;

const WAITS = { running: "Decoding…", stopped: "Stopped.", idle: "There is no word to decode." };

export function Headline({ tone, headline }: Verdict): JSX.Element {
  return (
    <p class={`verdict ${tone}`}>
      <i aria-hidden="true">{SIGNS[tone]}</i> <b>{headline}</b>
    </p>
  );
}

function Findings({ run, order, selected, onSelect }: ListProps & { run: Run }): JSX.Element {
  const { result, truth, milliseconds, runs } = run;
  const verdict = verdictOf(result, truth);
  const shown = [...result.candidates.entries()].filter(([i]) => i < SHOWN_CANDIDATES || i === truth?.rank);
  return (
    <>
      <div>
        <Headline {...verdict} />
        <small title={runs > 1 ? `The best of ${runs} runs` : "One run, with any set-up"}>
          in {formatTime(milliseconds)}
        </small>
      </div>
      <p class="explanation">{verdict.explanation}</p>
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
    </>
  );
}

interface Props extends ListProps {
  readonly slot: Slot;
  /** Its steps, while they are open. */
  readonly children: ComponentChildren;
  readonly onToggleSteps: () => void;
}

/** `auto` also runs algorithms that the page does not offer. */
const titleOf = (name: string): string => (name in DECODERS ? DECODERS[name as HardDecoder].title : name);

export function DecoderRow({ slot, children, onToggleSteps, ...list }: Props): JSX.Element {
  const { title } = DECODERS[slot.name];
  const { run, refusal } = slot.outcome ?? {};
  const choice = run && (slot.name === "auto" ? `by ${titleOf(run.result.decoder)}` : formatParameters(run.parameters));
  const settings = run && [`radius ${run.result.radius}`, choice].filter(Boolean).join(", ");
  const toggleSteps = (button: HTMLElement): void => {
    // The button's scroll margin makes room for the steps below it.
    if (!children) button.scrollIntoView({ block: "nearest" });
    onToggleSteps();
  };
  return (
    <article class={slot.fresh || !slot.outcome ? "decoder" : "decoder stale"} aria-label={title}>
      <h3>
        {title} <small>{settings}</small>
      </h3>
      {run && <Findings run={run} {...list} />}
      <Fault message={refusal} />
      {!slot.outcome && slot.wait && <p class="note">{WAITS[slot.wait]}</p>}
      <button type="button" aria-expanded={Boolean(children)} onClick={(event) => toggleSteps(event.currentTarget)}>
        Steps
      </button>
      {children}
    </article>
  );
}
