import { descend, inputLimit } from "./depth.js";
import { isArray, isPlain } from "./kinds.js";
import type { Data } from "./types/internal.js";

/** Snapshots cannot change, so they are shared rather than taken again. */
const snapshots = new WeakSet();

/** A frozen copy of the plain arrays and objects in `value`. Anything else is kept as it is. */
export function snapshot(value: unknown, copies?: Map<unknown, unknown>): unknown {
  if (!(isArray(value) || isPlain(value)) || snapshots.has(value)) return value;
  copies ??= new Map();
  return (
    copies.get(value) ??
    descend(() => {
      const copy = (isArray(value) ? [...value] : { ...value }) as Data;
      for (const key of Object.keys(copy)) copy[key] = snapshot(copy[key], copies);
      copies.set(value, copy);
      snapshots.add(copy);
      return Object.freeze(copy);
    }, inputLimit)
  );
}
