import { beforeAll, describe, expect, test } from "vitest";
import { fixture, TSCONFIG } from "./support/fixtures.js";
import { CASE_RECORD, oldest, TOOLS } from "./support/packages.js";
import { Project } from "./support/project.js";

const { "orders.ts": orders, "observed.json": observed } = fixture("orders");

const TYPESCRIPTS = { "tsc-oldest": oldest("typescript"), "tsc-6": TOOLS.typescript, "tsc-7": "typescript@7" };

let project;
beforeAll(async () => {
  project = new Project("compilers");
  const aliases = Object.entries(TYPESCRIPTS).map(([alias, spec]) => `${alias}@npm:${spec}`);
  await project.install(CASE_RECORD, TOOLS.esbuild, TOOLS.swc, ...aliases);
});

/** Each turns app/src/orders.ts into app/out/orders.js. tsc also checks it, and the package's declarations with it. */
const COMPILERS = {
  ...Object.fromEntries(
    Object.keys(TYPESCRIPTS).map((alias) => [alias, () => project.run(`node node_modules/${alias}/bin/tsc -p app`)]),
  ),
  esbuild: (type) =>
    project.run(`npx esbuild app/src/orders.ts --outdir=app/out --format=${type === "module" ? "esm" : "cjs"}`),
  swc(type, useDefineForClassFields) {
    const { code } = project.require("@swc/core").transformSync(orders, {
      jsc: { parser: { syntax: "typescript" }, target: "es2022", transform: { useDefineForClassFields } },
      module: { type: type === "module" ? "es6" : "commonjs" },
    });
    project.write({ "app/out/orders.js": code });
  },
};

describe.each(Object.keys(COMPILERS))("%s", (compiler) => {
  test.each([
    ["module", true],
    ["module", false],
    ["commonjs", true],
    ["commonjs", false],
  ])("as %s with useDefineForClassFields %s", async (type, useDefineForClassFields) => {
    const output = { noEmit: false, declaration: true, rootDir: "src", outDir: "out", useDefineForClassFields };
    project.reset({
      "app/package.json": { type },
      "app/tsconfig.json": { ...TSCONFIG, compilerOptions: { ...TSCONFIG.compilerOptions, ...output } },
      "app/src/orders.ts": orders,
      "main.cjs": 'console.log(JSON.stringify(require("./app/out/orders.js").observe()));',
    });
    await COMPILERS[compiler](type, useDefineForClassFields);

    const compiled = project.read("app/out/orders.js");
    expect(compiled.includes('require("case-record")')).toBe(type === "commonjs");
    expect(compiled.includes("this.total =")).toBe(!useDefineForClassFields);
    expect(JSON.parse(await project.run("node main.cjs"))).toEqual(JSON.parse(observed));
  });
});
