// Every ```ts block of the docs is a module that compiles, and is reported on the lines marked so and no others.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import plugin from "../../src/index.ts";
import { applyFix, checkout, Project } from "../rules/support/project.js";

const pages = [
  "README.md",
  ...fs.readdirSync(path.join(checkout, "docs"), { recursive: true }).map((name) => path.join("docs", name)),
].filter((name) => name.endsWith(".md"));
const read = (page) => fs.readFileSync(path.join(checkout, page), "utf8");
const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map(([, code]) => code);
const markedLines = (code) =>
  code.split("\n").flatMap((line, index) => (/(?:\/\/|\/\*) Reported/.test(line) ? index + 1 : []));

const SETUP = {
  packages: ["@types", "arktype", "effect", "hono", "immutable", "ts-pattern", "valibot", "yaml", "zod"],
  compilerOptions: { types: ["node"] },
};

test.each(pages.filter((page) => blocksOf(page, "ts").length > 0))("the samples of %s", (page) => {
  const files = Object.fromEntries(blocksOf(page, "ts").map((code, index) => [`sample${index}.ts`, code]));
  const project = new Project(files, SETUP);
  expect(project.errors()).toEqual([]);

  const program = project.program();
  const rule = path.basename(path.dirname(page)) === "rules" ? `records/${path.basename(page, ".md")}` : undefined;
  const rules = { ...plugin.configs.recommended.rules, ...(rule && { [rule]: "error" }) };
  for (const [name, code] of Object.entries(files)) {
    const reported = project.lint(name, { program, rules }).map(({ line, ruleId }) => [line, rule && ruleId]);
    expect(reported, code).toEqual(markedLines(code).map((line) => [line, rule]));
  }
});

test.each(Object.keys(plugin.rules))("the page of %s has a wrong and a right example, and its limits", (rule) => {
  const page = `docs/rules/${rule}.md`;
  expect(blocksOf(page, "ts").map((code) => markedLines(code).length > 0)).toEqual([true, false]);
  expect(read(page)).toContain("## What it cannot see");
});

test("the README shows the real message and the real suggestion", () => {
  const [code] = blocksOf("README.md", "ts");
  const project = new Project({ "sample.ts": code });
  const [{ message, suggestions }] = project.lint("sample.ts");
  expect(blocksOf("README.md", "text")[0].replaceAll(/\s+/g, " ")).toContain(message);

  const [removed, added] = blocksOf("README.md", "diff")[0]
    .split("\n")
    .map((line) => line.slice(1));
  expect(code).toContain(removed);
  expect(applyFix(code, suggestions[0].fix)).toBe(code.replace(removed, added));
});

test("the README's config is one of those that the package tests run", () => {
  const [config] = blocksOf("README.md", "js");
  expect(blocksOf("docs/setup.md", "js")).toContain(config);
});

test("the rule that the architecture page writes compiles in the rules folder", () => {
  const [code] = blocksOf("docs/architecture.md", "typescript");
  const { options } = ts.getParsedCommandLineOfConfigFile(path.join(checkout, "tsconfig.json"), {}, ts.sys);
  const fileName = path.join(checkout, "rules/sample.ts");
  const host = ts.createCompilerHost(options);
  const readSource = host.getSourceFile;
  host.getSourceFile = (name, version) =>
    name === fileName ? ts.createSourceFile(name, code, version) : readSource(name, version);
  const program = ts.createProgram([fileName], options, host);
  expect(program.getSemanticDiagnostics(program.getSourceFile(fileName)).map(({ messageText }) => messageText)).toEqual(
    [],
  );
});

describe.each(pages)("%s", (page) => {
  test("links only to pages and headings that exist", () => {
    const slug = (heading) =>
      heading
        .toLowerCase()
        .replaceAll(/[^\w\s-]/g, "")
        .trim()
        .replaceAll(" ", "-");
    const prose = read(page).replaceAll(/```[^]*?```|`[^`\n]*`/g, "");
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page;
      if (!fs.existsSync(path.join(checkout, target))) return true;
      return (
        anchor &&
        !read(target)
          .match(/^#+ .*/gm)
          .map(slug)
          .includes(anchor)
      );
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
