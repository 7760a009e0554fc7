// One lint in a fresh process, so that no set-up warms the checker for another. Prints its measurements as JSON.
import fs from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import records from "eslint-plugin-records";
import tseslint from "typescript-eslint";

const { folder, glob, ours, peer, typed, edits } = JSON.parse(process.argv[2]);

const eslint = new ESLint({
  cwd: folder,
  allowInlineConfig: false,
  overrideConfigFile: true,
  overrideConfig: [
    ...(peer ? tseslint.configs.recommendedTypeChecked : []),
    ...(ours ? [records.configs.recommended] : []),
    { languageOptions: { parserOptions: { projectService: typed } } },
  ],
});

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const processorTime = () => sum(Object.values(process.cpuUsage()));
const countOurs = (messages) => messages.filter(({ ruleId }) => ruleId?.startsWith("records/")).length;

async function lintAll() {
  const results = await eslint.lintFiles(glob);
  const time = processorTime();
  globalThis.gc();
  return {
    time,
    heap: process.memoryUsage().heapUsed,
    files: results.length,
    lines: sum(results.map(({ filePath }) => fs.readFileSync(filePath, "utf8").split("\n").length - 1)),
    unparsed: sum(results.map(({ fatalErrorCount }) => fatalErrorCount)),
    reports: countOurs(results.flatMap(({ messages }) => messages)),
  };
}

/** Edits one file of a generated project again and again, as an editor does, and then the record that it copies. */
async function lintEdits() {
  const lint = async (name, edit) => {
    const filePath = path.join(folder, "feature0", name);
    const [{ messages }] = await eslint.lintText(edit(fs.readFileSync(filePath, "utf8")), { filePath });
    return countOurs(messages);
  };
  const times = [];
  let before;
  for (let round = 0; round < edits; round++) {
    const start = processorTime();
    before = await lint("service.ts", (text) => `${text}export const round = ${round};\n`);
    times.push(processorTime() - start);
  }
  await lint("price.ts", (text) => `/** @mutable */ ${text}`);
  const after = await lint("service.ts", (text) => text);
  if (ours && !(before === 1 && after === 0)) throw new Error("the reports did not follow the edit");
  return { time: times.sort((one, other) => one - other)[edits >> 1] };
}

console.log(JSON.stringify(edits ? await lintEdits() : await lintAll()));
