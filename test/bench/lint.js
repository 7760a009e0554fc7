// What the rules cost: the processor time of a whole lint, over that of one with typescript-eslint's typed rules.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { writeProject } from "./lint-project.js";

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const SETUPS = {
  peer: { peer: true, typed: true },
  both: { ours: true, peer: true, typed: true },
  alone: { ours: true, typed: true },
  untyped: { ours: true, typed: false },
};

function run(job) {
  const script = path.join(import.meta.dirname, "lint-run.js");
  const flags = ["--expose-gc", "--max-old-space-size=8192", "--no-warnings"];
  return JSON.parse(execFileSync(process.execPath, [...flags, script, JSON.stringify(job)], { encoding: "utf8" }));
}

/** Each round runs every set-up once. */
const measure = (job) =>
  Array.from({ length: ROUNDS }, () =>
    Object.fromEntries(
      Object.entries(SETUPS).map(([name, setup]) => [name, run({ glob: "**/*.{ts,tsx}", ...job, ...setup })]),
    ),
  );

/** A machine's speed drifts, so set-ups are compared within a round, and the median round is taken. */
function ratio(rounds, name, quantity = "time") {
  const ratios = rounds.map((round) => round[name][quantity] / round.peer[quantity]);
  return ratios.sort((one, other) => one - other)[ratios.length >> 1].toFixed(2);
}

function print(title, rounds, more = {}) {
  const rows = {
    "recommended beside it": ratio(rounds, "both"),
    "recommended alone": ratio(rounds, "alone"),
    "recommended alone, finding the types by itself": ratio(rounds, "untyped"),
    ...more,
  };
  console.log(`\n${title}, over recommendedTypeChecked`);
  for (const [label, value] of Object.entries(rows)) console.log(`  ${label.padEnd(50)}${value}`);
}

function compare(title, job) {
  const rounds = measure(job);
  const [{ alone, untyped }] = rounds;
  print(`${title}: ${alone.files} files, ${alone.lines} lines, ${alone.reports} reports`, rounds, {
    "heap, beside it": ratio(rounds, "both", "heap"),
  });
  if (alone.unparsed > 0) console.log(`  ${alone.unparsed} files are in no tsconfig.json or do not parse`);
  else if (untyped.reports !== alone.reports) throw new Error("the reports differ without the parser's types");
}

export function benchmarkFolder(folder, glob) {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`${folder} is not a folder. Usage: npm run bench -- FOLDER [GLOB]`);
  }
  compare(folder, { folder: path.resolve(folder), ...(glob && { glob }) });
}

export function benchmarkGenerated() {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "records-bench-")));
  try {
    for (const size of [200, 2000]) {
      const folder = path.join(root, String(size));
      writeProject(folder, size);
      compare("Generated project", { folder });
      print("One of its files, edited and linted again in a long-lived process", measure({ folder, edits: 21 }));
    }
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}
