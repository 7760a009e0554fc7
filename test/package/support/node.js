import path from "node:path";
import { inject } from "vitest";
import { attempt, run } from "./shell.js";

/** The executable of a line of Node: the one that `NODE_<major>_PATH` names, or else conda-forge's build. */
export async function nodeExecutable(major) {
  const variable = `NODE_${major}_PATH`;
  if (process.env[variable]) return path.resolve(process.env[variable]);

  const workspace = inject("workspace");
  if ((await attempt(workspace, "command -v micromamba")).status !== 0) {
    throw new Error(
      `Found no micromamba on PATH to install Node ${major} with. ` +
        `Install micromamba, or set ${variable} to the executable of a Node ${major}.`,
    );
  }
  const prefix = path.join(workspace, `node-${major}`);
  await run(
    workspace,
    `micromamba create --yes --prefix "${prefix}" --override-channels --channel conda-forge nodejs=${major}`,
  );
  return path.join(prefix, "bin", "node");
}
