// How fields are held where no code is generated. In code that serves every record, each use of a field's name is a
// search, so the factory works on a list of values and names each field only once, to put it on the instance.

import type { Data, Field, Parent, Storage } from "../types/internal.js";
import { equalUnder } from "../values/equality.js";
import type { Steps } from "./steps.js";

/** Shows a list of values as a plain object with these names, at a cost that does not grow with their number. */
export function viewOf(names: readonly string[]): (values: readonly unknown[]) => Data {
  const shape: Data = Object.fromEntries(names.map((name) => [name, name]));
  return (values) =>
    new Proxy(shape, {
      get(_, key) {
        const index = names.indexOf(key as string);
        return index < 0 ? shape[key] : values[index];
      },
    });
}

/** A class that extends this one adds its private fields to the object that it is given. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- only a class can hand `this` on
export class Target {
  constructor(target: object) {
    return target;
  }
}

/** Marks an instance as made by a factory. One private name for every record is found faster than one for each. */
class Mark extends Target {
  readonly #values: readonly unknown[];

  constructor(instance: Data, values: readonly unknown[]) {
    super(instance);
    this.#values = values;
  }

  static readonly valuesOf = (value: object): readonly unknown[] | undefined => {
    try {
      return (value as Mark).#values;
    } catch {
      return undefined;
    }
  };
}

export function createStorage(Members: Parent, definition: readonly Field[], { admit }: Steps): Storage {
  const { valuesOf } = Mark;
  const names = definition.map((field) => field.name);
  class Root extends Members {
    constructor() {
      const values = admit();
      super();
      new Mark(this, values);
      for (let index = 0; index < values.length; index++) this[names[index] as string] = values[index];
    }

    equals(other: Data | undefined): boolean {
      if (other?.constructor !== this.constructor) return false;
      const ours = valuesOf(this);
      const theirs = valuesOf(other);
      for (let index = 0; index < definition.length; index++) {
        if (ours && theirs && Object.is(ours[index], theirs[index])) continue;
        const { name, converter } = definition[index] as Field;
        if (!equalUnder(converter, this[name], other[name])) return false;
      }
      return true;
    }
  }
  return { Root, valuesOf, made: (value) => !!valuesOf(value) };
}
