import { beforeAll, describe, expect, test } from "vitest";
import { fixture } from "./support/fixtures.js";
import { CASE_RECORD, PLUGIN, TOOLS } from "./support/packages.js";
import { Project } from "./support/project.js";

let project;
beforeAll(async () => {
  project = new Project("runners");
  await project.install(PLUGIN, CASE_RECORD, TOOLS.jest, TOOLS.vitest);
});

/** Runs the suite in fixtures/runners. Both runners write their report in the same format. */
async function expectSuiteToPass(entry, command) {
  project.reset({ ...fixture("runners"), ...entry });
  const { stdout, stderr } = await project.attempt(command);
  expect(stdout, stderr).toMatch(/^\{/);
  const [{ message, assertionResults }] = JSON.parse(stdout).testResults;
  expect(assertionResults.flatMap(({ failureMessages }) => failureMessages)).toEqual([]);
  expect(new Set(assertionResults.map(({ status }) => status)), message).toEqual(new Set(["passed"]));
}

describe.each(["case-record", "eslint-plugin-records/runtime"])("%s", (specifier) => {
  test("works in Jest as CommonJS, with no config", async () => {
    const entry = `require("./suite.cjs")(require("${specifier}"), { expect, test });`;
    await expectSuiteToPass({ "records.test.cjs": entry }, "npx jest --json --cacheDirectory cache");
  });

  test("works in Vitest as ESM", async () => {
    const entry = `
      import * as runtime from "${specifier}";
      import * as runner from "vitest";
      import suite from "./suite.cjs";
      suite(runtime, runner);`;
    await expectSuiteToPass({ "records.test.js": entry }, "npx vitest run --reporter json");
  });
});
