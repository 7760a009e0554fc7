// One lint in a fresh process, so that no set-up warms the checker for another. Prints its measurements as JSON.
import fs from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import records from "eslint-plugin-records";

const { folder, glob, rules, typed, edits } = JSON.parse(process.argv[2]);

const RULE_SETS = {
  none: async () => ({ rules: {} }),
  records: async () => ({}),
  functional: async () => ({
    plugins: { functional: (await import("eslint-plugin-functional")).default },
    rules: {
      "functional/immutable-data": "error",
      "functional/prefer-readonly-type": "error",
      "functional/no-class-inheritance": "error",
    },
  }),
};

const { recommended } = records.configs;
const eslint = new ESLint({
  cwd: folder,
  stats: true,
  allowInlineConfig: false,
  overrideConfigFile: true,
  overrideConfig: {
    ...recommended,
    languageOptions: { ...recommended.languageOptions, parserOptions: { projectService: typed } },
    ...(await RULE_SETS[rules]()),
  },
});

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

async function lintAll() {
  const start = performance.now();
  const results = await eslint.lintFiles(glob);
  const total = performance.now() - start;
  const times = results.flatMap(({ stats }) => stats.times.passes).flatMap((pass) => Object.values(pass.rules ?? {}));
  globalThis.gc();
  return {
    total,
    inRules: sum(times.map((time) => time.total)),
    heap: process.memoryUsage().heapUsed,
    files: results.length,
    lines: sum(results.map(({ filePath }) => fs.readFileSync(filePath, "utf8").split("\n").length - 1)),
    unparsed: sum(results.map(({ fatalErrorCount }) => fatalErrorCount)),
    reports: results.flatMap(({ messages }) => messages).filter(({ ruleId }) => ruleId).length,
  };
}

/** Edits one file of a generated project again and again, as an editor does, and then the record that it copies. */
async function lintEdits() {
  const lint = async (name, edit) => {
    const filePath = path.join(folder, "feature0", name);
    const [{ messages }] = await eslint.lintText(edit(fs.readFileSync(filePath, "utf8")), { filePath });
    return messages.length;
  };
  const times = [];
  let before;
  for (let round = 0; round < edits; round++) {
    const start = performance.now();
    before = await lint("service.ts", (text) => `${text}export const round = ${round};\n`);
    times.push(performance.now() - start);
  }
  await lint("price.ts", (text) => `/** @mutable */ ${text}`);
  const after = await lint("service.ts", (text) => text);
  if (rules === "records" && !(before === 1 && after === 0)) throw new Error("the reports did not follow the edit");
  return { total: times.sort((one, other) => one - other)[edits >> 1] };
}

console.log(JSON.stringify(edits ? await lintEdits() : await lintAll()));
