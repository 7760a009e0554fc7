// Times `of`, `copy`, `withX` and `equals` beside a hand-written class and other libraries, in one process.
// The figures are ratios within this run. docs/runtime-performance.md gives the method.
import { cpus } from "node:os";
import { compile, inputMaker, subjectsOf } from "./runtime-subjects.js";

const sizes = [4, 20];
const warmUpSizes = [1, 2, 3, 5, 6, 7, 8, 9, 10, 11, 12, 13].map((size) => size + 1);
const rounds = 25;
const sliceNanoseconds = 8e6;
const target = 1.5;
const samples = 1024;

/** One operation of one subject, in a loop of its own. `run(count)` gives nanoseconds per call. */
function prepare({ name, operations, scope }, size, operation) {
  const make = compile(`(input) => ${operations.of}`, scope);
  const inputs = Array.from({ length: samples }, (_, seed) => seed).map(inputMaker(size));
  const data = {
    inputs,
    lefts: inputs.map(make),
    rights: inputs.map(make),
    changeSets: inputs.map(({ f0 }) => ({ f0: f0 + 1, f1: "other" })),
    results: inputs.map(() => null),
  };
  const loop = compile(
    `(count) => {
      for (let call = 0; call < count; call++) {
        const i = call & ${samples - 1}, n = i + 1;
        const input = inputs[i], a = lefts[i], b = rights[i], changes = changeSets[i];
        results[i] = ${operations[operation]};
      }
    }`,
    { ...scope, ...data },
  );
  function run(count) {
    const start = process.hrtime.bigint();
    loop(count);
    return Number(process.hrtime.bigint() - start) / count;
  }

  run(samples);
  const [result] = data.results;
  if (operation === "equals" ? result !== true : result.f0 !== (operation === "of" ? 0 : 1)) {
    throw new Error(`${name} gave a wrong result for ${operation}`);
  }
  return { name, row: `${operation}, ${size} fields`, run, best: Infinity };
}

function casesOf(size) {
  const subjects = subjectsOf(size);
  return ["of", "copy", "withX", "equals"].flatMap((operation) =>
    subjects.filter(({ operations }) => operations[operation]).map((subject) => prepare(subject, size, operation)),
  );
}

// A dozen other classes first, so that code which a library shares between classes has seen many shapes.
for (const { run } of warmUpSizes.flatMap(casesOf)) run(10 * samples);

// Rounds are interleaved and the best counts, so a busy moment on the machine hits no subject alone.
const cases = sizes.flatMap(casesOf);
for (let round = 0; round < rounds; round++) {
  for (const each of cases)
    each.best = Math.min(each.best, each.run(samples + Math.ceil(sliceNanoseconds / each.best)));
}

const table = {};
const misses = [];
for (const row of new Set(cases.map((each) => each.row))) {
  const [baseline, ours, ...libraries] = cases.filter((each) => each.row === row);
  const ratio = ({ best }) => Number((best / baseline.best).toFixed(2));
  table[row] = {
    "hand-written, ns": Number(baseline.best.toFixed(1)),
    ...Object.fromEntries([ours, ...libraries].map((each) => [each.name, ratio(each)])),
  };
  if (ratio(ours) > target) misses.push(`${row}: over ${target} times the hand-written class`);
  for (const { name, best } of libraries) if (best < ours.best) misses.push(`${row}: behind ${name}`);
}

console.log(`Time as a multiple of the hand-written class. Node ${process.version}, ${cpus()[0].model}.`);
console.table(table);
console.log(misses.join("\n") || "Every target is met.");
