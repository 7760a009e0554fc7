import { equals, hash } from "../values/equality.js";
import type { Data } from "../types/internal.js";

/** Swaps a record for the first equal one that it was given. */
type Pool = (value: Data) => Data;

/** Keeps its records for good, which suits the singletons of records without fields. */
export function strongPool(): Pool {
  const kept: Data[] = [];
  return (value) => kept.find((known) => equals(known, value)) ?? (kept[kept.length] = value);
}

/** Forgets a record once nothing else holds it. */
export function weakPool(): Pool {
  const buckets = new Map<number, WeakRef<Data>[]>();
  const living = (code: number): WeakRef<Data>[] => buckets.get(code)?.filter((ref) => ref.deref()) ?? [];
  const sweeper = new FinalizationRegistry((code: number) => {
    if (!living(code).length) buckets.delete(code);
  });

  return (value) => {
    const code = hash(value);
    const bucket = living(code);
    for (const ref of bucket) if (equals(ref.deref(), value)) return ref.deref() as Data;
    buckets.set(code, [...bucket, new WeakRef(value)]);
    sweeper.register(value, code);
    return value;
  };
}
