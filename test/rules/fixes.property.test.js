// Generates record classes and code that copies them past the factory, fixes that code, compiles it and runs it.
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { Project } from "./support/project.js";

const NAMES = ["alpha", "beta", "gamma", "delta"];

const arbitraryClass = fc.record({
  fields: fc.array(fc.constantFrom("plain", "checked", "normalised", "hashed"), { minLength: 2, maxLength: 4 }),
  takes: fc.constantFrom("arguments", "reversed", "object"),
  helper: fc.constantFrom("none", "withers", "copy", "rebuild", "runtime"),
});
const arbitrarySite = fc.record({
  form: fc.constantFrom("cast", "angle", "assign", "tall"),
  source: fc.constantFrom("original", "note('source', original)", "holder.current", "(await later(original))"),
  changes: fc.uniqueArray(fc.record({ index: fc.nat(3), hasEffect: fc.boolean() }), {
    minLength: 1,
    selector: ({ index }) => index,
  }),
});

const STORED = {
  plain: (v) => v,
  checked: (v) => v,
  normalised: (v) => `${v}.toUpperCase()`,
  hashed: (v) => `"#" + ${v}`,
};

function classSource(name, { fields, takes, helper }) {
  const names = fields.map((_, index) => NAMES[index]);
  if (helper === "runtime") {
    const specs = fields.map((kind, index) => `${names[index]}: field(String, (v) => ${STORED[kind]("v")})`);
    return {
      make: (values) => `${name}.of({ ${names.map((key, index) => `${key}: ${values[index]}`)} })`,
      text: `export class ${name} extends record("${name}", { ${specs} }) {}`,
    };
  }
  const arrange = (items) => (takes === "reversed" ? items.toReversed() : items).join(", ");
  const make = (values) =>
    `${name}.of(${takes === "object" ? `{ ${names.map((key, index) => `${key}: ${values[index]}`)} }` : arrange(values)})`;
  const typed = names.map((key) => `${key}: string`);
  const helpers = {
    none: "",
    withers: names
      .map(
        (key) =>
          `with_${key}(value: string) { return ${make(names.map((other) => (other === key ? "value" : `this.${other}`)))}; }`,
      )
      .join("\n"),
    copy: `copy(changes: Partial<{ ${typed} }>): ${name} { return ${make(names.map((key) => `changes.${key} ?? this.${key}`))}; }`,
    rebuild: `[rebuild](fields: Fields<${name}>): ${name} { return ${make(names.map((key) => `fields.${key}`))}; }`,
  };
  const text = `export class ${name} {
    private constructor(${typed.map((parameter) => `readonly ${parameter}`)}) {}
    static of(${takes === "object" ? `{ ${names} }: { ${typed} }` : arrange(typed)}): ${name} {
      ${fields.map((kind, index) => (kind === "checked" ? `if (!${names[index]}) throw new Error();` : "")).join(" ")}
      return new ${name}(${fields.map((kind, index) => STORED[kind](names[index]))});
    }
    ${helpers[helper]}
  }`;
  return { make, text };
}

/** A function that makes an original and copies it, and what the factory gives for the copy's inputs. */
function siteSource(name, { fields }, make, { form, source, changes }) {
  const made = changes.filter(({ index }) => index < fields.length);
  const parts = made.map(
    ({ index, hasEffect }) => `${NAMES[index]}: ${hasEffect ? `note("${NAMES[index]}", "new")` : '"new"'}`,
  );
  const copies = {
    cast: `{ ${[`...${source}`, ...parts].join(", ")} } as ${name}`,
    angle: `<${name}>{ ${[`...${source}`, ...parts].join(", ")} }`,
    assign: `Object.assign({}, ${source}, { ${parts.join(", ")} }) as ${name}`,
    tall: `{\n    ...${source}, // kept\n${parts.map((part) => `    /* kept */ ${part},\n`).join("")}  } as ${name}`,
  };
  const old = fields.map((_, index) => `"old${index}"`);
  const wanted = old.map((value, index) => (made.some((change) => change.index === index) ? '"new"' : value));
  return `async () => {
  const original = ${make(old)};
  const holder = { get current() { return note("getter", original); } };
  const actual = ${copies[form]};
  return { actual, wanted: ${make(wanted)} };
}`;
}

async function run(project, name, main) {
  const compile = (text) => ts.transpile(text, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext });
  project.write({ "classes.js": compile(project.files["classes.ts"]), [name]: compile(main) });
  const { sites, log } = await import(/* @vite-ignore */ pathToFileURL(project.path(name)).href);
  const results = [];
  for (const site of sites) results.push({ ...(await site()), effects: log.splice(0) });
  return results;
}

test("a fixed copy equals what the factory gives, with each effect once and in order", async () => {
  let fixes = 0;
  const sample = fc.array(fc.tuple(arbitraryClass, fc.array(arbitrarySite, { minLength: 1, maxLength: 4 })), {
    minLength: 8,
    maxLength: 12,
  });
  const property = fc.asyncProperty(sample, async (classes) => {
    const sources = classes.map(([shape], index) => classSource(`R${index}`, shape));
    const sites = classes.flatMap(([shape, copies], index) =>
      copies.map((site) => siteSource(`R${index}`, shape, sources[index].make, site)),
    );
    const main = `import { ${classes.map((_, index) => `R${index}`)} } from "./classes.js";
export const log: string[] = [];
const note = <T>(effect: string, value: T): T => (log.push(effect), value);
const later = async <T>(value: T): Promise<T> => note("await", value);
export const sites = [${sites.join(",\n")}];\n`;
    const project = new Project({
      "classes.ts": `import { field, rebuild, record, type Fields } from "eslint-plugin-records/runtime";\n${sources.map(({ text }) => text).join("\n")}`,
      "main.ts": main,
    });
    expect(project.errors()).toEqual([]);
    const reports = project.lint("main.ts");
    expect(reports.map(({ ruleId }) => ruleId)).toEqual(sites.map(() => "records/no-factory-bypass"));

    const { output } = project.fix("main.ts");
    expect(project.errors({ "main.ts": output })).toEqual([]);
    expect(project.fix("main.ts", { text: output }).fixed).toBe(false);
    expect(output.match(/kept/g)).toEqual(main.match(/kept/g));

    const [before, after] = [await run(project, "before.js", main), await run(project, "after.js", output)];
    after.forEach(({ actual, wanted, effects }, index) => {
      expect(effects, sites[index]).toEqual(before[index].effects);
      if (!reports[index].fix) return;
      fixes++;
      expect(actual, sites[index]).toStrictEqual(wanted);
    });
  });
  await fc.assert(property, { seed: 20, numRuns: 12, endOnFailure: true });
  expect(fixes).toBeGreaterThan(100);
});
