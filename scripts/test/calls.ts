/** A call of each public function of the libraries. A new export must be listed here. */
import * as bivariate from "@agcodes/bivariate";
import * as codes from "@agcodes/codes";
import * as decoders from "@agcodes/decoders";
import * as simulation from "@agcodes/decoders/simulation";
import * as fields from "@agcodes/finite-fields";
import * as curves from "@agcodes/function-fields";
import * as matrices from "@agcodes/polynomial-matrices";
import * as polynomials from "@agcodes/polynomials";

const { GF } = fields;
export const F = GF(9);
export const LIBRARIES = [fields, polynomials, matrices, bivariate, curves, codes, decoders, simulation];

/** Random numbers with no state, so that a call can be repeated. */
const SOURCE = { below: (bound) => bound - 1, uniform: () => 0.5 };

const each = (owner, names, ...args) => names.split(" ").map((name) => ({ name, owner, args }));
const using = (rows, method, ...later) => rows.map((row) => ({ ...row, method, later }));

/** For each public function that takes vectors or other data, its arguments, and what to ask of its result. `v` makes a vector. */
export function calls(v) {
  const [x, y] = [v(1, 2, 5), v(7, 0, 3)];
  const a = fields.matrix(F, [x, y, [0, 4, 4]]);
  const ring = polynomials.polynomialRing(F);
  const [f, g] = [ring.parse("a x^5 + x + 2"), ring.parse("a x^2 + 1")];
  const rows = [
    [x, v(3, 0)],
    [y, x],
    [v(1), y],
  ];
  const [tall, square] = [rows, rows.slice(1)].map((entries) => matrices.polynomialMatrix(F, entries));
  const [shift, shifts] = [{ shift: v(2, 0) }, { shift: v(0, 3, 1) }];
  const basis = matrices.popovForm(square, shift);
  const conditions = [1, 5].map((point) => ({ point, order: 2 }));
  const moduli = [v(1, 0, 2), v(2, 4, 0)];
  const pairs = [v(0, 1), v(0, 2), v(3, 1), v(4, 5)];
  const [points, values] = [bivariate.planePoints(F, pairs), v(1, 0, 8, 3)];
  const plane = bivariate.bivariateRing(F);
  const [p, q] = [plane.parse("a x^2 y^3 + x + 1"), plane.parse("a y^2 + x")];
  const curve = curves.planeCurve(F, "y^3 + y = x^4");
  const divisor = curve.divisor(8);
  const columns = {
    points: [...curve.rationalPlaces(9).toJSON()].reverse(),
    multipliers: v(1, 2, 3, 4, 5, 6, 7, 8, 1),
  };
  const specification = { field: { order: 9, modulus: [1, 0, 1] }, curve: "y^3 + y = x^4", divisor: 8 };
  const [code, line] = [codes.hermitianCode({ q: 3, m: 4 }), codes.reedSolomonCode({ q: 9, k: 3 })];
  const damaged = (of) => v(...of.encode(x).map((symbol, i) => (i < 2 ? F.add(symbol, 1) : symbol)));
  const [codeword, word] = [v(...code.encode(x)), damaged(code)];
  const experiment = { channels: [{ kind: "errors", errors: 9 }], decoders: [{ name: "gs" }], trials: 3, seed: 1 };
  const job = { point: 0, from: 0, to: 2, quotas: [Infinity] };
  const batches = [job, { ...job, from: 2, to: 3 }].map(simulation.createSimulator(code, experiment).run);

  return [
    ...each(fields, "GF", 9, { modulus: v(1, 0, 1) }),
    ...each(fields, "vector", F, x),
    ...each(fields, "addVectors subtractVectors pointwiseProduct innerProduct", F, x, y),
    ...each(fields, "addScaledVector", F, x, 5, y),
    ...each(fields, "scaleVector", F, 5, x),
    ...each(fields, "hammingDistance", x, y),
    ...each(fields, "matrix", F, [x, y]),
    ...each(fields, "echelonForm leftKernel rightKernel matrixDeterminant matrixInverse matrixRank", a),
    ...each(fields, "matrixRows transpose", a),
    ...each(fields, "matrixProduct", a, a),
    ...each(fields, "solveLeft solveRight", a, y),
    ...each(fields, "vectorMatrixProduct", y, a),
    ...each(fields, "formatMatrix", a, "sage"),

    ...each(ring, "from fromRoots", v(1, 2, 0)),
    ...each(ring, "neg monic derivative factor squarefreeFactors roots isIrreducible format", f),
    ...each(ring, "add sub mul equals divide quotient remainder gcd extendedGcd inverseMod compose", f, g),
    ...each(ring, "scale shift truncate pow evaluate taylorShift seriesInverse", f, 4),
    ...each(ring, "powMod", f, 5, g),
    ...each(ring, "seriesProduct", f, g, 4),
    ...each(ring, "evaluateAll", f, x),
    ...each(ring, "interpolate", x, y),
    ...using(each(polynomials, "pointSet", F, y), "evaluate", x),
    ...using(each(polynomials, "pointSet", F, y), "interpolate", x),
    ...each(polynomials, "seriesRoots", F, [v(1, 2, 0), v(1, 1)], 4),

    ...each(matrices, "polynomialMatrix", F, rows),
    ...each(matrices, "polynomialMatrixProduct", tall, square),
    ...each(matrices, "polynomialDeterminant hermiteForm", square),
    ...each(matrices, "weakPopovForm popovForm rowPivots isWeakPopov isPopov", tall, shift),
    ...each(matrices, "divideRows", tall, basis, shift),
    ...using(each(matrices, "rowDivider", basis, shift), "call", undefined, tall),
    ...each(matrices, "isRowBasis", basis, square, shift),
    ...[
      [matrices.approximantBasis, "isApproximantBasis", v(3, 2)],
      [matrices.interpolantBasis, "isInterpolantBasis", conditions],
      [matrices.relationBasis, "isRelationBasis", moduli],
      [matrices.kernelBasis, "isKernelBasis"],
    ].flatMap(([find, verifier, ...rest]) => [
      ...each(matrices, find.name, tall, ...rest, shifts),
      ...each(matrices, verifier, find(tall, ...rest, shifts), tall, ...rest, shifts),
    ]),

    ...each(plane, "from", [x, v(0)]),
    ...each(plane, "neg swap format leadingMonomial", p),
    ...each(plane, "add sub mul equals", p, q),
    ...each(plane, "scale pow", p, 2),
    ...each(plane, "evaluate shear", p, 2, 5),
    ...each(plane, "divide", p, [q], { weights: [2, 3] }),
    ...using(each(bivariate, "planePoints", F, pairs), "evaluate", [x, y]),
    ...using(each(bivariate, "planePoints", F, pairs), "interpolate", values),
    ...using(each(bivariate, "vanishingIdeal", points, { weights: [2, 3] }), "reduce", [x, y]),
    ...using(each(bivariate, "vanishingIdeal", points), "interpolate", values),
    ...using(each(bivariate, "reshapingSequence", points, [4, 3, 2]), "reshape", [x, y, x, y]),
    ...["fibres", "reshaping", "shearing"].flatMap((method) =>
      using(each(bivariate, "bivariateEvaluator", points, { degreeX: 2, degreeY: 2, method }), "evaluate", [x, y, x]),
    ),
    ...["reduction", "reshaping", "shearing"].flatMap((method) =>
      using(each(bivariate, "bivariateInterpolator", points, { degreeY: 2, method }), "interpolate", values),
    ),

    ...using(
      each(curves, "standardCurve", F, { poleOrders: { x: 3, y: 4 }, equations: ["y^3 + y - x^4"] }),
      "toString",
    ),
    ...using(each(curves, "familyCurve", { family: "hermitian", q: 3 }), "toString"),
    ...each(curve, "place", [0, 0]),
    ...each(curve, "placeList", columns.points),
    ...each(curve, "divisor", [{ place: { zeroOf: ["y", "x"] }, multiplicity: 2 }]),

    ...each(codes, "buildCode checkSpecification", specification),
    ...using(each(codes, "buildCurve", specification), "toString"),
    ...each(codes, "buildLinearCode readSpecification", { ...specification, shorten: [0, 2] }),
    ...each(codes, "codeFromGenerator codeFromParityChecks", fields.matrix(F, [x, y])),
    ...each(codes, "cyclicReedSolomonCode", { q: 9, k: 3, modulus: v(2, 1, 1) }),
    ...each(codes, "cyclicCode", { q: 2, n: 7, g: v(1, 1, 0, 1) }),
    ...each(codes, "bchCode", { q: 3, n: 8, d: 3, modulus: v(2, 1, 1) }),
    ...each(codes, "goppaCode", { q: 9, g: v(1, 1), points: y }),
    ...each(codes, "alternantCode", { q: 9, r: 1, points: y, multipliers: x }),
    ...each(codes, "cartierCode", divisor, { points: columns.points }),
    ...each(codes, "functionOfMessage", code, x),
    ...each(codes, "functionSubcode", code, ["x", "y + 1"]),
    ...each(codes, "locallyRecoverableCode", divisor, 2, { points: 6 }),
    ...each(codes, "recoverySets", codes.buildLinearCode("rs:q=9,k=3,locality=2"), 1),
    ...each(codes, "subfieldSubcode traceCode", code, 3),
    ...each(codes, "puncturedCode shortenedCode", code, x),
    ...each(codes, "extendedCode", code),
    ...each(codes, "minimumDistance weightDistribution", code),
    ...each(codes, "quantumDistance", codes.hermitianQuantumCode(code)),
    ...each(codes, "dualCode hermitianDual hull isSelfOrthogonal", code),
    ...each(codes, "codeSum codeIntersection schurProduct isSubcode isSameCode", line, line.dual()),
    ...using(each(codes, "cssQuantumCode hermitianQuantumCode", code), "stabiliserMatrix"),
    ...each(codes, "evaluationCode differentialCode", divisor, columns),
    ...each(codes, "designCodes", { field: 9, length: 12, dimension: 4 }),
    ...each(codes, "designOnCurve", curves.planeCurve(GF(2), "y^2 + y = x^3 + x"), { length: 4, dimension: 2 }),
    ...each(codes, "findCurves", { field: 1009, genus: 1 }),
    ...each(codes, "constructionX", line, line, line),
    ...each(codes, "improvedCode", curve, 3, columns),
    ...each(codes, "reedSolomonCode", { q: 9, k: 2, points: y, multipliers: x }),
    ...each(codes, "hermitianCode", { q: 3, m: 4, ...columns }),
    ...each(codes, "ellipticCode", { q: 9, a: 1, m: 2, n: 3, multipliers: x }),
    ...each(codes, "hyperellipticCode", { q: 9, f: "x^5 + 1", m: 2, n: 3, multipliers: x }),
    ...each(codes, "normTraceCode", { q: 2, r: 3, m: 2, n: 3, multipliers: x }),
    ...each(codes, "kleinCode suzukiCode", { q: 8, m: 2, n: 3, multipliers: x }),
    ...each(codes, "giuliettiKorchmarosCode", { q: 2, m: 2, n: 3, multipliers: x }),
    ...each(codes, "tqCode", { q: 3, m: 2, n: 3, multipliers: x }),
    ...each(codes, "towerCode", { q: 3, level: 2, m: 2, n: 3, multipliers: x }),
    ...each(code, "encode encodeSystematic puncture", x),
    ...each(code, "encodeAll", [x, y]),
    ...each(code, "unencode contains", codeword),
    ...each(code, "unencodeAll", [codeword, word]),
    ...each(code, "syndrome", word),

    ...using(each(decoders, "autoDecoder guruswamiSudan powerDecoder", code, { radius: 11 }), "decode", word),
    ...using(each(decoders, "votingDecoder ehrhardDecoder", code, { radius: 11 }), "decode", word),
    ...using(each(decoders, "createDecoder", code, "gs", { interpolation: "generators" }), "decode", word),
    ...using(
      each(decoders, "enumerationDecoder tableDecoder isdDecoder", line, { radius: 2 }),
      "decode",
      damaged(line),
    ),
    ...using(each(decoders, "syndromeDecoder", line, { radius: 3 }), "decode", damaged(line)),
    ...using(each(decoders, "syndromeDecoder", code, { radius: 11 }), "decodeAll", [codeword, word]),
    ...using(each(decoders, "autoDecoder", code, { radius: 11 }), "decodeSyndrome", v(...code.syndrome(word))),
    ...using(each(decoders, "interleavedDecoder", code, 2, "auto", { radius: 11 }), "decodeAll", [codeword, word]),
    ...using(each(decoders, "wuDecoder", line, { radius: 3 }), "decode", damaged(line)),
    ...each(decoders, "describeTrace", line, [{ kind: "key-equations", s: 1, ell: 1 }]),
    ...each(decoders, "recover", code, codeword, { check: true }),
    ...each(decoders, "recoverAll", code, [codeword, word], { check: true }),
    ...each(decoders, "correctBytes", decoders.autoDecoder(line), new Uint8Array(line.length)),
    ...each(decoders, "estimateTime", decoders.autoDecoder(line)),
    ...using(
      each(decoders, "listRecovery", code, { radius: 2 }),
      "decode",
      Array.from(word, (symbol) => v(symbol, F.add(symbol, 3))),
    ),
    ...using(
      each(decoders, "osdDecoder", code, { effort: 6 }),
      "decode",
      Array.from(word, (symbol) => v(...new Array(9).fill(1).with(symbol, 20))),
    ),
    ...using(
      each(decoders, "softDecoder", code, { cost: 100 }),
      "decode",
      Array.from(word, (symbol) => v(...new Array(9).fill(1).with(symbol, 20))),
    ),

    ...using(each(simulation, "transmitter", code, experiment.channels[0]), "call", undefined, word, SOURCE),
    ...each(simulation, "simulate", code, experiment),
    ...using(each(simulation, "createSimulator", code, experiment), "run", job),
    ...using(each(simulation, "createLedger", experiment, { index: 1, count: 1 }), "add", batches[0]),
    ...each(simulation, "joinBatches", ...batches),
    ...using(
      each(simulation, "groupTransmitter", code, { kind: "errors", errors: 2, interleave: 2 }),
      "call",
      undefined,
      [codeword, word],
      SOURCE,
    ),
    ...each(simulation, "decoderLabel", { name: "gs", s: 2 }),
  ];
}

/** The same for those that take only numbers, text and the libraries' own objects. */
export function otherCalls() {
  const code = codes.hermitianCode({ q: 2, m: 3 });
  const points = bivariate.planePoints(F, [
    [0, 1],
    [1, 2],
    [3, 1],
  ]);
  const algebra = { ...F, integer: Number, names: new Map([["x", 4]]) };
  return [
    ...each(fields, "embedding", GF(3), F),
    ...each(fields, "formatElement", F, 5, "sage"),
    ...each(fields, "parseElement", F, "a + 1"),
    ...each(fields, "identityMatrix", F, 2),
    ...each(fields, "zeroMatrix", F, 2, 2),
    ...each(fields, "randomMatrix", F, 2, 2, SOURCE),
    ...each(fields, "randomVector", F, 2, SOURCE),
    ...each(fields, "seededRandom", 1),
    ...each(fields, "watched", { cancelled: () => false }, () => GF(4)),
    ...each(polynomials, "polynomialRing", F),
    ...each(polynomials, "parseExpression", "x + 1"),
    ...each(polynomials, "parseEquation", "y = x + 1"),
    ...each(polynomials, "evaluateExpression", polynomials.parseExpression("x + 1"), algebra),
    ...each(matrices, "identityPolynomialMatrix", F, 3),
    ...each(bivariate, "bivariateRing", F),
    ...each(bivariate, "degreeSequence", 8, 2),
    ...each(bivariate, "reshaper", points, 2, 1),
    ...each(fields, "parseField", "GF(9)"),
    ...each(curves, "algebraicCurve", F, ["y^2 = x^3 + x", "z^2 = y + 1"], { variables: ["x", "y", "z"] }),
    ...each(codes, "messageBasis", code),
    ...each(codes, "messageOfFunction", code, "x + y"),
    ...each(curves, "planeCurve", F, "y^2 = x^3 + x"),
    ...each(codes, "parseShorthand", "hermitian:q=2,m=3"),
    ...each(codes, "specificationSchema"),
    ...each(codes, "hasCurve", code),
    ...each(decoders, "describeDecoders", code),
    ...each(decoders, "halfDistance johnsonRadius", 9, 5),
    ...each(simulation, "binomialInterval", 2, 10),
    ...each(simulation, "lightCodewords", code),
  ];
}
