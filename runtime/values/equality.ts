import { descend } from "./depth.js";
import { hasMethod, isArray, isCollection, isObject, isPlain, kindOf } from "./kinds.js";
import type { Converter, Data } from "../types/internal.js";

/** The items of an array or a typed array, or the bytes of a buffer. */
function sequenceOf(value: unknown): ArrayLike<unknown> | undefined {
  if (isArray(value)) return value;
  if (!ArrayBuffer.isView(value)) {
    return kindOf(value) === "arraybuffer" ? new Uint8Array(value as ArrayBuffer) : undefined;
  }
  return "length" in value ? (value as Uint8Array) : new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

/** What another built-in value is compared by, in any order. Nothing for an object that only equals itself. */
function contentsOf(value: Data): unknown[] | undefined {
  if (isPlain(value)) return Object.entries(value);
  if (isCollection(value)) return [...(value as Iterable<unknown>)];
  return kindOf(value) === "date" ? [+value] : undefined;
}

/** Whether `value` is or holds an object that only equals itself. */
export function isOpaque(value: unknown): boolean {
  if (!isObject(value) || hasMethod(value, "equals")) return false;
  const parts = isArray(value) ? value : contentsOf(value);
  return parts ? descend(() => parts.some(isOpaque)) : !sequenceOf(value);
}

function equalInOrder(left: ArrayLike<unknown>, right: ArrayLike<unknown> | undefined): boolean {
  if (left.length !== right?.length) return false;
  for (let index = 0; index < left.length; index++) if (!equals(left[index], right[index])) return false;
  return true;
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

/** A `Buffer` has an `equals` too, but is compared like any other byte array. */
const hasOwnEquality = (value: Data): value is Data & Record<"equals", (other: unknown) => unknown> =>
  hasMethod(value, "equals") && !ArrayBuffer.isView(value);

/** Compares by value: deep through records, arrays, plain objects, dates, maps, sets and a value's own `equals`. */
export function equals(a: unknown, b: unknown): boolean {
  if (same(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  return descend(() => {
    if (hasOwnEquality(a) || hasOwnEquality(b)) {
      // Asked about another class, the method might convert its argument, or throw.
      const sameClass = Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
      return sameClass && hasOwnEquality(a) && hasOwnEquality(b) && !!a.equals(b);
    }
    if (kindOf(a) !== kindOf(b)) return false;
    const sequence = sequenceOf(a);
    if (sequence) return equalInOrder(sequence, sequenceOf(b));
    const left = contentsOf(a);
    const right = contentsOf(b);
    if (!left || left.length !== right?.length) return false;
    if (isPlain(a)) return Object.keys(a).every((key) => Object.hasOwn(b, key) && equals(a[key], b[key]));
    return equalInAnyOrder(left, right);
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
    const sequence = sequenceOf(value);
    const items = sequence ?? contentsOf(value);
    if (!items) {
      code = identities.get(value) ?? ++lastIdentity;
      identities.set(value, code);
      return code;
    }
    // A sum ignores order, as `equals` does for all but sequences.
    for (const item of items as unknown[]) code = sequence ? mix(code, hash(item)) : (code + hash(item)) | 0;
    return code;
  });
}
