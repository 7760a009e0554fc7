import { beforeAll, describe, expect, test } from "vitest";
import { findings, marked } from "./support/findings.js";
import { DISCARD_SUGGESTION, FIXED, SHOP, TAGGED_TILL, TILL, TSCONFIG } from "./support/fixtures.js";
import { PLUGIN } from "./support/packages.js";
import { Project } from "./support/project.js";
import { ciSample, setupSample, vary } from "./support/samples.js";

const CONFIG = { "eslint.config.js": setupSample("The config") };
const STOCK = "src/stock.ts";

describe("in one package", () => {
  let project;
  beforeAll(async () => {
    project = new Project("ci");
    await project.install("eslint@10", PLUGIN);
  });

  const statusOf = async (script) => (await project.attempt(script)).status;

  test("the gate passes clean code and fails on a finding", async () => {
    project.reset({ ...TILL, ...CONFIG, "tsconfig.json": TSCONFIG });
    expect(await project.attempt(ciSample("The CI gate"))).toMatchObject({ status: 0, stdout: "" });

    project.write({ "src/till.ts": TAGGED_TILL });
    expect(await project.attempt(ciSample("The CI gate"))).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("records/no-record-mutation"),
    });
  });

  test("a warning fails only with --max-warnings 0", async () => {
    project.reset({ ...TILL, ...CONFIG, "src/till.ts": TAGGED_TILL });
    const command = "npx eslint --rule 'records/no-record-mutation: warn' src/close.ts";
    expect(await statusOf(command)).toBe(0);
    expect(await statusOf(`${command} --max-warnings 0`)).toBe(1);
  });

  test("a file that does not parse fails the run, and the others are still checked", async () => {
    project.reset({ ...SHOP, ...CONFIG, "src/broken.ts": "export class {" });
    const { status, stdout } = await project.attempt("npx eslint");
    expect(status).toBe(1);
    expect(stdout).toMatch(/broken\.ts\n.*Parsing error/);
    expect(stdout.match(/records\//g)).toHaveLength(marked(SHOP).length);
  });

  test("--concurrency gives the same messages and fixes", async () => {
    project.reset({ ...SHOP, ...CONFIG });
    const messages = await project.lint("--concurrency 3");
    expect(findings(messages)).toEqual(marked(SHOP));
    expect(messages).toEqual(await project.lint());
  });

  test("adoption fixes what it can and suppresses the rest, and the count can only fall", async () => {
    project.reset({ ...SHOP, ...CONFIG });
    await project.run(ciSample("Adopting it in a large codebase"));
    for (const file in FIXED) expect(project.read(file)).toBe(FIXED[file]);
    expect(await statusOf(ciSample("The CI gate"))).toBe(0);

    project.write({ [STOCK]: `${FIXED[STOCK]}Sku.of("a", 1).withText("b");\n` });
    expect(await statusOf("npx eslint")).toBe(1);

    project.write({ [STOCK]: vary(FIXED[STOCK], ...DISCARD_SUGGESTION) });
    expect(await statusOf("npx eslint")).toBe(2);
    await project.run(ciSample("After mending a finding"));
    expect(await statusOf("npx eslint")).toBe(0);

    project.write({ [STOCK]: FIXED[STOCK] });
    expect(await statusOf("npx eslint")).toBe(1);
  });

  test("--fix skips suppressed rules until the list is made again", async () => {
    project.reset({ ...SHOP, ...CONFIG });
    await project.run("npx eslint --suppress-all; npx eslint --fix");
    for (const file in FIXED) expect(project.read(file)).toBe(SHOP[file]);

    await project.run(ciSample("Fixing what is already suppressed"));
    for (const file in FIXED) expect(project.read(file)).toBe(FIXED[file]);
    expect(await statusOf("npx eslint")).toBe(0);
  });

  test("--cache misses a finding that a change in another file causes", async () => {
    project.reset({ ...TILL, ...CONFIG, "tsconfig.json": TSCONFIG });
    await project.run("npx eslint --cache");
    project.write({ "src/till.ts": TAGGED_TILL });

    expect(findings(await project.lint("--cache"))).toEqual([]);
    expect(findings(await project.lint())).toEqual(["src/close.ts:4 records/no-record-mutation"]);
  });
});

test("a monorepo is linted by package, through built declarations, with suppressions per package", async () => {
  const project = new Project("monorepo");
  const compilerOptions = {
    ...TSCONFIG.compilerOptions,
    noEmit: false,
    declaration: true,
    rootDir: "src",
    outDir: "lib",
  };
  project.write({
    ...CONFIG,
    "package.json": { private: true, type: "module", workspaces: ["packages/*"] },
    "packages/app/package.json": { name: "@shop/app", type: "module" },
    "packages/app/tsconfig.json": TSCONFIG,
    "packages/app/src/stock.ts": vary(SHOP[STOCK], "./sku.js", "@shop/domain"),
    "packages/domain/package.json": { name: "@shop/domain", type: "module", exports: "./lib/sku.js" },
    "packages/domain/tsconfig.json": { ...TSCONFIG, compilerOptions },
    "packages/domain/src/sku.ts": SHOP["src/sku.ts"],
  });
  await project.install("eslint@10", PLUGIN);
  await project.run("npx tsc --project packages/domain");
  const everyPackage = ciSample("Monorepos").trim();
  const only = (name) => vary(everyPackage, "--workspaces", `--workspace ${name}`);

  // The failing package comes first, so a clean one after it must not hide the failure.
  const { status, stdout } = await project.attempt(everyPackage);
  expect(status).toBe(1);
  const reported = [...stdout.matchAll(/(\d+):\d+ +error .* (\S+)$/gm)];
  expect(findings(reported.map(([, line, ruleId]) => ({ file: STOCK, line, ruleId })))).toEqual(
    marked({ [STOCK]: SHOP[STOCK] }),
  );
  expect(await project.attempt(only("@shop/domain"))).toMatchObject({ status: 0, stdout: "" });

  await project.run(`${only("@shop/app")} --suppress-all`);
  expect(Object.keys(JSON.parse(project.read("packages/app/eslint-suppressions.json")))).toEqual([STOCK]);
  expect(await project.attempt(everyPackage)).toMatchObject({ status: 0, stdout: "" });
});
