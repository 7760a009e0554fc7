import type { Issue } from "./types/result.js";

/** Bad input. `issues` holds everything that is wrong with it. */
export class RecordError extends Error {
  override readonly name = "RecordError";
  declare readonly issues: readonly Issue[];

  constructor(subject: string, issues: readonly Issue[]) {
    const lines = issues.map(({ path, message }) => `${[subject, ...path].map(String).join(".")}: ${message}`);
    super(lines.join("\n"));
    this.issues = issues;
  }

  /** Also recognises the errors of another copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === "RecordError" && "issues" in value;
  }
}
