import { buildCode } from "@agcodes/codes";
import { seededRandom } from "@agcodes/finite-fields";
import { expect, test, vi } from "vitest";
import { factorsOf } from "../src/algorithms/voting/factors.js";
import { createDecoder } from "../src/index.js";
import { damaged } from "./support.js";

vi.mock("../src/algorithms/voting/factors.js", { spy: true });

test("voting's tables are built once for a code, whatever the radii and decoders", () => {
  const code = buildCode("hermitian:q=4,d=9");
  const source = seededRandom(3);
  factorsOf.mockClear();
  for (const decoder of [createDecoder(code), createDecoder(code, "voting")]) {
    for (let erasures = 0; erasures < 7; erasures++) decoder.decode(damaged(code, source, 4, erasures).received);
  }
  expect(factorsOf).toHaveBeenCalledTimes(1);
});
