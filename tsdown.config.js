import { defineConfig } from "tsdown";

const shared = { target: "es2022", dts: true, fixedExtension: false, checks: { pluginTimings: false } };

/** As a default import, each `ts.isX` would go through two getters, and the rules make millions of such calls. */
const PLAIN = "\0plain-typescript";
const plainTypeScript = {
  name: "plain-typescript",
  resolveId: { order: "pre", handler: (id, importer) => (id === "typescript" && importer !== PLAIN ? PLAIN : null) },
  load: (id) => (id === PLAIN ? 'export default { ...require("typescript") };' : null),
};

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
  {
    ...shared,
    name: "plugin",
    entry: "src/index.ts",
    outDir: "dist/plugin",
    format: "cjs",
    platform: "node",
    plugins: [plainTypeScript],
  },
]);
