// Bundles the runtime and the plugin into dist/, each with its declarations.
import fs from "node:fs";
import path from "node:path";
import { build } from "rolldown";
import { dts } from "rolldown-plugin-dts";

/** As a default import, each `ts.isX` would go through two getters, and the rules make millions of such calls. */
const PLAIN = "\0plain-typescript";
const plainTypeScript = {
  name: "plain-typescript",
  resolveId: (id, importer) => (id === "typescript" ? (importer === PLAIN ? false : PLAIN) : null),
  load: (id) => (id === PLAIN ? 'export default { ...require("typescript") };' : null),
};

const isPackage = (id) => !/^[.\0]/.test(id) && !path.isAbsolute(id);

const shared = { external: isPackage, transform: { target: "es2022" }, checks: { pluginTimings: false } };
const runtime = { ...shared, input: "runtime/index.ts", platform: "neutral" };
const plugin = { ...shared, input: "src/index.ts", platform: "node" };

/** The declarations take their ending from this one: `.d.ts` for `.js`, and `.d.cts` for `.cjs`. */
const output = (dir, format, ending) => ({ dir, format, strict: format === "cjs", entryFileNames: `[name].${ending}` });

await build([
  { ...runtime, output: output("dist/runtime", "esm", "js") },
  { ...runtime, output: output("dist/runtime", "cjs", "cjs") },
  { ...runtime, plugins: dts({ emitDtsOnly: true }), output: output("dist/runtime", "esm", "js") },
  // One format, so that `import` and `require` get the same object: ESLint refuses two under one plugin name.
  {
    ...plugin,
    external: (id) => id !== "typescript" && isPackage(id),
    plugins: [plainTypeScript],
    output: output("dist/plugin", "cjs", "cjs"),
  },
  { ...plugin, plugins: dts({ emitDtsOnly: true, cjsDefault: true }), output: output("dist/plugin", "esm", "cjs") },
]);
fs.copyFileSync("dist/runtime/index.d.ts", "dist/runtime/index.d.cts");
