import fs from "node:fs";
import { afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { Editor } from "./support/editor.js";
import { findings, marked } from "./support/findings.js";
import { DISCARD_SUGGESTION, FIXED, SHOP, TAGGED_TILL, TILL, TSCONFIG } from "./support/fixtures.js";
import { PLUGIN } from "./support/packages.js";
import { Project } from "./support/project.js";
import { setupSample, vary } from "./support/samples.js";

const STOCK = "src/stock.ts";
const SAVED = "export {};\n";

let tools;
beforeAll(async () => {
  tools = new Project("language-server");
  await tools.install(...Editor.packages);
});

describe.each(["eslint@10", "eslint@9"])("the ESLint language server with %s", (eslint) => {
  let project, editor;
  beforeAll(async () => {
    project = new Project("editor");
    await project.install(eslint, PLUGIN);
  });
  beforeEach(async () => {
    project.reset({
      "src/sku.ts": SHOP["src/sku.ts"],
      [STOCK]: SAVED,
      "tsconfig.json": TSCONFIG,
      "eslint.config.js": setupSample("The config"),
    });
    editor = new Editor(tools, project);
    await editor.start();
  });
  afterEach(() => editor.stop());

  async function findingsIn(file) {
    const diagnostics = await editor.diagnostics(file);
    return findings(
      diagnostics.map(({ code, range, message }) => ({ file, line: range.start.line + 1, ruleId: code, message })),
    );
  }

  const diagnosticOf = async (rule) => (await editor.diagnostics(STOCK)).find(({ code }) => code === rule);

  test("reports on unsaved text, then applies a quick fix and a suggestion", async () => {
    await editor.type(STOCK, SAVED);
    expect(await findingsIn(STOCK)).toEqual([]);
    await editor.type(STOCK, SHOP[STOCK]);
    expect(await findingsIn(STOCK)).toEqual(marked({ [STOCK]: SHOP[STOCK] }));

    expect(await editor.quickFix(STOCK, await diagnosticOf("records/no-factory-bypass"))).toBe("eslint.applySingleFix");
    expect(editor.textOf(STOCK)).toBe(FIXED[STOCK]);

    expect(await editor.quickFix(STOCK, await diagnosticOf("records/no-discarded-copy"))).toBe(
      "eslint.applySuggestion",
    );
    expect(editor.textOf(STOCK)).toBe(vary(FIXED[STOCK], ...DISCARD_SUGGESTION));

    expect(await findingsIn(STOCK)).toEqual(["src/stock.ts:14 records/no-record-cast"]);
    expect(project.read(STOCK)).toBe(SAVED);
  });

  test("fix-all makes every fix and no suggestion, in a file that was never saved", async () => {
    const [kind] = Object.keys(JSON.parse(setupSample("Editor"))["editor.codeActionsOnSave"]);
    const draft = "src/draft.ts";
    const text = SHOP[STOCK] + SHOP["src/bin.mts"];
    await editor.type(draft, text);
    expect(await findingsIn(draft)).toEqual(marked({ [draft]: text }));

    await editor.sourceAction(draft, kind);
    expect(editor.textOf(draft)).toBe(FIXED[STOCK] + FIXED["src/bin.mts"]);
    expect(fs.existsSync(project.path(draft))).toBe(false);
  });

  test("findings follow a change to another file, on disk or in its buffer", async () => {
    const { "src/till.ts": till, "src/close.ts": close } = TILL;
    project.write({ "src/till.ts": till });
    await editor.type("src/close.ts", close);
    expect(await findingsIn("src/close.ts")).toEqual([]);

    project.write({ "src/till.ts": TAGGED_TILL });
    expect(await findingsIn("src/close.ts")).toEqual(["src/close.ts:4 records/no-record-mutation"]);

    await editor.type("src/till.ts", till);
    expect(await findingsIn("src/till.ts")).toEqual([]);
    expect(await findingsIn("src/close.ts")).toEqual([]);
  });
});
