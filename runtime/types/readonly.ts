/** Not a signature: comparing one resolves a method's parameters, which may mention `Fields` of its own class. */
type AnyFunction = { readonly apply: unknown; readonly bind: unknown; readonly call: unknown };

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** Every value is one of these. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- `unknown` would swallow the rest of a union
type Anything = {} | null | undefined;

/**
 * Whether `T[Key]` is a function. Asking that at once would stay undecided where it is a type parameter,
 * so this first looks for `apply` by a test that every type passes.
 */
type IsMethod<T, Key extends keyof T> =
  Pick<T, Key> extends { [_ in Key]?: { apply: infer Apply } | Anything }
    ? unknown extends Apply
      ? false
      : T[Key] extends AnyFunction | null | undefined
        ? true
        : false
    : false;

export type MethodKeys<T> = { [Key in keyof T]-?: IsMethod<T, Key> extends true ? Key : never }[keyof T];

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
