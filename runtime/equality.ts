import { descend } from "./depth.js";
import { hasMethod, isArray, isObject, isPlain, kindOf } from "./kinds.js";
import type { Data } from "./types/internal.js";

/** What a built-in value is compared by, or nothing for an object that only equals itself. */
function contents(value: Data): unknown[] | undefined {
  const kind = kindOf(value);
  if (isArray(value) || kind === "map" || kind === "set") return [...(value as unknown as Iterable<unknown>)];
  if (kind === "date") return [+value];
  return isPlain(value) ? Object.entries(value) : undefined;
}

/** Pairs the items off through their hashes, which keeps large sets linear. */
function equalInAnyOrder(left: unknown[], right: unknown[]): boolean {
  const buckets: Record<number, unknown[] | undefined> = {};
  for (const item of right) (buckets[hash(item)] ??= []).push(item);
  return left.every((item) =>
    buckets[hash(item)]?.some((other, index, bucket) => equals(item, other) && bucket.splice(index, 1)),
  );
}

/** Identity, except that `NaN` is `NaN`. */
export const same = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);

/** Compares by value: deep through records, arrays, plain objects, dates, maps, sets and a value's own `equals`. */
export function equals(a: unknown, b: unknown): boolean {
  if (same(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  return descend(() => {
    if (hasMethod(a, "equals")) return hasMethod(b, "equals") && !!a.equals(b);
    const left = contents(a);
    const right = contents(b);
    if (!left || left.length !== right?.length || kindOf(a) !== kindOf(b)) return false;
    if (isArray(a)) return left.every((item, index) => equals(item, right[index]));
    if (isPlain(a)) return Object.keys(a).every((key) => Object.hasOwn(b, key) && equals(a[key], b[key]));
    return equalInAnyOrder(left, right);
  });
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function mix(code: number, part: number): number {
  code = Math.imul(code ^ part, 16777619);
  return code ^ (code >>> 15);
}

/** A 32-bit integer that equal values share. It may differ between runs and releases. */
export function hash(value: unknown): number {
  let code = 1;
  if (!isObject(value)) {
    // `String` prints -0 as "0", so it hashes as 0 does.
    const text = String(value);
    for (let index = 0; index < text.length; index++) code = mix(code, text.charCodeAt(index));
    return code;
  }
  return descend(() => {
    // With `equals` but no `hashCode`, any two might be equal, so all hash to 0.
    if (hasMethod(value, "equals")) return ((value as { hashCode?: () => number }).hashCode?.() as number) | 0;
    const items = contents(value);
    if (!items) {
      code = identities.get(value) ?? ++lastIdentity;
      identities.set(value, code);
      return code;
    }
    // A sum ignores order, as `equals` does for all but arrays.
    for (const item of items) code = isArray(value) ? mix(code, hash(item)) : (code + hash(item)) | 0;
    return code;
  });
}
