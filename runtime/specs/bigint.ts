import { mismatch } from "../refusal.js";
import type { Outside } from "../types/internal.js";

export function readBigInt(value: unknown, outside?: Outside): bigint {
  if (typeof value === "bigint") return value;
  if (!outside) mismatch("bigint", value);
  // `BigInt` would also read "" and "0x1f", and a number past 2 ** 53 has already lost digits.
  const isExact = typeof value === "string" ? /^-?\d+$/.test(value) : Number.isSafeInteger(value);
  return isExact ? BigInt(value as string | number) : mismatch("a string of digits or a safe integer", value);
}
