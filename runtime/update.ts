import { copy } from "./copy.js";
import { RecordError } from "./error.js";
import { isArray, isObject, isPlain, isRecord, kindOf } from "./kinds.js";
import type { Change, PathInto, Updated } from "./types/update.js";

/** Replaces the value at `path` with what `change` makes of it, copying each record on the way through its factory. */
export function update<Value, const Path extends readonly PropertyKey[]>(
  value: Value,
  path: PathInto<Value, Path>,
  change: Change<Value, Path>,
): Updated<Value, Value>;
/** The same for `this` or a type parameter, whose paths are those of its constraint. */
export function update<Value, Shape, const Path extends readonly PropertyKey[]>(
  value: Value | Readonly<Shape>,
  path: PathInto<Shape, Path> & NoInfer<{ readonly 0: keyof Value }>,
  change: Change<Shape, Path>,
): Updated<Value, Shape>;
export function update(root: unknown, path: readonly PropertyKey[], change: (current: unknown) => unknown): unknown {
  function fail(depth: number, message: string): never {
    const subject = isRecord(root) ? (root._tag as string) : "value";
    throw new RecordError(subject, [{ path: path.slice(0, depth + 1), message }]);
  }

  function visit(value: unknown, depth: number): unknown {
    const key = path[depth];
    if (key === undefined) return change(value);

    // Only a plain object can gain a key, and what it inherits is not its data.
    const plain: boolean = isPlain(value);
    if (!isObject(value) || !(plain || key in value)) fail(depth, `not found in ${kindOf(value)}`);
    const current = plain && !Object.hasOwn(value, key) ? undefined : value[key];

    const next = visit(current, depth + 1);
    if (Object.is(next, current)) return value;
    if (isArray(value)) return Object.freeze(Object.assign([...value], { [key]: next }));

    const copied: unknown = copy(value, { [key]: next });
    if (plain || depth === 0 || copied instanceof value.constructor) return copied;
    // What a nested `[rebuild]` returns in place of an instance must not be stored as one.
    fail(depth, `[rebuild] returned ${kindOf(copied)}`);
  }

  return visit(root, 0);
}
