import { join } from "node:path";
import { checkSpecification, specificationSchema } from "@agcodes/codes";
import { InputError } from "@agcodes/finite-fields";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { ROOT } from "../workspace.mjs";
import { stored } from "./stored.js";

const accepts = new Ajv2020({ allowUnionTypes: true }).compile(specificationSchema());

test("the committed schema is current (pnpm api:update rewrites it)", async () => {
  const text = `${JSON.stringify(specificationSchema(), null, 2)}\n`;
  await expect(text).toMatchFileSnapshot(join(ROOT, "schema/specification.schema.json"));
});

test("it accepts every stored specification", () => {
  const specifications = stored("codes.jsonl").flatMap(({ specification, saved }) => [specification, saved]);
  const objects = specifications.filter((value) => typeof value === "object");
  expect(objects).not.toEqual([]);
  expect(objects.filter((value) => !accepts(value))).toEqual([]);
});

test.each([
  { divisor: 3 },
  { curve: "y^2 + y = x^3", divisors: 3 },
  { curve: "y^2 + y = x^3", field: true },
  { curve: "y^2 + y = x^3", divisor: 1.5 },
  { curve: "y^2 + y = x^3", divisor: [{ place: "origin", multiplicity: 1 }] },
  { curve: { poleOrders: { x: 1 } } },
])("it refuses %j, as the library does", (value) => {
  expect(accepts(value)).toBe(false);
  expect(() => checkSpecification(value)).toThrow(InputError);
});
