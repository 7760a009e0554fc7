import { copy } from "../copy.js";
import { RecordError } from "../error.js";
import type { Data, RecordConverter } from "../types/internal.js";
import type { Change, PathInto, Updated } from "../types/update.js";
import { equals } from "../values/equality.js";
import { isArray, isKey, isMap, isObject, isPlain, isRecord, kindOf } from "../values/kinds.js";
import { lock } from "../values/lock.js";
import { repeatsStep } from "./repeats.js";

/** Replaces the value at `path` with what `change` makes of it, copying each record on the way through its factory. */
export function update<Value, const Path extends readonly unknown[]>(
  value: Value,
  path: PathInto<Value, Path>,
  change: Change<Value, Path>,
): Updated<Value, Value>;
/** The same for `this` or a type parameter, whose paths are those of its constraint. */
export function update<Value, Shape, const Path extends readonly unknown[]>(
  value: Value | Readonly<Shape>,
  path: PathInto<Shape, Path> & NoInfer<{ readonly 0: keyof Value }>,
  change: Change<Shape, Path>,
): Updated<Value, Shape>;
export function update(root: unknown, path: readonly unknown[], change: (current: unknown) => unknown): unknown {
  function fail(depth: number, message: string): never {
    const subject = isRecord(root) ? (root._tag as string) : "value";
    throw new RecordError(subject, [{ path: path.slice(0, depth + 1).filter(isKey), message }]);
  }

  function visitMap(map: ReadonlyMap<unknown, unknown>, depth: number): unknown {
    const step = path[depth];
    // A key such as a record or a date is found by its value.
    const key = (isObject(step) && !map.has(step) && [...map.keys()].find((known) => equals(known, step))) || step;
    const current = map.get(key);
    const next = visit(current, depth + 1);
    return Object.is(next, current) ? map : lock(new Map(map).set(key, next));
  }

  function copyRecord(record: Data, key: string, next: unknown, depth: number): unknown {
    const copied = copy(record, { [key]: next });
    const { fields } = (record.constructor as unknown as { "~spec": RecordConverter })["~spec"];
    const converter = fields.find(({ name }) => name === key)?.converter;
    if (converter && repeatsStep(converter, record[key], next, copied[key])) {
      fail(depth, "its spec would transform the unchanged parts again; give the whole field to copy");
    }
    return copied;
  }

  function visit(value: unknown, depth: number): unknown {
    if (depth === path.length) return change(value);
    if (isMap(value) && isPlain(Object.getPrototypeOf(value))) return visitMap(value, depth);

    // Only a plain object can gain a key, and what it inherits is not its data.
    const key = path[depth];
    const plain: boolean = isPlain(value);
    if (!isObject(value) || !isKey(key) || !(plain || key in value)) fail(depth, `not found in ${kindOf(value)}`);
    const current = plain && !Object.hasOwn(value, key) ? undefined : value[key];

    const next = visit(current, depth + 1);
    if (Object.is(next, current)) return value;
    if (isArray(value)) return Object.freeze(Object.assign([...value], { [key]: next }));
    if (isRecord(value)) return copyRecord(value, String(key), next, depth);

    const copied: unknown = copy(value as Data, { [key]: next });
    if (plain || depth === 0 || copied instanceof (value as Data).constructor) return copied;
    // What a nested `[rebuild]` returns in place of an instance must not be stored as one.
    fail(depth, `[rebuild] returned ${kindOf(copied)}`);
  }

  return visit(root, 0);
}
