/** Each algorithm alone, with no backstop, against the guarantee that its own theorem gives. */
import { buildCode } from "@agcodes/codes";
import { seededRandom } from "@agcodes/finite-fields";
import { expect, test } from "vitest";
import { createDecoder, ehrhardDecoder, guruswamiSudan } from "../src/index.js";
import { damaged, listOf, PATTERNS, SMALL_CODES } from "./support.js";

const half = (distance) => Math.floor((distance - 1) / 2);
const goppa = (code, erasures) => code.length - erasures - Math.max(0, code.model.degree);

/** The errors that each algorithm is proven to correct beside some erasures. */
const GUARANTEES = {
  gs: (code, erasures) => half(goppa(code, erasures) - 2 * code.genus),
  power: (code, erasures) => half(goppa(code, erasures) - code.genus),
  voting: (code, erasures) => half(code.orderBound - erasures),
  syndrome: (code, erasures) => half(code.length - code.dimension + 1 - erasures),
  ehrhard(code, erasures) {
    const distance = goppa(code, erasures);
    return Math.max(half(distance - code.genus), Math.min(half(distance), distance - 3 * code.genus - 1));
  },
};

const IMPROVED = ["hermitian:q=4,d=9", "hermitian:q=4,d=6", "hermitian:q=5,d=12", "norm-trace:q=2,r=3,d=8"].map(
  (shorthand) => [shorthand, buildCode(shorthand)],
);

test.each(IMPROVED)("%s leaves out functions below its heaviest", (_, code) => {
  const { weights } = code.model.module(1);
  const whole = weights.reduce((total, own) => total + Math.max(0, Math.floor(-own / weights.length) + 1), 0);
  expect(code.dimension).toBeLessThan(whole);
});

const ROWS = [...SMALL_CODES, ...IMPROVED].flatMap(([label, code]) =>
  Object.keys(GUARANTEES)
    .filter((name) => code.dimension > 0 && GUARANTEES[name](code, 0) >= 0)
    .filter((name) => name !== "syndrome" || code.genus === 0)
    .map((name) => [name, label, code]),
);

test.each(ROWS)("%s alone keeps its guarantee with any erasures: %s", (name, _, code) => {
  const source = seededRandom(code.length);
  const decoder = createDecoder(code, name, { backstop: false });
  for (let erasures = 0; GUARANTEES[name](code, erasures) >= 0; erasures++) {
    const errors = GUARANTEES[name](code, erasures);
    for (const pattern of erasures === 0 ? PATTERNS : [PATTERNS[(erasures >> 1) % 4]]) {
      const { sent, received } = damaged(code, source, errors, erasures, pattern);
      const result = decoder.decode(received);
      expect(result.decoder).toBe(name);
      expect(listOf(result)).toContain(String(sent));
    }
  }
});

test.each(SMALL_CODES.filter(([, code]) => guruswamiSudan(code).guaranteedRadius >= 0))(
  "gs alone finds the sent word at the radius that it states: %s",
  (_, code) => {
    const decoder = guruswamiSudan(code, { backstop: false });
    const source = seededRandom(1);
    for (const pattern of PATTERNS) {
      const { sent, received } = damaged(code, source, decoder.guaranteedRadius, 0, pattern);
      expect(listOf(decoder.decode(received))).toContain(String(sent));
    }
  },
);

test.each([2, 3])("with ell = %i and erasures, Ehrhard's decoder finds what it claims to be complete for", (ell) => {
  const code = buildCode("hermitian:q=3,m=5");
  const source = seededRandom(ell);
  for (const erasures of [0, 1, 3, 5]) {
    const radius = GUARANTEES.ehrhard(code, erasures);
    const decoder = ehrhardDecoder(code, { ell, radius });
    for (let trial = 0; trial < 12; trial++) {
      const { sent, received } = damaged(code, source, radius - (trial % 3), erasures, PATTERNS[trial % 4]);
      expect(listOf(decoder.decode(received))).toEqual([String(sent)]);
    }
    const far = decoder.decode(damaged(code, source, radius + 1, erasures).received);
    expect(far.complete).toBe(true);
  }
});

test("the option backstop decides whether a missed word goes on, whatever else is given", () => {
  const code = buildCode("klein:m=13");
  const source = seededRandom(1);
  const words = Array.from({ length: 100 }, () => damaged(code, source, 4, 1).received);
  const failures = (options) => {
    const { decode } = createDecoder(code, "power", options);
    return words.filter((word) => decode(word).candidates.length === 0).length;
  };
  const own = failures({ s: 1, ell: 1 });
  expect(own).toBeGreaterThan(0);
  expect([failures({ backstop: false }), failures({}), failures({ s: 1, ell: 1, backstop: true })]).toEqual([
    own,
    0,
    0,
  ]);
});
