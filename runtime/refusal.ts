// A spec refuses a value by throwing a bare array of issues. Unlike an error, that captures no stack and builds no
// message, which matters where a union tries each member in turn. It never reaches the caller: `toError` converts it.

import { RecordError } from "./error.js";
import { isArray, kindOf } from "./kinds.js";
import type { OpenIssue } from "./types/internal.js";
import type { DecodeResult } from "./types/result.js";

export function issue(message: string): OpenIssue[] {
  return [{ path: [], message }];
}

export function refuse(issues: OpenIssue[]): never {
  throw issues as unknown;
}

export function mismatch(expected: string, value: unknown): never {
  refuse(issue(`expected ${expected}, got ${kindOf(value)}`));
}

/** The issues behind something thrown. Anything else is a bug rather than bad input, and is thrown on. */
function issuesOf(thrown: unknown): OpenIssue[] {
  if (thrown instanceof RecordError) return thrown.issues as OpenIssue[];
  if (isArray(thrown)) return thrown as OpenIssue[];
  throw thrown;
}

/** Adds what the value at `key` was refused for, so that reading can go on. A `RecordError` ends the reading. */
export function collect(issues: OpenIssue[] = [], key: PropertyKey, thrown: unknown): OpenIssue[] {
  for (const found of issuesOf(thrown)) {
    found.path.unshift(key);
    issues.push(found);
  }
  if (!isArray(thrown)) throw thrown;
  return issues;
}

/** Runs a user's function or schema, for which any exception means that the value is refused. */
export function refusing<Value, Result>(run: (value: Value) => Result, value: Value): Result {
  try {
    return run(value);
  } catch (thrown) {
    refuse(
      thrown instanceof RecordError
        ? thrown.issues.map(({ path, message }) => ({ path: [...path], message }))
        : issue(String((thrown as Partial<Error> | undefined)?.message ?? thrown)),
    );
  }
}

export function toError(subject: string, thrown: unknown): RecordError {
  return new RecordError(subject, issuesOf(thrown));
}

export function toResult(read: () => unknown): DecodeResult<unknown> {
  try {
    return { ok: true, value: read() };
  } catch (thrown) {
    return { ok: false, issues: issuesOf(thrown) };
  }
}
