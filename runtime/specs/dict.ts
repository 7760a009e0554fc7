import { mismatch, refuse } from "../refusal.js";
import type { OpenIssue } from "../types/internal.js";
import type { DictSpec, Spec } from "../types/specs.js";
import { toJson, write, writeEntries } from "../values/json.js";
import { isMap, isPlain } from "../values/kinds.js";
import { heldByKey, readItems } from "./items.js";
import { toConverter, toSpec } from "./spec.js";

/** A frozen object with any string keys. */
export function dict<S extends Spec>(spec: S): DictSpec<S> {
  const inner = toConverter(spec, "dict");
  const { trusted, transforms, comparable } = inner;
  return toSpec({
    trusted,
    transforms,
    read(value, outside, held) {
      if (!isPlain(value)) mismatch("a plain object", value);
      const keys = Object.keys(value);
      const old = isPlain(held) ? heldByKey(keys, Object.entries(held)) : undefined;
      const issues: OpenIssue[] = [];
      const items = readItems(inner, Object.values(value), outside, old, issues, (index) => [keys[index] as string]);
      if (issues.length) refuse(issues);
      return Object.freeze(Object.fromEntries(keys.map((key, index) => [key, items[index]])));
    },
    write(value) {
      // A `field` function may have made a map of the object.
      const entries = isPlain(value) ? Object.entries(value) : isMap(value) && value;
      return entries ? writeEntries(entries, (item) => write(inner, item)) : toJson(value);
    },
    comparable:
      comparable &&
      ((value) =>
        isPlain(value) ? new Map(Object.entries(value).map(([key, item]) => [key, comparable(item)])) : value),
  });
}
