import { GF, randomVector, seededRandom } from "@agcodes/finite-fields";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { expect, test } from "vitest";
import { cosetEvaluator } from "../src/points/cosets.js";
import { horner } from "./plain.js";

/** Some sets of points, each with whether its nonzero points are a group. */
function pointSets(field, source) {
  const order = field.order - 1;
  const size = Array.from({ length: 400 }, (_, i) => 400 - i).find((divisor) => order % divisor === 0);
  const group = Array.from({ length: size }, (_, i) => field.pow(field.primitiveElement, (order / size) * i));
  const sets = [
    [[], false],
    [[0], false],
    [group, true],
    [[...group.slice(1), 0, 1], true],
  ];
  if (size > 2) sets.push([[...new Set([field.primitiveElement, ...randomVector(field, size >> 1, source)])], false]);
  return sets;
}

test.each([2, 3, 9, 47, 64, 251, 361, 2401, 65537].map((order) => GF(order)).concat(GF(81, { simd: false })))(
  "the transform on cosets agrees with Horner's rule over %s",
  (field) => {
    const source = seededRandom(field.order);
    for (const [points, complete] of pointSets(field, source)) {
      const n = points.length;
      const evaluator = cosetEvaluator(field, Uint32Array.from(points));
      expect(evaluator.complete).toBe(complete);
      for (const width of [1, 3]) {
        for (const length of [0, 1, 2, 29, n, 2 * n + 5]) {
          const table = randomVector(field, length * width, source);
          const columns = Array.from({ length: width }, (_, j) => table.filter((_, at) => at % width === j));
          const expected = Uint32Array.from(points.flatMap((x) => columns.map((f) => horner(field, f, x))));
          inWorkspace(field, (workspace) => {
            const [values, back] = [0, 1].map(() => workspace.put(randomVector(field, n * width, source)));
            evaluator.evaluate(workspace, values, workspace.put(table), length, width);
            expect(workspace.read(values, n * width)).toEqual(expected);
            if (!complete || length !== n) return;
            evaluator.interpolate(workspace, back, values, width);
            expect(workspace.read(back, n * width)).toEqual(table);
          });
        }
      }
    }
  },
);
