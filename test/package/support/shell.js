import { execFile } from "node:child_process";
import path from "node:path";

/** A user's environment: without the checkout's own tools on PATH, and without what the test runner has set. */
export const userEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV$|NODE_PATH$|FORCE_COLOR$)/.test(name)),
  ),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => !folder.endsWith(path.join("node_modules", ".bin")))
    .join(path.delimiter),
  NO_COLOR: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_loglevel: "warn",
  // `npx` must fail on a tool that the project lacks, rather than download it.
  npm_config_yes: "false",
};

/** Runs a shell script up to its first failing command. */
export function attempt(cwd, script) {
  return new Promise((resolve) => {
    execFile("sh", ["-ec", script], { cwd, env: userEnvironment, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr });
    });
  });
}

/** Runs a shell script that has to succeed, and returns what it prints. */
export async function run(cwd, script) {
  const { status, stdout, stderr } = await attempt(cwd, script);
  if (status !== 0) throw new Error(`Exit code ${status} from:\n${script}\n${stdout}${stderr}`);
  return stdout;
}
