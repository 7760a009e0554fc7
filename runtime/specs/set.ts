import { mismatch, refuse } from "../refusal.js";
import type { OpenIssue } from "../types/internal.js";
import type { SetSpec, Spec } from "../types/specs.js";
import { toJson, write } from "../values/json.js";
import { isArray, isSet } from "../values/kinds.js";
import { lock } from "../values/lock.js";
import { duplicateTest } from "./duplicates.js";
import { readItems } from "./items.js";
import { toConverter, toSpec } from "./spec.js";

/** A set that cannot be changed, and has no two equal items. In JSON it is an array. */
export function set<S extends Spec>(spec: S): SetSpec<S> {
  const inner = toConverter(spec, "set");
  const { trusted, transforms, comparable } = inner;
  return toSpec({
    trusted,
    transforms,
    read(value, outside, held) {
      if (!isSet(value) && !(outside && isArray(value))) mismatch(outside ? "array" : "set", value);
      const issues: OpenIssue[] = [];
      const items = readItems(inner, [...value], outside, isSet(held) ? [...held] : undefined, issues);
      if (issues.length) refuse(issues);
      const isDuplicate = duplicateTest(inner);
      return lock(new Set(items.filter((item) => !isDuplicate(item))));
    },
    write: (value) => (isSet(value) || isArray(value) ? [...value].map((item) => write(inner, item)) : toJson(value)),
    comparable: comparable && ((value) => (isSet(value) ? new Set(Array.from(value, comparable)) : value)),
  });
}
