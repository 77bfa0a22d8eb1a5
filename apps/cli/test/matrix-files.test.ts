import { buildLinearCode } from "@agcodes/codes";
import { matrixShorthand } from "@agcodes/codes/internal";
import { matrixRows, NOTATIONS } from "@agcodes/finite-fields";
import { describe, expect, test } from "vitest";
import { matrixLines } from "../src/commands/matrix.js";
import { readMatrix } from "../src/input/matrices/matrix-file.js";
import { runOfBits } from "../src/input/runs.js";
import { file, folder, json, output, parseLines, run } from "./run.js";

const read = (text, parameters = "q=2") =>
  readMatrix(matrixShorthand(`generator:${parameters},file=${folder}/${file("matrix.txt", text)}`));

const ROWS = [
  [1, 0, 1, 1],
  [0, 1, 1, 0],
];
const ALIST = "4 2\n2 3\n1 1 2 1\n3 2\n1 0\n2 0\n1 2\n1 0\n1 3 4\n2 3 0\n";
const BANNER = "%%MatrixMarket matrix";

describe("a matrix file", () => {
  test.each([
    "1 0 1 1\n0 1 1 0",
    "\ufeffParity checks\r\n\r\n1,0,1,1\r\n0,1,1,0 # last\r\n",
    "1;0;1;1\n0;1;1;0\n",
    "1011\n0110\n",
    ",0,1,2,3\n0,1,0,1,1\n1,0,1,1,0\n",
    '"","V1","V2","V3","V4"\n"1",1,0,1,1\n"2",0,1,1,0\n',
    "     [,1] [,2] [,3] [,4]\n[1,]    1    0    1    1\n[2,]    0    1    1    0\n",
    "1.000000000000000000e+00 0.0 1.0 1.0\n0.0 1.0 1.0 0.0\n",
    "[1 0 1 1]\n[0 1 1 0]\n",
    "[1 0|1 1]\n[---+---]\n[0 1|1 0]\n",
    "[[1,0,1,1],[0,1,1,0]]",
    "[[1 0\n  1 1]\n [0 1\n  1 0]]",
    "GF([[1, 0, 1, 1],\n    [0, 1, 1, 0]], order=2)",
    "H = [1 0 1 1; 0 1 1 0];",
    "H = [\n1 0 1 1\n0 1 1 0\n];",
    "H =\n\n     1     0     1     1\n     0     1     1     0\n",
    ALIST,
    ALIST.replaceAll(" 0\n", "\n"),
    `${BANNER} coordinate pattern general\n% note\n2 4 5\n1 1\n2 2\n1 3\n2 3\n1 4\n`,
    `${BANNER} coordinate real general\n2 4 5\n1 1 1.0e+00\n2 2 1\n1 3 1\n2 3 1.0\n1 4 1\n`,
    `${BANNER} array integer general\n2 4\n1\n0\n0\n1\n1\n1\n1\n0\n`,
  ])("may be %j", async (text) => expect(await read(text)).toEqual(ROWS));

  test.each([
    ["q=4", "[a + 1     0     a]\n[    1 a + 1     1]", "3,0,2 1,3,1"],
    ["q=4", "[a + 1|    a]\n[    1|a + 1]", "3,2 1,3"],
    ["q=16", "[z4^3 + z4 1]\n[0 z4]", "10,1 0,2"],
    ["q=5", "4 2\n2 3\n1 1\n3 2\n1 0", "4,2 2,3 1,1 3,2 1,0"],
    ["q=2", "1\n0\n1", "1 0 1"],
    ["q=2,base=16", "b\n6", "1,0,1,1 0,1,1,0"],
    ["q=3", `${BANNER} coordinate integer symmetric\n2 2 2\n1 1 1\n2 1 2`, "1,2 2,0"],
    ["q=3", `${BANNER} array integer skew-symmetric\n2 2\n1`, "0,2 1,0"],
  ])("with %s may be %j", async (parameters, text, rows) =>
    expect((await read(text, parameters)).join(" ")).toBe(rows),
  );

  const STYLES = [...NOTATIONS.map((notation) => ({ notation })), { json: true }, { base: 2 }, { base: 16 }];
  test.each(["q=2", "q=7", "q=9", "q=16,modulus=0x19", "q=256"])("may be what matrix prints for %s", async (field) => {
    for (const size of ["k=2", "k=1"]) {
      const matrix = buildLinearCode(`rs:${field},${size}`).generatorMatrix();
      for (const style of STYLES) {
        const rows = await read(
          [...matrixLines(matrix, style)].join("\n"),
          style.base ? `${field},base=${style.base}` : field,
        );
        expect(rows, JSON.stringify(style)).toEqual(matrixRows(matrix).map((row) => [...row]));
      }
    }
  });

  test.each(NOTATIONS.slice(1))("in the notation %s must be over the given field", async (notation) => {
    const printed = (field) =>
      [...matrixLines(buildLinearCode(`rs:${field},k=2`).generatorMatrix(), { notation })].join("\n");
    await expect(read(printed("q=16,modulus=0x19"), "q=16")).rejects.toThrow("give the q and the modulus");
    await expect(read(printed("q=16"), "q=16,modulus=0x19")).rejects.toThrow("give the q and the modulus");
    await expect(read(printed("q=5"), "q=7")).rejects.toThrow("give the q and the modulus");
  });

  test.each([
    ["", "got none"],
    ["4 x 9 dense matrix over Finite Field of size 2", "line 1: expected the rows"],
    ["1 0 1\n0 1\n", "line 2: a row must have 3 symbols, got 2"],
    ["101\n\n01\n", "line 3: a row must have 3 symbols"],
    ["1 0 1\n0 ? 1\n", "line 2: position 2"],
    ["[[1 0]\n[0 1]", "not closed"],
    [ALIST.replace("1 3 4", "1 2 4"), "line 9: the 2 for row 1 contradicts"],
    [ALIST.replace("2 3 0\n", ""), "ends before the list of row 2"],
    ["64800 32400\n8 7\n1\n1", "entries of the 32400 x 64800 matrix"],
    [`${BANNER} coordinate pattern general\n2 2 2\n1 1`, "line 2: expected 2 entries"],
    [`${BANNER} coordinate pattern general\n2 2 2\n1 1\n1 1`, "line 4: expected a position that no earlier"],
    [`${BANNER} coordinate pattern general\n2 2 1\n0 1`, "line 3: expected a row from 1 to 2"],
    [`${BANNER} coordinate real general\n2 2 1\n1 1 0.5`, "line 3: expected an element"],
    [`${BANNER} array complex general\n1 1\n1 0`, "line 1: expected a coordinate or array matrix"],
    ["F = GF(2)\nM = matrix(F, 2, 2, [\n  [1, 0],", "expected 2 rows, got 1"],
  ])("may not be %j", (text, cause) => expect(read(text)).rejects.toThrow(cause));

  test("with an emptied column gets a warning", () => {
    const remarks = (text) => run(["matrix", `generator:q=2,file=${file("cells.csv", text)}`]).stderr;
    expect(remarks("1,0,1,\n0,1,1,\n")).toContain("line 2: warning: an empty cell is left out, so the rows have 3");
    expect(remarks("1,0,1,\n0,1,1\n")).toBe("");
  });

  test("takes operations, stands inside a specification, and may have a comma in its name", () => {
    const name = file("h, (7,4).txt", "1010101\n0110011\n0001111\n");
    const info = (code) => parseLines(output(["info", code, "--json"]))[0];
    expect(info(`checks:file=${name},q=2,extend=true`)).toMatchObject({ length: 8, dimension: 4, distanceBound: 4 });
    expect(info(JSON.stringify({ code: `generator:q=2,file=${name}`, shorten: 1 }))).toMatchObject({
      length: 6,
      dimension: 2,
    });
    const request = { jsonrpc: "2.0", id: 1, method: "info", params: { code: "checks:q=2,file=h.txt" } };
    expect(output("serve", `${JSON.stringify(request)}\n`)).toContain("only the command line opens");
  });
});

describe("a binary word as one run", () => {
  test.each([
    ["10011", undefined, "10011"],
    [' "1?011", # note', undefined, "1?011"],
    ["0b10011", 2, "10011"],
    ["10011", 16, "10011"],
    ["13", 16, "10011"],
    ["0x0B", 16, "01011"],
    ["1 0 0 1 1", 16, undefined],
    ["word", undefined, undefined],
  ])("%j in base %s is %s", (line, base, bits) => expect(runOfBits(line, "a word", 5, base)).toBe(bits));

  test.each([
    ["1001", undefined, "5 symbols, got a run of 4"],
    ["013", 16, "2 hexadecimal digits, got 3"],
    ["98", 16, "a number of 5 bits"],
    ["1B", undefined, "--base 16"],
  ])("%j in base %s is refused", (line, base, cause) =>
    expect(() => runOfBits(line, "a word", 5, base)).toThrow(cause),
  );

  test("is decoded, even where it starts with a letter", () => {
    const results = json("decode cyclic:q=2,n=31,g=0x769,extend=true --base 16", "FCD215D9\n7a89c197\n");
    const words = results.map(({ candidates }) => Number.parseInt(candidates[0].codeword.join(""), 2));
    expect(words).toEqual([0x7cd215d8, 0x7a89c197]);
  });
});

test("info shows the modulus and the generator of a BCH code, and names the usual modulus", () => {
  const { stdout, stderr } = run("info bch:q=2,n=63,t=1");
  expect(stdout).toMatch(/modulus +a\^6 \+ a\^4 \+ a\^3 \+ a \+ 1 \(0x5b\) for GF\(64\)\ngenerator +x\^6 .* \(0x5b\)/);
  expect(stderr).toContain("modulus=0x43");
  expect(json("info bch:q=2,n=63,t=1,modulus=0x43")[0].generatorPolynomial).toEqual([1, 1, 0, 0, 0, 0, 1]);
});
