/** Codes as people use them: high rates and few errors. */
import { buildCode, type CodeSpecification } from "@agcodes/codes";
import { createDecoder } from "@agcodes/decoders";
import { randomVector, seededRandom } from "@agcodes/finite-fields";
import { decodingRow, inCheckout } from "../decoding-row.js";
import type { Row, Settings, Suite } from "../harness.js";
import { baselineOf, compared, turnOf } from "../timing.js";
import { decodingOf, describeWorkload, type Workload } from "../workload.js";

const HERMITIAN_4096 = "hermitian:q=16,m=3800";
const HERMITIAN_32768 = "hermitian:q=32,m=30500";
const LONG_ELLIPTIC = "elliptic:q=65537,a=1,b=3,k=60000";
const HERMITIAN_CURVE = { field: { order: 256 }, curve: "y^16 + y = x^17" };
const TWO_POINTS = [
  { place: "infinity", multiplicity: 3700 },
  { place: [0, 0], multiplicity: 100 },
] as const;
const WORDS_AT_ONCE = 64;
const CCSDS_SIZE: Workload = { code: "rs:q=256,n=255,k=223", errors: 16 };

const WORKLOADS: readonly (readonly [name: string, workload: Workload])[] = [
  ["Hermitian", { code: "hermitian:q=8,m=467", errors: 22 }],
  ["Hermitian", { code: HERMITIAN_4096 }],
  ["Hermitian", { code: HERMITIAN_4096, errors: 2 }],
  ["Hermitian", { code: HERMITIAN_4096, errors: 147 }],
  ["Hermitian", { code: HERMITIAN_4096, erasures: 290 }],
  ["Hermitian", { code: HERMITIAN_4096, errors: 74, erasures: 147 }],
  ["Hermitian, two-point", { code: { ...HERMITIAN_CURVE, divisor: TWO_POINTS }, errors: 147 }],
  ["Hermitian, dual", { code: { ...HERMITIAN_CURVE, divisor: 534, dual: true }, errors: 147 }],
  ["Hermitian, improved", { code: { ...HERMITIAN_CURVE, improvedDistance: 100 }, errors: 49 }],
  ["Hermitian", { code: "hermitian:q=13,m=2000", errors: 98 }],
  ["Hermitian", { code: HERMITIAN_32768, errors: 10 }],
  ["Hermitian", { code: HERMITIAN_32768, errors: 1133 }],
  ["Giulietti-Korchmaros", { code: "gk:q=3,m=5700", errors: 187 }],
  ["Giulietti-Korchmaros", { code: "gk:q=3,k=3000" }],
  ["Giulietti-Korchmaros", { code: "gk:q=3,k=3000", errors: 1488 }],
  ["Klein", { code: "klein:q=4096,k=3500" }],
  ["Elliptic", { code: LONG_ELLIPTIC }],
  ["Elliptic", { code: LONG_ELLIPTIC, erasures: 5198 }],
  ["Hyperelliptic", { code: "hyperelliptic:q=4099,f=x^9+2*x+5,k=3500", erasures: 637 }],
  ["Reed-Solomon", { code: "rs:q=6561,n=4096,k=3600", errors: 248 }],
  ["Reed-Solomon", { code: "rs:q=177147,n=512,k=448", errors: 32 }],
  ["Reed-Solomon", { code: "rs:q=65536,n=65535,k=61439", errors: 2048 }],
  ["Reed-Solomon", { code: "rs:q=65536,n=65536,k=32768", erasures: 32768 }],
  ["Reed-Solomon", { code: "rs:q=65537,n=65536,k=61440", errors: 2048 }],
  ["Reed-Solomon", { code: "rs:q=1048576,n=4096,k=1024", errors: 1536 }],
  ["List, Reed-Solomon", { code: "rs:q=256,n=255,k=191", options: { radius: 34 }, errors: 34 }],
  ["List, Reed-Solomon", { code: "rs:q=256,n=255,k=144", options: { radius: 62 }, errors: 62 }],
  ["List, Hermitian", { code: "hermitian:q=8,m=316", decoder: "gs", options: { radius: 98 }, errors: 98 }],
  [
    "Soft decisions, Reed-Solomon",
    { code: "rs:q=256,n=255,k=239", decoder: "soft", options: { cost: 3000 }, errors: 9 },
  ],
];

/** A Hermitian code on all rational places, whose divisor is a multiple of a place of degree 3. */
function onAllPlaces(q: number, zeroOf: readonly string[], multiplicity: number): CodeSpecification {
  return { field: { order: q * q }, curve: `y^${q} + y = x^${q + 1}`, divisor: [{ place: { zeroOf }, multiplicity }] };
}

/** Each has a one-point twin, whose divisor has the same degree. */
const ON_ALL_PLACES: readonly (Workload & { readonly twin: string })[] = [
  { code: onAllPlaces(7, ["x^3 + 2", "y + x^2"], 40), twin: "hermitian:q=7,m=120", errors: 111 },
  {
    code: onAllPlaces(16, ["x^3 + a", "y + (a^7 + a^6 + a^4 + a^3 + a^2 + a + 1)*x^2"], 300),
    twin: "hermitian:q=16,m=900",
    errors: 1597,
  },
];

/** Words that have lost the same positions, as the stripes of a damaged file have. */
async function sharedErasuresRow(specification: string, erasures: number): Promise<Row> {
  const code = buildCode(specification);
  const source = seededRandom(1);
  const erased = new Set<number>();
  while (erased.size < erasures) erased.add(source.below(code.length));
  const words = Array.from({ length: WORDS_AT_ONCE }, () => {
    const sent = code.encode(randomVector(code.field, code.dimension, source));
    return Array.from(sent, (symbol, position) => (erased.has(position) ? null : symbol));
  });
  const { decode, decodeAll } = createDecoder(code, "auto", { systematic: true });
  const oneByOne = baselineOf("one at a time", () => words.map((word) => decode(word)));
  const figures = await compared(
    turnOf(() => decodeAll(words)),
    oneByOne,
  );
  return {
    workload: `${WORDS_AT_ONCE} words at once, ${describeWorkload(code, { code: specification, erasures })}`,
    ...figures,
  };
}

export const everyday: Suite = {
  name: "everyday",
  title: "High rates and few errors",
  async *run({ against }: Settings): AsyncIterable<Row> {
    yield await decodingRow("Reed-Solomon", CCSDS_SIZE, await inCheckout(against, CCSDS_SIZE));
    for (const [name, workload] of WORKLOADS)
      yield await decodingRow(name, workload, await inCheckout(against, workload));
    yield await sharedErasuresRow(HERMITIAN_4096, 290);
    yield await sharedErasuresRow("rs:q=256,n=255,k=223", 32);
    yield await decodingRow("List, Reed-Solomon", { code: CCSDS_SIZE.code, options: { radius: 17 }, errors: 17 });
    for (const { twin, ...workload } of ON_ALL_PLACES) {
      const baseline = baselineOf("its one-point twin", decodingOf({ ...workload, code: twin }).decode);
      yield await decodingRow("Hermitian on all places", workload, baseline);
    }
  },
};
