import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { check, expectRemediesToCompile, unmark } from "./support/harness.js";
import { Project } from "./support/project.js";
import { fares } from "./support/samples.js";

const summary = (messages) => messages.map(({ line, ruleId }) => `${line} ${ruleId}`);
const plain = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [name, unmark(text).text]));

const library = plain({
  ...fares,
  "kinds.ts": `
    import { Data, Schema } from "effect";
    import { Record } from "immutable";
    import { optional, rebuild, record, type Fields } from "eslint-plugin-records/runtime";
    export class Leg extends record("Leg", { km: Number, seat: optional(String) }) {
      twice(): Leg { return this.withKm(this.km * 2); }
    }
    export class Tram extends Record({ seats: 0 }) {}
    export class Ship extends Schema.Class<Ship>("Ship")({ seats: Schema.Number }) {}
    export class Raft extends Data.TaggedClass("Raft")<{ readonly seats: number }> {}
    /** @record */
    export class Sign { constructor(readonly text: string, readonly tags: string[], readonly size?: number) {} }
    export class Gate {
      constructor(readonly width: number) {}
      [rebuild]({ width }: Fields<Gate>): Gate { return new Gate(width); }
    }
  `,
  "index.ts": 'export * from "./fares.js";\nexport * from "./kinds.js";\n',
});
const user = (from) =>
  unmark(`
    import { Fare, Gate, Leg, Plate, Raft, Ship, Sign, Stop, Tram } from "${from}";
    export class A extends Leg {}
    export class B extends Tram {}
    export class C extends Ship {}
    export class D extends Raft {}
    export class E extends Sign {}
    export function use(fare: Fare, stop: Stop, leg: Leg, sign: Sign, gate: Gate, plate: Plate, text: string) {
      fare.withCents(1);
      leg.twice();
      sign.tags.push("");
      const a = { ...fare, cents: 1 } as Fare;
      const b = { ...gate, width: 1 } as Gate;
      const c: Stop = JSON.parse(text);
      const d = new Sign(sign.text, []);
      const e: { region?: string } = { ...plate } as { region?: string };
      return [a, b, c, d, e];
    }
  `).text;
const FINDINGS = [
  ...[2, 3, 4, 5, 6].map((line) => `${line} records/no-extend-record`),
  "8 records/no-discarded-copy",
  "9 records/no-discarded-copy",
  "10 records/no-record-mutation",
  "11 records/no-factory-bypass",
  "12 records/no-factory-bypass",
  "13 records/no-record-cast",
  "14 records/no-incomplete-copy",
  "15 records/no-incomplete-copy",
];
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

describe("the same findings", () => {
  test("in one project, whichever file is linted first", () => {
    const files = { ...library, "main.ts": user("./index.js") };
    const lintAll = (names) => {
      const project = new Project(files);
      return Object.fromEntries(names.map((name) => [name, project.lint(name)]));
    };
    const results = lintAll(Object.keys(files));
    expect(summary(results["main.ts"])).toEqual(FINDINGS);
    expect(lintAll(Object.keys(files).reverse())).toEqual(results);
  });

  test("with no tsconfig.json, and for a file that it leaves out", () => {
    const files = { ...library, "main.ts": user("./index.js") };
    expect(summary(new Project(files, { tsconfig: false }).lint("main.ts"))).toEqual(FINDINGS);

    const compilerOptions = { strict: true, module: "nodenext", paths: { "@lib": ["./index.ts"] } };
    const tsconfig = JSON.stringify({ compilerOptions, files: ["index.ts"] });
    const project = new Project({ ...library, "main.ts": user("@lib"), "tsconfig.json": tsconfig });
    expect(summary(project.lint("main.ts"))).toEqual(FINDINGS);
  });

  test("under project references", () => {
    const compilerOptions = { strict: true, module: "nodenext", composite: true, skipLibCheck: true };
    const project = new Project({
      ...under("lib", library),
      "lib/tsconfig.json": JSON.stringify({ compilerOptions }),
      "app/main.ts": user("../lib/index.js"),
      "app/tsconfig.app.json": JSON.stringify({ compilerOptions, references: [{ path: "../lib" }] }),
      "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "app/tsconfig.app.json" }, { path: "lib" }] }),
    });
    expect(summary(project.lint("app/main.ts"))).toEqual(FINDINGS);
  });

  test("through a built package's declarations, with suggestions that compile", () => {
    const built = {};
    const source = new Project(library, { compilerOptions: { declaration: true, emitDeclarationOnly: true } });
    source.program().emit(undefined, (name, text) => (built[name.slice(source.root.length + 1)] = text));
    expect(Object.keys(built)).toContain("kinds.d.ts");

    const project = new Project({
      ...under("node_modules/transit", {
        ...built,
        "package.json": '{ "name": "transit", "type": "module", "types": "index.d.ts" }',
      }),
      "main.ts": user("transit"),
    });
    expect(summary(project.lint("main.ts"))).toEqual(FINDINGS);
    // A declaration does not show what a method does, so nothing is fixed unseen.
    const messages = project.lint("main.ts", { rules: { "records/no-factory-bypass": "error" } });
    expect(messages.filter(({ fix }) => fix)).toEqual([]);
    expect(messages.flatMap(({ suggestions = [] }) => suggestions.map(({ desc }) => desc))).toEqual(
      expect.arrayContaining(["Use `withCents(...)`.", "Use `copy(...)`."]),
    );
    expectRemediesToCompile(project, "main.ts", messages);
  });
});

test.each([
  ["a byte-order mark", (text) => `\uFEFF${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["tabs", (text) => text.replaceAll("  ", "\t")],
  ["no semicolons", (text) => text.replaceAll(/;$/gm, "")],
  ["non-ASCII names", (text) => text.replaceAll("größe", "大きさ𝒳").replace("Maß", "Maß_é")],
])("a file with %s gets the fixes of its plain form", (_, vary) => {
  const source = (text) => vary(unmark(text).text);
  const project = new Project({
    "gate.ts": library["kinds.ts"].replace(/import.*(?:effect|immutable)";\n|export class (?:Tram|Ship|Raft).*\n/g, ""),
    "main.ts": source(`
      import { Gate } from "./gate.js";
      /** 🚏 @record */
      export class Maß {
        größe = 0;
      }
      export const wider = (gate: Gate) =>
        ({
          ...gate,
          width: 2, // Metres.
        }) as Gate;
    `),
  });
  const { output } = project.fix("main.ts");
  expect(output).toBe(
    source(`
      import { Gate } from "./gate.js";
      import { copy } from "eslint-plugin-records/runtime";
      /** 🚏 @record */
      export class Maß {
        readonly größe: number = 0;
      }
      export const wider = (gate: Gate) =>
        copy(gate, {
          width: 2, // Metres.
        });
    `),
  );
  expect(project.errors({ "main.ts": output })).toEqual([]);
});

test("one --fix finishes a hundred findings that all need the import", () => {
  const sites = Array.from({ length: 100 }, (_, n) => `export const g${n} = { ...gate, width: ${n} } as Gate;\n`);
  const project = new Project({
    ...library,
    "main.ts": `import { Gate } from "./index.js";\nconst gate = new Gate(1);\n${sites.join("")}`,
  });
  const { output, messages } = project.fix("main.ts");
  expect(messages).toEqual([]);
  expect(output.match(/copy\(gate/g)).toHaveLength(100);
  expect(project.errors({ "main.ts": output })).toEqual([]);
  expect(project.fix("main.ts", { text: output }).fixed).toBe(false);
});

test("readonly is only suggested when a file outside the program may write the field", () => {
  const project = new Project({
    "tsconfig.json": JSON.stringify({ include: ["src"] }),
    "src/a.ts": "/** @record */ export class A { x = 0; y = 0; }",
    "spec/a.ts": 'import { A } from "../src/a.js";\nnew A().x += 1;',
  });
  const offers = project.lint("src/a.ts").map(({ fix, suggestions }) => [!!fix, suggestions?.length]);
  expect(offers).toEqual([
    [false, 1],
    [true, undefined],
  ]);
});

describe("in a long-lived process", () => {
  const files = {
    "a.ts": "export class A { x = 0; }",
    "b.ts": 'import { A } from "./a.js";\nexport class B extends A {}',
  };
  const tagged = `/** @record */ ${files["a.ts"]}`;

  test("results follow another file on disk", () => {
    const project = new Project(files);
    project.lint("a.ts");
    expect(project.lint("b.ts")).toEqual([]);
    project.write({ "a.ts": tagged });
    expect(summary(project.lint("b.ts"))).toEqual(["2 records/no-extend-record"]);
    fs.rmSync(project.path("a.ts"));
    expect(project.lint("b.ts")).toEqual([]);
  });

  test("results follow another file's unsaved text", () => {
    const project = new Project(files);
    expect(project.lint("b.ts")).toEqual([]);
    project.lint("a.ts", { text: tagged });
    expect(summary(project.lint("b.ts"))).toEqual(["2 records/no-extend-record"]);
  });

  test("a new file joins its project, and one that is not saved yet is linted too", () => {
    const project = new Project({ "a.ts": "/** @record */ export class A { x = 0; }" });
    expect(project.lint("a.ts")[0].fix).toBeDefined();
    project.write({ "c.ts": 'import { A } from "./a.js";\nexport const move = (a: A) => (a.x = 1);' });
    expect(summary(project.lint("c.ts"))).toEqual(["2 records/no-record-mutation"]);
    expect(project.lint("a.ts")[0]).not.toHaveProperty("suggestions");
    expect(project.lint("a.ts")[0].fix).toBeUndefined();
    expect(summary(project.lint("unsaved.ts", { text: files["b.ts"] }))).toEqual(["2 records/no-extend-record"]);
  });
});

describe("broken code", () => {
  test("unresolved imports, type errors and cycles", () =>
    check("no-factory-bypass", {
      hasErrors: true,
      files: {
        "main.ts": `
          import { Gone, record } from "nowhere";
          class Loop extends Knot { equals() { return true; } }
          class Knot extends Loop { constructor(readonly a: Missing) { super(); } }
          class Unknown extends record("Unknown", {}) {}
          const a = b, b = a;
          export class Echo {
            private constructor(readonly a: number) {}
            static of(a: number): Echo { check(a); return Echo.make(a); }
            static make(a: number): Echo { return a ? Echo.of(a) : new Echo(a); }
            withA(a: number): Echo { return this.withA(a).withA(a); }
          }
          function check(a: number) { check(a); var c = c; }
          export const use = (gone: Gone, unknown: Unknown, echo: Echo) => [{ ...gone } as Gone, a(), «{ ...echo, a: missing }» as Echo];
        `,
      },
      reports: [{ id: "spread", suggest: ["Echo.of(missing)", "copy(echo, { a: missing })"] }],
    }));

  test("no cut through a file crashes a rule", () => {
    const project = new Project({ ...fares, "main.ts": "" });
    const whole = library["fares.ts"] + user("./fares.js").replace(/^import.*|export class.*/gm, "");
    const words = [...whole.matchAll(/[\p{L}\d]+/gu)];
    let linted = 0;
    for (const { index, 0: word } of words.filter((_, n) => n % 4 === 0)) {
      const text = whole.slice(0, index) + whole.slice(index + word.length);
      if (!project.lint("main.ts", { text, config: "strict" }).some(({ fatal }) => fatal)) linted++;
    }
    expect(linted).toBeGreaterThan(20);
  });

  test("ever-growing types end", () => {
    const keys = [..."abcdefghij"].map((key) => `readonly ${key}: Wide<{ readonly ${key}: T }>;`).join(" ");
    const project = new Project({
      "main.ts": `type Wide<T> = { ${keys} };
        /** @record */ export class Root { constructor(readonly wide: Wide<1>, readonly list: number[]) {} }
        export const wide: Wide<Root> = JSON.parse("");`,
    });
    expect(summary(project.lint("main.ts"))).toEqual(["2 records/no-mutable-fields"]);
  });
});
