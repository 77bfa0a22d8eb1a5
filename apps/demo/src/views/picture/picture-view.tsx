import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Activity } from "../../controls/activity.js";
import { Fault, SelectField, Slider, TextField } from "../../controls/fields.js";
import { LANES } from "../../lanes/lane.js";
import { useJob } from "../../lanes/use-job.js";
import { PICTURE, tellingNoise } from "../../model/picture-codes.js";
import { attempt, excerpt, FieldError, messageFor, problemOf, readSeed } from "../../model/problem.js";
import type { Settings, SettingsProps } from "../../model/settings.js";
import { ArrivalFigure } from "./arrival.js";
import { drawnPicture, pictureOfFile } from "./pixels.js";

interface Props extends SettingsProps {
  readonly own: Uint8ClampedArray | undefined;
  readonly onOwn: (pixels: Uint8ClampedArray | undefined) => void;
}

const MOST_NOISE = 50;
const FIELDS = (["16", "64", "256"] as const).map((order) => [order, `GF(${order})`] as const);
const RATES = (["1/4", "1/2", "3/4"] as const).map((rate) => [rate, rate] as const);

function noiseOf(settings: Settings): number {
  const noise = settings.noise === "" ? tellingNoise(settings) : Number(settings.noise);
  if (noise >= 0 && noise <= MOST_NOISE) return noise;
  throw new FieldError("noise", `expected a noise from 0 to ${MOST_NOISE} per cent, got ${excerpt(settings.noise)}`);
}

export function PictureView({ settings, update, own, onOwn }: Props): JSX.Element {
  const { pictureField, pictureRate } = settings;
  const [fileFault, setFileFault] = useState<string>();
  const pixels = useMemo(() => own ?? drawnPicture(), [own]);
  const { value: input, problem } = useMemo(
    () =>
      attempt(() => {
        const channel = { probability: noiseOf(settings) / 100, seed: readSeed(settings.seed) };
        return { pixels, pictureField, pictureRate, ...channel };
      }),
    [pixels, pictureField, pictureRate, settings.noise, settings.seed],
  );
  const job = useJob(LANES.long, "picture", input);
  const [sent, bare, reedSolomon, hermitian] = job.report ?? [];
  const progress = job.fresh ? ((reedSolomon?.progress ?? 0) + (hermitian?.progress ?? 0)) / 2 : undefined;

  const open = async (picker: HTMLInputElement): Promise<void> => {
    const file = picker.files?.[0];
    try {
      if (file) onOwn(await pictureOfFile(file));
      setFileFault(undefined);
    } catch (error) {
      setFileFault(problemOf(error).message);
    }
    picker.value = "";
  };

  return (
    <main class="split">
      <aside class="panel" aria-labelledby="channel-heading">
        <div class="stack">
          <h2 id="channel-heading">A noisy channel</h2>
          <p>Each symbol turns into another with the same chance. Both codes get the same field, rate and noise.</p>
          <Slider
            label="Noise"
            value={attempt(() => noiseOf(settings)).value ?? 0}
            most={MOST_NOISE}
            step={0.5}
            unit="%"
            onChange={(noise) => update({ noise: String(noise) })}
          />
          <Fault message={messageFor(problem, "noise")} />
          <div class="fields thirds">
            <SelectField
              label="Field"
              options={FIELDS}
              value={pictureField}
              onChange={(order) => update({ pictureField: order, noise: "" })}
            />
            <SelectField
              label="Rate"
              options={RATES}
              value={pictureRate}
              onChange={(rate) => update({ pictureRate: rate, noise: "" })}
            />
            <TextField
              label="Seed"
              value={settings.seed}
              onChange={(seed) => update({ seed })}
              fault={messageFor(problem, "seed")}
            />
          </div>
          <div class="actions">
            <label class="button">
              Use your own picture
              <input class="unseen" type="file" accept="image/*" onChange={(event) => open(event.currentTarget)} />
            </label>
            {own && (
              <button type="button" onClick={() => onOwn(undefined)}>
                Back to the boat
              </button>
            )}
          </div>
          <Fault message={fileFault ?? job.problem?.message} />
          <Activity job={job} label="Sending" progress={progress} />
        </div>
        <div class="stack">
          <h2>Why length helps</h2>
          <p>
            A Reed–Solomon code has at most as many positions as its field has elements. In so short a block, bad luck
            often brings too many errors.
          </p>
          <p>
            The Hermitian curve has many more points. Its code corrects a slightly smaller share of a block, but a long
            block strays less from the average.
          </p>
          <p>
            Raise the noise past that share, and nearly all long blocks fail, while lucky short ones still come through.
          </p>
        </div>
      </aside>
      <div class={job.fresh || !job.report ? "arrivals" : "arrivals stale"} aria-busy={job.status === "running"}>
        <ArrivalFigure
          title="Sent"
          arrival={sent}
          judged={false}
          note={`${PICTURE.width} × ${PICTURE.height} pixels, with one symbol each for red, green and blue.`}
        />
        <ArrivalFigure title="No coding" arrival={bare} judged note="Every error of the channel shows." />
        <ArrivalFigure title="Reed–Solomon" arrival={reedSolomon} judged />
        <ArrivalFigure title="Hermitian" arrival={hermitian} judged />
      </div>
    </main>
  );
}
