import { johnsonRadius } from "@agcodes/decoders";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Activity } from "../../controls/activity.js";
import { Fault, Slider } from "../../controls/fields.js";
import type { CodeFacts } from "../../jobs/describe.js";
import { LANES } from "../../lanes/lane.js";
import { useJob } from "../../lanes/use-job.js";
import { countOf, type Damage, formatDamage, type HitKind, withCount } from "../../model/damage.js";
import type { SettingsProps } from "../../model/settings.js";
import { Scale } from "./scale.js";
import type { Slot, Word } from "./use-word.js";

type Props = SettingsProps & { code: CodeFacts; word: Word; slots: readonly Slot[] };

export function DamagePanel({ settings, update, code, word, slots }: Props): JSX.Element {
  const { length, distanceBound, specification } = code;
  const { damage } = word;
  const [errors, erasures] = [countOf(damage, "error"), countOf(damage, "erasure")];
  const [seed, setSeed] = useState(0);
  const [turn, setTurn] = useState<number>();
  const request = useMemo(() => (turn === undefined ? undefined : { specification, turn }), [turn]);
  const search = useJob(LANES.long, "midpoint", request);
  const midpoint = search.report;
  const between = midpoint && settings.damage === formatDamage(midpoint.damage);
  const pasted = settings.input === "received";

  useEffect(() => {
    // An idle word belongs to a code that the form has left.
    if (!midpoint || word.job.status === "idle") return;
    update({ damage: formatDamage(midpoint.damage), radius: String(midpoint.damage.length) });
  }, [midpoint]);

  /** The radius that was set for a word between two codewords goes with that word. */
  const apply = (next: Damage): void => {
    const borrowed = between && settings.radius === String(midpoint.damage.length);
    update({ damage: formatDamage(next), ...(borrowed && { radius: "" }) });
  };
  const setCount = (kind: HitKind, count: number): void => apply(withCount(damage, kind, count, code, seed));
  const redraw = (): void => {
    setSeed(seed + 1);
    apply(withCount(withCount([], "error", errors, code, seed + 1), "erasure", erasures, code, seed + 1));
  };
  const usual = Math.min(length, Math.max(8, distanceBound, johnsonRadius(length, distanceBound) + 2));
  const most = Math.max(errors, erasures) > usual ? length : usual;

  return (
    <section class="panel damage" aria-labelledby="damage-heading">
      <h2 id="damage-heading" data-step="2">
        Damage <span class="note">Drag here, or click the symbols</span>
      </h2>
      <div>
        <Slider label="Errors" value={errors} most={most} onChange={(count) => setCount("error", count)} />
        <Scale
          code={code}
          slots={slots}
          most={most}
          errors={pasted ? undefined : errors}
          erasures={word.job.report?.received.filter((symbol) => symbol === null).length ?? erasures}
        />
      </div>
      <Slider label="Erasures" value={erasures} most={most} onChange={(count) => setCount("erasure", count)} />
      <Fault message={word.damageProblem?.message ?? search.problem?.message} />
      <div class="actions">
        <button type="button" class="primary" disabled={pasted} onClick={() => setTurn((turn ?? -1) + 1)}>
          Between two codewords
        </button>
        <button type="button" onClick={redraw} disabled={damage.length === 0}>
          Shuffle
        </button>
        <button type="button" onClick={() => apply([])} disabled={settings.damage === ""}>
          Clear
        </button>
      </div>
      <Activity job={search} label="Seeking a near codeword" />
      {between && (
        <p class="note">
          A second codeword differs from yours at {midpoint.gap} positions, and this word follows it at {errors} of
          them. A radius of {errors} takes in both.
        </p>
      )}
    </section>
  );
}
