import { misuse } from "../error.js";

/** For the prototypes of `Date`, `Map` and `Set`: the names of the methods that change an instance. */
const mutators = new Map<unknown, string[]>();

const refuseChange = (): never => misuse("record", "its Date, Map or Set cannot be changed; change a copy");

/** All the locked values share a getter, where each would have to store a method. */
const refusing: PropertyDescriptor = { get: () => refuseChange };

/**
 * Makes the mutators of a `Date`, `Map` or `Set` throw, which freezing does not. They are hidden by properties of the
 * value itself, as a subclass would not be deep-strict-equal to an ordinary value.
 */
export function lock<Value extends object>(value: Value): Value {
  const prototype: unknown = Object.getPrototypeOf(value);
  let names = mutators.get(prototype);
  if (!names) {
    names = Object.getOwnPropertyNames(prototype).filter((name) => /^(set|add|delete|clear|getOrInsert)/.test(name));
    mutators.set(prototype, names);
  }
  for (const name of names) Reflect.defineProperty(value, name, refusing);
  return Object.freeze(value);
}
