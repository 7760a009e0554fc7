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

  /** Replaces each value that is not `held` already with what its spec stores. */
  function check(values: unknown[], held: readonly unknown[] | undefined, outside: Outside): void {
    let issues: OpenIssue[] | undefined;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if ((held && same(value, held[index])) || hasType(value, types[index])) continue;
      try {
        values[index] = (reads[index] as Read)(value, outside, held?.[index]);
      } catch (thrown) {
        issues = collect(issues, thrown, (outside === "written" ? keys : names)[index] as string);
      }
    }
    if (issues) refuse(issues);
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
    const intact = values.every(
      (value, index) => same(value, found[index]) || same(value, instance[names[index] as string]),
    );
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

    let instance: Data | undefined;
    const issues: OpenIssue[] = [];
    try {
      check(values, held, outside);
      instance = held?.every((value, index) => same(value, values[index]))
        ? current
        : construct(Class, values, current);
    } catch (thrown) {
      collect(issues, thrown);
    }
    if (others && !outside) {
      // `of` takes a spread, with its derived fields. Only an instance tells which those are.
      const known = instance ? Object.keys(instance) : steps.firstKeys();
      const isAllowed = (key: string): boolean =>
        known.includes(key) || (key === "_tag" && (input as Data)[key] === name);
      for (const key of others) if (current || !isAllowed(key)) issues.push(...issue("unknown field", key));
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
