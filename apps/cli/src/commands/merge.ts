import { buildCode } from "@agcodes/codes";
import { createSimulator } from "@agcodes/decoders/simulation";
import type { Command } from "commander";
import { at } from "../failure.js";
import { examples, jsonOption, subcommand } from "../options/shared.js";
import { checkOutputs } from "../output/files.js";
import { addReportOptions, type ReportOptions, report } from "../simulation/report.js";

async function merge(files: string[], options: ReportOptions): Promise<void> {
  checkOutputs([options.plot, options.saveFailures], files);
  const { mergeShards } = await import("../simulation/shards.js");
  const { header, ledger } = await mergeShards(files);
  const code = at(files[0], () => buildCode(header.code));
  const simulator = at(files[0], () => createSimulator(code, header.experiment));
  await report(code, simulator, ledger, options);
}

export function addMerge(program: Command): void {
  const command = subcommand(program, "merge", "join the results files of a simulation's shards")
    .argument("<files...>", "the results file of each shard, or the one of a whole run")
    .addOption(jsonOption());
  addReportOptions(command)
    .addHelpText("after", examples("agcodes merge part-*.jsonl --plot rates.svg", "agcodes merge results.jsonl --csv"))
    .action(merge);
}
