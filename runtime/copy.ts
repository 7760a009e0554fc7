import { isObject, isPlain, isRecord } from "./values/kinds.js";
import type { Copyable } from "./types/copy.js";
import type { Data } from "./types/internal.js";

/** The key of the method by which a class tells `copy` how to make an instance from fields. */
export const rebuild: unique symbol = Symbol.for("case-record.rebuild");

/** Stops short of `Object.prototype`, whose `__proto__` getter is no field. */
function inheritedGetters(value: object): PropertyKey[] {
  const parent = Object.getPrototypeOf(value) as object | null;
  if (!parent || !Object.getPrototypeOf(parent)) return [];
  const isGetter = (key: PropertyKey): boolean => "get" in (Object.getOwnPropertyDescriptor(parent, key) as object);
  return [...Reflect.ownKeys(parent).filter(isGetter), ...inheritedGetters(parent)];
}

/** The own properties and the getters of `value`, under `changes`. A getter runs only if it is asked for. */
function fieldsOf(value: Data, changes: Data): Data {
  const fields = { ...value, ...changes };
  for (const key of [...Reflect.ownKeys(value), ...inheritedGetters(value)]) {
    if (!Object.hasOwn(fields, key)) Object.defineProperty(fields, key, { get: () => value[key], enumerable: true });
  }
  return fields;
}

/** Calls `value[rebuild]` with the current fields and these changes, and returns what it returns. */
export function copy<Current, Result>(
  value: { [rebuild](fields: Current): Result },
  changes: NoInfer<Partial<Current>>,
): Result;
/** Copies a record through its factory. */
export function copy<Value, Accepted>(value: Value & Copyable<Accepted>, changes: NoInfer<Accepted>): Value;
/** A frozen copy of a plain object, or the copy of a record that is known by its base. */
export function copy<Value extends object & { [rebuild]?: never; tryCopy?: never }, Key extends keyof Value>(
  value: Value,
  changes: Pick<Value, Key> | Partial<NoInfer<Value>>,
): Value;
export function copy(value: unknown, changes: unknown): unknown {
  if (isRecord(value)) return (value.copy as (changes: unknown) => unknown)(changes);
  if (!isObject(changes)) throw new TypeError("copy: the changes must be an object");
  if (isObject(value) && value[rebuild]) return (value[rebuild] as (fields: Data) => unknown)(fieldsOf(value, changes));
  if (isPlain(value)) return Object.freeze({ ...value, ...changes });
  const kind = isObject(value) ? value.constructor.name : String(value === null ? value : typeof value);
  throw new TypeError(`copy: cannot copy ${kind}; give the class a [rebuild](fields) method that calls its factory`);
}
