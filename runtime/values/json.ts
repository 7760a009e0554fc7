import type { Converter, Data } from "../types/internal.js";
import { descend } from "./depth.js";
import { hasMethod, isArray, isCollection, isMap, isObject, isPlain } from "./kinds.js";

/** Writes entries as an object. JSON would drop the key of an `undefined`, so that becomes `null`, as in an array. */
export function writeEntries(entries: Iterable<readonly [unknown, unknown]>, write: (item: unknown) => unknown): Data {
  return Object.fromEntries(Array.from(entries, ([key, item]) => [key as string, write(item) ?? null]));
}

/** The JSON form of a value, going by the value alone. */
export function toJson(value: unknown): unknown {
  if (typeof value === "bigint" || (typeof value === "number" && !isFinite(value))) return String(value);
  if (!isObject(value)) return value;
  if (hasMethod(value, "toJSON")) return value.toJSON();
  return descend(() => {
    if (isMap(value) && [...value.keys()].every((key) => typeof key === "string")) return writeEntries(value, toJson);
    if (isArray(value) || isCollection(value)) return Array.from(value as Iterable<unknown>, toJson);
    return isPlain(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toJson(item)])) : value;
  });
}

/** The JSON form of a value that `converter` stored. */
export function write(converter: Converter, value: unknown): unknown {
  return value === undefined ? value : (converter.write ?? toJson)(value);
}
