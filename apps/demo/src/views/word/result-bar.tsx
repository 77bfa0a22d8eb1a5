import type { JSX } from "preact";
import { DECODERS } from "../../model/decoders.js";
import { messageText } from "../../model/text-message.js";
import { verdictOf } from "../../model/verdict.js";
import { Headline } from "./decoder-row.js";
import type { Slot } from "./use-word.js";

interface Props {
  readonly slot: Slot | undefined;
  /** Of the candidate that is drawn on the points. */
  readonly index: number;
  /** The order of the field, if messages are to be read as text. */
  readonly order: number | undefined;
}

/** The best result. On a phone it stands between the sliders and the points, since the decoders are out of sight. */
export function ResultBar({ slot, index, order }: Props): JSX.Element {
  const run = slot?.outcome?.run;
  const candidate = run?.result.candidates.at(index);
  return (
    <section class="panel result-bar" aria-label="Result">
      {slot && run && (
        <div class={slot.fresh ? undefined : "stale"}>
          <Headline {...verdictOf(run.result, run.truth)} />
          {candidate && <bdi>{messageText(candidate.message, order)}</bdi>}
          <small>
            {DECODERS[slot.name].title}, radius {run.result.radius}
          </small>
        </div>
      )}
    </section>
  );
}
