// Lints this example, then runs --fix on a copy of it and shows what changed.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ESLint } from "eslint";

const example = import.meta.dirname;

async function show(eslint, results, folder) {
  const formatter = await eslint.loadFormatter("stylish");
  console.log((await formatter.format(results)).replaceAll(folder + path.sep, ""));
}

const eslint = new ESLint({ cwd: example });
console.log("$ eslint src");
await show(eslint, await eslint.lintFiles("src"), example);

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "records-demo-")));
try {
  const copy = path.join(scratch, "after");
  for (const name of ["before", "after"]) fs.cpSync(example, path.join(scratch, name), { recursive: true });
  fs.writeFileSync(path.join(scratch, "package.json"), '{ "type": "module" }');
  fs.mkdirSync(path.join(scratch, "node_modules"));
  fs.symlinkSync(path.join(example, "../.."), path.join(scratch, "node_modules/eslint-plugin-records"), "junction");

  const fixer = new ESLint({ cwd: copy, fix: true, overrideConfigFile: path.join(example, "eslint.config.js") });
  const results = await fixer.lintFiles("src");
  await ESLint.outputFixes(results);

  console.log("$ eslint --fix src   (on a copy)\n");
  const diff = ["--no-pager", "diff", "--no-index", "--no-prefix", "--unified=1", "before", "after"];
  const { error } = spawnSync("git", diff, { cwd: scratch, stdio: "inherit" });
  if (error) throw new Error("The demo needs git to show the diff.", { cause: error });
  const left = results.flatMap(({ messages }) => messages).length;
  console.log(`\n${left} findings are left for a person to decide; an editor offers suggestions for most.`);
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
