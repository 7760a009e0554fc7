import fs from "node:fs";
import { expect, test } from "vitest";
import plugin from "../../src/index.ts";
import { testsOf } from "./support/harness.js";
import { Project } from "./support/project.js";

test.each(Object.keys(plugin.rules))("%s links to its own page", (name) => {
  expect(fs.readFileSync(new URL(plugin.rules[name].meta.docs.url), "utf8")).toContain(`# records/${name}`);
});

test.each(["recommended", "strict"])("%s-rules has the same rules, with no files and no parser", (level) => {
  const { rules, plugins } = plugin.configs[level];
  expect(plugin.configs[`${level}-rules`]).toEqual({ name: `records/${level}-rules`, rules, plugins });
});

test("strict turns on every rule", () => {
  expect(Object.keys(plugin.configs.strict.rules)).toEqual(Object.keys(plugin.rules).map((name) => `records/${name}`));
});

const fields = testsOf("no-mutable-fields");
const tagged = (mark) => `
  /** @record */
  export class Reed { ${mark.record ? "«cane»" : "cane"}: string = ""; }
  /** A mouthpiece. @valueObject */
  export class Tip { ${mark.valueObject ? "«gap»" : "gap"}: number = 1; }
`;
fields("a tag can be renamed", tagged({ valueObject: true }), [{ id: "writable", fix: "readonly gap" }], {
  settings: { tags: { record: "valueObject" } },
});
fields("a tag can be turned off", tagged({}), [], { settings: { tags: { record: false } } });
fields("so can all of them", tagged({}), [], { settings: { tags: false } });

test.each([
  [true, /tags must be false or an object/],
  [{ value: "vo" }, /"value" is not a tag/],
  [{ record: "@vo" }, /tags.record must be false or a tag's name/],
  [{ record: "mutable" }, /have the same name/],
])("the tags %j are refused", (tags, error) => {
  expect(() => new Project({ "main.ts": "export {};" }).lint("main.ts", { settings: { tags } })).toThrow(error);
});
