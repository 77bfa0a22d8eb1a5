import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { RequestSplitter } from "../src/serve/frames.js";
import { OPERATIONS } from "../src/serve/operations.js";
import { json, parseLines, run, start, until } from "./run.js";

const CODE = "hermitian:q=2,m=3";
const request = (id, method, params) => ({ jsonrpc: "2.0", id, method, params });
const lines = (...messages) =>
  messages.map((message) => `${typeof message === "string" ? message : JSON.stringify(message)}\n`).join("");

function served(input, nodeFlags = []) {
  const { status, stdout, stderr } = run("serve", input, nodeFlags);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return parseLines(stdout);
}

function results(...calls) {
  const answers = served(lines(...calls.map(([method, params], id) => request(id, method, params))));
  expect(answers.map(({ id, error }) => error ?? id)).toEqual([...calls.keys()]);
  return answers.map(({ result }) => result);
}

test("the answers are those of the commands", () => {
  const words = [
    [1, 2, null, 0, 1, 3, 0, 0],
    [0, 0, 1, 1, 2, 2, 3, 0],
  ];
  const zeros = [Array(8).fill(0), Array(8).fill(0)];
  const [code, , decoded, corrupted, simulated, curve, designed, distance] = results(
    ["code", { code: CODE }],
    ["decoder", { code: 1, radius: 3 }],
    ["decode", { decoder: 2, words }],
    ["corrupt", { code: 1, words: zeros, errors: 2, erasures: 1, seed: 5 }],
    ["simulate", { code: 1, errors: [1, 2], trials: 20, decoder: ["auto", { name: "voting" }], workers: 1 }],
    ["curve", { code: 1, at: [0, 0], zeta: true }],
    ["design", { field: "2^2", length: 8, dimension: 3 }],
    ["distance", { code: 1, weights: true }],
  );
  expect(code).toMatchObject({ handle: 1, length: 8, dimension: 3, genus: 1, fieldOrder: 4, modulus: [1, 1, 1] });
  expect(decoded).toEqual(json(`decode ${CODE} --radius 3`, lines(...words)));
  expect(corrupted).toEqual(json(`corrupt ${CODE} --errors 2 --erasures 1 --seed 5`, lines(...zeros)));
  expect(simulated.rows).toEqual(json(`simulate ${CODE} --errors 1,2 --trials 20 --decoder auto,voting --workers 1`));
  expect(curve).toEqual({ ...json(`curve ${CODE} --at [0,0] --zeta`)[0], warnings: [] });
  expect(designed).toEqual(json("design --field 4 --length 8 --dimension 3"));
  expect([distance]).toEqual(json(`distance ${CODE} --weights`));
});

test("a method has its command's defaults and checks, and takes what it took in a release", () => {
  const [simulated, form, corrupted] = results(
    ["simulate", { code: CODE, errorShare: 0.25, neighbour: false, workers: 1 }],
    ["curve", { code: CODE, zeta: true, standardForm: true }],
    ["corrupt", { code: CODE, word: Array(8).fill(0), erasures: 2, neighbour: false, seed: -5 }],
  );
  expect(simulated.rows).toEqual(json(`simulate ${CODE} --error-share 0.25 --workers 1`));
  expect(form.poleOrders).toEqual({ x: 2, y: 3 });
  expect([corrupted]).toEqual(json(`corrupt ${CODE} --erasures 2 --seed -5`, "0 0 0 0 0 0 0 0"));
});

test("packed vectors have two, four or eight digits for a symbol", () => {
  const encode = (q, message) => ["encode", { code: `rs:q=${q},n=2,k=2`, message, packed: true }];
  expect(results(encode(251, "FA02"), encode(257, "00ff0001"), encode(65537, [65536, 2]))).toEqual([
    "fa01",
    "00ff0100",
    "0001000000000001",
  ]);
});

test("each bad request gets its error, and the process goes on", () => {
  const cases = [
    ["{", "ParseError", -32700, "JSON"],
    ["[]", "InvalidRequest", -32600, "object"],
    [{ id: 1, method: "version" }, "InvalidRequest", -32600, "jsonrpc"],
    [request({}, "version"), "InvalidRequest", -32600, "id"],
    [request(1, "constructor"), "MethodNotFound", -32601, "constructor"],
    [request(1, "code", [CODE]), "InputError", -32602, "named"],
    [request(1, "code", {}), "InputError", -32602, "code must be"],
    [request(1, "code", { code: "hermitian:q=6,m=1" }), "InputError", -32602, "6"],
    [request(1, "info", { code: 7 }), "InputError", -32602, "no code has the handle 7"],
    [request(1, "decoder", { code: CODE, radius: "3" }), "InputError", -32602, "radius must be an integer"],
    [request(1, "decoder", { code: CODE, radios: 3 }), "InputError", -32602, "radios"],
    [request(1, "encode", { code: CODE }), "InputError", -32602, "neither"],
    [request(1, "encode", { code: CODE, message: "01020x" }), "InputError", -32602, "hexadecimal"],
    [request(1, "encode", { code: CODE, messages: [null] }), "InputError", -32602, "message"],
    [request(1, "contains", { code: CODE, words: [{ length: 8 }] }), "InputError", -32602, "word 1"],
    [request(1, "simulate", { code: CODE, errors: 1, snr: 3 }), "InputError", -32602, "snr and errors"],
    [request(1, "design", { field: "x", length: 8, dimension: 3 }), "InputError", -32602, "a field such as"],
    [request(1, "design", { field: 4, length: 8, dimension: 3, distance: 2 }), "InputError", -32602, "distance"],
    [request(1, "matrix", { code: "rs:q=65537,k=30000" }), "LimitError", 2, "entries"],
    [`"${"x".repeat(2 ** 23)}"`, "LimitError", 2, "a request may have at most"],
  ];
  const input = lines(...cases.map(([line]) => line), request("last", "version"));
  const answers = served(input, ["--max-old-space-size=128"]);
  expect(answers.pop()).toMatchObject({ id: "last", result: { protocol: 1 } });
  expect(answers.map(({ error }) => error)).toEqual(
    cases.map(([, kind, code, cause]) => ({ code, message: expect.stringContaining(cause), data: { kind } })),
  );
});

test("batches, notifications, blank lines and a last line with no end", () => {
  const notification = (method, params) => ({ jsonrpc: "2.0", method, params });
  const batch = [notification("code", { code: CODE }), request("é", "release", { handles: [1, 1] }), 5];
  const input = `\ufeff${lines(batch, "\r", [notification("nothing")])}${JSON.stringify([request(2, "version")])}`;
  expect(served(input)).toMatchObject([
    [
      { id: "é", result: [true, false] },
      { id: null, error: { code: -32600 } },
    ],
    [{ id: 2, result: { protocol: 1 } }],
  ]);
});

test("an id comes back with all its digits, and cancel tells it from its neighbour", () => {
  const [id, next] = ["1766197978123456789", "1766197978123456790"];
  const call = (id, method, params = "{}") => `{"jsonrpc":"2.0","params":${params},"id" : ${id},"method":"${method}"}`;
  const batch = [call(id, "version"), call(next, "version"), call("1e400", "cancel", `{"id":${id}}`), `{"id":-${id}}`];
  const { stdout } = run(
    "serve",
    lines(call(id, "code", '{"code":"\\"id\\":1"}'), `[${batch}]`, call(`"${id}"`, "version")),
  );
  expect(Array.from(stdout.matchAll(/"2.0","id":([^,]*),"(\w+)"/g), ([, id, outcome]) => `${id} ${outcome}`)).toEqual([
    `${id} error`,
    `${id} error`,
    `${next} result`,
    "1e400 result",
    `-${id} error`,
    `"${id}" result`,
  ]);
});

test("lines that ask for more than the heap holds are answered or refused, and the process goes on", () => {
  const matrix = request(1, "matrix", { code: 1, packed: true });
  const many = (entry) => Array(200_000).fill(entry);
  const input = lines(
    request(0, "code", { code: "rs:q=65537,n=1000,k=200" }),
    Array(20).fill(matrix),
    many(1),
    request(2, "release", { handles: many("") }),
    request(3, "simulate", { code: 1, errors: many(-1) }),
    request(4, "encode", { code: "rs:q=65537,k=1", messages: Array(50_000).fill([1]) }),
    request(5, "code", { code: { field: { order: 2 }, generatorMatrix: [many({})] } }),
    request(6, "version"),
  );
  const [, matrices, ...others] = served(input, ["--max-old-space-size=64"]);
  expect(matrices.map(({ result }) => result.length)).toEqual(Array(20).fill(200));
  expect(others.map(({ error }) => error?.data.kind)).toEqual([
    "InvalidRequest",
    "InputError",
    "InputError",
    "LimitError",
    "InputError",
    undefined,
  ]);
});

test("cancel stops a running request and a waiting one, and what is kept stays", async () => {
  const { child, seen, done } = start("serve");
  const word = Array.from({ length: 64 }, (_, i) => Math.floor((i * i) / 7) % 16);
  const endless = { code: "hermitian:q=4,m=15", name: "voting", radius: 38, workLimit: 1e15 };
  child.stdin.write(lines(request(1, "decoder", endless), request(2, "decode", { decoder: 1, word })));
  await until(() => seen.stdout.includes("\n"));
  const cancel = (id) => ({ jsonrpc: "2.0", method: "cancel", params: { id } });
  child.stdin.end(lines(request(3, "version"), cancel(3), cancel(2), request(4, "release", { handles: [1] })));
  const [, ...answers] = parseLines((await done).stdout);
  expect(answers.map(({ error, result }) => error?.data.kind ?? result)).toEqual(["Cancelled", "Cancelled", [true]]);
});

test("cancel stops all earlier requests with its id, and no later one", () => {
  const version = (id) => request(id, "version");
  const cancel = (id) => ({ jsonrpc: "2.0", method: "cancel", params: { id } });
  const [answers] = served(lines([version(1), version("1"), version(1), cancel(1), cancel(2), version(1), version(2)]));
  expect(answers.map(({ error }) => error?.data.kind === "Cancelled")).toEqual([true, false, true, false, false]);
});

test("the manual has a row for every method", () => {
  const page = readFileSync(new URL("../../../docs/protocol.md", import.meta.url), "utf8");
  const [{ methods }] = results(["version"]);
  expect(methods.filter((name) => !page.includes(`\n| \`${name}\` |`))).toEqual([]);
});

test("correct takes and gives packed words", () => {
  const base64 = (...bytes) => Buffer.from(bytes).toString("base64");
  const [, corrected, unpadded, cut] = served(
    lines(
      request(0, "decoder", { code: "bch:q=2,n=15,t=2" }),
      request(1, "correct", { decoder: 1, bytes: base64(0xdf, 0xf6, 0xf0, 0), erased: base64(0, 0, 0xf0, 0) }),
      request(2, "correct", { decoder: 1, bytes: "AAA" }),
      request(3, "correct", { decoder: 1, bytes: base64(0, 0, 0) }),
    ),
  );
  expect(corrected.result).toEqual({ errors: [2, 0], bytes: base64(0xff, 0xfe, 0, 0) });
  expect(unpadded.error.message).toMatch(/must be base64/);
  expect(cut.error.message).toMatch(/takes 2 bytes, got 3/);
});

test("frames carry raw bytes both ways, wherever the input is cut", () => {
  const requests = [];
  const sink = { request: (line, frames) => requests.push([line, frames]), refusal: (error) => requests.push(error) };
  const input = Buffer.from('@bytes 6\r\n\n@a 1\n@erased 0\n\n"é"\n[]\n@cut 5\nab');
  for (let cut = 0; cut <= input.length; cut++) {
    const splitter = new RequestSplitter(sink);
    splitter.write(input.subarray(0, cut));
    splitter.write(input.subarray(cut));
    splitter.end();
    expect(requests.splice(0)).toEqual([
      ['"é"', { bytes: Buffer.from("\n@a 1\n"), erased: Buffer.alloc(0) }],
      ["[]", undefined],
      ["", expect.anything()],
    ]);
  }

  // Constant words are codewords.
  const correct = (id) => request(id, "correct", { decoder: 1 });
  const tooLong = 2 ** 23;
  const { stdout } = run(
    "serve",
    `${lines(request(0, "decoder", { code: "rs:q=128,n=5,k=1" }))}@bytes 10\nAAxAAzBBBy${lines(correct(1))}` +
      `@bytes ${tooLong}\n${"\n".repeat(tooLong)}@erased 2\n1\n${lines(correct(2))}@bytes 0\n${lines([correct(3)])}` +
      "@bytes 10\nAAA",
    ["--max-old-space-size=64"],
  );
  const [, header, errors, framed, ...refusals] = stdout.trimEnd().split("\n");
  expect([header, errors]).toEqual(["@errors 8", "\0\0\0\x01\0\0\0\x02@bytes 10"]);
  expect(framed).toBe('AAAAABBBBB{"jsonrpc":"2.0","id":1,"result":{}}');
  expect(refusals.map((line) => JSON.parse(line).error.data.kind)).toEqual([
    "LimitError",
    "InvalidRequest",
    "ParseError",
  ]);
  expect(refusals[2]).toContain("ended within a frame");
});

test("compute takes names and text, and takes back the values that it gives", () => {
  const compute = (operation, ...given) => ["compute", { code: 1, operation, arguments: given }];
  const yOverX = [{ numerator: [1], denominator: [0, 1], monomial: [0, 1] }];
  const [curve, ...values] = results(
    ["compute", { code: "hermitian:q=2", operation: "curve.keep" }],
    compute("function.div", "y", "x"),
    compute("function.format", yOverX, "sage"),
    compute("function.divisor", yOverX),
    compute("divisor.dimension", "K + 3*[0, 0]"),
    compute("curve.places", 1, 1),
    compute("curve.classNumber"),
    ["release", { handles: [1] }],
  );
  expect(curve).toMatchObject({ handle: 1, genus: 1, functionVariables: ["x", "y"] });
  const term = (place, multiplicity) => ({ place, degree: 1, multiplicity });
  const divisor = [term([0, 0], 2), term([0, 1], -1), term("infinity", -1)];
  expect(values).toEqual([yOverX, "y/x", divisor, 3, [{ place: [0, 0], degree: 1 }], "9", [true]]);
});

test("each operation of compute answers wrong arguments with a typed error", () => {
  const wrong = [null, -1, 1.5, "", [[]], {}, [null], [{ numerator: [1], denominator: [], monomial: [0, 0] }]];
  const lists = wrong.flatMap((value) => [[value], [2, value], ["infinity", value], ["x", [0, 0], value]]);
  const asked = [...OPERATIONS.keys(), "curve.cover"].flatMap((operation) =>
    lists.map((given) => request(operation, "compute", { code: 1, operation, arguments: given })),
  );
  const answers = served(lines(request(0, "code", { code: CODE }), ...asked));
  expect(answers.filter(({ error }) => error?.data.kind === "Fault")).toEqual([]);
  expect(answers.at(-1).error.message).toMatch(/expected one of the operations .*divisor.dimension/);
});
