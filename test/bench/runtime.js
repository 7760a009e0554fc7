// Times `of`, `copy`, `withX` and `equals` beside a hand-written class and other libraries, and `parse` beside schema
// libraries, in one process. The figures are ratios within this run. docs/runtime-performance.md gives the method.
import { disableCodeGeneration } from "eslint-plugin-records/runtime";
import assert from "node:assert/strict";
import { cpus } from "node:os";
import { z } from "zod";
import { documentOf, parsers } from "./runtime-documents.js";
import { inputMaker, subjectsOf } from "./runtime-subjects.js";
import { compare, compile } from "./runtime-timing.js";

const sizes = [4, 20];
const warmUpSizes = [2, 3, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14];
const seeds = Array.from({ length: 128 }, (_, seed) => seed);

if (process.argv.includes("--no-code-generation")) {
  disableCodeGeneration();
  // Where records cannot generate code, neither can Zod.
  z.config({ jitless: true });
}

/** A loop of its own for `expression`, which may use `i` to pick from the arrays in `scope`. */
function loopOf(expression, scope) {
  const results = seeds.map(() => null);
  const loop = compile(
    `(count) => {
      for (let call = 0; call < count; call++) {
        const i = call & ${seeds.length - 1};
        results[i] = ${expression};
      }
    }`,
    { ...scope, results },
  );
  loop(seeds.length);
  return { loop, first: results[0] };
}

function operationCase({ name, operations, scope }, size, operation) {
  const make = compile(`(input) => ${operations.of}`, scope);
  const inputs = seeds.map(inputMaker(size));
  const { loop, first } = loopOf(operations[operation].replaceAll(/\b(?:input|a|b|changes|n)\b/g, "$&[i]"), {
    ...scope,
    input: inputs,
    a: inputs.map(make),
    b: inputs.map(make),
    changes: inputs.map(({ f0 }) => ({ f0: f0 + 1, f1: "other" })),
    n: inputs.map(({ f0 }) => f0 + 1),
  });
  const expected = { of: 0, copy: 1, withX: 1, equals: true }[operation];
  assert.equal(operation === "equals" ? first : first.f0, expected, `${name} gave a wrong result for ${operation}`);
  return { name, row: `${operation}, ${size} fields`, loop };
}

function operationCases(size) {
  const subjects = subjectsOf(size);
  return ["of", "copy", "withX", "equals"].flatMap((operation) =>
    subjects.filter(({ operations }) => operations[operation]).map((each) => operationCase(each, size, operation)),
  );
}

function parseCases(dated) {
  const documents = seeds.map((seed) => documentOf(seed, dated));
  return Object.entries(parsers).map(([name, define]) => {
    const parse = define(dated);
    const { loop, first } = loopOf("parse(documents[i])", { parse, documents });
    assert.deepEqual(JSON.parse(JSON.stringify(first)), documents[0], `${name} gave a wrong result for parse`);
    assert.throws(() => parse({ ...documents[0], lines: [{ sku: 1 }] }), `${name} took a wrong document`);
    return { name, row: dated ? "parse, with two dates" : "parse", loop };
  });
}

// A dozen other classes first, so that code which a library shares between classes has seen many shapes.
for (const { loop } of warmUpSizes.flatMap(operationCases)) loop(80 * seeds.length);

console.log(`Times as multiples of the first column. Node ${process.version}, ${cpus()[0].model}.`);
console.table(compare(sizes.flatMap(operationCases), 20 * seeds.length));
console.table(compare([false, true].flatMap(parseCases), 4 * seeds.length));
