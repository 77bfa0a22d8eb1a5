import { GF, InputError, LimitError, matrixRows, watched } from "@agcodes/finite-fields";
import { describe, expect, test, vi } from "vitest";
import { gilbertVarshamovDistance } from "../src/design/bounds.js";
import { additiveLeads } from "../src/design/curves/additive-curves.js";
import { CoverRecords } from "../src/design/curves/cover-records.js";
import { frobeniusTrace } from "../src/design/curves/elliptic-count.js";
import { ellipticLead } from "../src/design/curves/elliptic-curves.js";
import { fibreProductRound } from "../src/design/curves/fibre-products.js";
import { fieldTables, quadraticCharacter } from "../src/design/curves/field-tables.js";
import { hyperellipticLeads } from "../src/design/curves/hyperelliptic-curves.js";
import { kummerRound } from "../src/design/curves/kummer-covers.js";
import { kummerLeads } from "../src/design/curves/kummer-curves.js";
import { namedLeads } from "../src/design/curves/named-curves.js";
import { randomFamily } from "../src/design/divisors/classes.js";
import { Site } from "../src/design/divisors/site.js";
import { Budget } from "../src/design/request.js";
import { Shortlist } from "../src/design/shortlist.js";
import { bestSubfieldSubcode } from "../src/design/subfield/subcodes.js";
import {
  buildCode,
  buildCurve,
  buildLinearCode,
  designCodes,
  designOnCurve,
  findCurves,
  minimumDistance,
} from "../src/index.js";

/** Holds what each lead says of its curve against the curve itself. */
function expectTrue(order, leads) {
  expect(leads.length).toBeGreaterThan(0);
  for (const lead of leads) {
    const { curve: specification, places, pole } = lead.find(Infinity);
    const curve = buildCurve({ field: { order }, curve: specification });
    expect([curve.genus, curve.countRationalPlaces()], String(curve)).toEqual([lead.genus, places]);
    expect(places).toBeLessThanOrEqual(lead.mostPlaces);
    const { aperySet, multiplicity } = curve.semigroup(curve.place(pole ?? "infinity"));
    expect(multiplicity).toBeLessThanOrEqual(lead.rank);
    if (lead.aperySet) expect(aperySet).toEqual(lead.aperySet);
  }
}

describe("the curves of a design have the genus, places and semigroup that it counts on", () => {
  test.each([7, 8, 9, 16, 25, 27, 64])("additive curves over GF(%i)", (q) => {
    expectTrue(q, additiveLeads(fieldTables(GF(q))));
  });

  test.each([9, 13, 16, 25])("Kummer curves over GF(%i)", (q) => {
    const small = kummerLeads(fieldTables(GF(q))).filter(({ genus }) => genus <= 10);
    expectTrue(q, small);
  });

  test.each([8, 9, 11])("hyperelliptic curves over GF(%i)", (q) => {
    expectTrue(q, hyperellipticLeads(fieldTables(GF(q))).slice(0, 2));
  });

  test.each([4, 8, 9, 64])("the families over GF(%i)", (q) => {
    const quick = namedLeads(GF(q)).filter(({ work = 0, genus }) => work <= 2 ** 13 || genus === 497);
    expectTrue(q, quick);
  });
});

describe("covers of the line", () => {
  test.each([
    ["Kummer covers", 7, kummerRound],
    ["Kummer covers", 9, kummerRound],
    ["fibre products", 3, fibreProductRound],
    ["fibre products", 4, fibreProductRound],
  ])("%s over GF(%i) have the genus and the places of their branch data", (_, order, roundOver) => {
    const [records, round] = [new CoverRecords(), roundOver(fieldTables(GF(order)))];
    for (let i = 0; i < 40; i++) round(records, i);
    const covers = records.covers().filter(({ genus }) => genus <= 9);
    expect(covers.length).toBeGreaterThan(4);
    for (const { genus, places, equations } of covers) {
      const curve = buildCurve({ field: { order }, curve: equations() });
      expect([curve.genus, curve.countRationalPlaces()], equations()).toEqual([genus, places]);
    }
  });

  test("curves are found by their genus, or by their points", () => {
    expect(findCurves({ field: 8, genus: 9 })).toMatchObject([{ genus: 9, rationalPlaces: 45, serreBound: 54 }]);
    const found = findCurves({ field: 8, points: 33, limit: 2 });
    expect(found.map(({ genus, rationalPlaces }) => [genus, rationalPlaces])).toEqual([
      [6, 33],
      [7, 34],
    ]);
    expect(findCurves({ field: 8, genus: 1, points: 15 })).toEqual([]);
    expect(() => findCurves({ field: 8 })).toThrow(/a genus or a number of points/);
  });
});

describe("designOnCurve", () => {
  test("a second place proves more than any multiple of one", () => {
    const [best] = designOnCurve(buildCurve("hermitian:q=4"), { length: 63, dimension: 57 });
    expect(buildCode(best.specification)).toMatchObject({ length: 63, dimension: 57, distanceBound: 4 });
    expect(designOnCurve(buildCurve("hermitian:q=4"), { length: 63, distance: 4 })[0].dimension).toBe(57);
  });

  test.each([8, 9, 10])("each line of the table of length %i on a curve with 10 points holds", (length) => {
    const curve = buildCurve(findCurves({ field: 4, genus: 2 })[0].specification);
    const table = designOnCurve(curve, { length });
    expect([table[0].distanceBound, table.at(-1).dimension]).toEqual([length, length]);
    for (const { specification, dimension, distanceBound } of table) {
      const code = buildCode(specification);
      expect(code).toMatchObject({ length, dimension, distanceBound });
      const plain = buildLinearCode({
        field: { order: 4 },
        generatorMatrix: matrixRows(code.generatorMatrix()).map((row) => [...row]),
      });
      expect(plain.distanceBound).toBeGreaterThanOrEqual(distanceBound);
    }
  });

  test("a length past the points is refused", () => {
    expect(() => designOnCurve(buildCurve("hermitian:q=2"), { length: 10 })).toThrow(/has 9 rational places/);
  });
});

test("a code that rises in a list, as another is refused or falls, is built too", () => {
  const shortlist = new Shortlist({ field: GF(2), length: 40, dimension: 10 });
  for (const [construction, stated, built] of [
    ["bch", 14, 11],
    ["goppa", 13, 12],
    ["cyclic", 12, 13],
  ]) {
    const check = { work: 1, build: () => ({ dimension: 10, distanceBound: built }) };
    shortlist.add({ construction, dimension: 10, distanceBound: stated, genus: 0, specification: {}, check });
  }
  shortlist.check(2);
  expect(shortlist.ranked().map(({ distanceBound }) => distanceBound)).toEqual([13, 12, 11]);
});

describe("a time limit", () => {
  test("without one, a clock that is set back starts no further search", () => {
    const request = { field: 4, length: 9, dimension: 4, limit: null };
    const expected = designCodes(request);
    let now = 0;
    const clock = vi.spyOn(Date, "now").mockImplementation(() => now--);
    try {
      expect(watched({ cancelled: () => now < -100 }, () => designCodes(request))).toEqual(expected);
    } finally {
      clock.mockRestore();
    }
  });

  /** A clock that moves at each reading, so that the search does the same work on any machine. */
  function withCountedTime(search) {
    let now = 0;
    const clock = vi.spyOn(Date, "now").mockImplementation(() => now++);
    try {
      return search();
    } finally {
      clock.mockRestore();
    }
  }

  test("it finds a divisor whose code has a greater distance than any bound shows", () => {
    const [curve, request] = [buildCurve("klein:q=8"), { length: 14, dimension: 4 }];
    expect(designOnCurve(curve, request)).toMatchObject([{ distanceBound: 8 }]);
    const [best] = withCountedTime(() => designOnCurve(curve, { ...request, timeLimit: 4 }));
    expect(best).toMatchObject({ dimension: 4, distanceBound: 8, provenDistance: 9 });
    expect(minimumDistance(buildCode(best.specification)).distance).toBe(9);
  });

  test.each([20, 23])("random families of length %i give other codes, which build as found", (length) => {
    const curve = buildCurve("klein:q=8");
    const site = new Site(curve, length, { places: 24, curve: curve.specification });
    const codes = [1, 2, 3].map((seed) => randomFamily(site, seed)(length - 5, 0, new Budget(Infinity)));
    expect(new Set(codes.map(({ specification }) => JSON.stringify(specification))).size).toBeGreaterThan(1);
    for (const { specification, dimension, distanceBound } of codes) {
      expect(buildCode(specification)).toMatchObject({ length, dimension, distanceBound });
      expect(dimension).toBeGreaterThanOrEqual(length - 5);
    }
  });

  test("longer tails of Construction X give a better code", () => {
    const request = { field: 2, length: 144, dimension: 78, allKinds: true, limit: 1 };
    const [best] = withCountedTime(() => designCodes({ ...request, timeLimit: 4 })).codes;
    expect(best.distanceBound).toBeGreaterThan(designCodes(request).codes[0].distanceBound);
    expect(buildLinearCode(best.specification).distanceBound).toBe(best.distanceBound);
    expect(() => designCodes({ ...request, timeLimit: -1 })).toThrow(/the time limit/);
  });
});

describe("designCodes with all kinds", () => {
  test.each([
    [{ field: 4, length: 64, dimension: 36 }, "bch", 36, 14],
    [{ field: 2, length: 24, dimension: 12 }, "cyclic", 12, 8],
    [{ field: 2, length: 55, distance: 19 }, "goppa", 16, 19],
    [{ field: 2, length: 200, distance: 200 }, "cyclic", 1, 200],
    [{ field: 2, length: 3000, dimension: 1 }, "cyclic", 1, 3000],
    [{ field: 2, length: 72, dimension: 36 }, "x", 36, 14],
    [{ field: 16, length: 67, dimension: 35 }, "x", 35, 26],
  ])("%j gives a %s code", (request, construction, dimension, distanceBound) => {
    const [best] = designCodes({ ...request, allKinds: true, limit: 1 }).codes;
    expect(best).toMatchObject({ construction, dimension, distanceBound });
    expect(buildLinearCode(best.specification)).toMatchObject({ length: request.length, dimension, distanceBound });
  });

  test("a subfield subcode on a curve builds as found", () => {
    const { specification, dimension, distanceBound } = bestSubfieldSubcode(
      { field: GF(3), length: 27, distance: 8 },
      0,
    );
    expect(buildLinearCode(specification)).toMatchObject({ kind: "subfield", length: 27, dimension, distanceBound });
  });

  test("far worse codes are left out, and a best code below Gilbert and Varshamov says so", () => {
    const { codes } = designCodes({ field: 16, length: 60, dimension: 40, allKinds: true });
    expect(codes[0]).toMatchObject({ distanceBound: 15, belowGilbertVarshamov: false });
    expect(codes.at(-1).distanceBound).toBeGreaterThanOrEqual(12);
    expect(designCodes({ field: 4, length: 30, dimension: 18, limit: 1 }).codes[0].belowGilbertVarshamov).toBe(true);
  });
});

describe("elliptic curves", () => {
  // N_q(1), by the theorem of Deuring and Waterhouse. GF(128) and GF(2048) miss Serre's bound.
  const most = {
    2: 5,
    3: 7,
    4: 9,
    8: 14,
    25: 36,
    27: 38,
    101: 122,
    128: 150,
    169: 196,
    243: 275,
    729: 784,
    1009: 1073,
  };
  test.each(Object.entries({ ...most, 1024: 1089, 2048: 2138 }))("GF(%s) has one with %i points", (q, places) => {
    const lead = ellipticLead(fieldTables(GF(Number(q))));
    expect(lead.find(Infinity).places).toBe(places);
    expectTrue(Number(q), [lead]);
  });

  test.each([257, 512, 625, 729])("the orders of points give the count of the equation over GF(%i)", (q) => {
    const character = quadraticCharacter(fieldTables(GF(q)));
    for (let b = 1; b < 8; b++) {
      const curve = { a1: q % 2 ? 0 : b % 2, a3: q % 2 ? 0 : 1 - (b % 2), a2: 0, a: 100 + b, b };
      const places = buildCurve({ curve: { family: "elliptic", q, ...(q % 2 ? curve : { ...curve, a: 0 }) } });
      const trace = frobeniusTrace(GF(q), character, q % 2 ? curve : { ...curve, a: 0 });
      expect(q + 1 - trace).toBe(places.countRationalPlaces());
    }
  });
});

describe("designCodes", () => {
  test.each([
    [{ field: 256, length: 1000, dimension: 800 }, 800, 177],
    [{ field: "2^8", length: 200, dimension: 100 }, 100, 101],
    [{ field: 32, length: 33, dimension: 10 }, 10, 24],
    [{ field: 101, length: 120, distance: 60 }, 60, 60],
    [{ field: 27, length: 38, dimension: 10 }, 10, 28],
    [{ field: 8, length: 40, dimension: 1 }, 1, 40],
    [{ field: 8, length: 64, dimension: 64 }, 64, 1],
    [{ field: 8, length: 64, distance: 64 }, 1, 64],
    [{ field: 25, length: 125, distance: 6 }, 115, 6],
    [{ field: 25, length: 64, dimension: 50 }, 50, 11],
    [{ field: GF(8, { modulus: "a^3 + a^2 + 1" }), length: 23, dimension: 10 }, 10, 11],
  ])("%j: each code builds as listed", (request, dimension, distanceBound) => {
    const { codes, longestLength } = designCodes({ ...request, limit: 3 });
    expect(longestLength).toBeUndefined();
    expect(codes[0]).toMatchObject({ dimension, distanceBound });
    for (const { specification, length, dimension, distanceBound, genus, singletonBound } of codes) {
      expect(buildCode(specification)).toMatchObject({ length, dimension, distanceBound, genus });
      expect(length).toBe(request.length);
      expect(dimension).toBeGreaterThanOrEqual(request.dimension ?? 1);
      expect(distanceBound).toBeGreaterThanOrEqual(request.distance ?? 1);
      expect(distanceBound).toBeLessThanOrEqual(singletonBound);
    }
  });

  test.each([2, 5])("the longest length over GF(%i) is had, and the next is not", (field) => {
    const { codes, longestLength } = designCodes({ field, length: 1000, dimension: 2 });
    expect(codes).toEqual([]);
    expect(designCodes({ field, length: longestLength, dimension: 2 }).codes).not.toEqual([]);
    expect(designCodes({ field, length: longestLength + 1, dimension: 2 })).toEqual({ codes, longestLength });
  });

  test("a wrong request is named", () => {
    expect(() => designCodes({ field: 16, length: 10 })).toThrow(/dimension or a distance, got neither/);
    expect(() => designCodes({ field: 16, length: 10, dimension: 2, distance: 2 })).toThrow(/got both/);
    expect(() => designCodes({ field: 16, length: 10, dimension: 11 })).toThrow(/the dimension/);
    expect(() => designCodes({ field: 6, length: 10, dimension: 1 })).toThrow(InputError);
    expect(() => designCodes({ field: 16, length: 2 ** 23, dimension: 1 })).toThrow(LimitError);
  });

  test.each([2, 3, 16, 256])("the Gilbert-Varshamov bound over GF(%i) is that of exact sums", (q) => {
    for (const n of [1, 2, 7, 13, 15, 23, 90]) {
      for (let k = 1; k <= n; k++) {
        let [distance, sphere, ball] = [1, 1n, 1n];
        for (; distance < n && ball < BigInt(q) ** BigInt(n - k); distance++) {
          sphere = (sphere * BigInt((n - distance) * (q - 1))) / BigInt(distance);
          ball += sphere;
        }
        expect(gilbertVarshamovDistance(q, n, k), `[${n}, ${k}]`).toBe(distance);
      }
    }
  });
});
