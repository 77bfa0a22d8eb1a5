import { matrix, matrixRows, UndefinedError } from "@agcodes/finite-fields";
import { expect, test } from "vitest";
import { buildCode, buildLinearCode, codeFromGenerator, hasCurve, isSameCode } from "../src/index.js";

test.each(["hermitian:q=4,d=6", "hermitian:q=4,d=9,n=50", "hermitian:q=4,d=30", "suzuki:q=8,d=8"])(
  "%s has a dual and puncturings as a LinearCode",
  (shorthand) => {
    const code = buildLinearCode(shorthand);
    expect([hasCurve(code), String(code)]).toEqual([true, String(buildCode(shorthand))]);
    expect(isSameCode(code.dual(), codeFromGenerator(code.parityCheckMatrix()))).toBe(true);
    const rows = matrixRows(code.generatorMatrix()).map((row) => row.slice(2));
    expect(isSameCode(code.puncture([0, 1]), codeFromGenerator(matrix(code.field, rows)))).toBe(true);
  },
);

test("as a Code, an improved code without a divisor refuses both", () => {
  const code = buildCode("hermitian:q=4,d=6");
  expect(() => code.dual()).toThrow(UndefinedError);
  expect(() => code.puncture([0])).toThrow(UndefinedError);
});
