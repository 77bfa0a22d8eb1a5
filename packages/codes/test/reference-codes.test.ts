import { readFileSync } from "node:fs";
import { matrixRows } from "@agcodes/finite-fields";
import { describe, expect, test } from "vitest";
import { buildCode } from "../src/index.js";
import { checkDual, checkModel } from "./code-checks.js";

const references = JSON.parse(readFileSync(new URL("vectors/codes.json", import.meta.url), "utf8"));

describe.each(references)("$name", (reference) => {
  test("matches SageMath", () => {
    const code = buildCode(reference.code);
    const { length, dimension, genus, designedDistance } = code;
    const rationalPlaces = code.curve.countRationalPlaces();
    expect({ length, dimension, genus, designedDistance, rationalPlaces }).toEqual(reference.expect);
    expect(matrixRows(code.systematicMatrix()).map((row) => [...row])).toEqual(reference.generatorRref);
    expect(code.encodeAll(code.unencodeAll(reference.generatorRref)).map((row) => [...row])).toEqual(
      reference.generatorRref,
    );
  });

  test("has a sound model, and so has its dual", () => {
    const code = buildCode(reference.code);
    checkModel(code);
    checkModel(code.dual());
    checkDual(code);
  });
});
