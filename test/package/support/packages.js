import fs from "node:fs";

export const manifest = JSON.parse(fs.readFileSync(new URL("../../../package.json", import.meta.url), "utf8"));

/** The packed packages, as seen from a test project. */
export const PLUGIN = `../eslint-plugin-records/eslint-plugin-records-${manifest.version}.tgz`;
export const CASE_RECORD = `../eslint-plugin-records/case-record-${manifest.version}.tgz`;

/** What the tests install beside them, in versions that run on Node 20.19. */
export const TOOLS = {
  attw: "@arethetypeswrong/cli@~0.18.5",
  bun: "bun@~1.5.0",
  esbuild: "esbuild@~0.28.2",
  jest: "jest@~30.5.2",
  jiti: "jiti@~2.7.0",
  jsonRpc: "vscode-jsonrpc@~8.2.1",
  languageServer: "vscode-langservers-extracted@~4.10.0",
  oxlint: "oxlint@~1.98.0",
  playwright: "playwright-core@~1.66.1",
  pnpm: "pnpm@~10.34.8",
  publint: "publint@~0.3.25",
  swc: "@swc/core@~1.16.31",
  typescript: "typescript@~6.0.3",
  typescriptEslint: "typescript-eslint@^8.76.0",
  vitest: "vitest@~4.1.12",
  workerd: "workerd@1.20261211.1",
  yarn: "@yarnpkg/cli-dist@~4.18.1",
};

/** The oldest version of a peer dependency that the plugin claims to work with. */
export const oldest = (name) => `${name}@${/\d+\.\d+\.\d+/.exec(manifest.peerDependencies[name])[0]}`;
