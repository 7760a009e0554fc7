import { mismatch } from "../refusal.js";
import type { Converter } from "../types/internal.js";

/** `String` and `Boolean`, which JSON holds as they are. */
export function primitive(type: "string" | "boolean"): Converter {
  return { type, read: (value) => (typeof value === type ? value : mismatch(type, value)) };
}
