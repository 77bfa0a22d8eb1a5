import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Activity } from "../../controls/activity.js";
import { Fault, Slider, TextField } from "../../controls/fields.js";
import { Segments } from "../../controls/segments.js";
import type { Bursts, Noise } from "../../jobs/picture.js";
import { LANES } from "../../lanes/lane.js";
import { useJob } from "../../lanes/use-job.js";
import { PICTURE, tellingNoise } from "../../model/picture-codes.js";
import { attempt, excerpt, FieldError, messageFor, problemOf, readInteger, readSeed } from "../../model/problem.js";
import type { Settings, SettingsProps } from "../../model/settings.js";
import { ArrivalFigure } from "./arrival.js";
import { BurstLesson, NoiseLesson, Options } from "./options.js";
import { drawnPicture, pictureOfFile } from "./pixels.js";

interface Props extends SettingsProps {
  readonly own: Uint8ClampedArray | undefined;
  readonly onOwn: (pixels: Uint8ClampedArray | undefined) => void;
}

const MOST_NOISE = 50;
const LONGEST_BURST = 80;
const DAMAGES = { noise: "Scattered noise", bursts: "Bursts" };

function noiseOf(settings: Settings): number {
  const noise = settings.noise === "" ? tellingNoise(settings) : Number(settings.noise);
  if (noise >= 0 && noise <= MOST_NOISE) return noise;
  throw new FieldError("noise", `expected a noise from 0 to ${MOST_NOISE} per cent, got ${excerpt(settings.noise)}`);
}

const burstOf = ({ burst }: Settings): number => readInteger("burst", burst, 0, LONGEST_BURST);

function damageOf(settings: Settings): Noise | Bursts {
  const { pictureDamage: kind, pictureField, pictureRate, rows } = settings;
  if (kind === "bursts") return { kind, rows: Number(rows), columns: burstOf(settings) };
  return { kind, pictureField, pictureRate, probability: noiseOf(settings) / 100 };
}

export function PictureView({ settings, update, own, onOwn }: Props): JSX.Element {
  const { pictureDamage, pictureField, pictureRate, noise, rows, burst, seed } = settings;
  const inRows = pictureDamage === "bursts";
  const [fileFault, setFileFault] = useState<string>();
  const pixels = useMemo(() => own ?? drawnPicture(), [own]);
  const { value: input, problem } = useMemo(
    () => attempt(() => ({ pixels, damage: damageOf(settings), seed: readSeed(seed) })),
    [pixels, pictureDamage, pictureField, pictureRate, noise, rows, burst, seed],
  );
  const job = useJob(LANES.long, "picture", input);
  const [sent, bare, first, second] = job.report ?? [];
  const progress = job.fresh ? ((first?.progress ?? 0) + (second?.progress ?? 0)) / 2 : undefined;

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
    <main class="split picture-view">
      <div class="stack">
        <section class="panel channel" aria-label="The channel">
          <Segments
            label="Damage"
            options={DAMAGES}
            value={pictureDamage}
            onChange={(kind) => update({ pictureDamage: kind })}
          />
          {inRows ? (
            <Slider
              key="burst"
              label="Length"
              value={attempt(() => burstOf(settings)).value ?? 0}
              most={LONGEST_BURST}
              unit=" px"
              onChange={(length) => update({ burst: String(length) })}
            />
          ) : (
            <Slider
              key="noise"
              label="Noise"
              value={attempt(() => noiseOf(settings)).value ?? 0}
              most={MOST_NOISE}
              step={0.5}
              unit="%"
              onChange={(level) => update({ noise: String(level) })}
            />
          )}
          <Fault message={messageFor(problem, "noise") ?? messageFor(problem, "burst")} />
        </section>
        <div class={job.fresh || !job.report ? "arrivals" : "arrivals stale"} aria-busy={job.status === "running"}>
          <ArrivalFigure
            title="Sent"
            arrival={sent}
            judged={false}
            note={`${PICTURE.width} × ${PICTURE.height} pixels, with one symbol each for red, green and blue.`}
          />
          <ArrivalFigure title="No coding" arrival={bare} judged note="Every error of the channel shows." />
          <ArrivalFigure title={inRows ? "Each row alone" : "Reed–Solomon"} arrival={first} inRows={inRows} judged />
          <ArrivalFigure
            title={inRows ? `${rows} rows together` : "Hermitian"}
            arrival={second}
            inRows={inRows}
            judged
          />
        </div>
      </div>
      <aside class="panel" aria-label="About the picture">
        {inRows ? <BurstLesson rows={rows} /> : <NoiseLesson />}
        <div class="stack">
          <div class={inRows ? "fields even" : "fields even thirds"}>
            <Options settings={settings} update={update} />
            <TextField
              label="Seed"
              value={seed}
              onChange={(text) => update({ seed: text })}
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
      </aside>
    </main>
  );
}
