import type { JSX } from "preact";
import { Activity } from "../../controls/activity.js";
import { Fault, SelectField, TextField } from "../../controls/fields.js";
import type { CodeFacts } from "../../jobs/describe.js";
import { DECODERS, type HardDecoder, sizeOptionsOf } from "../../model/decoders.js";
import { messageFor } from "../../model/problem.js";
import type { Settings, SettingsProps } from "../../model/settings.js";
import { DecoderRow } from "./decoder-row.js";
import { StepsPanel } from "./steps-panel.js";
import { chosenDecoder, type Decodings, type Word } from "./use-word.js";

/** The candidate that is drawn on the points. */
export interface Selection {
  readonly name: HardDecoder;
  readonly index: number;
}

interface Props extends SettingsProps {
  readonly code: CodeFacts;
  readonly decodings: Decodings;
  readonly word: Word;
  readonly selection: Selection | undefined;
  readonly onSelect: (selection: Selection) => void;
}

const ELL_LABELS: Partial<Record<Settings["decoder"], string>> = {
  all: "List size or powers ℓ",
  gs: "List size ℓ",
  wu: "List size ℓ",
};

export function DecoderPanel({ settings, update, code, decodings, word, selection, onSelect }: Props): JSX.Element {
  const { slots, job, optionProblem, skip } = decodings;
  const decoder = chosenDecoder(code, settings);
  const choices = code.decoders.map(({ name }) => [name, DECODERS[name].title] as [Settings["decoder"], string]);
  const labels = { radius: "Radius", s: "Multiplicity s", ell: ELL_LABELS[decoder] ?? "Powers ℓ" };
  const current = slots.find(({ wait }) => wait === "running");
  const selectedIn = (name: HardDecoder): number | undefined =>
    selection?.name === name ? selection.index : undefined;
  return (
    <section class="panel whole decoders" aria-labelledby="decode-heading" aria-busy={job.status === "running"}>
      <header>
        <h2 id="decode-heading" data-step="3">
          Decode
        </h2>
        <SelectField
          label={<span class="unseen">Decoder</span>}
          options={[["all", "All, side by side"], ...choices]}
          value={decoder}
          onChange={(name) => update({ decoder: name })}
        />
        {(["radius", ...sizeOptionsOf(decoder === "all" ? "gs" : decoder)] as const).map((key) => (
          <TextField
            key={key}
            label={labels[key]}
            placeholder="auto"
            value={settings[key]}
            onChange={(text) => update({ [key]: text })}
            fault={messageFor(optionProblem, key)}
          />
        ))}
        <Activity job={job} label={current ? DECODERS[current.name].short : "Decoding"}>
          {current && current !== slots.at(-1) && (
            <button type="button" onClick={() => skip(current.name)}>
              Skip it
            </button>
          )}
        </Activity>
      </header>
      <Fault message={job.problem?.message} />
      {slots.map((slot) => (
        <DecoderRow
          key={slot.name}
          slot={slot}
          order={settings.input === "text" ? code.order : undefined}
          selected={selectedIn(slot.name)}
          onSelect={(index) => onSelect({ name: slot.name, index })}
          onToggleSteps={() => update({ steps: settings.steps === slot.name ? "none" : slot.name })}
        >
          {settings.steps === slot.name && (
            <StepsPanel code={code} word={word} slot={slot} index={selectedIn(slot.name) ?? 0} />
          )}
        </DecoderRow>
      ))}
      <p class="note">
        The distance between two words is the number of positions at which they differ. A decoder looks for the
        codewords whose distance from the damaged word is at most its radius. It does not know what was sent.
      </p>
    </section>
  );
}
