import { expect, test } from "vitest";
import { check, expectRemediesToCompile } from "./support/harness.js";
import { Project } from "./support/project.js";

const files = { "a.ts": "export const size = 1;\n", "b.ts": 'import { size } from "./a.js";\nsize.toFixed();\n' };
const replacing = (text) => ({ range: [20, 21], text });

test("a fix that uses an undefined name fails", () => {
  const messages = [{ fix: replacing("missing") }];
  expect(() => expectRemediesToCompile(new Project(files), "a.ts", messages)).toThrow(/TS2304/);
});

test("a fix that breaks another file fails, and such a suggestion does not", () => {
  const project = new Project(files);
  expect(() => expectRemediesToCompile(project, "a.ts", [{ fix: replacing('""') }])).toThrow(/b\.ts: TS2551/);
  expectRemediesToCompile(project, "a.ts", [{ suggestions: [{ fix: replacing('""') }] }]);
});

test("a suggestion that breaks its own file fails", () => {
  const messages = [{ suggestions: [{ fix: replacing("missing") }] }];
  expect(() => expectRemediesToCompile(new Project(files), "a.ts", messages)).toThrow(/TS2304/);
});

test("a report in the wrong place, or with other data, fails", () => {
  const attempt = (source, field) => () =>
    check("no-mutable-fields", {
      files: { "a.ts": `/** @record */ export class A { ${source} }` },
      reports: [{ id: "writable", field, fix: "readonly size" }],
    });
  attempt("«size»?: number", "size")();
  expect(attempt("size?: «number»", "size")).toThrow();
  expect(attempt("«size»?: number", "other")).toThrow();
});
