import { disableCodeGeneration, record, RecordError } from "eslint-plugin-records/runtime";
import { expect } from "vitest";

/** `record`, as it is where code generation is forbidden. */
export function recordWithoutCodeGeneration(...definition) {
  disableCodeGeneration();
  try {
    return record(...definition);
  } finally {
    Reflect.deleteProperty(globalThis, Symbol.for("case-record.noEval"));
  }
}

/** For `describe.each`: the two implementations of the factory. */
export const factories = [
  ["generated", record],
  ["looping", recordWithoutCodeGeneration],
];

export const throughJson = (value) => JSON.parse(JSON.stringify(value));

export const linesOf = (issues) => issues.map(({ path, message }) => `${path.join(".")}: ${message}`);

/** The issues of the `RecordError` that `run` must throw, a line each. */
export function refusalOf(run) {
  try {
    run();
  } catch (error) {
    expect(error).toBeInstanceOf(RecordError);
    return linesOf(error.issues);
  }
  return expect.unreachable("nothing was refused");
}

/** `leaf`, wrapped `times` times. */
export function nest(times, wrap, leaf) {
  let value = leaf;
  for (let level = 0; level < times; level++) value = wrap(value);
  return value;
}
