import { sum } from "@agcodes/finite-fields/internal";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Activity } from "../../controls/activity.js";
import { Snippet } from "../../controls/copy.js";
import { Fault, SelectField, TextField } from "../../controls/fields.js";
import { LANES } from "../../lanes/lane.js";
import { useJob } from "../../lanes/use-job.js";
import { useSettled } from "../../lanes/use-settled.js";
import { comparedKeys, contenders } from "../../model/contenders.js";
import { CHANNELS, simulationsOf, waterfall } from "../../model/experiment.js";
import { counted } from "../../model/format.js";
import { attempt, messageFor } from "../../model/problem.js";
import { DEFAULT_SETTINGS, type Settings } from "../../model/settings.js";
import { simulateCommand } from "../../model/snippets.js";
import type { CodeViewProps } from "../word/word-view.js";
import { Chart, CountsTable } from "./results.js";

const KINDS = Object.entries(CHANNELS).map(([kind, { title }]) => [kind as Settings["channel"], title] as const);

const READINGS: Readonly<Record<Settings["channel"], string>> = {
  gaussian:
    "A hard decision keeps only the likeliest symbol at each position. A soft decoder also uses how sure each symbol " +
    "is. The further left a line lies, the weaker the signal that it can do with.",
  symmetric:
    "Each decoder is tried to the radius that it usually corrects, which may be past its guarantee. The further " +
    "right a line lies, the more noise it stands.",
  errors:
    "Guruswami–Sudan and power decoding take the number of errors as their radius, even past their guarantee. The " +
    "further right a line lies, the more errors it stands.",
};

export function RatesView({ settings, update, code, live }: CodeViewProps): JSX.Element {
  const { channel, compared, from, to, trials, seed } = settings;
  const plan = useMemo(
    () => attempt(() => simulationsOf(settings, code)),
    [code, channel, compared, from, to, trials, seed],
  );
  const { value: simulations, problem } = useSettled(plan);
  const job = useJob(LANES.long, "rates", live ? simulations : undefined);
  const { report } = job;
  const ends = waterfall(code, channel);
  const chosen = comparedKeys(settings);
  const toggle = (name: string): void =>
    update({ compared: (chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name]).join() });
  const field = (key: "from" | "to" | "trials" | "seed", label: string, placeholder?: number): JSX.Element => (
    <TextField
      label={label}
      value={settings[key]}
      placeholder={placeholder?.toString()}
      onChange={(text) => update({ [key]: text })}
      fault={messageFor(problem, key)}
    />
  );

  return (
    <div class="rates-view">
      <section class="panel" aria-labelledby="rates-heading" aria-busy={job.status === "running"}>
        <header>
          <h2 id="rates-heading">How often decoding fails</h2>
          <Activity job={job} label="Simulating" progress={job.fresh ? report?.progress : undefined} />
          {job.status === "done" && job.fresh && report && (
            <span class="note" role="status">
              Finished after{" "}
              {counted(sum(report.series.flatMap(({ results }) => results.map((result) => result.trials))), "decoding")}
              .
            </span>
          )}
        </header>
        <div class={job.fresh ? "outcome" : "outcome stale"}>
          <p>{READINGS[channel]}</p>
          {report && <Chart rates={report} />}
          <p class="note">
            A word is lost when the sent codeword is not {channel === "gaussian" ? "first " : ""}in the decoder's list.
            The decoders of a code see the same words
            {simulations && `, and each leaves a point after ${simulations[0].experiment.maxFailures} losses`}. Bars are
            exact 95% intervals. A hollow mark at the foot means that none of these words was lost.
            {report?.series.some(({ key }) => key === "rs") &&
              " The Reed–Solomon code is decoded to half its distance, and its words may be shorter."}
          </p>
          {report && (
            <details>
              <summary>The numbers</summary>
              <CountsTable series={report.series} />
            </details>
          )}
        </div>
      </section>
      <section class="panel" aria-label="The experiment">
        <div class="experiment">
          <SelectField
            label="Channel"
            options={KINDS}
            value={channel}
            onChange={(kind) => update({ channel: kind, from: "", to: "", compared: DEFAULT_SETTINGS.compared })}
          />
          {field("from", "From", ends[0])}
          {field("to", "To", ends[1])}
          {field("trials", "Words a point")}
          {field("seed", "Seed")}
        </div>
        <fieldset class="checks">
          <legend class="unseen">Decoders</legend>
          {contenders(code, channel).map(({ key, title, note }) => (
            <label key={key}>
              <input type="checkbox" checked={chosen.includes(key)} onChange={() => toggle(key)} />
              {title} <small>{note}</small>
            </label>
          ))}
        </fieldset>
        <Fault message={messageFor(problem, "compared") ?? job.problem?.message} />
      </section>
      {simulations && (
        <section class="panel">
          <Snippet
            title="The same counts from the command line"
            label="Copy command"
            text={simulations.map(simulateCommand).join("\n")}
          />
        </section>
      )}
    </div>
  );
}
