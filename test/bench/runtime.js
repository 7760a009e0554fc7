// Times `of`, `copy`, `withX` and `equals` beside a hand-written class and other libraries, in one process.
// The figures are ratios within this run. docs/runtime-performance.md gives the method.
import { disableCodeGeneration } from "eslint-plugin-records/runtime";
import { cpus } from "node:os";
import { compile, inputMaker, subjectsOf } from "./runtime-subjects.js";

const sizes = [4, 20];
const warmUpSizes = [2, 3, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14];
const rounds = 501;
// Short enough that most slices hold no garbage collection, whose cost depends on which subject ran before.
const sliceNanoseconds = 400_000;
const target = 1.5;
const samples = 128;

if (process.argv.includes("--no-code-generation")) disableCodeGeneration();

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
  return { name, row: `${operation}, ${size} fields`, run, times: [] };
}

function casesOf(size) {
  const subjects = subjectsOf(size);
  return ["of", "copy", "withX", "equals"].flatMap((operation) =>
    subjects.filter(({ operations }) => operations[operation]).map((subject) => prepare(subject, size, operation)),
  );
}

// A dozen other classes first, so that code which a library shares between classes has seen many shapes.
for (const { run } of warmUpSizes.flatMap(casesOf)) run(80 * samples);

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

const cases = sizes.flatMap(casesOf);
for (const each of cases) {
  const warmTimes = Array.from({ length: 20 }, () => each.run(20 * samples));
  each.count = Math.ceil(sliceNanoseconds / Math.min(...warmTimes));
}

// Each subject is compared with the hand-written class of the same round, so a busy moment slows both alike.
for (let round = 0; round < rounds; round++) for (const { run, count, times } of cases) times.push(run(count));

const table = {};
const misses = [];
for (const row of new Set(cases.map((each) => each.row))) {
  const [baseline, ...others] = cases.filter((each) => each.row === row);
  const ratios = others.map(({ name, times }) => {
    const ratio = median(times.map((time, round) => time / baseline.times[round]));
    return [name, Number(ratio.toFixed(2))];
  });
  table[row] = { "hand-written, ns": Number(median(baseline.times).toFixed(1)), ...Object.fromEntries(ratios) };

  const [[, ours], ...libraries] = ratios;
  if (ours > target) misses.push(`${row}: over ${target} times the hand-written class`);
  for (const [name, ratio] of libraries) if (ratio < ours) misses.push(`${row}: behind ${name}`);
}

console.log(`Time as a multiple of the hand-written class. Node ${process.version}, ${cpus()[0].model}.`);
console.table(table);
console.log(misses.join("\n") || "Every target is met.");
