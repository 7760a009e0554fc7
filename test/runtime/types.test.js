import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));
const fixtures = path.join(root, "test/runtime/types");

// A project elsewhere that has the package installed, so that only its exports can be named.
const project = fs.mkdtempSync(path.join(os.tmpdir(), "record-types-"));
const installed = path.join(project, "node_modules/eslint-plugin-records");
for (const part of ["package.json", "dist/runtime"]) {
  fs.cpSync(path.join(root, part), path.join(installed, part), { recursive: true });
}
for (const name of ["arktype", "immer", "ts-pattern", "valibot", "vue", "zod"]) {
  fs.symlinkSync(path.join(root, "node_modules", name), path.join(project, "node_modules", name), "junction");
}
fs.cpSync(fixtures, project, { recursive: true });
fs.writeFileSync(path.join(project, "package.json"), '{ "type": "module" }');
afterAll(() => fs.rmSync(project, { recursive: true }));

const uses = ["records.ts", "families.ts", "copies.ts", "data.ts"];

function compile(compiler, ...args) {
  const tsc = path.join(root, "node_modules", compiler, "bin/tsc");
  const options = ["--strict", "--skipLibCheck", "--target", "es2022", "--module", "nodenext", "--pretty", "false"];
  const { stdout, stderr } = spawnSync(process.execPath, [tsc, ...options, ...args], {
    cwd: project,
    encoding: "utf8",
  });
  return stdout + stderr;
}

function compileText(compiler, text, ...args) {
  fs.writeFileSync(path.join(project, "text.ts"), text);
  return compile(compiler, "--noEmit", "text.ts", ...args);
}

describe.each(["ts54", "typescript", "ts7"])("%s", (compiler) => {
  test("the fixtures compile with exactOptionalPropertyTypes", () => {
    expect(compile(compiler, "--noEmit", "--exactOptionalPropertyTypes", ...uses)).toBe("");
  });

  test("they compile without it, and again against the declarations that they emit", () => {
    const emitted = `emitted-${compiler}`;
    expect(compile(compiler, "--declaration", "--emitDeclarationOnly", "--outDir", emitted, "models.ts", ...uses)).toBe(
      "",
    );
    for (const file of [...uses, "expect.ts"])
      fs.copyFileSync(path.join(fixtures, file), path.join(project, emitted, file));
    expect(compile(compiler, "--noEmit", ...uses.map((file) => `${emitted}/${file}`))).toBe("");
  });

  test("a missing case of match is named", () => {
    const errors = compileText(
      compiler,
      `import { match } from "eslint-plugin-records/runtime";
      declare const light: { _tag: "Red" } | { _tag: "Amber" };
      match(light, { Red: (red) => red });`,
    );
    expect(errors).toContain("Property 'Amber' is missing");
    expect(errors).not.toContain("Property '_'");
  });
});

test.each(["typescript", "ts7"])("under isolatedDeclarations, %s needs the base class annotated", (compiler) => {
  const isolated = (text) =>
    compileText(
      compiler,
      `import { record, type RecordClass } from "eslint-plugin-records/runtime"; ${text}`,
      "--declaration",
      "--isolatedDeclarations",
    );
  expect(isolated(`export class Tag extends record("Tag", { text: String }) {}`)).toContain("TS9021");
  expect(
    isolated(`const Base: RecordClass<"Tag", { text: StringConstructor }> = record("Tag", { text: String });
      export class Tag extends Base {}`),
  ).toBe("");
});

test("errors speak of fields, not of the types behind them", () => {
  const errors = compileText(
    "ts7",
    `import { optional, record, update } from "eslint-plugin-records/runtime";
    class Span extends record("Span", { to: Number, label: optional(String) }) {}
    const span = Span.of({ label: "a" });
    update(span, ["too"], (to) => to);`,
  );
  expect(errors).toContain("readonly to: number; readonly label?: string | undefined; }'");
  expect(errors).toContain(`Type '"too"' is not assignable to type '"label" | "to"'`);
});

test("the work of checking a union grows linearly with its members", () => {
  function instantiations(count) {
    const names = Array.from({ length: count }, (_, index) => `R${index}`);
    const text = `import { list, match, optional, record, union } from "eslint-plugin-records/runtime";
      ${names.map((name) => `class ${name} extends record("${name}", { id: String, of${name}: optional(Number) }) {}`).join("\n")}
      const All = union(${names});
      class Bag extends record("Bag", { items: list(All) }) {}
      const [item] = Bag.of({ items: [{ _tag: "R1", id: "a" }, All.parse(null)] }).items;
      match(item.copy({ id: "b" }).withId("c"), { ${names.map((name) => `${name}: (each) => each.of${name}`)} });`;
    const report = compileText("typescript", text, "--lib", "es2022", "--extendedDiagnostics");
    expect(report).not.toContain("error");
    return Number(/Instantiations:\s+(\d+)/.exec(report)[1]);
  }
  const [few, some, many] = [10, 55, 100].map(instantiations);
  expect((many - some) / (some - few)).toBeLessThan(1.1);
});
