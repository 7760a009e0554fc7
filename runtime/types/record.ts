import type { Constructing, Exact } from "./instance.js";
import type { DecodeResult } from "./result.js";
import type { Changes, Input, Inputs, Outputs, WrittenFields } from "./specs.js";
import type { StandardProps } from "./standard-schema.js";

/** Without this, a record that has no fields would take any object. */
type Closed<S, Shape> = keyof S extends never ? Readonly<Record<string, never>> : Shape;

/**
 * What every record has. As these are members of a class, a spread drops them, so a spread is not a record. None is
 * private: a declaration file could not spell that out, and a mapped type such as Vue's or immer's would lose it.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- `Name` is what tells records apart
export declare class RecordMembers<Name extends string, S> {
  /** The record's name. */
  get _tag(): Name;
  /** A copy with these changes, checked as `of` would check them. Throws `RecordError`. */
  copy<Self>(this: Self, changes: Closed<S, Changes<S>>): Self;
  /** As `copy`, but returns the issues rather than throwing them. */
  tryCopy<Self>(this: Self, changes: Closed<S, Changes<S>>): DecodeResult<Self>;
  /** Whether `other` is of the same class and has equal fields. */
  equals(other: unknown): boolean;
  /** A 32-bit integer that equal records share. */
  hashCode(): number;
  /** The name and the fields, as in `Money(amount: 5)`. */
  toString(): string;
  /** The fields in their JSON form. */
  toJSON(): Record<string, unknown>;
}

type Withers<S> = {
  readonly [Name in keyof S as `with${Capitalize<`${Exclude<Name, symbol>}`>}`]: <Self>(
    this: Self,
    value: Input<S[Name]>,
  ) => Self;
};

/** An instance of the class that `record` returns. */
export type RecordInstance<Name extends string, S, Base = unknown> = RecordMembers<Name, S> &
  Outputs<S> &
  Withers<S> &
  Base;

type ClassOf<Self, Made> = { readonly prototype: Self } | Constructing<Made>;

/** The class that a static method was called on. A detached method has none. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- `void` is the `this` of a detached call
type Receiver<Self, Made> = ClassOf<Self, Made> | void;

/** The class that `record` returns. */
export interface RecordClass<Name extends string, S, Base = unknown, Keys = unknown> {
  /** Throws. Records are made by `of`, `parse` and `decode`. */
  new (refused: { readonly "call of() instead of new": never }): RecordInstance<Name, S, Base>;
  readonly prototype: RecordInstance<Name, S, Base>;
  /** The field names, in order. */
  readonly fields: readonly `${Exclude<keyof S, symbol>}`[];
  /** The one factory. Throws `RecordError`, also for an unknown key. */
  of<Self = RecordInstance<Name, S, Base>, Made = Self>(
    this: Receiver<Self, Made>,
    input: Closed<S, Inputs<S, Name>>,
  ): NoInfer<Exact<Self, Made>>;
  /** `of`, typed so that it keeps the exact class when it is passed as a function. */
  factory<Self, Made = Self>(this: ClassOf<Self, Made>): (input: Closed<S, Inputs<S, Name>>) => Exact<Self, Made>;
  /** Revives outside data at every depth, ignoring unknown keys. Throws `RecordError`. */
  parse<Self = RecordInstance<Name, S, Base>, Made = Self>(
    this: Receiver<Self, Made>,
    data: unknown,
  ): NoInfer<Exact<Self, Made>>;
  /** As `parse`, but returns the issues rather than throwing them. */
  decode<Self = RecordInstance<Name, S, Base>, Made = Self>(
    this: Receiver<Self, Made>,
    data: unknown,
  ): DecodeResult<NoInfer<Exact<Self, Made>>>;
  readonly "~standard": StandardProps<WrittenFields<S, Keys>, RecordInstance<Name, S, Base>>;
  readonly "~spec": { readonly kind: "record"; readonly name: Name; readonly specs: S; readonly keys: Keys };
}

/** The `keys` option, where it names fields only. */
type Renaming<Held, Keys> = Keys & { readonly [Name in keyof Keys]: Name extends keyof Held ? string : never };

export interface RecordOptions<Held, Base, Keys = Partial<Record<string, string>>> {
  /** The key in JSON of each field that has another name there. */
  readonly keys?: Renaming<Held, Keys> | undefined;
  /** Adjusts the fields together, after each has passed its spec. */
  readonly normalize?: ((fields: Held) => Partial<Held>) | undefined;
  /** Runs last, and returns `true` or what is wrong. */
  readonly invariant?: ((fields: Held) => true | string) | undefined;
  /** Makes equal records identical. They are held weakly. */
  readonly intern?: boolean | undefined;
  /** A stateless abstract class that a family shares. */
  readonly base?: (NewableFunction & { readonly prototype: Base }) | undefined;
}
