import { misuse } from "./error.js";
import { toConverter } from "./specs/spec.js";
import type { Field } from "./types/internal.js";
import type { Specs } from "./types/specs.js";

/** The fields that `record` was given, each with its key in JSON. */
export function defineFields(subject: string, specs: Specs, keys: Partial<Record<string, string>> = {}): Field[] {
  const renamed = new Map(Object.entries(keys));
  for (const name of renamed.keys()) if (!Object.hasOwn(specs, name)) misuse(subject, `keys names no field ${name}`);

  const taken = new Set<string>();
  return Object.entries(specs).map(([name, spec]) => {
    const key: unknown = renamed.get(name) ?? name;
    if (typeof key !== "string" || taken.has(key)) {
      misuse(subject, `the field ${name} needs a key of its own`);
    }
    taken.add(key);
    return { name, key, converter: toConverter(spec, `${subject}.${name}`) };
  });
}
