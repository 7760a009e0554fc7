import type { rebuild } from "../copy.js";
import type { MethodKeys, Primitive } from "./readonly.js";
import type { Copyable } from "./copy.js";

/** The keys by which a path can go on from `T`. */
type Step<T> = [T] extends [Primitive]
  ? never
  : [T] extends [readonly unknown[]]
    ? number
    : [T] extends [ReadonlyMap<infer Key, unknown>]
      ? Key
      : [T] extends [Copyable<infer Accepted>]
        ? Exclude<keyof Accepted & keyof T, "_tag">
        : Exclude<keyof T, MethodKeys<T>>;

type Child<T, Key> = [T] extends [ReadonlyMap<unknown, infer Item>] ? Item : T[Key & keyof T];

/** `Path` where it is valid. Otherwise its first wrong step is replaced by the right ones, for the error to list. */
type ValidPath<T, Path> = Path extends readonly [infer Key, ...infer Rest]
  ? [Key] extends [Step<NonNullable<T>>]
    ? readonly [Key, ...ValidPath<Child<NonNullable<T>, Key>, Rest>]
    : readonly [Step<NonNullable<T>>, ...unknown[]]
  : readonly [];

/** The value at the end of `Path`. */
type ValueAt<T, Path> = Path extends readonly [infer Key, ...infer Rest]
  ? ValueAt<Child<NonNullable<T>, Key>, Rest>
  : T;

/** What may be put at the end of `Path`: in a record, whatever the field's spec accepts. */
type InputAt<T, Path> = Path extends readonly [infer Key, ...infer Rest]
  ? [NonNullable<T>, Rest] extends [Copyable<infer Accepted>, readonly []]
    ? Child<Required<Accepted>, Key> | (Child<NonNullable<T>, Key> & undefined)
    : InputAt<Child<NonNullable<T>, Key>, Rest>
  : T;

/** Infers `Path` from the argument, and checks it against `T`. */
export type PathInto<T, Path> =
  (Path & (Path extends ValidPath<T, Path> ? unknown : never)) | NoInfer<ValidPath<T, Path>>;

export type Change<T, Path> = NoInfer<(current: ValueAt<T, Path>) => InputAt<T, Path>>;

/** What `copy` makes of a `Value`, judged by its `Shape`. */
export type Updated<Value, Shape> = Shape extends { [rebuild](fields: never): infer Result } ? Result : Value;
