import { GF, InputError, LimitError, seededRandom, UndefinedError } from "@agcodes/finite-fields";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bivariateRing } from "../src/index.js";
import { range, support, valueAt } from "./reference.js";

function schoolbook(ring, f, g) {
  const { add, mul } = ring.field;
  const rows = range(f.length + g.length).map(() => new Uint32Array(ring.degreeX(f) + ring.degreeX(g) + 2));
  const terms = support(g);
  for (const [i, j] of support(f)) {
    for (const [k, l] of terms) rows[j + l][i + k] = add(rows[j + l][i + k], mul(f[j][i], g[l][k]));
  }
  return ring.from(rows);
}

describe.each([2, 9, 256, 65537, 2 ** 20])("GF(%i)[x, y]", (order) => {
  const field = GF(order);
  const ring = bivariateRing(field);
  const polynomials = fc
    .tuple(fc.nat(7), fc.nat(7), fc.nat())
    .map(([lengthX, lengthY, seed]) => ring.random(lengthX, lengthY, seededRandom(seed)));
  const elements = fc.nat(order - 1);

  test("products agree with the schoolbook", () => {
    fc.assert(fc.property(polynomials, polynomials, (f, g) => ring.equals(ring.mul(f, g), schoolbook(ring, f, g))));
    const [f, g] = [ring.random(60, 17, seededRandom(1)), ring.random(9, 70, seededRandom(2))];
    expect(ring.mul(f, g)).toEqual(schoolbook(ring, f, g));
  });

  test("the operations commute with evaluation", () => {
    fc.assert(
      fc.property(polynomials, polynomials, elements, elements, elements, (f, g, x, y, c) => {
        const at = (h) => valueAt(field, h, [x, y]);
        expect(ring.evaluate(f, x, y)).toBe(at(f));
        expect(at(ring.add(f, g))).toBe(field.add(at(f), at(g)));
        expect(at(ring.sub(f, g))).toBe(field.sub(at(f), at(g)));
        expect(at(ring.scale(f, c))).toBe(field.mul(c, at(f)));
        expect(at(ring.pow(f, 3))).toBe(field.pow(at(f), 3));
        expect(at(ring.swap(f))).toBe(valueAt(field, f, [y, x]));
        expect(ring.add(f, ring.neg(f))).toEqual([]);
      }),
    );
  });

  test("a shear is a substitution", () => {
    fc.assert(
      fc.property(polynomials, elements, elements, (f, alpha, beta) => {
        const line = ring.from([[0, alpha], [beta]]);
        const terms = support(f).map(([i, j]) => ring.mul(ring.pow(line, i), ring.monomial(0, j, f[j][i])));
        expect(ring.shear(f, alpha, beta)).toEqual(terms.reduce(ring.add, ring.zero));
      }),
      { numRuns: 40 },
    );
  });

  test("a division adds up and leaves nothing to divide", () => {
    const orders = fc.constantFrom("lex", { weights: [1, 1] }, { weights: [3, 5] });
    const divisors = fc.array(
      polynomials.filter((g) => g.length > 0),
      { maxLength: 3 },
    );
    fc.assert(
      fc.property(polynomials, polynomials, divisors, orders, (u, v, gs, monomialOrder) => {
        const f = ring.mul(u, v);
        const { quotients, remainder } = ring.divide(f, gs, monomialOrder);
        expect(gs.reduce((sum, g, t) => ring.add(sum, ring.mul(quotients[t], g)), remainder)).toEqual(f);
        for (const g of gs) {
          const lead = ring.leadingMonomial(g, monomialOrder);
          expect(support(remainder).filter(([i, j]) => i >= lead.i && j >= lead.j)).toEqual([]);
        }
      }),
      { numRuns: 30 },
    );
  });

  test("text reads back", () => {
    fc.assert(fc.property(polynomials, (f) => ring.equals(ring.parse(ring.format(f)), f)));
  });
});

describe("conventions", () => {
  const ring = bivariateRing(GF(9));

  test("text", () => {
    expect(ring.parse("y^3 + y = x^4")).toEqual(ring.from([[0, 0, 0, 0, 2], [1], [], [1]]));
    expect(ring.format(ring.parse("(a + 1) x y + y^2 / 2 + a^-1"))).toBe("2*y^2 + (a + 1)*x*y + a + 2");
    expect(ring.format(ring.zero)).toBe("0");
  });

  test("of two monomials of one weight, the higher power of y leads", () => {
    const f = ring.parse("x^4 + y^3 + x^2 y");
    expect(ring.leadingMonomial(f, { weights: [3, 4] })).toEqual({ i: 0, j: 3 });
    expect(ring.leadingMonomial(f, { weights: [1, 1] })).toEqual({ i: 4, j: 0 });
    expect(ring.leadingMonomial(ring.zero)).toBeUndefined();
  });

  test("bad input is refused", () => {
    expect(() => ring.from([[1, 9]])).toThrow(/symbol 2 of the coefficient of y\^0 must be an element of GF\(9\)/);
    expect(() => ring.from([1, 2])).toThrow(InputError);
    expect(() => ring.from("x")).toThrow(InputError);
    expect(() => ring.monomial(-1, 0)).toThrow(InputError);
    expect(() => ring.parse("1 / x")).toThrow(InputError);
    expect(() => ring.parse("z")).toThrow(InputError);
    expect(() => ring.parse("x / 3")).toThrow(UndefinedError);
    expect(() => ring.divide(ring.x, [ring.zero])).toThrow(UndefinedError);
    expect(() => ring.divide(ring.x, [ring.y], "grevlex")).toThrow(InputError);
    expect(() => ring.divide(ring.x, [ring.y], { weights: [0, 1] })).toThrow(InputError);
    expect(() => ring.parse("(x + y)^20000")).toThrow(LimitError);
    expect(() => ring.monomial(0, 2 ** 30)).toThrow(LimitError);
    expect(() => ring.mul(ring.monomial(20000, 0), ring.monomial(0, 20000))).toThrow(LimitError);
  });
});
