import type { Data } from "../types/internal.js";

/** Only records have this key, whichever copy of this package made them. It holds their `kindOf`. */
export const recordKind = Symbol.for("case-record.kind");

/** Names the kind of a value without giving the value away: `string`, `array`, `date`, `object`, `record Money`. */
export function kindOf(value: unknown): string {
  return (
    ((value as Data | undefined)?.[recordKind] as string | undefined) ??
    Object.prototype.toString.call(value).slice(8, -1).toLowerCase()
  );
}

export function isObject(value: unknown): value is Data {
  return typeof value === "object" && value !== null;
}

export function isRecord(value: unknown): value is Data {
  return isObject(value) && recordKind in value;
}

/** Whether `value` is an object literal or has no prototype. One from another realm counts. */
export function isPlain(value: unknown): value is Data {
  return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
}

/** A shortcut for the commonest specs. Comparing `typeof` with a variable would take several times as long. */
export function hasType(value: unknown, type: string | undefined): boolean {
  return typeof value === "string" ? type === "string" : typeof value === "number" && type === "number";
}

export const isArray: (value: unknown) => value is unknown[] = Array.isArray;

/** For reading, a typed array serves as an array. */
export function isTypedArray(value: unknown): value is readonly unknown[] {
  return ArrayBuffer.isView(value) && "length" in value;
}

export function hasMethod<Key extends string>(
  value: unknown,
  key: Key,
): value is Record<Key, (...args: unknown[]) => unknown> {
  return typeof (value as Data | undefined)?.[key] === "function";
}

/** Whether `value` is a `Map` or a `Set`, of any realm or subclass. */
export function isCollection(value: unknown): value is ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> {
  return isMap(value) || isSet(value);
}

export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return kindOf(value) === "map";
}

export function isSet(value: unknown): value is ReadonlySet<unknown> {
  return kindOf(value) === "set";
}

/** Whether `value` can stand in an issue's path. */
export function isKey(value: unknown): value is PropertyKey {
  return typeof value === "string" || typeof value === "number" || typeof value === "symbol";
}
