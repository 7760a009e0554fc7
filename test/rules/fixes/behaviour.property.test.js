// Runs generated code before and after `--fix`. FIX_SEED picks other code, and FIX_ROUNDS more of it.
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { applyFix, Project } from "../support/project.js";
import { arbitraryCase, isInvalid, normalised, PRELUDE, sourceOf } from "./generated-code.js";

const FIRST_SEED = Number(process.env.FIX_SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.FIX_ROUNDS ?? 4) }, (_, round) => FIRST_SEED + round);
const CLASSES = 50;
const rules = { "records/no-factory-bypass": "error" };

/** What each site gives or throws, and its effects. */
async function run(project, name, text) {
  project.write({ [name]: ts.transpile(text, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext }) });
  const { sites, log, counter } = await import(/* @vite-ignore */ pathToFileURL(project.path(name)).href);
  const outcomes = [];
  for (const site of sites) {
    counter.last = 0;
    const outcome = await site().then(
      (result) => ({ fields: { ...result }, isInstance: result.constructor !== Object }),
      (error) => ({ error: error.message }),
    );
    outcomes.push({ ...outcome, effects: log.splice(0) });
  }
  return outcomes;
}

/** How the fixed code departs from the old, if it does. */
function departure(before, after) {
  if (before.error !== undefined) return after.error === before.error ? undefined : "no longer throws";
  if (after.error !== undefined && !(after.error.includes("guard") && isInvalid(before.fields))) return "throws";
  if (!isDeepStrictEqual(after.effects, before.effects)) return "has other effects";
  const tidy = (fields) => Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, normalised(value)]));
  return after.fields && !isDeepStrictEqual(tidy(after.fields), tidy(before.fields)) ? "gives other values" : undefined;
}

/** The text with each report's first suggestion, but for those that overlap a later one. */
function withSuggestions(text, messages) {
  const edits = messages.flatMap(({ suggestions }) => suggestions?.[0]?.fix ?? []);
  let limit = text.length;
  return edits
    .sort((one, other) => other.range[0] - one.range[0])
    .reduce((edited, edit) => {
      if (edit.range[1] > limit) return edited;
      [limit] = edit.range;
      return applyFix(edited, edit);
    }, text);
}

test.each(SEEDS)("a fix keeps the values and the effects, or a guard refuses (seed %i)", async (seed) => {
  const cases = fc.sample(arbitraryCase, { seed, numRuns: CLASSES }).map((one, at) => sourceOf(`R${at}`, one));
  const sites = cases.flatMap(({ declaration, sites }) => sites.map((site) => ({ declaration, ...site })));
  const main = `${PRELUDE}${cases.map(({ declaration }) => declaration).join("\n")}
export const sites = [${sites.map(({ site }) => site).join(",\n")}];\n`;
  const project = new Project({ "main.ts": main }, { packages: [] });
  expect(project.errors()).toEqual([]);

  const { output, messages } = project.fix("main.ts", { rules });
  const [before, after] = [await run(project, "before.js", main), await run(project, "after.js", output)];
  const faults = sites.flatMap((site, at) => {
    const fault = departure(before[at], after[at]);
    return fault ? { fault, ...site, before: before[at], after: after[at] } : [];
  });
  expect(faults.slice(0, 3), `${faults.length} of ${sites.length} sites changed`).toEqual([]);

  expect(project.errors({ "main.ts": output })).toEqual([]);
  expect(project.errors({ "main.ts": withSuggestions(output, messages) })).toEqual([]);
  expect(messages.filter(({ fix }) => fix)).toEqual([]);
  expect(output.match(/kept/g)).toEqual(main.match(/kept/g));
  // A fixer that did nothing would pass all of the above.
  const plain = sites.flatMap((site, at) => (site.isPlain ? { ...site, after: after[at] } : []));
  expect(plain.length).toBeGreaterThan(0);
  expect(
    plain.filter(({ after }) => after.isInstance === false),
    "left unfixed",
  ).toEqual([]);
});

test("a fix keeps what each of the runtime's specs holds", async () => {
  const changes = [
    'id: "given"',
    "price: 2.5",
    'zones: new Set(["B"])',
    'rides: new Map([["B", 2]])',
    'notes: { b: "" }',
    "holder: null",
    "at: new Date(1)",
  ];
  const main = `${PRELUDE}import { codec, defaulted, dict, map, nullable, set } from "eslint-plugin-records/runtime";
class Pass extends record("Pass", {
  id: defaulted(String, () => String(next())),
  price: codec(String, { decode: (text) => Number(text) / 100, encode: (units) => String(units * 100) }),
  zones: set(String),
  rides: map(String, Number),
  notes: dict(String),
  holder: nullable(String),
  at: Date,
}) {}
const pass = () => Pass.parse({ price: "150", zones: ["A"], rides: { A: 1 }, notes: { a: "" }, holder: "A", at: "2020-01-01" });
export const sites = [${changes.map((change) => `async () => ({ ...pass(), ${change} }) as unknown as Pass`).join(",\n")}];\n`;
  const project = new Project({ "main.ts": main }, { packages: [] });
  const { output } = project.fix("main.ts", { rules });
  expect(project.errors({ "main.ts": output })).toEqual([]);
  const [before, after] = [await run(project, "before.js", main), await run(project, "after.js", output)];
  expect(before.map(({ isInstance }) => isInstance)).toEqual(changes.map(() => false));
  expect(after).toEqual(before.map((outcome) => ({ ...outcome, isInstance: true })));
});
