import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setupSample } from "./samples.js";
import { run } from "./shell.js";

/** Makes a git repository of the working tree's files, with nothing built or installed. */
async function copyWorkingTree(root, checkout) {
  const files = await run(root, "git ls-files --cached --others --exclude-standard -z");
  for (const file of files.split("\0").filter((name) => name && fs.existsSync(path.join(root, name)))) {
    fs.cpSync(path.join(root, file), path.join(checkout, file));
  }
  await run(
    checkout,
    `git init && git add --all
    git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit --no-verify -m copy`,
  );
}

/** Packs both packages in a temporary folder. Test projects go beside the checkout there, where the docs put them. */
export default async function pack({ config: { root }, provide }) {
  const workspace = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "records-package-")));
  const cleanUp = () => fs.rmSync(workspace, { recursive: true, force: true });
  try {
    const checkout = path.join(workspace, "eslint-plugin-records");
    await copyWorkingTree(root, checkout);
    // In place of `npm ci`. The test that installs from git builds with dependencies of its own.
    fs.symlinkSync(path.join(root, "node_modules"), path.join(checkout, "node_modules"));
    await run(checkout, setupSample("Packing"));
  } catch (error) {
    cleanUp();
    throw error;
  }
  provide("workspace", workspace);
  return cleanUp;
}
