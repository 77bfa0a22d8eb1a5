import { isDeepStrictEqual } from "node:util";
import { buildLinearCode, type LinearCode } from "@agcodes/codes";
import { createSimulator, type Experiment } from "@agcodes/decoders/simulation";
import type { Command } from "commander";
import { at } from "../failure.js";
import { addOptions } from "../options/parameters.js";
import { examples, jsonOption, subcommand } from "../options/shared.js";
import { counted } from "../output/describe.js";
import { remark } from "../output/print.js";
import { showing, showUntilEnd } from "../output/progress.js";
import { radiusBounds, withBounds } from "../simulation/default-radii.js";
import { checkReport, REPORT, type ReportOptions, report } from "../simulation/report.js";

interface MergeOptions extends ReportOptions {
  readonly partial?: boolean;
}

async function merge(files: string[], options: MergeOptions): Promise<void> {
  checkReport(options, files);
  const { mergeShards } = await import("../simulation/shards.js");
  const progress = showUntilEnd({ task: "reading the results" });
  const merged = await mergeShards(files, options.partial).finally(progress.end);
  if (merged.length > 1) checkReport(options, files, merged.length);
  const codes: LinearCode[] = [];
  const measured = merged.map(({ file, header, counts }) => {
    const first = merged.findIndex((other) => isDeepStrictEqual(other.header.code, header.code));
    codes[first] ??= at(file, () => showing("building the code", () => buildLinearCode(header.code)));
    const code = codes[first];
    const experiment = (): Experiment =>
      withBounds(header.experiment, header.bounds, radiusBounds(code, header.experiment));
    const simulator = at(file, () => showing("building the decoders", () => createSimulator(code, experiment())));
    return { code, simulator, counts };
  });
  await report(measured, options);
  for (const { file, header, gaps } of merged) {
    if (gaps.length === 0) continue;
    const which = merged.length > 1 ? `the run of ${file}: ` : "";
    remark(`${which}these are the counts so far, of ${counted(header.shard.count, "shard")}; ${gaps.join("; ")}`);
  }
}

export function addMerge(program: Command): void {
  const command = subcommand(program, "merge", "join the results files of shards, and compare runs")
    .argument("<files...>", "the results file of each shard, or of a whole run, for one code or several")
    .addOption(jsonOption())
    .option("--partial", "report the trials so far, though shards are missing or unfinished");
  addOptions(command, REPORT, "Output:")
    .addHelpText(
      "after",
      examples(
        "agcodes merge part-*.jsonl --plot rates.svg",
        "agcodes merge results.jsonl --partial --csv",
        "agcodes merge hermitian.jsonl rs.jsonl --plot codes.svg",
      ),
    )
    .action(merge);
}
