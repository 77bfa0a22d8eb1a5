/** For each kind of damage to the picture: its settings, and what it shows. */
import type { JSX } from "preact";
import { SelectField } from "../../controls/fields.js";
import type { SettingsProps } from "../../model/settings.js";

const FIELDS = (["16", "64", "256"] as const).map((order) => [order, `GF(${order})`] as const);
const RATES = (["1/4", "1/2", "3/4"] as const).map((rate) => [rate, rate] as const);
const ROWS = (["2", "4", "8"] as const).map((rows) => [rows, rows] as const);

export function Options({ settings, update }: SettingsProps): JSX.Element {
  if (settings.pictureDamage === "bursts") {
    return (
      <SelectField label="Rows together" options={ROWS} value={settings.rows} onChange={(rows) => update({ rows })} />
    );
  }
  return (
    <>
      <SelectField
        label="Field"
        options={FIELDS}
        value={settings.pictureField}
        onChange={(order) => update({ pictureField: order, noise: "" })}
      />
      <SelectField
        label="Rate"
        options={RATES}
        value={settings.pictureRate}
        onChange={(rate) => update({ pictureRate: rate, noise: "" })}
      />
    </>
  );
}

export function NoiseLesson(): JSX.Element {
  return (
    <div class="stack">
      <h2>Why length helps</h2>
      <p>Each symbol turns into another with the same chance. Both codes get the same field, rate and noise.</p>
      <p>
        A Reed–Solomon code has at most as many positions as its field has elements. In so short a block, bad luck often
        brings too many errors.
      </p>
      <p>
        The Hermitian curve has many more points. Its code corrects a slightly smaller share of a block, but a long
        block strays less from the average.
      </p>
      <p>
        Raise the noise past that share, and nearly all long blocks fail, while lucky short ones still come through.
      </p>
    </div>
  );
}

export function BurstLesson({ rows }: { rows: string }): JSX.Element {
  return (
    <div class="stack">
      <h2>Why interleaving helps</h2>
      <p>
        Each row of the picture is one word of a Hermitian code. The rows are interleaved: {rows} at a time are sent
        column by column. So a burst of noise ruins the same columns in all {rows}.
      </p>
      <p>No decoder is told where a burst is. Alone, a row must spend half of its check symbols on finding that out.</p>
      <p>
        Together the rows share that search, and repair a longer burst. Both decoders get the very same damaged words.
      </p>
    </div>
  );
}
