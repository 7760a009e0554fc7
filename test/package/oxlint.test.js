import { beforeAll, expect, test } from "vitest";
import { findings, marked } from "./support/findings.js";
import { DISCARD_SUGGESTION, fixture, FIXED, SHOP } from "./support/fixtures.js";
import { manifest, PLUGIN, TOOLS } from "./support/packages.js";
import { Project } from "./support/project.js";
import { setupSample, strictConfig, vary } from "./support/samples.js";

const CONFIG = JSON.parse(setupSample("oxlint"));

let project;
beforeAll(async () => {
  project = new Project("oxlint");
  await project.install(TOOLS.oxlint, PLUGIN);
});

/** oxlint's diagnostics in the shape of ESLint's messages, with the text that each one underlines. */
async function oxlint() {
  const { stdout } = await project.attempt("npx oxlint --allow correctness --format json src");
  return JSON.parse(stdout).diagnostics.map(({ filename: file, code, message, labels }) => {
    const { line, offset = 0, length = 0 } = labels[0]?.span ?? {};
    const source = Buffer.from(project.read(file)).toString("utf8", offset, offset + length);
    return { file, line, ruleId: code?.replace(/\((.+)\)/, "/$1"), message, source };
  });
}

test("the sample config is records/recommended", async () => {
  project.reset({ ...SHOP, ".oxlintrc.json": CONFIG });
  expect(CONFIG.rules).toEqual(project.require(manifest.name).configs.recommended.rules);
  expect(findings(await oxlint())).toEqual(marked(SHOP));
});

test("every rule gives ESLint's message and underlines the same text", async () => {
  const { rules } = project.require(manifest.name).configs.strict;
  project.reset({ ...SHOP, ".oxlintrc.json": { ...CONFIG, rules }, "eslint.config.js": strictConfig() });

  const fromEslint = (await project.lint()).map(({ file, line, column, endColumn, ruleId, message }) => {
    const source = SHOP[file].split("\n")[line - 1].slice(column - 1, endColumn - 1);
    return { file, line, ruleId, message, source };
  });
  expect(findings(fromEslint)).toEqual(marked(SHOP, "strict"));
  expect(new Set(await oxlint())).toEqual(new Set(fromEslint));
});

test("settings and options reach the rules", async () => {
  const settings = { records: { bases: ["Value"] } };
  const rules = { "records/no-mutable-fields": ["error", { date: true }] };
  project.reset({ ...fixture("settings"), ".oxlintrc.json": { ...CONFIG, settings, rules } });
  expect(findings(await oxlint())).toEqual(["src/delivery.ts:4 records/no-mutable-fields"]);
});

test.each([
  ["non-ASCII text", (text) => text],
  ["a byte order mark and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
])("fixes and suggestions land in the right place after %s", async (_, encode) => {
  project.reset({ ...SHOP, ".oxlintrc.json": CONFIG });
  for (const file in FIXED) project.write({ [file]: encode(SHOP[file]) });

  await project.attempt("npx oxlint --fix src");
  for (const file in FIXED) expect(project.read(file)).toBe(encode(FIXED[file]));

  await project.attempt("npx oxlint --fix-suggestions src");
  expect(project.read("src/stock.ts")).toBe(encode(vary(FIXED["src/stock.ts"], ...DISCARD_SUGGESTION)));
});
