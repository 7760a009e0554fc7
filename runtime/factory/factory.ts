// The way from an input to an instance, by loops over the fields. It takes any input. Where code can be generated, it
// only gets the rare kinds.

import { collect, issue, mismatch, refuse } from "../refusal.js";
import type { Build, Constructor, Data, Factory, Field, OpenIssue, Outside, Parent, Read } from "../types/internal.js";
import type { RecordOptions } from "../types/record.js";
import { equals, same } from "../values/equality.js";
import { hasType, kindOf } from "../values/kinds.js";
import { gather } from "./gather.js";
import { generateFactory } from "./generated.js";
import { createSteps } from "./steps.js";
import { createStorage, viewOf } from "./storage.js";

type Values = readonly unknown[];

/** Makes the class that holds the fields, on top of `Members`, and the only functions that can construct it. */
export function createFactory(
  Members: Parent,
  name: string,
  definition: readonly Field[],
  options: RecordOptions<Data, unknown>,
): Factory {
  const names = definition.map((field) => field.name);
  const keys = definition.map((field) => field.key);
  const reads = definition.map((field) => field.converter.read);
  const types = definition.map((field) => field.converter.type);
  const blank = names.map((): unknown => undefined);
  const view = viewOf(names);
  const steps = createSteps(name, definition, options);

  const pick = (fields: Data): unknown[] => names.map((key) => fields[key]);

  /** The instance that a copy starts from. If `current` only has the prototype, it must pass the specs as it is. */
  function genuine(Class: Constructor, current: Data): Data {
    const checked = build(Class, current);
    return equals(checked, current) ? checked : refuse(issue("not made by the factory"));
  }

  /** Replaces each value that is not `held` already with what its spec stores. Says whether any is then new. */
  function check(values: unknown[], held: Values | undefined, outside: Outside, only: number | undefined): boolean {
    let issues: OpenIssue[] | undefined;
    let isNew = !held;
    for (let index = only ?? 0, last = only ?? values.length - 1; index <= last; index++) {
      const value = values[index];
      if (held && same(value, held[index])) continue;
      try {
        if (!hasType(value, types[index])) values[index] = (reads[index] as Read)(value, outside, held?.[index]);
        isNew ||= !same(values[index], held?.[index]);
      } catch (thrown) {
        issues = collect(issues, thrown, (outside === "written" ? keys : names)[index] as string);
      }
    }
    return issues ? refuse(issues) : isNew;
  }

  function construct(Class: Constructor, values: unknown[], current: Data | undefined): Data {
    let fields = view(values);
    if (steps.normalize) {
      if (steps.normalize((fields = { ...fields }), current)) return current as Data;
      values = pick(fields);
    }
    steps.approve(fields, values);
    const instance = new Class(fields);
    // All the values at once are much cheaper than each by its name. They line up unless `base` has state.
    const found = Object.values(instance);
    let intact = true;
    for (let index = 0; intact && index < values.length; index++) {
      intact = same(values[index], found[index]) || same(values[index], instance[names[index] as string]);
    }
    return steps.finish(instance, intact);
  }

  const build: Build = (Class, input, outside, current, only) => {
    if (only === undefined && (input as Data | undefined)?.constructor !== Object) {
      if (!current && input instanceof Class) {
        if (factory.made(input)) return input;
        // It only has the prototype. It is input like any other, but in the form that an instance has.
        outside &&= "stored";
      } else if (kindOf(input) !== "object") mismatch("object", input);
    }

    const held = current && (factory.valuesOf?.(current) ?? pick((current = genuine(Class, current))));
    const values = (held ?? blank).slice();
    let others: string[] | undefined;
    if (only === undefined) others = gather(input as Data, outside === "written" ? keys : names, values, held);
    else values[only] = input;

    if (!others || outside)
      return check(values, held, outside, only) ? construct(Class, values, current) : (current as Data);

    let instance: Data | undefined;
    const issues: OpenIssue[] = [];
    try {
      instance = check(values, held, outside, only) ? construct(Class, values, current) : current;
    } catch (thrown) {
      collect(issues, thrown);
    }
    // `of` takes a spread, with its derived fields. Only an instance tells which those are.
    const known = instance ? Object.keys(instance) : steps.firstKeys();
    for (const key of others) {
      const isAllowed = !current && (known.includes(key) || (key === "_tag" && (input as Data)[key] === name));
      if (!isAllowed) issues.push(...issue("unknown field", key));
    }
    return issues.length ? refuse(issues) : (instance as Data);
  };

  const factory: Factory = generateFactory(Members, definition, { ...steps, build }) ?? {
    ...createStorage(Members, definition, steps),
    create: build,
    change: build,
    changeOne: build,
  };
  return factory;
}
