// A schema or a `field` function takes a field's value as a whole. When `update` changes one part of that value, the
// other parts meet the step again. That is harmless for a check or a `trim`, and wrong for a conversion.

import { toResult } from "../refusal.js";
import type { Converter, Data } from "../types/internal.js";
import { equals, same } from "../values/equality.js";
import { isArray, isMap, isPlain, isRecord, isSet } from "../values/kinds.js";

type RecordLike = Data["constructor"] & { readonly fields: readonly string[] };

/** The parts of a collection, a record or a plain object, by their index or key. */
function partsOf(value: unknown): Map<unknown, unknown> | undefined {
  if (isArray(value) || isSet(value)) return new Map([...value].entries());
  if (isMap(value)) return new Map(value);
  if (isRecord(value)) return new Map((value.constructor as RecordLike).fields.map((name) => [name, value[name]]));
  return isPlain(value) ? new Map(Object.entries(value)) : undefined;
}

/** `value`, and all that it holds at any depth. */
function everythingIn(value: unknown): Set<unknown> {
  const found = new Set([value]);
  for (const next of found) partsOf(next)?.forEach((part) => found.add(part));
  return found;
}

/** Whether some part of `given` that `isOld` was stored as something else. */
function altersOldPart(given: unknown, stored: unknown, isOld: (part: unknown) => boolean): boolean {
  if (same(given, stored)) return false;
  const parts = partsOf(given);
  if (!parts) return !equals(given, stored) && isOld(given);
  const storedParts = partsOf(stored);
  return [...parts].some(([place, part]) => altersOldPart(part, storedParts?.get(place), isOld));
}

/** `held` as it was, but made anew wherever `given` is new, so that the same steps would run on it. */
function renewed(held: unknown, given: unknown): unknown {
  const parts = !same(held, given) && !isRecord(held) && partsOf(held);
  if (!parts) return held;
  const givenParts = partsOf(given);
  parts.forEach((part, place) => parts.set(place, renewed(part, givenParts?.get(place))));
  if (isArray(held)) return [...parts.values()];
  if (isSet(held)) return new Set(parts.values());
  return isMap(held) ? parts : Object.fromEntries(parts as Map<string, unknown>);
}

/** Whether a field that `held` one value, was `given` another and `stored` a third has had a step run twice. */
export function repeatsStep(converter: Converter, held: unknown, given: unknown, stored: unknown): boolean {
  let old: Set<unknown> | undefined;
  if (!altersOldPart(given, stored, (part) => (old ??= everythingIn(held)).has(part))) return false;
  // Sorting moves old parts too, but leaves the old value as it was.
  const again = toResult(() => converter.read(renewed(held, given), undefined, held));
  return !again.ok || !equals(again.value, held);
}
