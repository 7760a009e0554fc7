// The comparison's table is what the three plugins say of the example.
import fs from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import functional from "eslint-plugin-functional";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import records from "../../src/index.ts";
import { checkout } from "../rules/support/project.js";

const PLUGINS = ["records", "@typescript-eslint", "functional"];
const FUNCTIONAL = ["immutable-data", "prefer-readonly-type", "no-class-inheritance"];

const quoted = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, text]) => text);

test("each row names the rules that report on its line", async () => {
  const eslint = new ESLint({
    cwd: path.join(checkout, "docs/example"),
    overrideConfigFile: true,
    overrideConfig: [
      ...tseslint.configs.strictTypeChecked,
      records.configs.recommended,
      {
        languageOptions: { parserOptions: { projectService: true } },
        plugins: { functional },
        rules: Object.fromEntries(FUNCTIONAL.map((rule) => [`functional/${rule}`, "error"])),
      },
    ],
  });
  const reports = (await eslint.lintFiles("src")).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId }) => [`${path.basename(filePath)}:${line}`, ...ruleId.split("/")]),
  );
  const rulesAt = (line, plugin) =>
    [...new Set(reports.flatMap(([at, owner, rule]) => (at === line && owner === plugin ? rule : [])))].sort();
  const found = reports
    .filter(([, plugin]) => plugin === "records")
    .map(([line]) => [[line], ...PLUGINS.map((plugin) => rulesAt(line, plugin))]);

  const rows = fs.readFileSync(path.join(checkout, "docs/comparison.md"), "utf8").match(/^\|.*\.ts:\d+.*\|$/gm);
  expect(rows.map((row) => row.split("|").slice(2, -1).map(quoted))).toEqual(found);
});
