import { copy, type rebuild } from "./copy.js";
import { RecordError } from "./error.js";
import { isArray, isObject, isPlain, isRecord, kindOf } from "./kinds.js";
import type { InputAt, ValidPath, ValueAt } from "./types/update.js";

/** Replaces the value at `path` with what `change` makes of it. Each record on the way is copied through its factory. */
export function update<Value, const Path extends readonly PropertyKey[]>(
  value: Value,
  path: (Path & (Path extends ValidPath<Value, Path> ? unknown : never)) | NoInfer<ValidPath<Value, Path>>,
  change: (current: ValueAt<Value, Path>) => NoInfer<InputAt<Value, Path>>,
): Value extends { [rebuild](fields: never): infer Result } ? Result : Value;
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
