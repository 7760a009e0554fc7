// What the rules cost, as ratios between lints of the same files within one run.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { writeProject } from "./lint-project.js";

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const SETUPS = {
  bare: { rules: "none", typed: true },
  records: { rules: "records", typed: true },
  functional: { rules: "functional", typed: true },
  untypedBare: { rules: "none", typed: false },
  untypedRecords: { rules: "records", typed: false },
};

function run(job) {
  const script = path.join(import.meta.dirname, "lint-run.js");
  const flags = ["--expose-gc", "--max-old-space-size=8192", "--no-warnings"];
  return JSON.parse(execFileSync(process.execPath, [...flags, script, JSON.stringify(job)], { encoding: "utf8" }));
}

/** The fastest of several runs of each set-up, taken in turns so that a busy moment does not fall on one alone. */
function measure(job, names) {
  const best = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of names) {
      const result = run({ glob: "**/*.{ts,tsx}", ...job, ...SETUPS[name] });
      if (!(best[name]?.total < result.total)) best[name] = result;
    }
  }
  return best;
}

const times = (value, base) => `${(value / base).toFixed(2)}x`;
const percent = (value, base) => `${((100 * value) / base).toFixed(1)}%`;

function print(title, rows) {
  console.log(`\n${title}`);
  for (const [label, value] of Object.entries(rows)) console.log(`  ${label.padEnd(66)}${value}`);
}

function compare(title, job) {
  const results = measure(job, Object.keys(SETUPS));
  const { bare, records, functional, untypedBare, untypedRecords } = results;
  print(`${title}: ${records.files} files, ${records.lines} lines, ${records.reports} reports`, {
    "recommended: rule time over a typed lint with no rules": percent(records.inRules, bare.total),
    "functional's three rules: the same": percent(functional.inRules, bare.total),
    "recommended's rule time over functional's": times(records.inRules, functional.inRules),
    "whole lint with recommended over one with no rules": times(records.total, bare.total),
    "heap with recommended over that with no rules": times(records.heap, bare.heap),
    "no parser types: whole lint over an untyped one with no rules": times(untypedRecords.total, untypedBare.total),
    "no parser types: whole lint over a typed one with recommended": times(untypedRecords.total, records.total),
  });
  if (records.unparsed > 0) console.log(`  ${records.unparsed} files are in no tsconfig.json or do not parse`);
  else if (untypedRecords.reports !== records.reports) throw new Error("the reports differ without the parser's types");
  return results;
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
    const [small, large] = [500, 5000].map((size) => {
      const folder = path.join(root, String(size));
      writeProject(folder, size);
      const results = compare("Generated project", { folder });
      const edit = measure({ folder, edits: 21 }, ["bare", "records", "untypedRecords"]);
      print("  One edited file, linted again in a long-lived process", {
        "recommended over a typed lint with no rules": times(edit.records.total, edit.bare.total),
        "the same, with no parser types": times(edit.untypedRecords.total, edit.bare.total),
        "recommended over linting the whole project": percent(edit.records.total, results.records.total),
      });
      return results;
    });
    print("Ten times the files", {
      "rule time": times(large.records.inRules, small.records.inRules),
      "heap that the rules add": times(large.records.heap - large.bare.heap, small.records.heap - small.bare.heap),
      "whole lint with no parser types": times(large.untypedRecords.total, small.untypedRecords.total),
    });
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}
