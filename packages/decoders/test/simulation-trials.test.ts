import { buildCode } from "@agcodes/codes";
import { hammingDistance, InputError, seededRandom } from "@agcodes/finite-fields";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createDecoder } from "../src/index.js";
import {
  createLedger,
  createSimulator,
  decoderLabel,
  joinBatches,
  lightCodewords,
  PAPER_TABLES,
  simulate,
  transmitter,
} from "../src/simulation/index.js";

const code = buildCode("hermitian:q=2,m=3");
const codewords = Array.from({ length: 64 }, (_, m) => code.encode([m & 3, (m >> 2) & 3, m >> 4]));
const base = {
  channels: [
    { kind: "errors", errors: 3 },
    { kind: "symmetric", probability: 0.4 },
  ],
  decoders: [
    { name: "voting", radius: 2 },
    { name: "voting", radius: 3 },
  ],
  trials: 240,
  seed: 7,
};

/** The counts by exhaustive search on the trials' words, one after the other. */
function searched(experiment, point, radius) {
  const simulator = createSimulator(code, experiment);
  const counts = { trials: 0, successes: 0, failures: 0, miscorrections: 0 };
  let listed = 0;
  while (counts.trials < experiment.trials && counts.trials - counts.successes !== experiment.maxFailures) {
    const { sent, received } = simulator.trial(point, counts.trials++);
    const size = codewords.filter((word) => hammingDistance(word, received) <= radius).length;
    listed += size;
    if (hammingDistance(sent, received) <= radius) counts.successes++;
    else counts[size === 0 ? "failures" : "miscorrections"]++;
  }
  return { ...counts, meanListSize: listed / counts.trials };
}

describe.each([base, { ...base, maxFailures: 25 }])("stopping at $maxFailures failures", (experiment) => {
  const simulator = createSimulator(code, experiment);
  const whole = simulate(code, experiment);

  test("the counts are those of exhaustive search", () => {
    expect(whole).toMatchObject([0, 1].flatMap((point) => [2, 3].map((radius) => searched(experiment, point, radius))));
  });

  /** Hands out jobs three at a time, as a pool does, and returns the batches that were counted. */
  function runInPieces(ledger, point, sizes) {
    const counted = [];
    for (let rest = ledger.remaining(point), turn = 0; rest; rest = ledger.remaining(point)) {
      const ends = [rest.from];
      while (ends.length < 4 && ends.at(-1) < rest.to)
        ends.push(Math.min(rest.to, ends.at(-1) + sizes[turn++ % sizes.length]));
      const batches = ends.slice(1).map((to, i) => simulator.run({ ...rest, from: ends[i], to }));
      for (const batch of batches) if (ledger.remaining(point)) counted.push(ledger.add(batch));
    }
    return counted;
  }

  test("no split into shards and batches changes them, nor does joining batches for storage", () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1 });
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 7 }), sizes, (count, sizes) => {
        const total = createLedger(experiment);
        for (let index = 1; index <= count; index++) {
          const [running, stored] = [0, 1].map(() => createLedger(experiment, { index, count }));
          for (const point of [0, 1]) {
            stored.add(runInPieces(running, point, sizes).reduce(joinBatches));
            if (total.remaining(point)) total.add(stored.counted(point));
          }
        }
        expect(total.results()).toEqual(whole);
      }),
      { numRuns: 5 },
    );
  });
});

test.each([undefined, 20])(
  "bit errors and the failures of maximum likelihood are counted, up to %s misses",
  (maxFailures) => {
    const channels = [
      { kind: "gaussian", snr: -1 },
      { kind: "errors", errors: 2, erasures: 3 },
    ];
    const experiment = { ...base, channels, decoders: [{ name: "auto" }], maxFailures };
    const simulator = createSimulator(code, experiment);
    const bitsOf = (word) => code.informationSet().flatMap((i) => [word[i] & 1, word[i] >> 1]);
    const results = simulate(code, experiment);
    for (const [point, { trials, bitErrorRate, mlFailures }] of results.entries()) {
      let wrongBits = 0;
      let likelier = 0;
      for (let index = 0; index < trials; index++) {
        const { sent, received, probabilities } = simulator.trial(point, index);
        const decoded = createDecoder(code, "auto").decode(received).candidates[0]?.codeword;
        wrongBits += hammingDistance(bitsOf(sent), bitsOf(decoded ?? received));
        const chance = (word) => probabilities().reduce((product, row, i) => product * row[word[i]], 1);
        if (probabilities && decoded && chance(decoded) > chance(sent)) likelier++;
      }
      expect([bitErrorRate, mlFailures]).toEqual([wrongBits / (6 * trials), point === 0 ? likelier : undefined]);
    }
    expect(results[0].mlFailures).toBeGreaterThan(0);
  },
);

test("counts that lack the losses of some trials have none", () => {
  const ledger = createLedger(base);
  const run = (from, to) => createSimulator(code, base).run({ ...ledger.remaining(0), from, to });
  const older = run(0, 5);
  ledger.add({ ...older, tallies: older.tallies.map(({ losses, ...tally }) => tally) });
  ledger.add(run(5, 20));
  expect(ledger.results()[0]).toMatchObject({ trials: 20 });
  expect(ledger.results()[0]).not.toHaveProperty("bitErrorRate");
});

test("a ledger leaves out a repeated or early batch, and refuses counts that do not add up", () => {
  const ledger = createLedger(base);
  const batch = (from, to) => createSimulator(code, base).run({ ...ledger.remaining(0), from, to });
  expect([batch(5, 9), batch(0, 5), batch(0, 5), batch(3, 9)].map((next) => ledger.add(next)?.to)).toEqual([
    undefined,
    5,
    undefined,
    undefined,
  ]);
  expect(() => ledger.add({ ...batch(5, 9), to: 10 })).toThrow(/add up/);
  expect(ledger.results()[0].trials).toBe(5);
});

test("a trial's words depend on the seed and its index, and not on the rest of the experiment", () => {
  const other = { channels: base.channels.toReversed(), decoders: [{ name: "auto" }], trials: 10, seed: 7 };
  const words = createSimulator(code, base).trial(0, 9);
  expect(createSimulator(code, other).trial(1, 9)).toEqual(words);
  expect(createSimulator(code, { ...base, seed: 8 }).trial(0, 9)).not.toEqual(words);
});

test("a success may demand the first place in the list", () => {
  const experiment = {
    ...base,
    channels: [{ kind: "neighbour", errors: 3 }],
    decoders: [{ name: "voting", radius: "errors" }],
  };
  expect(simulate(code, experiment)[0].successes).toBe(240);
  // The minimum distance is 5, so the neighbour is nearer than the codeword sent.
  expect(simulate(code, { ...experiment, success: "first" })[0].miscorrections).toBe(240);
});

test("soft decisions fail less often than hard ones on the same words", () => {
  const decoders = [{ name: "auto" }, { name: "soft" }];
  const experiment = { channels: [{ kind: "gaussian", snr: 3 }], decoders, trials: 400, seed: 1, success: "first" };
  const [hard, soft] = simulate(code, experiment);
  expect(soft.interval[1]).toBeLessThan(hard.interval[0]);
});

test.each([
  { trials: 0 },
  { channels: [] },
  { maxFailures: 0 },
  { maxFailure: 5 },
  { decoders: [{ name: "soft" }] },
  { decoders: [{ name: "gs", cost: 5 }] },
  { decoders: [{ name: "gs", radius: "errors" }] },
])("an experiment with %j is refused", (change) => {
  expect(() => simulate(code, { ...base, ...change })).toThrow(InputError);
});

test("an algorithm is measured alone, unless the backstop is asked for", () => {
  const klein = buildCode("klein:m=13");
  const channels = [{ kind: "errors", errors: 4, erasures: 1 }];
  const decoders = [{ name: "power" }, { name: "power", s: 1, ell: 1 }, { name: "power", backstop: true }];
  const failures = (change) =>
    simulate(klein, { channels, decoders, trials: 200, seed: 1, ...change }).map((result) => result.failures);
  const alone = failures({});
  const [, ofAlgorithm] = alone;
  expect(ofAlgorithm).toBeGreaterThan(0);
  expect(alone).toEqual([ofAlgorithm, ofAlgorithm, 0]);
  expect(failures({ backstop: true })).toEqual([0, ofAlgorithm, 0]);
});

test("the expected radius keeps a decoder's parameters, and erasures lower it", () => {
  const hermitian = buildCode("hermitian:q=4,m=15");
  const channels = [0, 5].map((erasures) => ({ kind: "errors", errors: 20, erasures }));
  const decoders = ["gs", "power", "voting"].map((name) => ({ name, radius: "expected" }));
  const simulator = createSimulator(hermitian, { channels, decoders, trials: 1, seed: 1 });
  for (const [i, { decoder }] of simulator.decoders(0).entries()) {
    const { expectedRadius, parameters } = createDecoder(hermitian, decoders[i].name);
    expect(decoder).toMatchObject({ radius: expectedRadius, parameters });
  }
  expect(simulator.decoders(1)[0].decoder.radius).toBe(27);
  expect(decoderLabel({ name: "gs", s: 2, radius: "expected" })).toBe("gs:s=2,radius=expected");
});

test("channels need no curve", () => {
  const { kind, field, length, dimension } = code;
  const plain = {
    kind,
    field,
    length,
    dimension,
    encode: (m) => code.encode(m),
    generatorMatrix: () => code.generatorMatrix(),
  };
  const weights = lightCodewords(plain).map((word) => hammingDistance(word, codewords[0]));
  expect(new Set(weights)).toEqual(new Set([5]));
  const { received } = transmitter(plain, { kind: "neighbour", errors: 3 })(codewords[9], seededRandom(1));
  expect(hammingDistance(received, codewords[9])).toBe(3);
});

test("nothing that a caller holds is relied on", () => {
  const experiment = structuredClone(base);
  const simulator = createSimulator(code, experiment);
  const ledger = createLedger(experiment);
  experiment.channels.length = 0;
  experiment.decoders[0].radius = 0;
  const batch = simulator.run(ledger.remaining(0));
  const taken = ledger.add(batch);
  for (const { tallies } of [batch, taken, ledger.counted(0), ledger.counted(1)]) {
    for (const miss of tallies[0].misses) miss.fill(-1);
    tallies[0].misses.push([0, 0, 0]);
  }
  ledger.add(simulator.run(ledger.remaining(1)));
  expect(ledger.results()).toEqual(simulate(code, base));
  lightCodewords(code)[0].fill(0);
  expect(hammingDistance(lightCodewords(code)[0], codewords[0])).toBe(5);
  expect(() => PAPER_TABLES[0].rows.pop()).toThrow(TypeError);
});

test.each([
  [() => simulate("hermitian:q=2,m=3", base), /the code to simulate .*buildCode/],
  [() => simulate(code), /an experiment/],
  [() => simulate(code, base, "95%"), /the confidence/],
  [() => simulate(code, { ...base, decoders: "gs" }), /the decoders .* array/],
  [() => simulate(code, { ...base, decoders: ["gs"] }), /a decoder must be an object/],
  [() => simulate(code, { ...base, decoders: [{ name: "gs", radius: "most" }] }), /"errors" or "expected"/],
  [() => simulate(code, { ...base, channels: [3] }), /a channel must be an object/],
  [() => createSimulator(code, base).run(), /a job/],
  [() => createLedger(base, "1/2"), /a shard/],
  [() => createLedger(base).add({ point: 0, from: 0, to: 1, tallies: [{}, {}] }), /of a tally/],
  [() => joinBatches(), /a batch/],
  [() => decoderLabel(), /a decoder/],
  [() => lightCodewords(), /the code to search/],
  [() => transmitter(code, base.channels[0])(codewords[0], 1), /seededRandom/],
])("a wrong argument is named: %#", (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test("the codes of the papers' tables have the lengths and dimensions that the papers print", () => {
  const shapes = PAPER_TABLES.map(({ rows }) => {
    const codes = [...new Set(rows.map((row) => JSON.stringify(row.code)))].map((text) => buildCode(JSON.parse(text)));
    return codes.map(({ length, dimension }) => `${length},${dimension}`).join(" ");
  });
  expect(shapes).toEqual([
    "64,10 125,11",
    "64,10 63,10 125,46 124,46 24,12 23,12 24,4 23,4 55,7",
    "23,18 23,11",
    "64,55 64,39",
    "77,58 77,52 77,37",
    "200,10 200,37 230,21 200,10 200,41 200,21 200,27",
  ]);
});
