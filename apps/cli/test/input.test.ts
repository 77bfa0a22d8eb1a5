import { AgcodesError, GF } from "@agcodes/finite-fields";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseJson } from "../src/input/json.js";
import { probabilityReader } from "../src/input/probabilities.js";
import { listFormat, receivedFormat } from "../src/input/symbols.js";
import { rowReader } from "../src/input/table.js";
import { readAll } from "./read.js";

const F = GF(16);
const words = (sink) => rowReader(receivedFormat(F, 4, {}), sink);
const lists = (sink) => rowReader(listFormat(F, 4, {}), sink);
const soft = (sink) => probabilityReader(2, 3, sink);

/** The values of a file that must be read with no warning. */
async function read(contents, reader = words) {
  const { values, warnings } = await readAll(contents, reader);
  expect(warnings).toEqual([]);
  return values;
}

const CLEAN = "9 0 6 1\n2 ? 10 15\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each(
  Object.entries({
    clean: CLEAN,
    commas: "9,0,6,1\n2, ?, 10, 15",
    semicolons: "9;0;6;1;\n;;;;\n2; ?; 10; 15;\n",
    tabs: "9\t0\t6\t1\r\n2\t?\t10\t15\r\n",
    "carriage returns": "9 0 6 1\r2 ? 10 15\r",
    "JSON Lines": "[9,0,6,1]\n[2,null,10,15]\n",
    "one JSON array": "[[9,0,6,1],[2,null,10,15]]",
    "indented JSON": JSON.stringify(
      [
        [9, 0, 6, 1],
        [2, null, 10, 15],
      ],
      null,
      2,
    ),
    "JSON objects": '{"trial":3,"received":[9,0,6,1]}\n{"candidates":[]}\n{"candidates":[{"codeword":[2,"?",10,15]}]}',
    comments: "# 1 2 3 4\n\n  9 0 6 1 # first\n// 5\n% 6\n2 ? 10 15\n\n",
    "a title and a header": "Received words, 2024\n----\nfirst,second,third,fourth\n9,0,6,1\n2,?,10,15\n",
    "a header of numbered names": "a1,a2,a3,a4\n9,0,6,1\n2,?,10,15\n",
    "a spreadsheet": '\ufeffsep=;\r\n"9";"0";"6";"1"\r\n"2.0";"?";"1.0E+01";"0x0f"\r\n',
    "a Markdown block": ["```text", CLEAN, "```"].join("\n"),
    "UTF-16": utf16(`\ufeff${CLEAN}`),
    "big-endian UTF-16": utf16(`\ufeff${CLEAN}`).swap16(),
    "UTF-16 with no mark": utf16(CLEAN),
    "a comment in Latin-1": Buffer.from(`# Gröbner\n${CLEAN}`, "latin1"),
    "odd spaces and two files joined": "9\u00a00\u20036 1\u200b\n\ufeff２ ? 10 15\n\x1a",
    "SageMath vectors": "[(a^3 + 1, 0, a^2 + a, 1),\n (z4, None, z4^3 + z4, z4^3 + z4^2 + z4 + 1)]",
    "a SageMath matrix": "[a^3 + 1   0   a^2 + a   1]\n[      a   ?   a^3 + a   a^3 + a^2 + a + 1]",
    "Magma vectors": "(w^14    0  w^5    1)\n( $.1    ? $.1^9\n    $.1^12)",
    GAP: "M := [ [ Z(2^4)^14, 0*Z(2), Z(2^2), \n      Z(2)^0 ], \n  [ Z(2^4), ?, Z(2^4)^\n   9, Z(2^4)^1\\\n2 ] ];",
    Singular: "(a3+1),0,(a2+a),1,\n(a) ? (a3+a) a12",
    "a wrapped matrix of Singular": "(a3+1),0,     \n  (a2+a),1,\n(a),?,\n  (a3+a),\n  a12",
    NumPy: "array([[ 9,  0,  6,  1],\n       [ 2,  None, 10, 15]])",
  }),
)("words are read from %s", async (_, contents) => {
  expect(await read(contents)).toEqual([
    [9, 0, 6, 1],
    [2, null, 10, 15],
  ]);
});

test.each([
  ["1 2 3 4\n\n1 2 3", "line 3: a word must have 4 symbols, got 3"],
  ["1 2 3 4 5", "line 1: a word must have 4 symbols, got 5"],
  ["[]", "got 0"],
  ["1 2 16 4", 'position 3: expected an element of GF(16), got "16"'],
  ["1 2 2.5 4", 'got "2.5"'],
  ["1,2,,3,4", "position 3 is empty"],
  ["1,0;2,0", "decimal commas"],
  ["1 2? 3", 'got "2?"'],
  ["x 2 3 4\n1 2 3 4", "line 1: position 1"],
  ["b b b+1 b\n1 2 3 4", '"b" is not a name of the generator'],
  ["#N/A,2,3,4\n1,2,3,4", "line 1: position 1"],
  ["#DIV/0!,2,3,4\n1,2,3,4", "line 1: position 1"],
  ["1,2,\n3,4", "line 1: a word must have 4 symbols, got 2 and an empty cell"],
  ["1,2,3,", "got 3 and an empty cell"],
  [",2,3,4", "got 3 and an empty cell"],
  ["p4,p3,p2,p1\n1,2,3,4", "got p4 as column 1"],
  ["1 2 3 4\nthe end", "line 2: position 1"],
  ["no words here", 'line 1: expected a word of 4 symbols, got only "no words here"'],
  ["[1, 2, 3, 4\n[1, 2, 3, 4]", "line 1: the bracket [ is not closed"],
  ["[1, 2, 3, 4)", "the bracket ) closes ["],
  ["[".repeat(1e5), "nest at most 8"],
  ['{"message": [1]}', 'an array under "received"'],
  [Buffer.from([0x1f, 0x8b, 8, 0, 0, 0]), "expected text in UTF-8 or UTF-16"],
])("fault %# is named", async (contents, cause) => {
  await expect(read(contents)).rejects.toThrow(cause);
});

test("a point that may mark thousands is not guessed at", async () => {
  const reader = (sink) => rowReader(receivedFormat(GF(65537), 2, {}), sink);
  await expect(read("1.000 5", reader)).rejects.toThrow("decimals or thousands");
  expect(await read("3 -1", reader)).toEqual([[3, 65536]]);
});

test("a line end or a character split between two reads is one", async () => {
  for (const padding of [65533, 65534, 65535]) {
    await expect(read(`#${"x".repeat(padding)}\r\n1 2 3\r\n`)).rejects.toThrow("line 2:");
    expect(await read(`${" ".repeat(padding)}α 0 0 0`)).toEqual([[2, 0, 0, 0]]);
  }
});

test("lists and probabilities are read in both of their forms", async () => {
  for (const text of ["3|7 0 ? a + 1 | 1", "[[3, 7], [0], [], [3, 1]]", '{"lists": [[3, 7], 0, null, [3, 1]]}']) {
    expect(await read(text, lists)).toEqual([[[3, 7], [0], [], [3, 1]]]);
  }
  for (const text of ["p0,p1\n.5,.5\n1,0\n1e-9,1", "[[0.5, 0.5], [1, 0], [1e-9, 1]]"]) {
    expect(await read(text, soft)).toEqual([
      [
        [0.5, 0.5],
        [1, 0],
        [1e-9, 1],
      ],
    ]);
  }
  await expect(read("1 0\n1 0\n", soft)).rejects.toThrow("line 1: a word must have 3 rows of probabilities, got 2");
  await expect(read("1 -0.1", soft)).rejects.toThrow("expected a probability");
});

describe("specifications", () => {
  test("may have comments and trailing commas", () => {
    expect(parseJson("c.json", '{ // a line\n"points":\u00a0[1, 2,], /* more */ }')).toEqual({ points: [1, 2] });
  });
  test.each([
    ['{\n"divisor": 3\n"curve": "y"}', "c.json, line 3: expected JSON"],
    ['{"divisor": 3,\n"divisor": 4}', 'line 2: the key "divisor" is repeated'],
    ["", "got its end"],
    ["[".repeat(1e5), "nest at most 16"],
  ])("fault %# is named", (text, cause) => {
    expect(() => parseJson("c.json", text)).toThrow(cause);
  });
});

describe("on any text", () => {
  function outcome(work) {
    try {
      return work();
    } catch (error) {
      if (error instanceof AgcodesError) return error.message;
      throw error;
    }
  }
  const valuesOf = (readerOf, text) =>
    outcome(() => {
      const values = [];
      const reader = readerOf({ emit: (value) => values.push(value), gap() {}, warn() {} });
      for (const [i, line] of text.split("\n").entries())
        reader.push({ text: line, line: i + 1, startsLine: true, endsLine: true });
      reader.end();
      return values;
    });
  const textOf = (pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 14, size: "max" });

  test("the readers give values or typed errors", () => {
    const pieces = [
      ...'[](){},;|?^*+-.#:"\\ \n\t0a',
      "1 2 ",
      "16",
      "Z(2)",
      "null",
      '{"received":',
      '{"candidates":[',
      "]}",
      "1e999",
    ];
    fc.assert(
      fc.property(textOf(pieces), (text) => {
        for (const reader of [lists, soft]) valuesOf(reader, text);
        outcome(() => parseJson("c.json", text));
        const values = valuesOf(words, text);
        return (
          typeof values === "string" ||
          values.every((word) => word.length === 4 && word.every((x) => x === null || F.has(x)))
        );
      }),
      { numRuns: 1000 },
    );
  });

  test("the fast path reads what the general one reads", () => {
    const format = receivedFormat(F, 3, {});
    fc.assert(
      fc.property(textOf([..."[],? \t01", "15 ", "7,"]), (text) => {
        const slow = valuesOf((sink) => rowReader({ ...format, quick: undefined }, sink), text);
        expect(valuesOf((sink) => rowReader(format, sink), text)).toEqual(slow);
      }),
      { numRuns: 1000 },
    );
  });
});
