import fs from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { CASE_RECORD, PLUGIN, TOOLS } from "./support/packages.js";
import { Project } from "./support/project.js";

const RUNTIME = ["cjs", "d.cts", "d.ts", "js"].map((ending) => `dist/runtime/index.${ending}`);
const COMMON = ["LICENSE", "README.md", "package.json", ...RUNTIME];
const PAGES = fs
  .readdirSync(new URL("../../docs", import.meta.url), { recursive: true })
  .filter((file) => file.endsWith(".md") && !file.startsWith("example"))
  .map((file) => `docs/${file}`);

let tools;
beforeAll(async () => {
  tools = new Project("tarballs");
  await tools.install(TOOLS.publint, TOOLS.attw);
});

describe.each([
  ["eslint-plugin-records", PLUGIN, [...COMMON, ...PAGES, "dist/plugin/index.cjs", "dist/plugin/index.d.cts"]],
  ["case-record", CASE_RECORD, COMMON],
])("%s", (_, tarball, files) => {
  test("holds its build, licence and manual, and nothing else", async () => {
    const listed = (await tools.run(`tar -tzf ${tarball}`)).trim().split("\n");
    expect(listed.sort()).toEqual(files.map((file) => `package/${file}`).sort());
  });

  test("publint has nothing to say", async () => {
    expect(await tools.run(`npx publint --strict ${tarball}`)).toContain("All good!");
  });

  test("its types resolve rightly in every module mode", async () => {
    expect(await tools.run(`npx attw ${tarball}`)).toContain("No problems found");
  });
});

test("both packages hold the same build of the runtime", async () => {
  for (const file of RUNTIME) {
    const textIn = (tarball) => tools.run(`tar -xzOf ${tarball} package/${file}`);
    expect(await textIn(CASE_RECORD)).toBe(await textIn(PLUGIN));
  }
});
