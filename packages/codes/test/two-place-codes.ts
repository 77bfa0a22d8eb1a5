/** Codes whose bounds gain from a second place, and their lightest words by a search that knows no curve. */
import { buildCode, codeFromGenerator, differentialCode, evaluationCode, minimumDistance } from "@agcodes/codes";
import { randomCurves, randomDivisor } from "../../function-fields/test/random-curves.js";

/** The two-point code with C = (degree - b) P + b Q on a curve of a family, as C_Ω(D, K + C) or as C_L(D, D - C). */
export function twoPointCode({ curve, second, genus, places, period }, [degree, b], dual = true) {
  let [p, q] = [2 * genus - 2 + degree - b, b];
  if (!dual) [p, q] = [2 * genus - 3 + places - p, -1 - q];
  while (p === 0 || q === 0) [p, q] = [p - period, q + period];
  const divisor = [
    { place: "infinity", multiplicity: p },
    { place: second, multiplicity: q },
  ];
  return buildCode({ curve, divisor, dual });
}

export const shuffled = (list, random) =>
  list
    .map((entry) => [random.uniform(), entry])
    .sort((a, b) => a[0] - b[0])
    .map(([, entry]) => entry);

/** It leaves out some rational places or none, and has a high rate or a low one. */
function randomCode({ curve, field, random }, trial) {
  const { genus } = curve;
  const places = shuffled([...curve.rationalPlaces()], random);
  const points = places.slice(trial % 4 === 0 ? 0 : 2 + random.below(2));
  const spare = [...places.slice(0, places.length - points.length), ...curve.places(2, 2), ...curve.places(3, 1)];
  const designed = trial % 3 === 2 ? points.length - random.below(2 * genus) : random.below(3 * genus) - genus;
  const dual = random.below(2) === 1;
  const degree = dual ? designed + 2 * genus - 2 : points.length - designed;
  const divisor = randomDivisor(curve, spare, random);
  const rest = curve.divisor([
    { place: spare[0], multiplicity: Math.round((degree - divisor.degree) / spare[0].degree) },
  ]);
  const multipliers = points.map(() => 1 + random.below(field.order - 1));
  return (dual ? differentialCode : evaluationCode)(divisor.add(rest), { points, multipliers });
}

/** Samples with four codes each. CURVES=start,count tries other seeds. */
export function randomCodes(defaults) {
  const [start, count] = (process.env.CURVES ?? defaults).split(",").map(Number);
  const isFit = ({ curve }) =>
    curve.genus >= 1 && curve.genus <= 7 && curve.countRationalPlaces() >= 6 && curve.countRationalPlaces() <= 18;
  return randomCurves(count, start)
    .filter(isFit)
    .map((sample) => ({
      ...sample,
      codes: () => [0, 1, 2, 3].map((trial) => randomCode(sample, trial)).filter((code) => code.dimension > 0),
    }));
}

export const lightestWord = (code) => minimumDistance(codeFromGenerator(code.generatorMatrix())).witness;
export const weightOf = (word) => word.filter((symbol) => symbol !== 0).length;
