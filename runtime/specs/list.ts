import { issue, mismatch, refuse } from "../refusal.js";
import type { ListSpec, Spec } from "../types/specs.js";
import { toJson, write } from "../values/json.js";
import { isArray, isCollection } from "../values/kinds.js";
import { readItems } from "./items.js";
import { toConverter, toSpec } from "./spec.js";

/** A frozen array of at least `min` items. */
export function list<S extends Spec>(spec: S, { min = 0 }: { readonly min?: number | undefined } = {}): ListSpec<S> {
  const inner = toConverter(spec, "list");
  const { trusted, transforms, comparable } = inner;
  return toSpec({
    trusted,
    transforms,
    read(value, outside, held) {
      if (!isArray(value)) mismatch("array", value);
      const issues = value.length < min ? issue(`expected a length of at least ${min}, got ${value.length}`) : [];
      const items = readItems(inner, value, outside, isArray(held) ? held : undefined, issues);
      return issues.length ? refuse(issues) : Object.freeze(items);
    },
    // A `field` function may have made a set or a map of the list, and only an array can be read again.
    write: (value) =>
      isArray(value) || isCollection(value)
        ? Array.from(value as Iterable<unknown>, (item) => write(inner, item))
        : toJson(value),
    comparable: comparable && ((value) => (isArray(value) ? value.map(comparable) : value)),
  });
}
