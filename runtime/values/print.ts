import { descend } from "./depth.js";
import { isArray, isCollection, isPlain, kindOf } from "./kinds.js";
import type { Data } from "../types/internal.js";

export function printFields(value: Data, names: readonly string[]): string {
  return names.map((name) => `${name}: ${print(value[name])}`).join(", ");
}

export function print(value: unknown): string {
  return descend(() => {
    const kind = kindOf(value);
    if (isArray(value)) return `[${value.map(print).join(", ")}]`;
    if (isPlain(value)) return `{${printFields(value, Object.keys(value))}}`;
    if (isCollection(value)) return kind + print([...(value as Iterable<unknown>)]);
    return kind === "string" ? JSON.stringify(value) : String(kind === "date" ? (value as Date).toJSON() : value);
  });
}
