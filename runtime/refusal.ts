// A spec refuses a value by throwing a bare array of issues. Unlike an error, that captures no stack and builds no
// message, which matters where a union tries each member in turn. It never reaches the caller: `throwing` and
// `toResult` convert it.

import { RecordError } from "./error.js";
import { isArray, kindOf } from "./kinds.js";
import type { OpenIssue, Read } from "./types/internal.js";
import type { DecodeResult } from "./types/result.js";

/** A list of one issue, about the value as a whole. */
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

/** Reads the value at `key`. A refusal is added to `issues`, so that reading can go on; a `RecordError` ends it. */
export function readAt(issues: OpenIssue[], key: PropertyKey, read: Read, value: unknown, parsing?: boolean): unknown {
  try {
    return read(value, parsing);
  } catch (thrown) {
    collect(issues, key, thrown);
    return undefined;
  }
}

/** Apart from `readAt`, so that the latter stays small enough for the engine to inline. */
function collect(issues: OpenIssue[], key: PropertyKey, thrown: unknown): void {
  for (const found of issuesOf(thrown)) {
    found.path.unshift(key);
    issues.push(found);
  }
  if (!isArray(thrown)) throw thrown;
}

/** Refuses a value because a user's function or schema threw on it. */
export function refuseFor(thrown: unknown): never {
  refuse(
    thrown instanceof RecordError
      ? (thrown.issues as OpenIssue[])
      : issue(String((thrown as Partial<Error> | undefined)?.message ?? thrown)),
  );
}

/** Wraps `run` so that its refusals are thrown as a `RecordError`. */
export function throwing<Args extends unknown[]>(
  subject: string,
  run: (...args: Args) => unknown,
): (...args: Args) => unknown {
  return (...args) => {
    try {
      return run(...args);
    } catch (thrown) {
      throw new RecordError(subject, issuesOf(thrown));
    }
  };
}

export function toResult(read: () => unknown): DecodeResult<unknown> {
  try {
    return { ok: true, value: read() };
  } catch (thrown) {
    return { ok: false, issues: issuesOf(thrown) };
  }
}
