/** Time against length for the fast and the iterative algorithm, as a table and a log-log plot. */
import { writeFileSync } from "node:fs";
import { hermitianCode } from "@agcodes/codes";
import { guruswamiSudan } from "@agcodes/decoders";
import * as echarts from "echarts";
import { formatTime, type Row, type Suite, time } from "../harness.js";
import { decoding } from "../words.js";

type Point = [length: number, milliseconds: number];

/** The next length would keep the iterative algorithm busy for many minutes. */
const ITERATIVE_LENGTH = 32768;

function plot(series: Readonly<Record<"iterative" | "fast", Point[]>>): string {
  const chart = echarts.init(null, null, { renderer: "svg", ssr: true, width: 640, height: 400 });
  chart.setOption({
    animation: false,
    backgroundColor: "white",
    legend: { top: 12 },
    grid: { left: 90, right: 40, top: 50, bottom: 55 },
    xAxis: { type: "log", logBase: 8, min: 64, name: "length n", nameLocation: "middle", nameGap: 32 },
    yAxis: { type: "log", name: "time for a word", axisLabel: { formatter: formatTime } },
    series: [
      {
        type: "line",
        name: "iterative",
        data: series.iterative,
        color: "#b45309",
        symbol: "rect",
        symbolSize: 7,
        lineStyle: { type: "dashed" },
      },
      { type: "line", name: "fast", data: series.fast, color: "#1d4ed8", symbol: "circle", symbolSize: 7 },
    ],
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}

export const scaling: Suite = {
  name: "scaling",
  title: "List decoding at (1, 2) of Hermitian codes of rate near 1/5",
  *run(full: boolean): Iterable<Row> {
    const series = { iterative: [] as Point[], fast: [] as Point[] };
    for (const q of full ? [4, 8, 16, 32, 64] : [4, 8, 16, 32]) {
      const code = hermitianCode({ q, m: Math.round((25 * q ** 3) / 128) });
      const measure = (algorithm: keyof typeof series): number => {
        const decoder = guruswamiSudan(code, { s: 1, ell: 2, algorithm });
        const milliseconds = time(decoding(code, decoder, decoder.radius));
        series[algorithm].push([code.length, milliseconds]);
        return milliseconds;
      };
      const baseline =
        code.length <= ITERATIVE_LENGTH ? { name: "iterative", milliseconds: measure("iterative") } : undefined;
      yield { workload: `n = ${code.length}`, milliseconds: measure("fast"), baseline };
    }
    if (full) writeFileSync(new URL("../../../../docs/scaling.svg", import.meta.url), plot(series));
  },
};
