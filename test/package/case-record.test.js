import fs from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { findings, marked, withFix } from "./support/findings.js";
import { fixture, SHOP, TSCONFIG } from "./support/fixtures.js";
import { CASE_RECORD, PLUGIN } from "./support/packages.js";
import { Project } from "./support/project.js";
import { sample, setupSample, strictConfig, vary } from "./support/samples.js";

const BUNDLED = "eslint-plugin-records/runtime";

test("case-record installs alone, and the example in its README runs", async () => {
  const project = new Project("server");
  await project.run(setupSample("The runtime alone"));
  expect(fs.readdirSync(project.path("node_modules"))).toEqual([".package-lock.json", "case-record"]);

  const example = sample("runtime/package/README.md", "case-record");
  project.write({ "example.js": example });
  expect(await project.run("node example.js")).toBe(/\/\/ (.*\n)/.exec(example)[1]);
});

describe("with both packages in node_modules", () => {
  let project;
  beforeAll(async () => {
    project = new Project("both");
    await project.install(PLUGIN, CASE_RECORD);
  });

  const plugin = { "eslint-plugin-records": "*" };
  const caseRecord = { "case-record": "*" };

  describe.each([
    ["the plugin alone", { devDependencies: plugin }, BUNDLED],
    ["case-record for production", { dependencies: caseRecord, devDependencies: plugin }, "case-record"],
  ])("where package.json lists %s", (_, lists, specifier) => {
    const setUp = (files) =>
      project.reset({
        ...files,
        "package.json": { type: "module", ...lists },
        "tsconfig.json": TSCONFIG,
        "eslint.config.js": strictConfig(),
      });

    test(`the rules recognise a record from ${specifier}`, async () => {
      const files = { "src/price.tsx": vary(SHOP["src/price.tsx"], BUNDLED, specifier) };
      setUp(files);
      expect(findings(await project.lint())).toEqual(marked(files));
    });

    test(`a suggestion imports from ${specifier}, and the result compiles and lints clean`, async () => {
      setUp({ "src/sku.ts": SHOP["src/sku.ts"] });
      const [{ ruleId, suggestions }] = await project.lint();
      expect(ruleId).toBe("records/prefer-copy-helper");

      const adopted = withFix(SHOP["src/sku.ts"], suggestions[0]);
      expect(adopted).toContain(`import { copy, rebuild, type Fields } from "${specifier}";`);
      expect(adopted).toContain("return copy(this, { text });");
      project.write({ "src/sku.ts": adopted });
      expect(await project.attempt("npx tsc; npx eslint")).toMatchObject({ status: 0, stdout: "" });
    });

    test(`a fix imports from ${specifier}, and the result goes through the factory`, async () => {
      const files = fixture("coupon");
      setUp({ ...files, "src/coupon.ts": vary(files["src/coupon.ts"], BUNDLED, specifier) });
      await project.run("npx eslint --fix");

      expect(project.read("src/renew.ts")).toContain(`import { copy } from "${specifier}";`);
      expect(await project.run("npx tsc --noEmit false --rootDir src --outDir out; node out/renew.js")).toBe(
        "SUMMER\n",
      );
    });
  });
});
