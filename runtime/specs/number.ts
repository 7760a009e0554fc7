import { mismatch } from "../refusal.js";
import type { Outside } from "../types/internal.js";

export function readNumber(value: unknown, outside?: Outside): number {
  if (typeof value === "number") return value;
  const isWritten = outside && (value === "NaN" || value === "Infinity" || value === "-Infinity");
  return isWritten ? Number(value) : mismatch("number", value);
}
