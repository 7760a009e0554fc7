import { copy, type rebuild } from "./copy.js";
import { RecordError } from "./error.js";
import { isArray, isObject, isPlain, isRecord, kindOf } from "./kinds.js";
import type { Change, PathInto } from "./types/update.js";

/** What `copy` makes of a `Value`, judged by its `Shape`. */
type Updated<Value, Shape> = Shape extends { [rebuild](fields: never): infer Result } ? Result : Value;

/** Replaces the value at `path` with what `change` makes of it, copying each record on the way through its factory. */
export function update<Value, const Path extends readonly PropertyKey[]>(
  value: Value,
  path: PathInto<Value, Path>,
  change: Change<Value, Path>,
): Updated<Value, Value>;
/** The same for `this` or a type parameter, whose paths are those of its constraint. */
export function update<Value, Shape, const Path extends readonly PropertyKey[]>(
  value: (Value | Readonly<Shape>) & NoInfer<Record<Path[0], unknown>>,
  path: PathInto<Shape, Path>,
  change: Change<Shape, Path>,
): Updated<Value, Shape>;
export function update(root: unknown, path: readonly PropertyKey[], change: (current: unknown) => unknown): unknown {
  function visit(value: unknown, depth: number): unknown {
    const key = path[depth];
    if (key === undefined) return change(value);

    function fail(message: string): never {
      throw new RecordError(isRecord(root) ? (root._tag as string) : "value", [
        { path: path.slice(0, depth + 1), message },
      ]);
    }
    if (!isObject(value) || !(isPlain(value) || key in value)) fail(`not found in ${kindOf(value)}`);
    const current = isPlain(value) && !Object.hasOwn(value, key) ? undefined : value[key];
    const next = visit(current, depth + 1);
    if (Object.is(next, current)) return value;
    if (isArray(value)) return Object.freeze(Object.assign([...value], { [key]: next }));
    const copied: unknown = copy(value, { [key]: next });
    // What a nested `[rebuild]` returns in place of an instance must not be stored as one.
    if (depth && !(copied instanceof value.constructor) && !isPlain(value))
      fail(`[rebuild] returned ${kindOf(copied)}`);
    return copied;
  }
  return visit(root, 0);
}
