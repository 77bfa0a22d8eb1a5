import { execFileSync } from "node:child_process";
import { ALL_DECODER_NAMES } from "@agcodes/decoders";
import { createSimulator, simulate } from "@agcodes/decoders/simulation";
import { lazy } from "@agcodes/finite-fields/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { codeOf, codeOfForm } from "../src/jobs/build.js";
import { decode } from "../src/jobs/decode.js";
import { describe as describeCode } from "../src/jobs/describe.js";
import { design } from "../src/jobs/design.js";
import { picture } from "../src/jobs/picture.js";
import { places } from "../src/jobs/places.js";
import { rates } from "../src/jobs/rates.js";
import { transmit } from "../src/jobs/transmit.js";
import { CODE_SOURCES, exampleForm, formOfSpecification, sourceNamed } from "../src/model/code-form.js";
import { contenders } from "../src/model/contenders.js";
import { countOf, formatDamage, parseDamage, withCount } from "../src/model/damage.js";
import { HARD_DECODERS } from "../src/model/decoders.js";
import { withPlace } from "../src/model/divisor-text.js";
import { levelOf, simulationsOf } from "../src/model/experiment.js";
import { PICTURE, pictureCodes, tellingNoise } from "../src/model/picture-codes.js";
import { curveLayout, neighbourOf, rowLayout, WIDTH } from "../src/model/point-layout.js";
import { attempt } from "../src/model/problem.js";
import { DEFAULT_SETTINGS, readSettings, writeSettings } from "../src/model/settings.js";
import { decodeCommand } from "../src/model/snippets.js";
import { changeOf, stateOf } from "../src/model/symbols.js";
import { messageToText, textCapacity, textToMessage } from "../src/model/text-message.js";
import { verdictOf } from "../src/model/verdict.js";

const anyText = fc.string({ unit: "grapheme" });
const factsOf = (form) => [...describeCode(form)][0];

test("settings survive the address, whatever is typed", () => {
  expect(writeSettings(DEFAULT_SETTINGS)).toBe("");
  fc.assert(
    fc.property(anyText, anyText, (message, equation) => {
      const settings = { ...DEFAULT_SETTINGS, message, code: { source: "equation", values: { equation } } };
      expect(readSettings(new URL(`http://localhost/#${writeSettings(settings)}`).hash)).toEqual(settings);
    }),
  );
  expect(readSettings("#code=constructor&code.__proto__=1&view=toString&%zz")).toEqual(DEFAULT_SETTINGS);
});

test("a link keeps its channel, and a stored sweep that names none stays on the symmetric one", () => {
  const links = ["#view=rates", "#view=rates&from=0.2", "#view=rates&compared=gs,power", "#channel=errors&to=30"];
  expect(links.map((link) => readSettings(link).channel)).toEqual(["gaussian", "symmetric", "symmetric", "errors"]);
  const settings = { ...DEFAULT_SETTINGS, from: "3" };
  expect(readSettings(writeSettings(settings))).toEqual(settings);
});

test("the page has a title for each decoder that can be chosen, and for no other", () => {
  expect(HARD_DECODERS.toSorted()).toEqual(ALL_DECODER_NAMES.toSorted());
});

test("text comes back from its symbols, as far as it fits", () => {
  expect([textCapacity(16, 10), textCapacity(251, 70), textCapacity(2, 7), textCapacity(5, 0)]).toEqual([5, 69, 0, 0]);
  expect(textToMessage("aé", 16, 4)).toEqual({ message: [1, 6, 0, 0], fitted: "a" });
  expect(messageToText([255, 1], 256)).toBeUndefined();
  const printable = anyText.filter((text) => !text.includes("\ufffd"));
  fc.assert(
    fc.property(printable, fc.constantFrom(2, 9, 16, 251, 65537), fc.nat(80), (text, order, symbols) => {
      const { message, fitted } = textToMessage(text, order, symbols);
      expect(message.filter((symbol) => symbol < order)).toHaveLength(symbols);
      expect(messageToText(message, order)).toBe(fitted);
      expect(fitted === text).toBe(Buffer.byteLength(text) <= textCapacity(order, symbols));
    }),
  );
});

test("a slider keeps the damage that is there, and the address keeps all of it", () => {
  const shape = { length: 20, order: 3 };
  fc.assert(
    fc.property(fc.nat(20), fc.nat(20), fc.nat(), (erasures, errors, seed) => {
      const before = withCount([], "erasure", erasures, shape, seed);
      const after = withCount(before, "error", errors, shape, seed);
      expect(countOf(after, "error")).toBe(Math.min(errors, 20 - erasures));
      expect(withCount(after, "error", 0, shape, seed)).toEqual(before);
      expect(parseDamage(formatDamage(after), shape)).toEqual(after);
    }),
  );
  for (const text of ["0:1", "21:1", "1:0", "1:3", "1:1,1:?", "1", "1:1,", "1e1:1"]) {
    expect(attempt(() => parseDamage(text, shape)).problem?.field, text).toBe("damage");
  }
});

test("the picture's codes have the same field and exactly the same rate", () => {
  for (const pictureField of ["16", "64", "256"] as const) {
    for (const [pictureRate, rate] of [
      ["1/4", 0.25],
      ["1/2", 0.5],
      ["3/4", 0.75],
    ] as const) {
      for (const code of Object.values(pictureCodes({ pictureField, pictureRate })).map(codeOf)) {
        expect([code.field.order, code.dimension / code.length]).toEqual([Number(pictureField), rate]);
      }
    }
  }
});

const pictureOfRows = (rows: number) =>
  Uint8ClampedArray.from({ length: 4 * PICTURE.width * rows }, (_, i) => (i * i) % 251);

test("at the noise that the picture opens with, the long code leaves far fewer wrong pixels than the short one", () => {
  const probability = tellingNoise(DEFAULT_SETTINGS) / 100;
  const reports = [
    ...picture({ pixels: pictureOfRows(16), damage: { ...DEFAULT_SETTINGS, kind: "noise", probability }, seed: 1 }),
  ];
  const [, bare, short, long] = reports.at(-1).map(({ wrongPixels }) => wrongPixels);
  expect(bare / (16 * PICTURE.width)).toBeCloseTo(1 - (1 - probability) ** 3, 1);
  expect(short).toBeLessThan(bare / 5);
  expect(long).toBeLessThan(short / 2);
});

// A row alone corrects 106 of its symbols, and H rows together H (214 - 1) / (H + 1). A pixel has three.
test.each([
  [8, 35, 0, 0],
  [8, 36, 8, 0],
  [8, 62, 8, 0],
  [8, 64, 8, 8],
  [2, 50, 8, 8],
])("bursts over %i rows and %i columns cost %i of 8 rows alone, and %i together", (rows, columns, alone, together) => {
  const arrivals = [...picture({ pixels: pictureOfRows(8), damage: { kind: "bursts", rows, columns }, seed: 1 })].at(
    -1,
  );
  expect(arrivals.map(({ wrongPixels }) => wrongPixels / columns)).toEqual([0, 8, alone, together]);
  const [sent, bare, ...coded] = arrivals;
  expect(coded.map(({ coding }) => coding.lostBlocks)).toEqual([alone, together]);
  for (const { pixels, coding } of coded) {
    expect(Buffer.compare(Buffer.from(pixels), Buffer.from((coding.lostBlocks > 0 ? bare : sent).pixels))).toBe(0);
  }
});

test("a shell hands a command's specification over unchanged", () => {
  const specification = { curve: `it's "$HOME" \\ * ; é` };
  const command = decodeCommand({
    specification,
    received: [1, null],
    name: "gs",
    options: { radius: 0, backstop: false },
  });
  const output = execFileSync("sh", ["-c", `agcodes() { cat; printf '%s\\n' "$@"; }\n${command}`], {
    encoding: "utf8",
  });
  expect(output.split("\n")).toEqual([
    "1 ?",
    "decode",
    JSON.stringify(specification),
    "--decoder",
    "gs",
    "--radius",
    "0",
    "--no-backstop",
    "",
  ]);
});

test.each([
  ["hermitian", { q: "6" }, "q"],
  ["hermitian", { q: "" }, "q"],
  ["hermitian", { m: "x" }, "m"],
  ["hermitian", { m: "" }, "m"],
  ["hermitian", { m: "3,n=5" }, "m"],
  ["hermitian", { m: "99999999999" }, "m"],
  ["hermitian", { m: "", d: "99" }, "d"],
  ["hermitian", { n: "65" }, "n"],
  ["hermitian", { q: "17" }, "n"],
  ["hermitian", { modulus: "a^4+1" }, "modulus"],
  ["hermitian", { dual: "yes" }, "dual"],
  ["rs", { k: "251" }, "k"],
  ["suzuki", { q: "4" }, "q"],
  ["hyperelliptic", { f: "x^^" }, "f"],
  ["elliptic", { a: "0" }, "source"],
  ["equation", { order: "12" }, "order"],
  ["equation", { equation: "x^2 + y^2" }, "equation"],
  ["equation", { divisor: "[{" }, "divisor"],
  ["equation", { divisor: '[{"place": [1, 1], "multiplicity": 2}]' }, "divisor"],
  ["equation", { modulus: "a^3" }, "modulus"],
  ["equation", { n: "500" }, "n"],
  ["equation", { divisor: "" }, "divisor"],
  ["equation", { divisor: "3*[1, 1]" }, "divisor"],
  ["equation", { equation: "x^3 y + y^3 + x", order: "8" }, "divisor"],
  ["equation", { subfield: "8" }, "subfield"],
  ["hermitian", { k: "5" }, "k"],
  ["subfield", { subfield: "8" }, "subfield"],
  ["cyclic-rs", { k: "300" }, "k"],
  ["bch", { n: "64" }, "n"],
  ["bch", { n: "8191" }, "n"],
  ["bch", { d: "" }, "d"],
  ["goppa", { g: "x^^" }, "g"],
  ["alternant", { r: "x" }, "r"],
  ["json", { json: "null" }, "json"],
])("%s with %j is refused at %s", (source, changes, field) => {
  const values = { ...sourceNamed(source).example, ...changes };
  expect(attempt(() => codeOfForm({ source, values })).problem?.field).toBe(field);
});

describe.each(CODE_SOURCES)("the example of $name", (source) => {
  const facts = lazy(() => factsOf(exampleForm(source)));

  test("recovers a word with an error and an erasure", () => {
    const { specification } = facts();
    const [word] = transmit({
      specification,
      input: "text",
      message: "A",
      damage: [
        [0, 1],
        [1, null],
      ],
    });
    const [[{ run }]] = decode({ specification, ...word, decoders: [{ name: "auto", options: {} }] });
    expect(run.truth).toEqual({ errors: 1, rank: 0 });
  });

  test("has a spot for each place, and the arrow keys reach every position", () => {
    const code = facts();
    const { curve } = code;
    if (curve) expect(code.length + curve.unused.length).toBe(curve.rationalPlaces);
    const { spots, height } = curve?.variables.length > 1 ? curveLayout(curve) : rowLayout(code.length);
    expect(new Set(spots.map(({ x, y }) => `${x},${y}`)).size).toBe(spots.length);
    expect(spots.every(({ x, y }) => x > 0 && x < WIDTH && y > 0 && y < height)).toBe(true);
    const reached = new Set([0]);
    for (const from of reached) {
      for (const [dx, dy] of [
        [1, 0],
        [-1, 0],
        [0, 1],
        [0, -1],
      ]) {
        reached.add(neighbourOf(spots.slice(0, code.length), from, dx, dy));
      }
    }
    expect(reached.size).toBe(code.length);
  });

  test("has a sweep of several points on each channel", () => {
    const code = facts();
    for (const channel of ["symmetric", "errors", "gaussian"] as const) {
      const levels = simulationsOf({ ...DEFAULT_SETTINGS, channel }, code)[0].experiment.channels.map(levelOf);
      expect(levels.length).toBeGreaterThan(3);
      expect(levels).toEqual([...new Set(levels)].sort((a, b) => a - b));
    }
  });
});

test.each([
  [[3], true, { errors: 3, rank: 0 }, /^Recovered: It corrected 3 errors. It proved that no other .* 5 errors/],
  [[3], false, { errors: 3, rank: 0 }, /^Recovered: .* It cannot rule out another codeword within 5 errors/],
  [[5, 5], true, { errors: 5, rank: 1 }, /^A list of 2: .* ties for nearest/],
  [[4, 5], true, { errors: 4, rank: 0 }, /^A list of 2: .* is the nearest/],
  [[4], true, { errors: 6, rank: -1 }, /^Wrong codeword: The word has 6 errors, and it looks for at most 5/],
  [[4], false, { errors: 5, rank: -1 }, /^Wrong codeword: .* at least as near as the sent one/],
  [[], true, { errors: 6, rank: -1 }, /^Too many errors: .* It proved that no codeword is within 5 errors/],
  [[], false, { errors: 6, rank: -1 }, /^Too many errors: .* at most 5. It cannot rule out a codeword/],
  [[], false, { errors: 5, rank: -1 }, /^Failed: .* beyond what it is proven to correct/],
  [[], true, undefined, /^Nothing found: .* It proved that no codeword is within 5 errors/],
])("the verdict on distances %j, complete %s, and %j", (distances, complete, truth, expected) => {
  const candidates = distances.map((distance) => ({
    distance,
    codeword: new Uint32Array(),
    message: new Uint32Array(),
  }));
  const { headline, explanation } = verdictOf({ candidates, complete, radius: 5, decoder: "gs" }, truth);
  expect(`${headline}: ${explanation}`).toMatch(expected);
});

test.each([
  ["#code=rs&code.q=16&code.k=5&decoder=gs", [16, 5]],
  ["#code=hermitian&code.q=4&code.d=6&view=rates&compared=gs,power", [64, 55]],
  ["#code=equation&code.equation=y^2%2By=x^3&code.order=4&code.divisor=3", [8, 3]],
  ['#code=equation&code.equation=y^2%2By=x^3&code.order=4&code.divisor=[{"place":[0,0],"multiplicity":4}]', [8, 4]],
  ["#code=json", [63, 12]],
])("the link %s of release 0.1.0 opens its code", (link, parameters) => {
  const { length, dimension } = codeOfForm(readSettings(link).code);
  expect([length, dimension]).toEqual(parameters);
});

test("clicks on the places of the Klein quartic add up to a divisor", () => {
  const curve = { equation: "u^3 v + v^3 + u", order: "GF(2^3)" };
  const [{ names, hasInfinity }] = places(curve);
  expect([names.length, ...names.slice(0, 3)]).toEqual([24, "(1 : 0 : 0)", "(0 : 1 : 0)", "[0, 0]"]);
  const clicks = [names[0], names[2], names[2], names[0], names[1]];
  const divisor = clicks.reduce((text, name) => withPlace(text, name, hasInfinity), "11");
  expect(divisor).toBe("12*(1 : 0 : 0) + 2*[0, 0] + (0 : 1 : 0)");
  const code = factsOf({ source: "equation", values: { ...curve, divisor } });
  expect([code.length, code.dimension]).toEqual([24 - 3, 15 + 1 - 3]);
  expect(code.curve.divisor.split(" + ").sort()).toEqual(divisor.split(" + ").sort());
});

test.each([
  ["", "[0, 1]", "[0, 1]"],
  ["5", "infinity", "6*infinity"],
  ["5", "[0, 1]", "5*infinity + [0, 1]"],
  ["3[0,1]", "[0, 1]", "4*[0, 1]"],
  ["9*infinity - 2*[0, 1]", "[0, 1]", "9*infinity - 2*[0, 1] + [0, 1]"],
])("the divisor %j and a click on %s give %s", (text, name, expected) => {
  expect(withPlace(text, name, true)).toBe(expected);
});

test("the default plot has soft against hard decisions on one code, and counts only a first choice", () => {
  const code = factsOf(DEFAULT_SETTINGS.code);
  const [{ specification, experiment }, ...others] = simulationsOf(DEFAULT_SETTINGS, code);
  expect([specification, others]).toEqual([code.specification, []]);
  expect(experiment).toMatchObject({
    decoders: [{ name: "auto" }, { name: "soft" }, { name: "osd" }],
    success: "first",
  });
});

test.each([
  ["hermitian", { q: "16", m: "2000" }, ["auto", "soft"]],
  ["json", { json: '{ "field": { "order": 2 }, "generatorMatrix": [[1, 1, 1]] }' }, ["auto", "osd"]],
])("the plot of %s with %j leaves out the soft decoder that refuses the code", (source, values, names) => {
  const [{ experiment }] = simulationsOf(DEFAULT_SETTINGS, factsOf({ source, values }));
  expect(experiment.decoders.map(({ name }) => name)).toEqual(names);
});

test("Guruswami-Sudan is plotted as far as power decoding, and each label has the radius in use", () => {
  const settings = readSettings("#channel=symmetric&compared=auto,gs,power,rs");
  const simulations = simulationsOf(settings, factsOf(settings.code));
  const titles = simulations.flatMap(({ labels }) => labels.map(({ title }) => title));
  expect(titles).toEqual([
    "Half the distance, radius 24",
    "Power decoding, radius 29",
    "Guruswami–Sudan, radius 29",
    "Reed–Solomon [16, 2] over GF(16), radius 7",
  ]);
  const used = simulations.flatMap(({ specification, experiment }) =>
    createSimulator(codeOf(specification), experiment)
      .decoders(0)
      .map(({ hardDecoder }) => hardDecoder.radius),
  );
  expect(used).toEqual([24, 29, 29, 7]);
});

test("the lines of two codes have the counts of each code's own simulation", () => {
  const settings = readSettings("#channel=errors&compared=auto,rs&from=24&to=28&trials=2");
  const simulations = simulationsOf(settings, factsOf(settings.code));
  const lines = [...rates(simulations)].at(-1).series.map(({ results }) => results);
  expect(lines).toEqual(
    simulations.map(({ specification, experiment }) => simulate(codeOf(specification), experiment)),
  );
  // The radii are 24 and 27.
  expect(lines.map((results) => results.map(({ successes }) => successes).join())).toEqual(["2,0,0,0,0", "2,2,2,2,0"]);
});

test.each([
  ["hermitian", "errors", "rs:q=64,n=64,k=10"],
  ["bch", "symmetric", "rs:q=128,n=127,k=64"],
  ["rs", "symmetric", undefined],
])("the example of %s on the channel %s is compared with %s", (name, channel, shorthand) => {
  const all = contenders(factsOf(exampleForm(sourceNamed(name))), channel);
  expect(all.find(({ key }) => key === "rs")?.shorthand).toBe(shorthand);
});

test("a failure is not drawn as sent, nor a wrong codeword as a repair", () => {
  const words = { sent: [1, 1], received: [1, 0] };
  expect([0, 1].map((j) => stateOf(words, "decoded", j))).toEqual(["unknown", "unknown"]);
  expect(
    [
      [1, 1],
      [0, 0],
    ].map((decoded) => changeOf({ ...words, decoded })),
  ).toEqual(["repair", "miscorrection"]);
});

test.each([
  ["5", "8", "dimension", "3"],
  ["2", "7", "distance", "3"],
  ["2^4", "12", "dimension", "5"],
])(
  "the designs over GF(%s) of length %s and %s %s open as listed",
  (designField, designLength, designGoal, designValue) => {
    const [{ codes }] = design({ designField, designLength, designGoal, designValue });
    expect(codes.length).toBeGreaterThan(0);
    for (const { specification, length, dimension, distanceBound } of codes) {
      const link = writeSettings({ ...DEFAULT_SETTINGS, code: formOfSpecification(specification) });
      expect(codeOfForm(readSettings(link).code)).toMatchObject({ length, dimension, distanceBound });
    }
  },
);
