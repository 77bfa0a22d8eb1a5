import { InputError, LimitError } from "@agcodes/finite-fields";
import { expect, test, vi } from "vitest";
import { startPool } from "../src/threads/pool.js";
import { distance } from "../src/threads/tasks.js";

// The tasks run here, and their replies are copied as they are between threads.
vi.mock("piscina", () => ({
  Piscina: class {
    on() {}
    run = async (message) => structuredClone(await distance(message));
  },
}));

test.each([
  ["hermitian:q=6,m=1", InputError],
  ["hermitian:q=4096,m=1", LimitError],
])("the refusal of %s on a thread keeps its kind", async (code, kind) => {
  const pool = await startPool(1);
  await expect(pool.run("distance", JSON.stringify([{ code }]), {})).rejects.toThrow(kind);
});
