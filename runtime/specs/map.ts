import { issue, mismatch, refuse } from "../refusal.js";
import type { OpenIssue, Outside } from "../types/internal.js";
import type { MapSpec, Spec } from "../types/specs.js";
import { comparableOf } from "../values/equality.js";
import { toJson, write, writeEntries } from "../values/json.js";
import { isArray, isKey, isMap, isPlain } from "../values/kinds.js";
import { lock } from "../values/lock.js";
import { duplicateTest } from "./duplicates.js";
import { heldByKey, readItems, refused } from "./items.js";
import { toConverter, toSpec } from "./spec.js";

/** The entries of a map, or in outside data those of either JSON form. */
function entriesOf(value: unknown, outside: Outside): (readonly unknown[])[] {
  if (isMap(value)) return [...value];
  if (!outside) mismatch("map", value);
  if (isPlain(value)) return Object.entries(value);
  if (!isArray(value)) mismatch("an object or an array of pairs", value);
  const issues = [...value].flatMap((pair, index) =>
    isArray(pair) && pair.length === 2 ? [] : issue("expected a pair of a key and a value", index),
  );
  return issues.length ? refuse(issues) : (value as unknown[][]);
}

/** A map that cannot be changed. In JSON it is an object where `key` is `String`, and otherwise an array of pairs. */
export function map<Key extends Spec, Value extends Spec>(key: Key, value: Value): MapSpec<Key, Value> {
  const forKeys = toConverter(key, "map");
  const forValues = toConverter(value, "map");

  function read(input: unknown, outside?: Outside, held?: unknown): ReadonlyMap<unknown, unknown> {
    const entries = entriesOf(input, outside);
    const given = entries.map((entry) => entry[0]);
    /** By its key where the input has keys that a path can hold, and otherwise by its place in the pairs. */
    const pathOf = (index: number, side: number): PropertyKey[] =>
      !isArray(input) && isKey(given[index]) ? [given[index]] : [index, side];

    const issues: OpenIssue[] = [];
    const old = isMap(held) ? held : undefined;
    const keys = readItems(forKeys, given, outside, old && [...old.keys()], issues, (index) => pathOf(index, 0));
    const values = readItems(
      forValues,
      entries.map((entry) => entry[1]),
      outside,
      old && heldByKey(given, old),
      issues,
      (index) => pathOf(index, 1),
    );
    const isDuplicate = duplicateTest(forKeys);
    keys.forEach((key, index) => {
      if (key !== refused && isDuplicate(key)) issues.push(...issue("duplicate key", ...pathOf(index, 0)));
    });
    return issues.length ? refuse(issues) : lock(new Map(keys.map((key, index) => [key, values[index]])));
  }

  return toSpec({
    trusted: forKeys.trusted ?? forValues.trusted,
    transforms: forKeys.transforms ?? forValues.transforms,
    read,
    write(held) {
      if (!isMap(held)) return toJson(held);
      if (key === String) return writeEntries(held, (item) => write(forValues, item));
      return Array.from(held, (entry) => [write(forKeys, entry[0]), write(forValues, entry[1])]);
    },
    comparable:
      (forKeys.comparable ?? forValues.comparable) &&
      ((held) =>
        isMap(held)
          ? new Map(Array.from(held, (entry) => [comparableOf(forKeys, entry[0]), comparableOf(forValues, entry[1])]))
          : held),
  });
}
