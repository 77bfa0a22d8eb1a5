import { matrixRows, pointwiseProduct, randomVector, seededRandom } from "@agcodes/finite-fields";
import { describe, expect, test } from "vitest";
import { randomCurves, randomDivisor, somePlaces } from "../../function-fields/test/random-curves.js";
import { buildCode, buildCurve, differentialCode, evaluationCode, improvedCode } from "../src/index.js";
import { residuesAt } from "../src/operations/residues.js";
import { checkDual, checkModel, minimumDistance, span } from "./code-checks.js";

// CURVES=start,count tries other seeds.
const [start, count] = (process.env.CURVES ?? "1000,21").split(",").map(Number);
const samples = randomCurves(count, start).filter(({ curve }) => curve.countRationalPlaces() > 0);

const isSmall = (code) => code.field.order ** code.dimension <= 3000;
const rebuilt = (code) => buildCode(JSON.parse(JSON.stringify(code.specification)));

describe.each(samples)("codes on random curve $seed", ({ curve, field, random, seed }) => {
  // Every third code takes all rational places, and so leaves none for P∞.
  const all = [...curve.rationalPlaces()]
    .map((place) => [random.uniform(), place])
    .sort((a, b) => a[0] - b[0])
    .map(([, place]) => place);
  const points = seed % 3 === 0 ? all : all.slice(0, Math.min(20, 1 + random.below(all.length)));
  const spare = [...somePlaces(curve), ...curve.places(4, 1)].filter(
    (place) => !points.some((point) => point.equals(place)),
  );
  let divisor = randomDivisor(curve, spare, random);
  const target = random.below(points.length + 2 * curve.genus + 1);
  if (spare.length > 0) {
    divisor = divisor.add(
      curve.divisor([{ place: spare[0], multiplicity: Math.round((target - divisor.degree) / spare[0].degree) }]),
    );
  }
  const multipliers = seed % 2 === 0 ? points.map(() => 1 + random.below(field.order - 1)) : undefined;
  const spanOf = (rows) =>
    span(
      field,
      rows.map((row) => (multipliers ? pointwiseProduct(field, row, multipliers) : row)),
      points.length,
    );

  test("C_L holds the values of L(G)", () => {
    const code = evaluationCode(divisor, { points, multipliers });
    expect(code.systematicMatrix().data).toEqual(
      spanOf(divisor.riemannRochBasis().map((f) => points.map((point) => f.evaluate(point)))),
    );
    checkModel(code);
    checkDual(code);
    expect(rebuilt(code).generatorMatrix().data).toEqual(code.generatorMatrix().data);
  });

  test("C_Ω holds the residues of Ω(G - D)", () => {
    const code = differentialCode(divisor, { points, multipliers });
    const forms = divisor.sub(curve.divisor(points.map((place) => ({ place, multiplicity: 1 })))).differentialBasis();
    expect(code.systematicMatrix().data).toEqual(
      spanOf(forms.map((form) => points.map((point) => form.residue(point)))),
    );
    const residues = forms.slice(0, 4).map((form) => Uint32Array.from(points, (point) => form.residue(point)));
    expect(forms.slice(0, 4).map(residuesAt(code.points))).toEqual(residues);
    checkModel(code);
    checkDual(code);
    expect(rebuilt(code).generatorMatrix().data).toEqual(code.generatorMatrix().data);
  });

  test.each([evaluationCode, differentialCode])("bounds, puncturing and systematic encoding hold", (construct) => {
    const code = construct(divisor, { points, multipliers });
    expect(code.orderBound).toBeGreaterThanOrEqual(Math.max(1, Math.min(code.designedDistance, code.length + 1)));
    if (isSmall(code)) expect(code.orderBound).toBeLessThanOrEqual(minimumDistance(code));
    const message = randomVector(field, code.dimension, random);
    const word = code.encodeSystematic(message);
    expect([code.contains(word), code.informationSet().map((j) => word[j])]).toEqual([true, [...message]]);
    expect(code.unencode(code.encode(message))).toEqual(message);
    if (code.length === 1) return;
    const position = random.below(code.length);
    const rows = matrixRows(code.generatorMatrix()).map((row) => row.filter((_, j) => j !== position));
    expect(rebuilt(code.puncture([position])).systematicMatrix().data).toEqual(span(field, rows, code.length - 1));
  });
});

const onePointSamples = samples.filter(({ curve }) => curve.infinity?.degree === 1 && curve.countRationalPlaces() > 1);
const familySamples = ["hermitian:q=2", "hermitian:q=3", "klein", "norm-trace:q=2,r=3", "tower:q=2,level=3"].map(
  (name, seed) => ({ curve: buildCurve(name), random: seededRandom(seed), seed: name }),
);

test.each([...onePointSamples, ...familySamples])("improved codes on curve $seed reach their distance", (sample) => {
  const { curve, random } = sample;
  const distance = 1 + random.below(curve.countRationalPlaces() - 1);
  const code = improvedCode(curve, distance);
  checkModel(code);
  expect(code.orderBound).toBeGreaterThanOrEqual(distance);
  if (isSmall(code)) expect(minimumDistance(code)).toBeGreaterThanOrEqual(code.orderBound);
  expect(code.dimension).toBeGreaterThanOrEqual(
    buildCode({ ...code.specification, improvedDistance: undefined, divisor: code.length - distance }).dimension,
  );
  expect(rebuilt(code).generatorMatrix().data).toEqual(code.generatorMatrix().data);
});
