import fs from "node:fs";
import { expect, test } from "vitest";
import { findings, marked } from "./support/findings.js";
import { SHOP } from "./support/fixtures.js";
import { TOOLS } from "./support/packages.js";
import { Project } from "./support/project.js";
import { setupSample } from "./support/samples.js";

/** CommonJS, as `npm init` leaves a project. */
function newShop(name) {
  const project = new Project(name);
  project.write({ ...SHOP, "package.json": { type: "commonjs" }, "eslint.config.mjs": setupSample("The config") });
  return project;
}

test.each([
  ["a tarball", "Installing"],
  ["a git URL", "From git"],
])("ESLint and the plugin from %s are all that a newcomer installs", async (_, heading) => {
  const project = newShop("npm");
  await project.run(setupSample(heading));

  const { devDependencies } = JSON.parse(project.read("package.json"));
  expect(Object.keys(devDependencies)).toEqual(["eslint", "eslint-plugin-records"]);
  expect(findings(await project.lint())).toEqual(marked(SHOP));
});

test("pnpm installs it, with none of its dependencies in the project's reach", async () => {
  const tools = new Project("tools");
  await tools.install(TOOLS.pnpm);
  const project = newShop("pnpm");
  await project.run(`
    export PATH="${tools.path("node_modules/.bin")}:$PATH" PNPM_HOME="${tools.folder}" npm_config_hoist=false
    ${setupSample("With pnpm")}`);

  const reachable = fs.readdirSync(project.path("node_modules")).filter((name) => !name.startsWith("."));
  expect(reachable).toEqual(["eslint", "eslint-plugin-records"]);
  expect(findings(await project.lint())).toEqual(marked(SHOP));
});

test("Yarn installs it, and it lints under Plug'n'Play", async () => {
  const tools = new Project("tools");
  await tools.install(TOOLS.yarn);
  const project = newShop("yarn");
  // Yarn reads none of npm's settings, and under CI it refuses to write a lock file.
  const environment = `
    export PATH="${tools.path("node_modules/.bin")}:$PATH" YARN_GLOBAL_FOLDER="${tools.path("yarn")}"
    export YARN_NPM_REGISTRY_SERVER="$(npm config get registry)" YARN_ENABLE_TELEMETRY=0 YARN_ENABLE_IMMUTABLE_INSTALLS=0
    export YARN_UNSAFE_HTTP_WHITELIST="$(node --print 'new URL(process.env.YARN_NPM_REGISTRY_SERVER).hostname')"`;
  await project.run(`${environment}\n${setupSample("With Yarn")}`);

  expect(fs.existsSync(project.path("node_modules"))).toBe(false);
  const { stdout, stderr } = await project.attempt(`${environment}\nyarn eslint src --format json`);
  expect(stdout, stderr).toMatch(/^\[/);
  expect(findings(project.messagesIn(stdout))).toEqual(marked(SHOP));
});

test("a project on TypeScript 7 is refused, and then lints and compiles by the recipe", async () => {
  const project = newShop("typescript-7");
  await project.install("typescript@7");
  const refusal = await project.attempt(setupSample("Installing"));
  expect(refusal).toMatchObject({ status: 1, stderr: expect.stringContaining("ERESOLVE") });

  await project.run(setupSample("TypeScript 7") + setupSample("Installing"));
  expect(findings(await project.lint())).toEqual(marked(SHOP));
  // Both compilers have a `tsc`, so see that the right one is linked by a clean install too.
  const versions = await project.run("npx tsc --version; npm ci >&2; npx tsc --version");
  expect(versions).toMatch(/^(Version 7\..*\n){2}$/);
  expect(await project.attempt("npx tsc")).toMatchObject({ status: 0, stdout: "" });
});
