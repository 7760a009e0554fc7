import { descend } from "./depth.js";
import { hasMethod, isArray, isCollection, isObject, isPlain, isTypedArray, kindOf } from "./kinds.js";
import type { Converter, Data } from "../types/internal.js";

/** What a built-in value is compared by. Nothing for an object that only equals itself. */
function contentsOf(value: Data): readonly unknown[] | undefined {
  const kind = kindOf(value);
  if (isArray(value) || isTypedArray(value)) return value;
  if (isPlain(value)) return Object.entries(value);
  if (isCollection(value)) return [...(value as Iterable<unknown>)];
  if (kind === "arraybuffer") return [new Uint8Array(value)];
  return kind === "date" ? [+value] : undefined;
}

/** Whether `value` is or holds an object that only equals itself. */
export function isOpaque(value: unknown): boolean {
  return isObject(value) && !hasOwnEquality(value) && descend(() => contentsOf(value)?.some(isOpaque) ?? true);
}

/** Pairs the items off through their hashes, which keeps large sets linear. */
function equalInAnyOrder(left: readonly unknown[], right: readonly unknown[]): boolean {
  const buckets: Record<number, unknown[] | undefined> = {};
  for (const item of right) (buckets[hash(item)] ??= []).push(item);
  return left.every((item) =>
    buckets[hash(item)]?.some((other, index, bucket) => equals(item, other) && bucket.splice(index, 1)),
  );
}

/** Identity, except that `NaN` is `NaN`. */
export const same = (a: unknown, b: unknown): boolean => Object.is(a, b) || a === b;

/** A `Buffer` has an `equals` too, but is compared like any other byte array. */
const hasOwnEquality = (value: Data): value is Data & Record<"equals", (other: unknown) => unknown> =>
  hasMethod(value, "equals") && !isTypedArray(value);

/** Compares by value: deep through records, arrays, plain objects, dates, maps, sets and a value's own `equals`. */
export function equals(a: unknown, b: unknown): boolean {
  if (same(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  return descend(() => {
    // Asked about another class, the method might convert its argument, or throw.
    if (hasOwnEquality(a)) return a.constructor === b.constructor && hasOwnEquality(b) && !!a.equals(b);
    const left = contentsOf(a);
    const right = contentsOf(b);
    if (!left || left.length !== right?.length || kindOf(a) !== kindOf(b) || hasOwnEquality(b)) return false;
    if (isPlain(a)) return Object.keys(a).every((key) => Object.hasOwn(b, key) && equals(a[key], b[key]));
    if (isCollection(a)) return equalInAnyOrder(left, right);
    return left.findIndex((item, index) => !equals(item, right[index])) < 0;
  });
}

/** What `equals` and `hash` look at in a value that `converter` stored. */
export function comparableOf({ comparable }: Converter, value: unknown): unknown {
  return comparable && isObject(value) ? comparable(value) : value;
}

/** Compares two values that `converter` stored. */
export function equalUnder(converter: Converter, a: unknown, b: unknown): boolean {
  return equals(comparableOf(converter, a), comparableOf(converter, b));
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
    if (hasOwnEquality(value)) return ((value as { hashCode?: () => number }).hashCode?.() as number) | 0;
    const items = contentsOf(value);
    if (!items) {
      code = identities.get(value) ?? ++lastIdentity;
      identities.set(value, code);
      return code;
    }
    // A sum ignores order, as `equals` does for these.
    const inAnyOrder = isPlain(value) || isCollection(value);
    for (const item of items) code = inAnyOrder ? (code + hash(item)) | 0 : mix(code, hash(item));
    return code;
  });
}
