import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/{rules,runtime,docs,source}/**/*.test.js"],
    // Many tests run the TypeScript compiler.
    chaiConfig: { truncateThreshold: 400 },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
