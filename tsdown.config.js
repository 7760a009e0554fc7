import { defineConfig } from "tsdown";

const shared = { target: "es2022", dts: true, fixedExtension: false, checks: { pluginTimings: false } };

export default defineConfig([
  {
    ...shared,
    name: "runtime",
    entry: "runtime/index.ts",
    outDir: "dist/runtime",
    format: ["esm", "cjs"],
    platform: "neutral",
  },
  // One format, so that `import` and `require` get the same object: ESLint refuses two under one plugin name.
  { ...shared, name: "plugin", entry: "src/index.ts", outDir: "dist/plugin", format: "cjs", platform: "node" },
]);
