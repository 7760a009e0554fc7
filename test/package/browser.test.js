import { once } from "node:events";
import http from "node:http";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { chromiumOptions } from "./support/chromium.js";
import { fixture } from "./support/fixtures.js";
import { CASE_RECORD, TOOLS } from "./support/packages.js";
import { Project } from "./support/project.js";

const STRICT = "default-src 'none'; script-src 'self'";
const FILES = { ...fixture("orders"), ...fixture("page") };

let project, browser;
beforeAll(async () => {
  const options = chromiumOptions();
  project = new Project("browser");
  await project.install(CASE_RECORD, TOOLS.esbuild, TOOLS.playwright);
  browser = await project.require("playwright-core").chromium.launch(options);
});
afterAll(() => browser?.close());

/** Serves the page and its bundle on loopback until the test ends, and returns its address. */
async function serve(policy) {
  const server = http.createServer(({ url }, response) => {
    const [file, type] = url === "/bundle.js" ? ["bundle.js", "text/javascript"] : ["index.html", "text/html"];
    response.writeHead(200, { "content-type": type, "content-security-policy": policy }).end(project.read(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

test.each([
  ["where eval is allowed", `${STRICT} 'unsafe-eval'`, ["main"], []],
  ["under a strict policy, after one blocked attempt at eval", STRICT, ["main"], ["eval"]],
  ["under a strict policy, with no violation after disableCodeGeneration()", STRICT, ["no-eval", "main"], []],
  [
    "under Trusted Types, with no violation after disableCodeGeneration()",
    `${STRICT}; require-trusted-types-for 'script'`,
    ["no-eval", "main"],
    [],
  ],
])("a minified bundle works %s", async (_, policy, modules, blocked) => {
  project.reset({ ...FILES, "entry.js": modules.map((name) => `import "./${name}.ts";`).join("\n") });
  await project.run("npx esbuild entry.js --bundle --minify --format=esm --target=es2022 --outfile=bundle.js");

  const page = await browser.newPage();
  const crash = new Promise((_, reject) => page.on("pageerror", reject));
  await page.goto(await serve(policy));
  const shown = await Promise.race([page.textContent("output"), crash]);
  expect(JSON.parse(shown)).toEqual({ observed: JSON.parse(FILES["observed.json"]), blocked });
});
