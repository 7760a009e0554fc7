// The way from an input to an instance, by loops over the fields. It takes any input. Where code can be generated, it
// only gets the rare kinds.

import { collect, issue, mismatch, refuse } from "../refusal.js";
import type { Build, Data, Factory, Field, OpenIssue, Parent, Read } from "../types/internal.js";
import type { RecordOptions } from "../types/record.js";
import { equals, same } from "../values/equality.js";
import { kindOf } from "../values/kinds.js";
import { generateFactory } from "./generated.js";
import { createSteps } from "./steps.js";
import { createStorage } from "./storage.js";

function refuseWith(issues: OpenIssue[], unknownKeys: readonly string[]): never {
  refuse([...issues, ...unknownKeys.flatMap((key) => issue("unknown field", key))]);
}

/** What every object inherits, such as `__proto__`, is not input. */
const has = (input: Data, key: string): boolean => key in input && (!(key in {}) || Object.hasOwn(input, key));

/** Makes the class that holds the fields, on top of `Members`, and the only functions that can construct it. */
export function createFactory(
  Members: Parent,
  name: string,
  definition: readonly Field[],
  options: RecordOptions<Data, unknown>,
): Factory {
  const names = definition.map((field) => field.name);
  const keys = definition.map((field) => field.key);
  const blank = names.map((): unknown => undefined);
  const steps = createSteps(name, definition, options);
  const { normalize, approve, finish } = steps;
  const storage = createStorage(Members, names, steps);

  /** Puts what `input` has under the `wanted` keys into `values`, and returns its other keys, if it has any. */
  function gather(input: Data, wanted: readonly string[], values: unknown[], isChange: boolean): string[] | undefined {
    let others: string[] | undefined;
    let found = 0;
    // The engine needs no search for the value of the loop's own key, and most inputs have the fields' order.
    for (const key in input) {
      const index = found < wanted.length && key === wanted[found] ? found : wanted.indexOf(key);
      if (index >= 0) {
        values[index] = input[key];
        found++;
      } else if (isChange || key !== "_tag" || input[key] !== name) (others ??= []).push(key);
    }
    // The rest may be behind getters.
    if (found < wanted.length && !(isChange && input.constructor === Object)) {
      wanted.forEach((key, index) => {
        if (has(input, key)) values[index] = input[key];
      });
    }
    return others;
  }

  const build: Build = (Class, input, outside, current, only) => {
    let held = current && storage.valuesOf(current);
    if (current && !held) {
      if (!factory.made(current)) {
        const checked = build(Class, current);
        if (!equals(checked, current)) refuse(issue("not made by the factory"));
        current = checked;
      }
      held = names.map((key) => (current as Data)[key]);
    }
    if (only === undefined && (input as Data | undefined)?.constructor !== Object) {
      if (!current && input instanceof Class) {
        if (factory.made(input)) return input;
        // It only has the prototype. It is input like any other, but in the form that an instance has.
        outside &&= "stored";
      } else if (kindOf(input) !== "object") mismatch("object", input);
    }

    const wanted = outside === "written" ? keys : names;
    let values = (held ?? blank).slice();
    let others: string[] | undefined;
    if (only === undefined) others = gather(input as Data, wanted, values, !!current);
    else values[only] = input;
    if (outside) others = undefined;

    let issues: OpenIssue[] | undefined;
    let isChanged = !held;
    for (let index = only ?? 0; index <= (only ?? values.length - 1); index++) {
      const value = values[index];
      if (held && same(value, held[index])) continue;
      try {
        if (typeof value !== types[index]) values[index] = (reads[index] as Read)(value, outside, held?.[index]);
        isChanged ||= !same(values[index], held?.[index]);
      } catch (thrown) {
        issues = collect(issues, thrown, wanted[index] as string);
      }
    }

    if (current && others) refuseWith(issues ?? [], others);
    if (issues) refuseWith(issues, others && !names.every((key) => has(input as Data, key)) ? others : []);
    if (!isChanged) return current as Data;

    const fields = toFields(values);
    if (normalize) {
      if (normalize(fields, current)) return current as Data;
      values = names.map((key) => fields[key]);
    }
    approve(fields, values);
    const instance = new Class(fields);
    const unknown = others?.filter((key) => !Object.hasOwn(instance, key));
    if (unknown?.length) refuseWith([], unknown);
    return finish(instance, holds(instance, values));
  };

  const types = definition.map((field) => field.converter.type ?? "");
  const reads = definition.map((field) => field.converter.read);
  const hasProto = names.includes("__proto__");
  function toFields(values: readonly unknown[]): Data {
    const fields: Data = hasProto ? { ["__proto__"]: undefined } : {};
    for (let index = 0; index < values.length; index++) fields[names[index] as string] = values[index];
    return fields;
  }

  function holds(instance: Data, values: readonly unknown[]): boolean {
    const found = Object.values(instance);
    for (let index = 0; index < values.length; index++) if (!Object.is(found[index], values[index])) return false;
    return true;
  }

  const looping = { ...storage, create: build, parse: build, change: build, changeOne: build };
  const factory: Factory = { ...looping, ...generateFactory(Members, definition, { ...steps, build }) };
  return factory;
}
