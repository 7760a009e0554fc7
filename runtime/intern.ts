import { equals, hash } from "./equality.js";

/** Makes a function that swaps a value for the first equal one that is still alive. */
export function createPool(): <Value extends object>(value: Value) => Value {
  const buckets = new Map<number, WeakRef<object>[]>();
  const living = (code: number): WeakRef<object>[] => buckets.get(code)?.filter((ref) => ref.deref()) ?? [];
  const sweeper = new FinalizationRegistry((code: number) => {
    if (!living(code).length) buckets.delete(code);
  });

  return (value) => {
    const code = hash(value);
    const bucket = living(code);
    const known = bucket.find((ref) => equals(ref.deref(), value));
    if (known) return known.deref() as typeof value;
    buckets.set(code, [...bucket, new WeakRef(value)]);
    sweeper.register(value, code);
    return value;
  };
}
