// What happens between the field specs and a finished instance. The looping and the generated factory share it.

import { misuse } from "../error.js";
import { issue, refuse } from "../refusal.js";
import type { Data, Field } from "../types/internal.js";
import type { RecordOptions } from "../types/record.js";
import { equals, same } from "../values/equality.js";
import { isObject, kindOf } from "../values/kinds.js";
import { snapshot, stored } from "../values/snapshot.js";
import { strongPool, weakPool } from "./intern.js";

export interface Steps {
  /** Runs `normalize`, which changes `fields`. Says whether they are then those of `current`. */
  readonly normalize: ((fields: Data, current?: Data) => boolean) | undefined;
  /** Runs the invariant, and lets one construction through. `values` are the fields in order. */
  readonly approve: (fields: Data, values?: readonly unknown[]) => void;
  /** The constructor's first step. Returns the approved `values`. */
  readonly admit: () => readonly unknown[];
  /** Finishes an instance once the subclass's own fields are set. `intact` says that it left the record's alone. */
  readonly finish: (instance: Data, intact: boolean) => Data;
  /** The keys of the first instance, if there was one. */
  readonly firstKeys: () => readonly string[];
}

const isDate = (value: unknown): value is Date => isObject(value) && kindOf(value) === "date";

function normalizer(definition: readonly Field[], normalize: (fields: Data) => Partial<Data>): Steps["normalize"] {
  return (fields, current) => {
    const before = { ...fields };
    // Nothing is stored yet, so `normalize` may work by changing a date.
    for (const { name, converter } of definition) {
      if (!converter.trusted && isDate(fields[name])) fields[name] = snapshot(fields[name], "open");
    }
    Object.assign(fields, normalize(fields));
    for (const { name, converter } of definition) {
      const old = before[name];
      const value = fields[name];
      if (!same(value, old)) fields[name] = isDate(old) && equals(value, old) ? old : stored(value, converter.trusted);
    }
    return !!current && definition.every(({ name }) => same(fields[name], current[name]));
  };
}

export function createSteps(
  name: string,
  definition: readonly Field[],
  { normalize, invariant, intern }: RecordOptions<Data, unknown>,
): Steps {
  const pool = definition.length ? intern && weakPool() : strongPool();
  /** Set from the moment that fields have passed every check until the constructor takes them. */
  let approved: readonly unknown[] | true | undefined;
  let firstKeys: string[] | undefined;

  return {
    normalize: normalize && normalizer(definition, normalize),
    approve(fields, values) {
      const verdict = !invariant || invariant(fields);
      if (verdict !== true) refuse(issue(verdict || "invalid"));
      approved = values ?? true;
    },
    admit() {
      const values = approved ?? misuse(name, `use ${name}.of, not new`);
      approved = undefined;
      return values as readonly unknown[];
    },
    finish(instance, intact) {
      if (!intact) misuse(name, "a field is overwritten; use normalize");
      firstKeys ??= Object.keys(instance);
      Object.freeze(instance);
      return pool ? pool(instance) : instance;
    },
    firstKeys: () => firstKeys ?? [],
  };
}
