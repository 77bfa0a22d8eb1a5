#!/usr/bin/env node
import { AgcodesError } from "@agcodes/finite-fields";
import { CommanderError } from "commander";
import { exactArguments } from "./names.js";
import { OutputClosed, remark } from "./output/print.js";
import { eraseProgress } from "./output/progress.js";
import { createProgram } from "./program.js";
import { STATUS } from "./status.js";

function statusOf(error: unknown): number {
  if (error instanceof OutputClosed) return 0;
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : STATUS.badInput;
  if (error instanceof AgcodesError) {
    remark(error.message);
    return STATUS.badInput;
  }
  const [cause, ...stack] = String(error instanceof Error ? error.stack : error).split("\n");
  remark(`a fault of the program: ${cause}`, stack);
  return STATUS.fault;
}

try {
  await createProgram().parseAsync(exactArguments());
} catch (error) {
  process.exitCode = statusOf(error);
}
eraseProgress();
// An open input or connection must not keep the process alive once all is written.
process.stdout.write("", () => process.stderr.write("", () => process.exit()));
