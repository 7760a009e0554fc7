import path from "node:path";
import { expect, test } from "vitest";
import { circles, forbiddenImports, importsOf, readSources } from "./imports.js";

const graph = importsOf(readSources(path.resolve(import.meta.dirname, "../..")));

test("no import points upwards, into the runtime or out of it", () => {
  expect(graph.get("src/index.ts")).toContain("rules/no-record-cast.ts");
  expect(forbiddenImports(graph)).toEqual([]);
});

test("no import runs in a circle, in the rules or in the runtime", () => {
  expect(graph.get("runtime/index.ts")).toContain("runtime/record.ts");
  expect(circles(graph)).toEqual([]);
});

test("both faults are seen, also where only a type is imported", () => {
  const faulty = importsOf({
    "rules/types/a.ts": 'import type { B } from "../classes/methods/b.js"; import "../../runtime/c.js";',
    "rules/classes/methods/b.ts": 'export type { A } from "../../types/a.js";',
    "runtime/c.ts": 'import ts from "typescript";',
  });
  expect(forbiddenImports(faulty)).toEqual([
    "rules/types/a.ts -> rules/classes/methods/b.ts",
    "rules/types/a.ts -> runtime/c.ts",
    "runtime/c.ts -> typescript",
  ]);
  expect(circles(faulty)).toEqual(["rules/types/a.ts -> rules/classes/methods/b.ts -> rules/types/a.ts"]);
});

test("a circle in the runtime is seen", () => {
  const looped = new Map(graph).set("runtime/values/kinds.ts", ["runtime/record.ts"]);
  expect(circles(looped)).toContainEqual(expect.stringContaining("runtime/values/kinds.ts -> runtime/record.ts"));
});
