// What a field spec accepts and what it stores. `optional`, `list` and `lazy` only remember what they wrap, and are
// looked into when a field is used: that is what lets a record name itself without a type annotation.

import type { DeepReadonly } from "./readonly.js";
import type { StandardSchema } from "./standard-schema.js";

/** A spec made by `field`. */
export interface FieldSpec<Input, Output, Omissible extends boolean = false> {
  readonly "~spec": {
    readonly kind: "field";
    readonly input: Input;
    readonly output: Output;
    readonly omissible: Omissible;
  };
}

/** A spec made by `optional`. `Missing` is `undefined`, or `never` where there is a default. */
export interface OptionalSpec<Inner, Missing = undefined> {
  readonly "~spec": { readonly kind: "optional"; readonly inner: Inner; readonly missing: Missing };
}

/** A spec made by `list`. */
export interface ListSpec<Item> {
  readonly "~spec": { readonly kind: "list"; readonly item: Item };
}

/** A spec made by `lazy`. */
export interface LazySpec<Resolve> {
  readonly "~spec": { readonly kind: "lazy"; readonly resolve: Resolve };
}

type OfKind<Kind> = { readonly "~spec": { readonly kind: Kind } };

export type AnyRecordClass = OfKind<"record"> & { readonly prototype: unknown };

export type AnyUnion = OfKind<"union"> & { readonly members: readonly unknown[] };

export type Spec =
  OfKind<string> | StringConstructor | NumberConstructor | BooleanConstructor | DateConstructor | StandardSchema;

export type Specs = { readonly [name: string]: Spec };

type BuiltIn<S> = S extends StringConstructor
  ? string
  : S extends NumberConstructor
    ? number
    : S extends BooleanConstructor
      ? boolean
      : Date;

/** The value that a spec stores. */
export type Output<S> = 0 extends 1 & S
  ? S
  : S extends { readonly "~spec": infer Parts }
    ? Parts extends { kind: "field"; output: infer Stored }
      ? Stored
      : Parts extends { kind: "optional"; inner: infer Inner; missing: infer Missing }
        ? Output<Inner> | Missing
        : Parts extends { kind: "list"; item: infer Item }
          ? readonly Output<Item>[]
          : Parts extends { kind: "lazy"; resolve: () => infer Resolved }
            ? Output<Resolved>
            : Instance<S extends AnyUnion ? S["members"][number] : S>
    : S extends StandardSchema<unknown, infer Stored>
      ? DeepReadonly<Stored>
      : BuiltIn<S>;

/** The value that a spec accepts. */
export type Input<S> = 0 extends 1 & S
  ? S
  : S extends { readonly "~spec": infer Parts }
    ? Parts extends { kind: "field"; input: infer Accepted }
      ? Accepted
      : Parts extends { kind: "optional"; inner: infer Inner }
        ? Input<Inner> | undefined
        : Parts extends { kind: "list"; item: infer Item }
          ? readonly Input<Item>[]
          : Parts extends { kind: "lazy"; resolve: () => infer Resolved }
            ? Input<Resolved>
            : Parts extends { kind: "record"; specs: infer Shape }
              ? Instance<S> | Inputs<Shape>
              : MemberInput<S extends AnyUnion ? S["members"][number] : never>
    : S extends StandardSchema<infer Accepted>
      ? DeepReadonly<Accepted>
      : S extends DateConstructor
        ? Date | string
        : BuiltIn<S>;

export type Instance<Class> = Class extends { readonly prototype: infer Self } ? Self : never;

export type MemberInput<Class> = Class extends { readonly "~spec": { name: infer Name; specs: infer Shape } }
  ? Instance<Class> | ({ readonly _tag?: Name } & Inputs<Shape>)
  : never;

/** Whether a field with this spec may be left out. */
export type Omissible<S> = S extends { readonly "~spec": infer Parts }
  ? Parts extends { kind: "optional" } | { kind: "field"; omissible: true }
    ? true
    : false
  : S extends StandardSchema<infer Accepted>
    ? undefined extends Accepted
      ? true
      : false
    : false;

/** Makes an editor show the properties of `T` rather than how it was put together. */
type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** What `of` takes. */
export type Inputs<S> = Flat<
  { readonly [Name in keyof S as Omissible<S[Name]> extends true ? never : Name]: Input<S[Name]> } & {
    readonly [Name in keyof S as Omissible<S[Name]> extends true ? Name : never]?: Input<S[Name]>;
  }
>;

/** What `copy` takes. */
export type Changes<S> = { readonly [Name in keyof S]?: Input<S[Name]> } & {};

/** What a record holds. */
export type Outputs<S> = { readonly [Name in keyof S]: Output<S[Name]> } & {};
