import type { Data } from "./types/internal.js";

/** The name of a record, which only records carry, whichever copy of this package made them. */
export const recordName = Symbol.for("case-record.name");

/** Names the kind of a value without giving the value away: `string`, `array`, `date`, `object`, `Money`. */
export function kindOf(value: unknown): string {
  const name = (value as Data | undefined)?.[recordName] as string | undefined;
  return name ?? Object.prototype.toString.call(value).slice(8, -1).toLowerCase();
}

export function isObject(value: unknown): value is Data {
  return typeof value === "object" && value !== null;
}

export function isRecord(value: unknown): value is Data {
  return isObject(value) && recordName in value;
}

/** Whether `value` is an object literal or has no prototype. One from another realm counts. */
export function isPlain(value: unknown): value is Data {
  return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
}

export const isArray: (value: unknown) => value is unknown[] = Array.isArray;
