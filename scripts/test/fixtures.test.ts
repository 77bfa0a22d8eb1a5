import { copyFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildCode, buildLinearCode, CLASSICAL_FAMILIES, CODE_FAMILIES } from "@agcodes/codes";
import { autoDecoder } from "@agcodes/decoders";
import { describe, expect, onTestFinished, test } from "vitest";
import { runWarm } from "../warm/index.mjs";
import { parseLines, stored } from "./stored.js";

function agcodes(...args) {
  const { status, stdout, stderr } = runWarm([...args, "--json"]);
  expect(status, stderr).toBe(0);
  return parseLines(stdout);
}

describe("stored codes", () => {
  const codes = stored("codes.jsonl");

  test.each(codes)("$release, $kind", ({ specification, saved, message, codeword, systematicCodeword }) => {
    const code = buildCode(specification);
    expect([...code.encode(message)]).toEqual(codeword);
    expect([...code.encodeSystematic(message)]).toEqual(systematicCodeword);
    expect([...buildCode(saved).unencode(codeword)]).toEqual(message);
    const { candidates } = autoDecoder(code, { radius: 0 }).decode(codeword.with(0, null));
    expect(candidates.map((candidate) => [...candidate.message])).toEqual([message]);
  });

  test("cover every family", () => {
    const families = codes.map(({ saved }) => saved.curve.family);
    expect(families).toEqual(expect.arrayContaining(CODE_FAMILIES.map(({ name }) => name)));
  });
});

describe("stored linear codes", () => {
  const codes = stored("linear-codes.jsonl");

  test.each(codes)("$release, $kind", ({ specification, saved, message, codeword, systematicCodeword }) => {
    const code = buildLinearCode(specification);
    expect([...code.encode(message)]).toEqual(codeword);
    expect([...code.encodeSystematic(message)]).toEqual(systematicCodeword);
    expect([...buildLinearCode(saved).unencode(codeword)]).toEqual(message);
    const { candidates } = autoDecoder(code, { radius: 0 }).decode(codeword);
    expect(candidates.map((candidate) => [...candidate.message])).toEqual([message]);
  });

  test("cover every classical family", () => {
    const families = codes.map(({ specification }) => String(specification).split(":")[0]);
    expect(families).toEqual(expect.arrayContaining(CLASSICAL_FAMILIES.map(({ name }) => name)));
  });
});

describe("stored simulations", () => {
  const simulations = stored("simulations.jsonl");

  test.each(simulations)("$release, $interrupted resumes", ({ folder, command, interrupted, results }) => {
    const scratch = mkdtempSync(join(tmpdir(), "agcodes-stored-"));
    onTestFinished(() => rmSync(scratch, { recursive: true }));
    const file = join(scratch, interrupted);
    copyFileSync(join(folder, interrupted), file);
    const wholeLines = readFileSync(file, "utf8").replace(/[^\n]*$/, "");
    expect(agcodes(...command.split(" "), "--workers", "1", "--results", file)).toMatchObject(results);
    expect(readFileSync(file, "utf8").slice(0, wholeLines.length)).toBe(wholeLines);
    expect(agcodes("merge", file)).toMatchObject(results);
  });

  test.each(simulations.filter(({ shards }) => shards))("$release, $shards merge", ({ folder, shards, results }) => {
    expect(agcodes("merge", ...shards.map((shard) => join(folder, shard)))).toMatchObject(results);
  });
});
