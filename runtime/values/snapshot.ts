import type { Data } from "../types/internal.js";
import { descend, inputLimit } from "./depth.js";
import { isArray, isMap, isObject, isPlain, isSet, kindOf } from "./kinds.js";
import { lock } from "./lock.js";

/** What becomes of a `Date`, `Map` or `Set`: it is kept as it is, or copied and locked, or copied and left open. */
type Policy = "keep" | "lock" | "open";

/** A snapshot that has nothing open cannot change, so it is shared rather than taken again. */
const snapshots = new WeakMap<object, Policy>();

/** A copy of a plain array or object, or of a `Date`, `Map` or `Set` that is of no subclass. Otherwise nothing. */
function copyOf(value: Data, policy: Policy, inner: (part: unknown) => unknown): object | undefined {
  if (isArray(value) || isPlain(value)) {
    const copy = (isArray(value) ? [...value] : { ...value }) as Data;
    for (const key of Object.keys(copy)) copy[key] = inner(copy[key]);
    return Object.freeze(copy);
  }
  if (policy === "keep" || !isPlain(Object.getPrototypeOf(value))) return undefined;
  let copy: object | undefined;
  if (isMap(value)) copy = new Map(Array.from(value, ([key, item]) => [inner(key), inner(item)]));
  else if (isSet(value)) copy = new Set(Array.from(value, inner));
  else if (kindOf(value) === "date") copy = new Date(+value);
  return copy && policy === "lock" ? lock(copy) : copy;
}

/** A frozen copy of the plain data in `value`, at every depth. An instance of any other class is kept as it is. */
export function snapshot(value: unknown, policy: Policy): unknown {
  const copies = new Map<object, object>();

  function visit(part: unknown): unknown {
    if (!isObject(part) || snapshots.get(part) === policy) return part;
    const copy = copies.get(part) ?? descend(() => copyOf(part, policy, visit), inputLimit);
    if (!copy) return part;
    copies.set(part, copy);
    if (policy !== "open") snapshots.set(copy, policy);
    return copy;
  }
  return visit(value);
}

/** The snapshot that a field stores. */
export function stored(value: unknown, trusted?: boolean): unknown {
  return isObject(value) ? snapshot(value, trusted ? "keep" : "lock") : value;
}
