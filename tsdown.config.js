import { defineConfig } from "tsdown";

const shared = { format: ["esm", "cjs"], target: "es2022", dts: true, fixedExtension: false, logLevel: "warn" };

export default defineConfig([
  { ...shared, name: "runtime", entry: "runtime/index.ts", outDir: "dist/runtime", platform: "neutral" },
  { ...shared, name: "plugin", entry: "src/index.ts", outDir: "dist/plugin", platform: "node" },
]);
