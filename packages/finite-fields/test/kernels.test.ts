import { describe, expect, test } from "vitest";
import { GF, LimitError, randomVector, seededRandom } from "../src/index.js";
import { multiplyElements, productNanoseconds } from "../src/internal/index.js";
import { fourierOf, fromDigits, inWorkspace, workspaceOf } from "../src/packed/index.js";

// Every family of kernels, at both ends of each range of its parameters.
const ORDERS = [
  2,
  4,
  16,
  32,
  256,
  512,
  4096,
  8192,
  65536,
  2 ** 17,
  2 ** 21,
  2 ** 25,
  2 ** 30,
  9,
  25,
  49,
  27,
  81,
  243,
  729,
  6561,
  19683,
  59049,
  125,
  625,
  3125,
  15625,
  343,
  16807,
  121,
  1331,
  14641,
  169,
  28561,
  289,
  63001,
  4913,
  50653,
  3 ** 11,
  3 ** 19,
  5 ** 8,
  41 ** 3,
  257 ** 2,
  1289 ** 3,
  46337 ** 2,
  3,
  7,
  251,
  4079,
  4091,
  32749,
  32771,
  65521,
  65537,
  11863279,
  11863289,
  998244353,
  2147483647,
];

/** Runs an operation on the same memory in both workspaces, and compares its result and all of that memory. */
function agree(order, memory, operate, modulus) {
  const [simd, scalar] = [true, false].map((simd) =>
    inWorkspace(GF(order, { simd, modulus }), (workspace) => {
      const at = workspace.put(memory);
      return { result: operate(workspace, at), memory: workspace.read(at, memory.length) };
    }),
  );
  const firstDifference = simd.memory.findIndex((value, i) => value !== scalar.memory[i]);
  expect([simd.result, firstDifference]).toEqual([scalar.result, -1]);
}

describe.each(ORDERS)("the kernels of GF(%i)", (order) => {
  const field = GF(order);
  const source = seededRandom(order);

  test("are in use", () => {
    expect([field.simd, workspaceOf(field).lanes > 1]).toEqual([true, true]);
  });

  test("add and scale like the scalar twin at all lengths and alignments", () => {
    const memory = randomVector(field, 220, source);
    for (let length = 0; length <= 70; length++) {
      const factors = [0, 1, order - 1, ...randomVector(field, 14, source)];
      agree(order, memory, (workspace, at) => {
        factors.forEach((c, offset) => {
          workspace.addScaled(at + offset, c, at + 110 + ((7 * offset + length) % 16), length);
        });
        workspace.scale(at + 110 + (length % 16), factors[3], length);
      });
    }
  });

  test("multiply matrices like the scalar twin", () => {
    const memory = randomVector(field, 4000, source);
    for (let columns = 0; columns <= 130; columns += columns < 70 ? 1 : 20) {
      const [rows, inner, offset] = [source.below(4), source.below(14), source.below(16)];
      agree(order, memory, (workspace, at) => {
        workspace.addProduct(at + offset, 133, at + 601, 17, at + 700 + offset, 131, rows, inner, columns);
        workspace.addProduct(at + 3000, 140, at + 650, -3, at + 900, -1, rows, inner, columns);
      });
    }
  });

  test("do not overflow on long sums of the largest digits", () => {
    for (const c of [1, order - 1, order >> 1, Math.min(order - 1, 32767), field.random(source)]) {
      for (const x of [order - 1, Math.min(order - 1, 32767), Math.min(order - 1, 32768)]) {
        const memory = new Uint32Array(800).fill(x).fill(c, 100, 400);
        agree(order, memory, (workspace, at) => workspace.addProduct(at, 0, at + 100, 0, at + 400, 1, 1, 300, 20));
      }
    }
  });

  test.runIf(order % 2 === 1)(
    "multiply tall matrices, also of the digits of greatest size, like the scalar twin",
    () => {
      // All digits of the last two are next to p / 2.
      const { characteristic: p } = field;
      const half = (order - 1) / 2;
      const extremes = [order - 1, half, half + (order - 1) / (p - 1)].map((x) => new Uint32Array(3000).fill(x));
      for (const [i, memory] of [randomVector(field, 3000, source), ...extremes].entries()) {
        const [rows, inner] = i === 0 ? [30, 60] : [2, 120];
        const widths = i === 0 && field.order < 2 ** 16 ? [5, 30, 70] : [5];
        for (const columns of widths) {
          agree(order, memory, (workspace, at) =>
            workspace.addProduct(at, 71, at + 2200, 7, at + 2500, 3, rows, inner, columns),
          );
        }
      }
    },
  );

  test("multiply element by element like the scalar twin", () => {
    const memory = randomVector(field, 60, source).fill(order - 1, 0, 9);
    for (const length of [1, 16, 17, 23, 50]) {
      const factors = randomVector(field, length, source)
        .fill(order - 1, 0, 3)
        .fill(0, 3, 6);
      for (const offset of [0, order - 1, field.random(source)]) {
        agree(order, memory, (workspace, at) => multiplyElements(workspace, at + 1, factors, offset));
      }
    }
  });

  test("move and search like the scalar twin", () => {
    for (let length = 0; length < 600; length += length < 40 ? 1 : 111) {
      const memory = randomVector(field, 2000, source).fill(0, 1200, 1900);
      memory[1200 + source.below(length + 2)] = order - 1;
      agree(order, memory, (workspace, at) => {
        const found = [workspace.firstNonzero(at + 1200, length), workspace.lastNonzero(at + 1201, length)];
        workspace.copy(at + 5, at + 1, length);
        workspace.copy(at + 2, at + 7, length);
        workspace.copyRows(at + 1201, 1, at, 3, 2, length);
        workspace.transpose(at + 700, 71, at + 3, 5, length % 71, 4);
        workspace.zero(at + 9, length >> 1);
        workspace.set(at, workspace.get(workspace.load(workspace.save(at + 1950, 3)) + 2));
        return found;
      });
    }
  });
});

describe.each(Array.from({ length: 30 }, (_, i) => i + 1))("products over GF(2^%i)", (degree) => {
  const order = 2 ** degree;
  const source = seededRandom(degree);
  // The reversed modulus has its terms at the top, where the default one has them at the bottom.
  const modulus = degree % 2 === 0 ? GF(order).modulus.toReversed() : undefined;
  const field = GF(order, { modulus });
  const twin = workspaceOf(GF(order, { modulus, simd: false }));

  test("of one row and of many match the scalar twin, also where rows overlap", () => {
    const memory = randomVector(field, 9000, source);
    for (const [rows, inner, columns] of [
      [1, 40, 1 + source.below(150)],
      [60, 37, 1 + source.below(16)],
      [120, 3 + source.below(8), 17 + source.below(48)],
    ]) {
      const operate = (workspace, at) => {
        workspace.addProduct(at + 1, 65, at + 8001, 3, at + 8800, -7, rows, inner, columns);
        workspace.addProduct(at + 900, -2, at + 8500, -1, at + 8003, 1, rows, inner, columns);
      };
      agree(order, memory, operate, modulus);
    }
  });

  // Freivalds's check: the twin would take too long over a whole product, but not over (C + A B) v = C v + A (B v).
  test.each([
    [70, 33 + degree, 120 + degree],
    [40, 17, 650 + 8 * degree],
    [257 + degree, 260, 100],
  ])("of %i x %i x %i on bit planes pass random checks, and write nothing else", (rows, inner, columns) => {
    const stride = columns + 3;
    const [a, b, c] = [rows * inner, inner * columns, rows * stride].map((size) => randomVector(field, size, source));
    const sum = inWorkspace(field, (workspace) => {
      const at = workspace.put(c);
      workspace.addProduct(at, stride, workspace.put(a), inner, workspace.put(b), columns, rows, inner, columns);
      return workspace.read(at, c.length);
    });
    expect(sum.every((value, i) => i % stride < columns || value === c[i])).toBe(true);
    const checks = Math.ceil(12 / degree);
    twin.scope(() => {
      const v = twin.put(randomVector(field, columns * checks, source));
      const [bv, difference] = [inner, rows].map((length) => twin.alloc(length * checks));
      const change = twin.put(sum.map((value, i) => value ^ c[i]));
      twin.addProduct(bv, checks, twin.put(b), columns, v, checks, inner, columns, checks);
      twin.addProduct(difference, checks, twin.put(a), inner, bv, checks, rows, inner, checks);
      twin.addProduct(difference, checks, change, stride, v, checks, rows, columns, checks);
      expect(twin.firstNonzero(difference, rows * checks)).toBe(-1);
    });
  });
});

// Sums are largest for a few multipliers only, and nearest to overflow for the largest p of each layout.
test.each([3 ** 10, 5 ** 6, 7 ** 5, 13 ** 3, 13 ** 4, 37 ** 3, 251 ** 2])(
  "y += c x is right for extreme digits over GF(%i)",
  (order) => {
    const { characteristic: p, degree } = GF(order);
    const source = seededRandom(order);
    const withDigits = (digits) =>
      fromDigits(
        Array.from({ length: degree }, () => digits[source.below(digits.length)]),
        p,
      );
    const memory = Array.from({ length: 32 * 300 }, () => withDigits([0, p - 1]));
    const factors = Array.from({ length: 300 }, () => withDigits([0, 1, (p - 1) / 2, (p + 1) / 2, p - 1]));
    agree(order, memory, (workspace, at) => {
      for (const [i, c] of factors.entries()) workspace.addScaled(at + 32 * i, c, at + 32 * i + 16, 16);
    });
  },
);

test.each([256, 4096, 65537])("transposes over GF(%i) match the scalar twin", (order) => {
  const memory = randomVector(GF(order), 12000, seededRandom(order));
  for (const rows of [0, 1, 4, 7, 8, 13, 70]) {
    for (const columns of [1, 3, 4, 8, 9, 37]) {
      agree(order, memory, (workspace, at) => {
        workspace.transpose(at + 1, 71, at + 6003, 39, rows, columns);
        workspace.transpose(at + 5900, -73, at + 11000, -2, rows, columns);
      });
    }
  }
});

test.each([16, 1024, 2 ** 20, 343, 3 ** 11])(
  "the estimated time of a product over GF(%i) grows with each side",
  (order) => {
    const time = (...shape) => productNanoseconds(workspaceOf(GF(order)), ...shape);
    expect(time(0, 0, 0)).toBe(0);
    for (const side of [0, 1, 2]) {
      const times = [1, 40, 1000, 2 ** 20, 2 ** 28].map((size) => time(...[64, 64, 64].with(side, size)));
      expect(times.every((value, i) => Number.isFinite(value) && value > (times[i - 1] ?? 0))).toBe(true);
    }
  },
);

test("a field still works after others have pushed out its tables", () => {
  const memory = [5, 200, 3, 17];
  for (const order of [256, 59049, 50653, 19683, 63001, 256, 28561, 59049, 256]) {
    for (const modulus of [undefined, GF(order).modulus.toReversed()]) {
      const field = GF(order, { modulus });
      const sum = inWorkspace(field, (workspace) => {
        const at = workspace.put(memory);
        workspace.addScaled(at, 77, at + 2, 2);
        return workspace.get(at + 1);
      });
      expect(sum).toBe(field.add(200, field.mul(77, 17)));
    }
  }
});

test("memory grows under live data, is freed after an error, and has a limit", () => {
  inWorkspace(GF(49), (workspace) => {
    const kept = workspace.put([48, 7]);
    const next = workspace.scope(() => workspace.alloc(50_000_000));
    expect(() => workspace.scope(() => workspace.alloc(100) + workspace.alloc(2 ** 33))).toThrow(LimitError);
    expect(workspace.alloc(1)).toBe(next);
    expect([...workspace.read(kept, 2)]).toEqual([48, 7]);
  });
});

describe.each([65537, 1053818881])("transforms over GF(%i)", (order) => {
  const field = GF(order);
  test.each([1, 2, 16, 2048])("of %i rows evaluate, invert and multiply like the scalar twin", (size) => {
    const memory = randomVector(field, 8 * size, seededRandom(size));
    for (const operation of ["forward", "inverse"]) {
      agree(order, memory, (workspace, at) => fourierOf(workspace.field, 4 * size)[operation](at, size, 8, 3));
    }
    agree(order, memory, (workspace, at) =>
      fourierOf(workspace.field, size).multiplyQuartics(at, at, at + 4 * size, size),
    );
    inWorkspace(field, (workspace) => {
      const fourier = fourierOf(field, 2 * size);
      const at = workspace.put(memory);
      fourier.forward(at, size, 8, 0);
      const point = field.pow(fourier.root(size - 1), 2);
      const value = memory
        .filter((_, i) => i % 8 === 0)
        .reduceRight((sum, c) => field.add(field.mul(sum, point), c), 0);
      expect(workspace.get(at + 8 * (size - 1))).toBe(value);
      fourier.inverse(at, size, 8, 0);
      expect(workspace.read(at, memory.length)).toEqual(memory);
    });
  });
});
