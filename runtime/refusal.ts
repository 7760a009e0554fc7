// A spec refuses a value by throwing a refusal. Unlike an error, that captures no stack and builds no message, which
// matters where a union tries each member in turn. It never reaches the caller: `throwing` and `toResult` convert it.

import { RecordError } from "./error.js";
import type { OpenIssue } from "./types/internal.js";
import type { DecodeResult } from "./types/result.js";
import { isObject, kindOf } from "./values/kinds.js";

/** Known by its key rather than by a class, as it passes between copies of this package. */
interface Refusal {
  readonly "~refusal": OpenIssue[];
}

function isRefusal(thrown: unknown): thrown is Refusal {
  return isObject(thrown) && "~refusal" in thrown;
}

export function refuse(issues: OpenIssue[]): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- see the head of this file
  throw { "~refusal": issues } satisfies Refusal;
}

/** A refusal that ends the reading. It is also an error, for the walks that are no reading, such as `equals`. */
export function abort(issues: OpenIssue[]): never {
  throw Object.assign(new RecordError("value", issues), { "~refusal": issues } satisfies Refusal);
}

/** A list of one issue. Without a path, it is about the value as a whole. */
export function issue(message: string, ...path: PropertyKey[]): OpenIssue[] {
  return [{ path, message }];
}

export function mismatch(expected: string, value: unknown): never {
  refuse(issue(`expected ${expected}, got ${kindOf(value)}`));
}

/** Refuses a value because a user's function or schema threw on it. */
export function refuseFor(thrown: unknown): never {
  refuse(
    thrown instanceof RecordError
      ? thrown.issues.map(({ path, message }) => ({ path: [...path], message }))
      : issue(String((thrown as Partial<Error> | undefined)?.message ?? thrown)),
  );
}

/** Calls a user's function, which refuses `value` by throwing. */
export function attempt(step: (value: unknown) => unknown, value: unknown): unknown {
  try {
    return step(value);
  } catch (thrown) {
    refuseFor(thrown);
  }
}

/** The issues behind something thrown. Anything else is a bug rather than bad input, and is thrown on. */
function issuesOf(thrown: unknown): OpenIssue[] {
  if (isRefusal(thrown)) return thrown["~refusal"];
  // A derived field or an invariant made some other record. Its paths do not lead into this one.
  if (thrown instanceof RecordError) return issue(thrown.message);
  throw thrown;
}

/** Adds what was thrown at `path` to the issues, so that reading can go on, unless it ends the reading. */
export function collect(issues: OpenIssue[] = [], thrown: unknown, ...path: PropertyKey[]): OpenIssue[] {
  for (const found of issuesOf(thrown)) {
    found.path.unshift(...path);
    issues.push(found);
  }
  if (isRefusal(thrown) && thrown instanceof RecordError) throw thrown;
  return issues;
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
