import { beforeAll, describe, expect, test } from "vitest";
import { findings, marked } from "./support/findings.js";
import { fixture, SHOP, TSCONFIG } from "./support/fixtures.js";
import { manifest, oldest, PLUGIN, TOOLS } from "./support/packages.js";
import { Project } from "./support/project.js";
import { setupSample, strictConfig, vary } from "./support/samples.js";

const ONE_LINE = setupSample("The config");
const SETTINGS = setupSample("Settings and options");

describe.each([
  ["eslint@10", TOOLS.typescript, TOOLS.typescriptEslint],
  ["eslint@9", "typescript@5.9", TOOLS.typescriptEslint],
  // This typescript-eslint is as old as that ESLint, so the project holds two versions of the parser.
  [oldest("eslint"), oldest("typescript"), "typescript-eslint@8.26"],
])("with %s, %s and %s", (...versions) => {
  let project;
  beforeAll(async () => {
    project = new Project("config");
    await project.install(PLUGIN, TOOLS.jiti, ...versions);
  });

  async function findingsIn(files) {
    project.reset(files);
    return findings(await project.lint());
  }

  test.each([
    ["The config", "eslint.config.js"],
    ["As an object", "eslint.config.mjs"],
    ["As CommonJS", "eslint.config.cjs"],
  ])("the sample under %j works as %s", async (heading, file) => {
    expect(await findingsIn({ ...SHOP, [file]: setupSample(heading) })).toEqual(marked(SHOP));
  });

  test("the config works as eslint.config.ts, and its types are checked", async () => {
    expect(await findingsIn({ ...SHOP, "eslint.config.ts": ONE_LINE })).toEqual(marked(SHOP));

    project.write({
      "object.ts": setupSample("As an object"),
      "not-any.ts": `${ONE_LINE}// @ts-expect-error\nrecords.configs.strict satisfies string;`,
      "tsconfig.json": { ...TSCONFIG, include: ["*.ts"] },
    });
    expect(await project.attempt("npx tsc")).toMatchObject({ status: 0, stdout: "" });
  });

  test("records/strict has every rule report", async () => {
    const found = await findingsIn({ ...SHOP, "eslint.config.js": strictConfig() });
    expect(found).toEqual(marked(SHOP, "strict"));
    const rules = Object.keys(project.require(manifest.name).rules);
    expect(new Set(found.map((finding) => finding.split(" records/")[1]))).toEqual(new Set(rules));
  });

  test("no tsconfig.json is needed", async () => {
    expect(await findingsIn({ ...fixture("shop"), "eslint.config.js": ONE_LINE })).toEqual(marked(SHOP));
  });

  test("a file that tsconfig.json leaves out still has its paths", async () => {
    const files = {
      ...SHOP,
      "scripts/seed.ts": vary(SHOP["src/stock.ts"], "./sku.js", "@shop/sku.js"),
      "tsconfig.json": {
        ...TSCONFIG,
        compilerOptions: { ...TSCONFIG.compilerOptions, paths: { "@shop/*": ["./src/*"] } },
      },
    };
    expect(await findingsIn({ ...files, "eslint.config.js": ONE_LINE })).toEqual(marked(files));
  });

  describe.each(["projectService", "project"])("beside typescript-eslint with %s", (option) => {
    const [theirs, ours] = ["tseslint.configs.recommendedTypeChecked", '"records/recommended"'];

    test.each([`${theirs}, ${ours}`, `${ours}, ${theirs}`])("extends: [%s]", async (order) => {
      const config = vary(setupSample("Beside typescript-eslint"), `${theirs}, ${ours}`, order);
      const found = await findingsIn({ ...SHOP, "eslint.config.js": vary(config, "projectService", option) });
      expect(found).toEqual([...marked(SHOP), "src/stock.ts:14 @typescript-eslint/no-unsafe-return"].sort());
    });
  });

  test("settings and options reach the rules", async () => {
    const files = fixture("settings");
    expect(await findingsIn({ ...files, "eslint.config.js": ONE_LINE })).toEqual([]);
    expect(await findingsIn({ ...files, "eslint.config.js": SETTINGS })).toEqual([
      "src/delivery.ts:4 records/no-mutable-fields",
    ]);
  });

  test.each([
    ["setting", "bases", "basis", ["bases", "infer"]],
    ["option", "date", "dates", ["date"]],
  ])("a misspelt %s is an error that names it and the valid ones", async (_, right, wrong, valid) => {
    project.reset({ ...SHOP, "eslint.config.js": vary(SETTINGS, `${right}:`, `${wrong}:`) });
    const { status, stderr } = await project.attempt("npx eslint");
    expect(status).toBe(2);
    for (const name of [wrong, ...valid]) expect(stderr).toContain(`"${name}"`);
  });
});
