/**
 * Error rates as an SVG plot: a logarithmic axis, exact intervals, and a line at each decoder's radius. All text stands
 * outside the frame of the data, so the legend names the radii. The symbol tells the decoder and the line the rate, so
 * nothing rests on colour.
 */

import type { LinearCode } from "@agcodes/codes";
import { LineChart, type LineSeriesOption } from "echarts/charts";
import { GridComponent, LegendComponent, MarkLineComponent, TitleComponent } from "echarts/components";
import { init, use } from "echarts/core";
import { SVGRenderer } from "echarts/renderers";
import { printableLine } from "../output/printable.js";
import { axisOf, type Curve, curvesOf, type Rate } from "./curves.js";
import { percent, type Row, setting } from "./rows.js";

use([LineChart, GridComponent, LegendComponent, MarkLineComponent, TitleComponent, SVGRenderer]);

/** The palette of Okabe and Ito, which stays apart for colour-blind readers. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const PLUS = "path://M4 0h2v4h4v2h-4v4h-2v-4h-4v-2h4z";
const CROSS = "path://M0 1.5l1.5-1.5 3.5 3.5 3.5-3.5 1.5 1.5-3.5 3.5 3.5 3.5-1.5 1.5-3.5-3.5-3.5 3.5-1.5-1.5 3.5-3.5z";
const STAR = "path://M5 0l1.2 3.6h3.8l-3.1 2.3 1.2 3.6-3.1-2.2-3.1 2.2 1.2-3.6-3.1-2.3h3.8z";
/** With their sizes in pixels. None points down, which stands for an upper bound. */
const SYMBOLS = Object.entries({
  circle: 7,
  emptyRect: 10,
  diamond: 9,
  emptyCircle: 11,
  triangle: 9,
  emptyDiamond: 13,
  rect: 7,
  [CROSS]: 10,
  [STAR]: 12,
  [PLUS]: 11,
});
/** Each time that the symbols run out, the lines grow by this much. */
const LINE_PIXELS = 1.5;
const LINES: Record<Rate, "solid" | number[]> = { words: "solid", bits: [6, 4], ml: [1.5, 3] };
const DASHES = { guaranteed: [7, 9], expected: [1.5, 6] };
/** Radii that coincide all show, and still leave gaps. */
const DASH_OFFSETS = [0, 2.5, 5];

const LEAST_WIDTH_PIXELS = 800;
const LEGEND_LINE_PIXELS = 22;
/** More than the mean width of a character in the legend. */
const LEGEND_CHARACTER_PIXELS = 6.5;
const LEGEND_MARGIN_PIXELS = 160;

const AXES: Record<string, string> = {
  errors: "errors",
  erasures: "erasures",
  errorShare: "share of errors",
  erasureShare: "share of erasures",
  probability: "probability of a symbol error",
  interleave: "interleaved words",
  snr: "Eb/N0 (dB)",
};

export interface PlotOptions {
  /** An empty one leaves out the caption too. */
  readonly title: string;
  readonly confidence: number;
  readonly rates: readonly Rate[];
  readonly xLabel?: string;
  readonly yLabel?: string;
  readonly label?: readonly string[];
}

/** `id` names the series, since labels may repeat. Among several codes, the colour tells the code. */
function seriesOf(curve: Curve, id: number, isComparison: boolean, floor: number): LineSeriesOption[] {
  const { rate, code, family, points, marks } = curve;
  const color = COLOURS[(isComparison ? code : family) % COLOURS.length];
  const [symbol, symbolSize] = SYMBOLS[family % SYMBOLS.length];
  const dashOffset = DASH_OFFSETS[family % DASH_OFFSETS.length];
  const line: LineSeriesOption = {
    type: "line",
    name: String(id),
    color,
    symbol,
    symbolSize,
    // Where two curves coincide, a filled symbol shows inside an empty one.
    z: symbol.startsWith("empty") ? 2 : 3,
    showAllSymbol: true,
    lineStyle: { type: LINES[rate], width: LINE_PIXELS * (1 + Math.floor(family / SYMBOLS.length)) },
    data: points.map(({ x, y }) => [x, y || null]),
    markLine: {
      symbol: [symbol, "none"],
      symbolSize,
      precision: 6,
      label: { show: false },
      data: marks.map((mark) => ({ xAxis: mark.x, lineStyle: { type: DASHES[mark.kind], dashOffset } })),
    },
  };
  const bars = points.flatMap(({ x, y, interval }): LineSeriesOption[] => {
    if (!interval) return [];
    const upperEnd = { value: [x, interval[1]], symbol: "emptyTriangle", symbolRotate: 180, symbolSize: 9 };
    const data = y > 0 ? interval.map((end) => [x, Math.max(end, floor)]) : [upperEnd];
    return [{ type: "line", color, symbol: "rect", symbolSize: [9, 1.5], lineStyle: { width: 1 }, data }];
  });
  return [line, ...bars];
}

function captionOf(curves: readonly Curve[], { confidence, rates }: PlotOptions): string {
  const bars = `Bars: exact ${percent(confidence)} intervals. Open triangles: upper ends where no trial failed.`;
  const radii = "Dashes: guaranteed radius. Dots: expected radius.";
  const hasMarks = curves.some(({ marks }) => marks.length > 0);
  return [...(rates.includes("words") ? [bars] : []), ...(hasMarks ? [radii] : [])].join("\n");
}

function rateName(rates: readonly Rate[]): string {
  if (!rates.includes("bits")) return "word error rate";
  return rates.length === 1 ? "bit error rate" : "error rate";
}

export function plotSvg(rows: readonly Row[], codes: readonly LinearCode[], options: PlotOptions): string {
  const { title, rates, xLabel, yLabel, label = [] } = options;
  const axis = axisOf(rows);
  const axisName = rows[0].channel.kind === "neighbour" ? `${AXES[axis]} aimed at a neighbouring codeword` : AXES[axis];
  const curves = curvesOf(rows, codes, axis, rates, label);
  const lowEnds = curves.flatMap(({ points }) => points.map(({ y, interval }) => interval?.[0] || interval?.[1] || y));
  const least = lowEnds.reduce((low, y) => Math.min(low, y || low), 0.1);
  const floor = 10 ** Math.floor(Math.log10(least));
  const xs = [...rows.map((row) => setting(row, axis)), ...curves.flatMap(({ marks }) => marks.map(({ x }) => x))];
  const left = xs.reduce((a, b) => Math.min(a, b));
  const right = xs.reduce((a, b) => Math.max(a, b));
  const whole = ["errors", "erasures", "interleave"].includes(axis);
  const margin = whole ? 1 : (right - left || Math.abs(left) || 1) / 20;
  const legend = LEGEND_LINE_PIXELS * curves.length;
  const longest = curves.reduce((most, { name }) => Math.max(most, name.length), 0);
  const width = Math.max(LEAST_WIDTH_PIXELS, Math.ceil(LEGEND_MARGIN_PIXELS + LEGEND_CHARACTER_PIXELS * longest));
  const chart = init(null, null, { renderer: "svg", ssr: true, width, height: 520 + legend });
  chart.setOption({
    animation: false,
    backgroundColor: "#fff",
    title: {
      show: title !== "",
      text: printableLine(title),
      subtext: captionOf(curves, options),
      left: "center",
    },
    legend: {
      data: curves.map((_, id) => String(id)),
      formatter: (id: string): string => printableLine(curves[Number(id)].name),
      itemWidth: 44,
      orient: "vertical",
      left: 80,
      bottom: 8,
      itemHeight: 12,
      itemGap: 10,
    },
    grid: { left: 80, right: 30, top: title === "" ? 20 : 80, bottom: 60 + legend },
    xAxis: {
      type: "value",
      name: printableLine(xLabel ?? axisName),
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
      name: printableLine(yLabel ?? rateName(rates)),
      nameLocation: "middle",
      nameGap: 52,
      min: floor,
      max: 1,
      axisLine: { onZero: false },
      axisLabel: { formatter: (value: number): string => (value < 1e-3 ? value.toExponential(0) : String(value)) },
    },
    series: curves.flatMap((curve, id) => seriesOf(curve, id, codes.length > 1, floor)),
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}
