/** The counts of a simulation, as a chart and as a table. */
import type { SimulationResult } from "@agcodes/decoders/simulation";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Fault } from "../../controls/fields.js";
import { DECODERS } from "../../model/decoders.js";
import { CHANNELS, levelOf } from "../../model/experiment.js";

export function Chart({ results, trials }: { results: readonly SimulationResult[]; trials: number }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [library, setLibrary] = useState<typeof import("./chart.js") | "missing">();
  useEffect(() => {
    import("./chart.js").then(setLibrary, () => setLibrary("missing"));
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width)));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (!box.current || typeof library !== "object" || width === 0) return;
    const em = Number.parseFloat(getComputedStyle(box.current).fontSize);
    box.current.replaceChildren(library.chart(results, trials, width, em));
  }, [results, trials, width, library]);
  return library === "missing" ? (
    <Fault message="the plotting library failed to load" />
  ) : (
    <div class="chart" ref={box} />
  );
}

function Counts({ trials, successes, miscorrections, interval }: SimulationResult): JSX.Element {
  return (
    <td>
      {`${trials - successes} of ${trials}`}
      <small>
        {interval.map((end) => Number(end.toPrecision(2))).join(" to ")}
        {miscorrections > 0 && `; ${miscorrections} miscorrected`}
      </small>
    </td>
  );
}

export function CountsTable({ results }: { results: readonly SimulationResult[] }): JSX.Element {
  const names = [...new Set(results.map(({ decoder }) => decoder.name))];
  const rows = Array.from({ length: results.length / names.length }, (_, i) =>
    results.slice(i * names.length, (i + 1) * names.length),
  );
  return (
    <div class="scroller">
      <table>
        <caption>Words lost, with the 95% interval of the rate</caption>
        <thead>
          <tr>
            <th scope="col">{CHANNELS[results[0].channel.kind as keyof typeof CHANNELS].axis}</th>
            {names.map((name) => (
              <th key={name} scope="col">
                {DECODERS[name].title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={levelOf(row[0].channel)}>
              <th scope="row">{levelOf(row[0].channel)}</th>
              {row.map((result) => (
                <Counts key={result.decoder.name} {...result} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
