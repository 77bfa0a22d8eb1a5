/**
 * Failure rates as an SVG plot: a logarithmic axis, exact intervals, and a line at each decoder's radius. All text stands
 * outside the frame of the data, so the legend names the radii.
 */

import { cached } from "@agcodes/finite-fields/internal";
import { LineChart, type LineSeriesOption } from "echarts/charts";
import { GridComponent, LegendComponent, MarkLineComponent, TitleComponent } from "echarts/components";
import { init, use } from "echarts/core";
import { SVGRenderer } from "echarts/renderers";
import { shortTitle } from "./comparison.js";
import { channelSettings, keysOf, percent, type Row, SHARES, settingsOf } from "./rows.js";

use([LineChart, GridComponent, LegendComponent, MarkLineComponent, TitleComponent, SVGRenderer]);

/** The palette of Okabe and Ito, which stays apart for colour-blind readers. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
/** None is a triangle, which stands for an upper bound. */
const SYMBOLS = ["circle", "emptyRect", "diamond", "emptyCircle", "rect", "emptyDiamond"];
const DASHES = { guaranteed: [7, 9], expected: [1.5, 6] };
/** Lines of different colours that coincide all show, and still leave gaps. */
const DASH_OFFSETS = [0, 2.5, 5];

const LEAST_WIDTH_PIXELS = 800;
const LEGEND_LINE_PIXELS = 22;
/** More than the mean width of a character in the legend. */
const LEGEND_CHARACTER_PIXELS = 6.5;
const LEGEND_MARGIN_PIXELS = 140;

const AXES: Record<string, string> = {
  errors: "errors",
  erasures: "erasures",
  errorShare: "share of errors",
  erasureShare: "share of erasures",
  probability: "probability of a symbol error",
  snr: "Eb/N0 (dB)",
};

interface Mark {
  readonly kind: keyof typeof DASHES;
  readonly radius: number;
  readonly x: number;
}

interface Curve {
  readonly name: string;
  readonly rows: readonly Row[];
  readonly marks: readonly Mark[];
}

interface Style {
  readonly color: string;
  readonly symbol: string;
  readonly dashOffset: number;
}

const setting = (row: Row, key: string): number => settingsOf(row)[key] ?? 0;

/** Where a decoder's radius lies on the axis: as a count of errors, as their share, or as the chance that gives it. */
function marksOf(row: Row, axis: string): Mark[] {
  const { built, decoder } = row;
  if (!built || !["errors", "errorShare", "probability"].includes(axis) || setting(row, "erasures") > 0) return [];
  const { length } = built.code;
  const cap = decoder.radius === "errors" ? length : built.radius;
  const guaranteed = Math.min(built.guaranteedRadius, cap);
  const expected = Math.min(built.expectedRadius, cap);
  const mark = (kind: Mark["kind"], radius: number): Mark => ({
    kind,
    radius,
    x: axis === "errors" ? radius : radius / length,
  });
  return [
    ...(guaranteed >= 0 ? [mark("guaranteed", guaranteed)] : []),
    ...(expected > guaranteed ? [mark("expected", expected)] : []),
  ];
}

function nameOf(row: Row, axis: string): string {
  const others = Object.entries(channelSettings(row.channel)).filter(
    ([key, value]) => key !== axis && SHARES[key] !== axis && value !== 0,
  );
  const parts = [row.title, ...others.map(([key, value]) => `${value} ${key}`)];
  if (row.run) parts.push(`run ${row.run}`);
  if (row.backstop && (row.compared || row.run)) parts.push("with backstops");
  return (row.compared ? `${shortTitle(row.compared)}: ` : "") + parts.join(", ");
}

/** A curve for each code and decoder, and for each number of erasures unless they are the axis. */
function curvesOf(rows: readonly Row[], axis: string): Curve[] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) cached(groups, nameOf(row, axis), (): Row[] => []).push(row);
  return Array.from(groups, ([name, group]) => {
    const sorted = group.toSorted((a, b) => setting(a, axis) - setting(b, axis));
    const marks = marksOf(sorted[sorted.length - 1], axis);
    const radii = marks.map(({ kind, radius }) => `${kind} ${radius}`).join(", ");
    return { name: radii ? `${name} (${radii})` : name, rows: sorted, marks };
  });
}

/** Among several codes, the colour tells the code and the symbol the decoder. */
function styleOf(curves: readonly Curve[], index: number): Style {
  const codeOf = ({ rows }: Curve): number | undefined => rows[0].compared?.number;
  const number = codeOf(curves[index]);
  const colour = number === undefined ? index : number - 1;
  const withinCode = number === undefined ? 0 : index - curves.findIndex((curve) => codeOf(curve) === number);
  const symbol = withinCode + Math.floor(colour / COLOURS.length);
  return {
    color: COLOURS[colour % COLOURS.length],
    symbol: SYMBOLS[symbol % SYMBOLS.length],
    dashOffset: DASH_OFFSETS[colour % DASH_OFFSETS.length],
  };
}

function seriesOf({ name, rows, marks }: Curve, style: Style, axis: string, floor: number): LineSeriesOption[] {
  const { color, symbol, dashOffset } = style;
  const x = (row: Row): number => setting(row, axis);
  const run = rows.filter((row) => row.trials > 0);
  const line: LineSeriesOption = {
    type: "line",
    name,
    color,
    symbol,
    // Where two curves coincide, a filled symbol shows inside an empty one.
    ...(symbol.startsWith("empty") ? { symbolSize: 11, z: 2 } : { symbolSize: 7, z: 3 }),
    showAllSymbol: true,
    data: run.map((row) => [x(row), row.failureRate || null]),
    markLine: {
      symbol: "none",
      precision: 6,
      label: { show: false },
      data: marks.map((mark) => ({ xAxis: mark.x, lineStyle: { type: DASHES[mark.kind], dashOffset } })),
    },
  };
  const bars = run.map(
    (row): LineSeriesOption => ({
      type: "line",
      color,
      symbol: "rect",
      symbolSize: [9, 1.5],
      lineStyle: { width: 1 },
      data:
        row.failureRate > 0
          ? row.interval.map((end) => [x(row), Math.max(end, floor)])
          : [{ value: [x(row), row.interval[1]], symbol: "emptyTriangle", symbolRotate: 180, symbolSize: 9 }],
    }),
  );
  return [line, ...bars];
}

/** The first setting that some code sweeps. Counts turn into shares where the lengths differ. */
function axisOf(rows: readonly Row[]): string {
  const keys = keysOf(rows.map((row) => channelSettings(row.channel)));
  const isSwept = (key: string): boolean =>
    rows.some(
      (row, i) =>
        i > 0 &&
        row.compared?.number === rows[i - 1].compared?.number &&
        setting(row, key) !== setting(rows[i - 1], key),
    );
  const key = keys.find(isSwept) ?? keys[0];
  const lengths = new Set(rows.map(({ compared }) => compared?.code.length));
  return lengths.size > 1 ? (SHARES[key] ?? key) : key;
}

function captionOf(curves: readonly Curve[], confidence: number): string {
  const caption = `Bars: exact ${percent(confidence)} intervals. Triangles: upper ends where no trial failed.`;
  const hasMarks = curves.some(({ marks }) => marks.length > 0);
  return hasMarks ? `${caption} Dashes: guaranteed radius. Dots: expected radius.` : caption;
}

export function plotSvg(title: string, rows: readonly Row[], confidence: number): string {
  const axis = axisOf(rows);
  const curves = curvesOf(rows, axis);
  const least = rows.reduce((low, { interval: [lower, upper] }) => Math.min(low, lower || upper), 0.1);
  const floor = 10 ** Math.floor(Math.log10(least));
  const xs = [...rows.map((row) => setting(row, axis)), ...curves.flatMap(({ marks }) => marks.map(({ x }) => x))];
  const left = xs.reduce((a, b) => Math.min(a, b));
  const right = xs.reduce((a, b) => Math.max(a, b));
  const whole = axis === "errors" || axis === "erasures";
  const margin = whole ? 1 : (right - left || Math.abs(left) || 1) / 20;
  const legend = LEGEND_LINE_PIXELS * curves.length;
  const longest = curves.reduce((most, { name }) => Math.max(most, name.length), 0);
  const width = Math.max(LEAST_WIDTH_PIXELS, Math.ceil(LEGEND_MARGIN_PIXELS + LEGEND_CHARACTER_PIXELS * longest));
  const chart = init(null, null, { renderer: "svg", ssr: true, width, height: 520 + legend });
  chart.setOption({
    animation: false,
    backgroundColor: "#fff",
    title: {
      text: title,
      subtext: captionOf(curves, confidence),
      left: "center",
    },
    legend: {
      data: curves.map(({ name }) => name),
      orient: "vertical",
      left: 80,
      bottom: 8,
      itemHeight: 12,
      itemGap: 10,
    },
    grid: { left: 80, right: 30, top: 80, bottom: 60 + legend },
    xAxis: {
      type: "value",
      name: rows[0].channel.kind === "neighbour" ? `${AXES[axis]} aimed at a neighbouring codeword` : AXES[axis],
      nameLocation: "middle",
      nameGap: 28,
      min: left - margin,
      max: right + margin,
      minInterval: whole ? 1 : 0,
      axisLabel: { showMinLabel: false, showMaxLabel: false },
      axisLine: { onZero: false },
      splitLine: { show: false },
    },
    yAxis: {
      type: "log",
      name: "failure rate",
      nameLocation: "middle",
      nameGap: 52,
      min: floor,
      max: 1,
      axisLine: { onZero: false },
      axisLabel: { formatter: (value: number): string => (value < 1e-3 ? value.toExponential(0) : String(value)) },
    },
    series: curves.flatMap((curve, index) => seriesOf(curve, styleOf(curves, index), axis, floor)),
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}
