import { buildSync } from "esbuild";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { findings, marked } from "./support/findings.js";
import { FIXED, fixture, SHOP } from "./support/fixtures.js";
import { nodeExecutable } from "./support/node.js";
import { CASE_RECORD, PLUGIN, TOOLS } from "./support/packages.js";
import { Project } from "./support/project.js";
import { setupSample } from "./support/samples.js";

const here = (file) => fileURLToPath(new URL(file, import.meta.url));

/** The files of test/runtime that use nothing of Node's. */
const CONTRACT = [
  "copy",
  "data",
  "factory",
  "instances",
  "json",
  "round-trip",
  "schemas",
  "specs",
  "stored",
  "union",
  "update",
];

/** The two newest lines with long-term support. */
const NODES = [24, 26];

let project;
beforeAll(async () => {
  project = new Project("platforms");
  await project.install("eslint", PLUGIN, CASE_RECORD, TOOLS.bun, TOOLS.workerd);
  for (const major of NODES) {
    fs.symlinkSync(await nodeExecutable(major), project.path(`node_modules/.bin/node${major}`));
  }
});

test.each(NODES)("on Node %i, the rules report and fix, and warn of nothing", async (major) => {
  const node = `node_modules/.bin/node${major}`;
  expect(await project.run(`${node} --version`)).toContain(`v${major}.`);

  project.reset({ ...SHOP, "eslint.config.js": setupSample("The config") });
  const eslint = `${node} node_modules/eslint/bin/eslint.js --format json`;
  const { stdout, stderr } = await project.attempt(eslint);
  expect(stderr).toBe("");
  expect(findings(project.messagesIn(stdout))).toEqual(marked(SHOP));

  await project.attempt(`${eslint} --fix`);
  for (const [file, text] of Object.entries(FIXED)) expect(project.read(file)).toBe(text);
});

describe("the runtime's tests pass against the packed runtime", () => {
  /** Bundles them with a last line that starts them. */
  function bundle(file, start) {
    const imports = CONTRACT.map((name) => `import "./${name}.test.js";`).join("");
    buildSync({
      stdin: { contents: `${imports} import { report } from "vitest"; ${start}`, resolveDir: here("../runtime") },
      alias: {
        vitest: here("fixtures/contract/runner.js"),
        "eslint-plugin-records/runtime": project.path("node_modules/case-record/dist/runtime/index.js"),
      },
      bundle: true,
      format: "esm",
      // The checkout's `sideEffects: false` would have every test file dropped.
      ignoreAnnotations: true,
      outfile: project.path(file),
    });
  }

  beforeAll(() => {
    project.reset(fixture("contract"));
    bundle("script.js", "await report();");
    bundle("worker.js", "export default { test: report };");
  });

  test.each([
    ...NODES.map((major) => [`Node ${major}`, `node_modules/.bin/node${major} script.js`]),
    ["Bun", "node_modules/.bin/bun script.js"],
    ["workerd", "node_modules/.bin/workerd test worker.capnp"],
  ])("on %s", async (_, command) => {
    const output = await project.run(`${command} 2>&1`);
    const { ran, failures } = JSON.parse(/^\{.*/m.exec(output)[0]);
    expect(failures).toEqual([]);
    expect(ran).toBeGreaterThan(400);
  });
});
