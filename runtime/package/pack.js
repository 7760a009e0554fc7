// Packs the built runtime by itself as `case-record`, and prints the tarball's name as `npm pack` does.
import { execSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const plugin = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
const entry = plugin.exports["./runtime"];

const manifest = {
  name: "case-record",
  version: plugin.version,
  description: "Scala's case classes for TypeScript: immutable records whose copies always go through the factory",
  keywords: plugin.keywords.filter((keyword) => !keyword.startsWith("eslint")),
  license: plugin.license,
  type: "module",
  sideEffects: false,
  engines: plugin.engines,
  main: entry.require,
  module: entry.import,
  types: plugin.typesVersions["*"].runtime[0],
  exports: { ".": entry, "./package.json": "./package.json" },
};

const stage = fs.mkdtempSync(path.join(os.tmpdir(), "case-record-"));
try {
  fs.cpSync(path.join(root, "dist/runtime"), path.join(stage, "dist/runtime"), { recursive: true });
  fs.copyFileSync(path.join(root, "LICENSE"), path.join(stage, "LICENSE"));
  fs.copyFileSync(new URL("README.md", import.meta.url), path.join(stage, "README.md"));
  fs.writeFileSync(path.join(stage, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);

  const [{ filename }] = JSON.parse(execSync("npm pack --json", { cwd: stage, encoding: "utf8" }));
  fs.copyFileSync(path.join(stage, filename), path.join(root, filename));
  console.log(filename);
} finally {
  fs.rmSync(stage, { recursive: true, force: true });
}
