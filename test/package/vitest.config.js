import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    root: fileURLToPath(new URL("../..", import.meta.url)),
    include: ["test/package/*.test.js"],
    globalSetup: "test/package/support/pack.js",
    // A test mostly waits for a process of its own, so no core is set aside for the runner.
    maxWorkers: "100%",
    // Tests install packages, and the install from git also builds one.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
