import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Snippet } from "../../controls/copy.js";
import type { CodeFacts } from "../../jobs/describe.js";
import { formatDamage, toggled } from "../../model/damage.js";
import { DECODERS } from "../../model/decoders.js";
import type { SettingsProps } from "../../model/settings.js";
import { decodeCommand, decodeProgram } from "../../model/snippets.js";
import { DamagePanel } from "./damage-panel.js";
import { DecoderPanel, type Selection } from "./decoder-panel.js";
import { MessagePanel } from "./message-panel.js";
import { PointsPanel } from "./points-panel.js";
import { ResultBar } from "./result-bar.js";
import { type Slot, useDecodings, useWord, withMessageFor } from "./use-word.js";

export interface CodeViewProps extends SettingsProps {
  readonly code: CodeFacts;
  /** False while the form describes some other code, or none. */
  readonly live: boolean;
}

const listSize = ({ outcome }: Slot): number => outcome?.run?.result.candidates.length ?? 0;
const reach = ({ outcome }: Slot): number => outcome?.run?.result.radius ?? -1;

/** A result for the present word comes first, and among those one that has the sent codeword. */
function merit({ fresh, outcome }: Slot): number {
  const hasSent = (outcome?.run?.truth?.rank ?? -1) >= 0;
  return 2 * Number(fresh) + Number(hasSent);
}

/** The candidate that the user picked while it exists, and otherwise the sent or nearest one of the best list. */
function resolve(slots: readonly Slot[], picked: Selection | undefined): { slot: Slot | undefined; index: number } {
  const slot = slots.find(({ name }) => name === picked?.name);
  if (picked && slot && picked.index < listSize(slot)) return { slot, index: picked.index };
  const best = slots.toSorted((a, b) => merit(b) - merit(a) || listSize(b) - listSize(a) || reach(b) - reach(a)).at(0);
  return { slot: best, index: Math.max(0, best?.outcome?.run?.truth?.rank ?? 0) };
}

export function WordView({ code, live, settings: typed, update }: CodeViewProps): JSX.Element {
  const settings = withMessageFor(code, typed);
  const state = { settings, update };
  const word = useWord(code, settings, live);
  const decodings = useDecodings(code, settings, word);
  const [picked, setPicked] = useState<Selection>();
  const { slot, index } = resolve(decodings.slots, picked);
  const transmission = word.job.problem ? undefined : word.job.report;
  const decoded = slot?.fresh ? slot.outcome?.run?.result.candidates[index]?.codeword : undefined;
  const decoding = slot && transmission && { ...slot, specification: code.specification, ...transmission };

  return (
    <div class="word-view">
      <div class="sending">
        <MessagePanel {...state} code={code} job={word.job} />
        <DamagePanel {...state} code={code} word={word} slots={decodings.slots} />
      </div>
      <ResultBar slot={slot} index={index} order={settings.input === "text" ? code.order : undefined} />
      <PointsPanel
        {...state}
        code={code}
        words={{ sent: transmission?.sent, received: transmission?.received, decoded }}
        isDecoding={decodings.slots.some(({ wait }) => wait === "running")}
        onHit={(position, kind) => update({ damage: formatDamage(toggled(word.damage, position, kind, code, 0)) })}
      />
      <DecoderPanel
        {...state}
        code={code}
        decodings={decodings}
        word={word}
        selection={slot && { name: slot.name, index }}
        onSelect={setPicked}
      />
      {decoding && (
        <section class="panel whole" aria-labelledby="repeat-heading">
          <h2 id="repeat-heading">
            Repeat it elsewhere <span class="note">{DECODERS[decoding.name].title}, on this word</span>
          </h2>
          <div class="snippets">
            <Snippet title="Command line" label="Copy command" text={decodeCommand(decoding)} />
            <Snippet title="TypeScript" label="Copy program" text={decodeProgram(decoding)} />
          </div>
        </section>
      )}
    </div>
  );
}
