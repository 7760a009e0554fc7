import type { Issue } from "./types/result.js";

/** Bad input. `issues` holds everything that is wrong with it. */
export class RecordError extends Error {
  override readonly name = "RecordError";
  declare readonly issues: readonly Issue[];

  constructor(subject: string, issues: readonly Issue[]) {
    super(issues.map(({ path, message }) => `${[subject, ...path].map(String).join(".")}: ${message}`).join("\n"));
    this.issues = issues;
  }

  /** Also recognises the errors of another copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (value as Partial<RecordError> | undefined)?.name === "RecordError" && !!(value as RecordError).issues;
  }
}

/** A mistake in the program rather than in its input. */
export function misuse(subject: string, message: string): never {
  throw new TypeError(`${subject}: ${message}`);
}
