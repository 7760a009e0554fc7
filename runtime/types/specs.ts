// What a field spec accepts and what it stores. A spec that wraps another only remembers it, and is
// looked into when a field is used: that is what lets a record name itself without a type annotation.

import type { Instance } from "./instance.js";
import type { DeepReadonly } from "./readonly.js";
import type { StandardSchema } from "./standard-schema.js";

/** A spec made by `field` or `codec`. */
export interface FieldSpec<Input, Output, Omissible extends boolean = false, Written = Input> {
  readonly "~spec": {
    readonly kind: "field";
    readonly input: Input;
    readonly output: Output;
    readonly omissible: Omissible;
    readonly written: Written;
  };
}

export type Literal = string | number | boolean | bigint | null;

/**
 * A callback's result is typed before the spec beside it is known, so `() => "open"` would give a `string`. A type
 * parameter with this constraint keeps such literals. Nothing is inferred for it, so it stays `never`.
 */
export type Literals = "" | 0 | 0n | boolean | readonly Literals[] | { readonly [key: string]: Literals };

/** A spec made by `literal`. */
export interface LiteralSpec<Value> {
  readonly "~spec": { readonly kind: "literal"; readonly value: Value };
}

/** A spec made by `nullable`. */
export interface NullableSpec<Inner> {
  readonly "~spec": { readonly kind: "nullable"; readonly inner: Inner };
}

/** A spec made by `optional` or `defaulted`. `Missing` is `undefined`, or `never` where there is a default. */
export interface OptionalSpec<Inner, Missing = undefined> {
  readonly "~spec": { readonly kind: "optional"; readonly inner: Inner; readonly missing: Missing };
}

/** A spec made by `list`. */
export interface ListSpec<Item> {
  readonly "~spec": { readonly kind: "list"; readonly item: Item };
}

/** A spec made by `set`. */
export interface SetSpec<Item> {
  readonly "~spec": { readonly kind: "set"; readonly item: Item };
}

/** A spec made by `map`. */
export interface MapSpec<Key, Item> {
  readonly "~spec": { readonly kind: "map"; readonly key: Key; readonly item: Item };
}

/** A spec made by `dict`. */
export interface DictSpec<Item> {
  readonly "~spec": { readonly kind: "dict"; readonly item: Item };
}

/** A spec made by `lazy`. */
export interface LazySpec<Resolve> {
  readonly "~spec": { readonly kind: "lazy"; readonly resolve: Resolve };
}

type OfKind<Kind> = { readonly "~spec": { readonly kind: Kind } };

export type AnyRecordClass = OfKind<"record"> & { readonly prototype: unknown };

export type AnyUnion = OfKind<"union"> & { readonly members: readonly unknown[] };

/** Anything that can describe a field. As a constraint, it makes a generic record. */
export type Spec =
  | OfKind<string>
  | StringConstructor
  | NumberConstructor
  | BooleanConstructor
  | BigIntConstructor
  | DateConstructor
  | StandardSchema;

export type Specs = { readonly [name: string]: Spec };

type BuiltIn<S> = S extends StringConstructor
  ? string
  : S extends NumberConstructor
    ? number
    : S extends BooleanConstructor
      ? boolean
      : S extends BigIntConstructor
        ? bigint
        : Date;

/** The value that a spec stores. */
export type Output<S> = 0 extends 1 & S
  ? S
  : S extends { readonly "~spec": infer Parts }
    ? Parts extends { kind: "field"; output: infer Stored } | { kind: "literal"; value: infer Stored }
      ? Stored
      : Parts extends { kind: "optional"; inner: infer Inner; missing: infer Missing }
        ? Output<Inner> | Missing
        : Parts extends { kind: "nullable"; inner: infer Inner }
          ? Output<Inner> | null
          : Parts extends { kind: "list"; item: infer Item }
            ? readonly Output<Item>[]
            : Parts extends { kind: "set"; item: infer Item }
              ? ReadonlySet<Output<Item>>
              : Parts extends { kind: "map"; key: infer Key; item: infer Item }
                ? ReadonlyMap<Output<Key>, Output<Item>>
                : Parts extends { kind: "dict"; item: infer Item }
                  ? { readonly [key: string]: Output<Item> }
                  : Parts extends { kind: "lazy"; resolve: () => infer Resolved }
                    ? Output<Resolved>
                    : Instance<Classes<S>>
    : S extends StandardSchema<unknown, infer Stored>
      ? DeepReadonly<Stored>
      : BuiltIn<S>;

/** The value that a spec accepts in `of`, `copy` and `withX`. */
export type Input<S> = 0 extends 1 & S
  ? S
  : S extends { readonly "~spec": infer Parts }
    ? Parts extends { kind: "field"; input: infer Accepted } | { kind: "literal"; value: infer Accepted }
      ? Accepted
      : Parts extends { kind: "optional"; inner: infer Inner }
        ? Input<Inner> | undefined
        : Parts extends { kind: "nullable"; inner: infer Inner }
          ? Input<Inner> | null
          : Parts extends { kind: "list"; item: infer Item }
            ? readonly Input<Item>[]
            : Parts extends { kind: "set"; item: infer Item }
              ? ReadonlySet<Input<Item>>
              : Parts extends { kind: "map"; key: infer Key; item: infer Item }
                ? ReadonlyMap<Input<Key>, Input<Item>>
                : Parts extends { kind: "dict"; item: infer Item }
                  ? { readonly [key: string]: Input<Item> }
                  : Parts extends { kind: "lazy"; resolve: () => infer Resolved }
                    ? Input<Resolved>
                    : MemberInput<Classes<S>>
    : S extends StandardSchema<infer Accepted>
      ? DeepReadonly<Accepted>
      : S extends DateConstructor
        ? Date | string
        : BuiltIn<S>;

/** The value that a spec accepts in `parse`. It is the input type of `"~standard"`. */
export type Written<S> = 0 extends 1 & S
  ? S
  : S extends { readonly "~spec": infer Parts }
    ? Parts extends { kind: "field"; written: infer Accepted } | { kind: "literal"; value: infer Accepted }
      ? Accepted
      : Parts extends { kind: "optional"; inner: infer Inner }
        ? Written<Inner> | undefined
        : Parts extends { kind: "nullable"; inner: infer Inner }
          ? Written<Inner> | null
          : Parts extends { kind: "list"; item: infer Item }
            ? readonly Written<Item>[]
            : Parts extends { kind: "set"; item: infer Item }
              ? readonly Written<Item>[] | ReadonlySet<Written<Item>>
              : Parts extends { kind: "map"; key: infer Key; item: infer Item }
                ? | ReadonlyMap<Written<Key>, Written<Item>>
                  | (Key extends StringConstructor
                      ? { readonly [key: string]: Written<Item> }
                      : readonly (readonly [Written<Key>, Written<Item>])[])
                : Parts extends { kind: "dict"; item: infer Item }
                  ? { readonly [key: string]: Written<Item> }
                  : Parts extends { kind: "lazy"; resolve: () => infer Resolved }
                    ? Written<Resolved>
                    : WrittenMember<Classes<S>>
    : S extends BigIntConstructor
      ? bigint | string | number
      : Input<S>;

/** The members of a union, or the one class. */
type Classes<S> = S extends AnyUnion ? S["members"][number] : S;

type MemberInput<Class> = Class extends { readonly "~spec": { name: infer Name; specs: infer Shape } }
  ? Instance<Class> | Inputs<Shape, Name>
  : never;

export type WrittenMember<Class> = Class extends {
  readonly "~spec": { name: infer Name; specs: infer Shape; keys: infer Keys };
}
  ? Instance<Class> | ({ readonly _tag?: Name } & WrittenFields<Shape, Keys>)
  : never;

/** Whether a field with this spec may be left out. */
export type Omissible<S> = S extends { readonly "~spec": infer Parts }
  ? Parts extends { kind: "optional" } | { kind: "field"; omissible: true }
    ? true
    : Parts extends { kind: "nullable"; inner: infer Inner }
      ? Omissible<Inner>
      : false
  : S extends StandardSchema<infer Accepted>
    ? undefined extends Accepted
      ? true
      : false
    : false;

/** Makes an editor show the properties of `T` rather than how it was put together. */
type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** What `of` takes. The `_tag` keeps another record out, whose fields might fit. */
export type Inputs<S, Tag> = Flat<
  { readonly [Name in keyof S as Omissible<S[Name]> extends true ? never : Name]: Input<S[Name]> } & {
    readonly [Name in keyof S as Omissible<S[Name]> extends true ? Name : never]?: Input<S[Name]>;
  } & { readonly _tag?: Tag }
>;

type KeyOf<Name, Keys> = Name extends keyof Keys ? Keys[Name] & string : Name;

/** What `parse` takes. */
export type WrittenFields<S, Keys> = Flat<
  { readonly [Name in keyof S as Omissible<S[Name]> extends true ? never : KeyOf<Name, Keys>]: Written<S[Name]> } & {
    readonly [Name in keyof S as Omissible<S[Name]> extends true ? KeyOf<Name, Keys> : never]?: Written<S[Name]>;
  }
>;

/** What `copy` takes. The `_tag` keeps a whole record out. */
export type Changes<S> = Flat<{ readonly [Name in keyof S]?: Input<S[Name]> } & { readonly _tag?: never }>;

/** What a record holds. */
export type Outputs<S> = { readonly [Name in keyof S]: Output<S[Name]> } & {};
