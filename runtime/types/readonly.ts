export type AnyFunction = (...args: never) => unknown;

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** The keys of `T` that hold functions. A property of type `any` is taken for data. */
export type MethodKeys<T> = {
  [Key in keyof T]-?: 0 extends 1 & T[Key]
    ? never
    : [NonNullable<T[Key]>] extends [never]
      ? never
      : NonNullable<T[Key]> extends AnyFunction
        ? Key
        : never;
}[keyof T];

/** A type cannot say that it is a class, but methods and private members give one away. */
type IsPlain<T> =
  T extends Record<string, unknown>
    ? true
    : [MethodKeys<T>] extends [never]
      ? Pick<T, keyof T> extends T
        ? true
        : false
      : false;

/** `T` with its arrays, maps, sets and plain objects readonly at every depth. Instances keep their type. */
export type DeepReadonly<T> = unknown extends T
  ? T
  : T extends Primitive | AnyFunction
    ? T
    : T extends readonly (infer Item)[]
      ? Item[] extends T
        ? readonly DeepReadonly<Item>[]
        : { readonly [Index in keyof T]: DeepReadonly<T[Index]> }
      : T extends ReadonlyMap<infer Key, infer Value>
        ? Map<Key, Value> extends T
          ? ReadonlyMap<Key, DeepReadonly<Value>>
          : T
        : T extends ReadonlySet<infer Item>
          ? Set<Item> extends T
            ? ReadonlySet<DeepReadonly<Item>>
            : T
          : IsPlain<T> extends true
            ? { readonly [Key in keyof T]: DeepReadonly<T[Key]> }
            : T;
