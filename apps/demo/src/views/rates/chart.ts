/** The plot of failure rates. It is loaded on demand, with its library. */
import * as Plot from "@observablehq/plot";
import type { Rates } from "../../jobs/rates.js";
import { CHANNELS, levelOf } from "../../model/experiment.js";

/** The lines take these in turn. The style sheet has one colour fewer, so that no two lines look alike. */
const SYMBOLS: readonly Plot.SymbolType[] = ["circle", "square", "diamond", "triangle", "cross", "star", "wye"];
const COLOURS = SYMBOLS.length - 1;

/** The foot of the axis, which stands for no failure, is drawn at the rate of so many. */
const FLOOR_FAILURES = 0.3;

/** Plot hands these on to the legend, though its types do not list them on a scale. */
const SOLID_LEGEND = { fill: "color", stroke: "none" };

/** Rates on a logarithmic axis. Of a run of zeros only the noisiest is drawn, as a hollow mark at the foot. */
export function chart({ series, trials }: Rates, width: number, em: number): Element {
  const { kind } = series[0].results[0].channel;
  const levels = series[0].results.map(({ channel }) => levelOf(channel));
  const floor = FLOOR_FAILURES / trials;
  const decades = Math.floor(-Math.log10(floor));
  const titles = series.map(({ title }) => title);
  const colours = series.map((_, i) => `var(--series-${i % COLOURS})`);
  // Decoders often agree exactly, so each is moved aside by a few pixels.
  const marks = series.flatMap(({ key, title, results }, i) => {
    const byNoise = kind === "gaussian" ? results.toReversed() : results;
    const own = byNoise
      .filter((result) => result.trials > 0)
      .map(({ channel, failureRate, interval }) => ({
        title,
        x: levelOf(channel),
        y: failureRate > 0 ? failureRate : Number.NaN,
        low: Math.max(floor, interval[0]),
        high: interval[1],
      }));
    const shared = { x: "x", dx: (i - (series.length - 1) / 2) * Math.min(0.3 * em, width / 200) };
    const unseen = own.filter(({ y }, j) => Number.isNaN(y) && !Number.isNaN(own[j + 1]?.y ?? 1));
    const leaps = own.flatMap((point, j) =>
      unseen.includes(point) && own[j + 1] ? [{ ...point, x2: own[j + 1].x, y2: own[j + 1].y }] : [],
    );
    const seen = own.filter(({ y }) => y > 0);
    return [
      Plot.ruleX(seen, { ...shared, y1: "low", y2: "high", stroke: "title", strokeWidth: 1.5 }),
      Plot.ruleX(unseen, { ...shared, y1: "low", y2: "high", stroke: "title", strokeDasharray: "2 4" }),
      Plot.link(leaps, {
        dx: shared.dx,
        x1: "x",
        y1: "low",
        x2: "x2",
        y2: "y2",
        stroke: "title",
        strokeDasharray: "2 4",
      }),
      Plot.dot(unseen, { ...shared, y: "low", stroke: "title", fill: "var(--panel)", symbol: "title", r: 0.27 * em }),
      Plot.line(own, {
        ...shared,
        y: "y",
        stroke: "title",
        strokeWidth: 2,
        strokeDasharray: key === "rs" ? "7 4" : undefined,
      }),
      Plot.dot(seen, { ...shared, y: "y", fill: "title", symbol: "title", r: 0.33 * em }),
    ];
  });
  return Plot.plot({
    width,
    height: Math.max(18 * em, Math.min(0.4 * width, 32 * em)),
    marginLeft: 3.6 * em,
    marginBottom: 3 * em,
    marginTop: 2 * em,
    ariaLabel: "Failure rates. The table below has the numbers.",
    style: { fontSize: `${0.85 * em}px`, fontFamily: "inherit" },
    x: {
      label: CHANNELS[kind as keyof typeof CHANNELS].axis,
      labelAnchor: "center",
      labelArrow: "none",
      domain: [levels[0], levels[levels.length - 1]],
      ticks: levels.filter((_, i) => width > 36 * em || i % 2 === 0),
      tickFormat: String,
      inset: 1.2 * em,
    },
    y: {
      type: "log",
      label: "Share of words lost",
      labelArrow: "none",
      domain: [floor, 1],
      ticks: Array.from({ length: decades + 1 }, (_, i) => 10 ** -i),
      tickFormat: (rate: number) => (rate > 0.5 ? "1" : `10⁻${"⁰¹²³⁴⁵⁶⁷⁸⁹"[Math.round(-Math.log10(rate))]}`),
      grid: true,
    },
    color: { domain: titles, range: colours },
    symbol: { domain: titles, range: SYMBOLS, ...SOLID_LEGEND, legend: true },
    marks,
  });
}
