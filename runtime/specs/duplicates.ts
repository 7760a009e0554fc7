import type { Converter } from "../types/internal.js";
import { comparableOf, equals, hash } from "../values/equality.js";
import { write } from "../values/json.js";
import { isObject } from "../values/kinds.js";

/** Makes a test for whether an equal value came before. A `Set` or `Map` alone would go by identity. */
export function duplicateTest(converter: Converter): (value: unknown) => boolean {
  const primitives = new Set<unknown>();
  const buckets = new Map<number, unknown[]>();
  return (value) => {
    if (!isObject(value)) return primitives.size === primitives.add(value).size;
    const compared = comparableOf(converter, value);
    // Values with `equals` but no `hashCode` all hash to 0, and would each be compared with every other.
    const code = hash(compared) || hash(write(converter, value));
    const bucket = buckets.get(code) ?? [];
    if (bucket.some((other) => equals(other, compared))) return true;
    buckets.set(code, [...bucket, compared]);
    return false;
  };
}
