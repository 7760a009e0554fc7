import { same } from "./equality.js";
import { misuse } from "./error.js";
import { generate } from "./generate.js";
import { strongPool, weakPool } from "./intern.js";
import { kindOf } from "./kinds.js";
import { issue, mismatch, readAt, refuse } from "./refusal.js";
import { snapshot } from "./snapshot.js";
import type { Build, Codec, Data, Factory, OpenIssue, Parent } from "./types/internal.js";
import type { RecordOptions } from "./types/record.js";

/** Makes the class that holds the fields, on top of `Members`, and the only function that can construct it. */
export function createFactory(
  Members: Parent,
  name: string,
  names: readonly string[],
  codecs: readonly Codec[],
  { normalize, invariant, intern }: RecordOptions<Data, unknown>,
): Factory {
  const pool = names.length ? intern && weakPool() : strongPool();
  /** Set from the moment that fields have passed every check until the constructor takes them. */
  let approved: boolean;
  /** An instance's keys: the fields and the class's derived fields. `of` skips the latter, so that it takes a spread. */
  let instanceKeys: string[] | undefined;

  const identical = (a: Data | undefined, b: Data): boolean | undefined =>
    a && names.every((key) => same(a[key], b[key]));

  /** Checks the fields as a whole. Returns `current` where it can stand for the result, and otherwise approves them. */
  const settle = (
    issues: OpenIssue[],
    fields: Data,
    current: Data | undefined,
    unchanged?: boolean,
  ): Data | undefined => {
    if (issues.length) refuse(issues);
    if (unchanged || (normalize && identical(current, Object.assign(fields, snapshot(normalize(fields))))))
      return current;
    const verdict = !invariant || invariant(fields);
    if (verdict !== true) refuse(issue(verdict || "invalid"));
    approved = true;
    return undefined;
  };

  /** The constructor's first step. */
  const admit = (): void => {
    if (!approved) misuse(name, `use ${name}.of, not new`);
    approved = false;
  };

  /** Finishes an instance once the subclass's own fields are set. `intact` says that it left the record's alone. */
  const freeze = (instance: Data, intact?: boolean): Data => {
    if (!intact) misuse(name, "a field is overwritten; use normalize");
    instanceKeys ??= Object.keys(instance);
    Object.freeze(instance);
    return pool ? pool(instance) : instance;
  };

  const build: Build = (Class, given, parsing, current, only) => {
    if (!current && given instanceof Class) return given;
    const input = (only === undefined ? given : { [only]: given }) as Data;
    if (kindOf(input) !== "object") mismatch("object", input);

    const issues: OpenIssue[] = [];
    const fields = Object.fromEntries(
      names.map((key, index) => {
        // What every object inherits, such as `__proto__`, is not input.
        const present = key in {} ? Object.hasOwn(input, key) : key in input;
        const value = present ? input[key] : undefined;
        const kept = current && (!present || same(value, current[key]));
        return [key, kept ? current[key] : readAt(issues, key, (codecs[index] as Codec).read, value, parsing)];
      }),
    );
    const known = (!current && instanceKeys) || names;
    if (!parsing)
      for (const key in input) if (!known.includes(key)) issues.push({ path: [key], message: "unknown field" });

    let instance: Data;
    return (
      settle(issues, fields, current, identical(current, fields)) ??
      freeze((instance = new Class(fields)), identical(instance, fields))
    );
  };

  return (
    generate(Members, names, codecs, [admit, build, settle, freeze]) ?? [
      class extends Members {
        constructor(fields: Data) {
          admit();
          super();
          for (const key of names) this[key] = fields[key];
        }
      },
      build,
      build,
      build,
    ]
  );
}
