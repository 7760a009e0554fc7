// A file that no project lists gets the options of the project beside it.
import { expect, test } from "vitest";
import { Project } from "../support/project.js";
import { fares } from "../support/samples.js";

const aliased = { module: "preserve", strict: true, paths: { "@/*": ["./src/*"] } };
const solution = {
  "tsconfig.json": { files: [], references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.app.json" }] },
  "tsconfig.node.json": { include: ["vite.config.ts"] },
  "tsconfig.app.json": { compilerOptions: aliased, include: ["src"], exclude: ["**/*.test.ts"] },
};
const rival = { compilerOptions: { ...aliased, paths: { "@/*": ["./server/*"] } }, include: ["server"] };

test.each([
  ["a test that the project excludes", "src/fare.test.ts", solution],
  ["a test in a folder of its own", "tests/fare.ts", solution],
  ["the nearer of two projects with `paths`", "src/fare.test.ts", { ...solution, "tsconfig.node.json": rival }],
  ["a reference that is missing", "tests/fare.ts", { ...solution, "tsconfig.node.json": undefined }],
  ["a jsconfig.json", "tests/fare.js", { "jsconfig.json": { compilerOptions: aliased, include: ["src"] } }],
])("%s", (_, name, configs) => {
  const written = Object.entries(configs).flatMap(([file, json]) => (json ? [[file, JSON.stringify(json)]] : []));
  const text = 'import { Fare } from "@/fares";\nstructuredClone(Fare.of(1, "A")).withCents(2);';
  const files = { ...Object.fromEntries(written), "src/fares.ts": fares["fares.ts"], [name]: text };
  const messages = new Project(files, { tsconfig: false }).lint(name, {
    text,
    rules: { "records/no-factory-bypass": ["error", { standIns: true }] },
  });
  expect(messages).toMatchObject([{ ruleId: "records/no-factory-bypass", line: 2 }]);
});
