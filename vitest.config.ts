import { defineConfig } from "vitest/config";

export default defineConfig({
  // The condition resolves workspace packages to their sources, so tests need no rebuild.
  ssr: { resolve: { conditions: ["agcodes-source", "node"] } },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "scripts/test/**/*.test.ts"],
    setupFiles: ["scripts/seed-properties.ts"],
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
