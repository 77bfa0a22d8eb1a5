import { GF, randomVector, seededRandom } from "@agcodes/finite-fields";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { describe, expect, test } from "vitest";
import { additiveTransform } from "../src/packed/transforms/additive.js";
import { additiveEvaluator } from "../src/points/additive-cosets.js";
import { horner } from "./plain.js";

const WIDTH = 3;

/** The degrees have 1, 2, 4, 8 and 16 as their power of two. */
describe.each([1, 2, 5, 6, 8, 10, 12, 16, 20].map((degree) => GF(2 ** degree)))("over %s", (field) => {
  const source = seededRandom(field.order);
  const lengths = [1, 2, 3, 16, 17, 45, 300].filter((length) => length <= field.order);
  const valuesAt = (points, table) => {
    const columns = Array.from({ length: WIDTH }, (_, j) => table.filter((_, at) => at % WIDTH === j));
    return Uint32Array.from([...points].flatMap((x) => columns.map((f) => horner(field, f, x))));
  };

  test("the transform of products evaluates at distinct points, and interpolates", () => {
    for (const count of lengths.filter((length) => length > 1)) {
      inWorkspace(field, (workspace) => {
        const transform = additiveTransform(workspace, count);
        const x = workspace.alloc(count);
        workspace.set(x + 1, 1);
        transform.evaluate(x, 2, 1);
        const points = workspace.read(x, count);
        expect(new Set(points).size).toBe(count);
        const table = randomVector(field, count * WIDTH, source);
        const at = workspace.put(table);
        transform.evaluate(at, count, WIDTH);
        expect(workspace.read(at, table.length)).toEqual(valuesAt(points, table));
        transform.interpolate(at, WIDTH);
        expect(workspace.read(at, table.length)).toEqual(table);
      });
    }
  });

  test("evaluation on cosets agrees with Horner's rule, on runs and on scattered points", () => {
    const count = Math.min(70, field.order);
    const top = Array.from({ length: count }, (_, i) => field.order - count + i);
    for (const points of [[], top, top.toReversed(), [...new Set(randomVector(field, 12, source))]]) {
      const evaluator = additiveEvaluator(Uint32Array.from(points));
      for (const length of [0, ...lengths]) {
        const table = randomVector(field, length * WIDTH, source);
        inWorkspace(field, (workspace) => {
          const values = workspace.put(randomVector(field, points.length * WIDTH, source));
          evaluator.evaluate(workspace, values, workspace.put(table), length, WIDTH);
          expect(workspace.read(values, points.length * WIDTH)).toEqual(valuesAt(points, table));
        });
      }
    }
  });
});
