// The type of a class's instances. Its `prototype` has `any` for every type parameter. That suits the class's own, as
// in `class Id<Of>`, but not those of a function that returned the class: there the constructor knows better.

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- this is the compiler's test of identity
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type RecordPart<Self> = [Self["_tag" & keyof Self], Self["tryCopy" & keyof Self]];

export type Exact<Prototype, Made> =
  Same<Prototype, Made> extends true
    ? Prototype
    : Same<RecordPart<Prototype>, RecordPart<Made>> extends true
      ? Prototype
      : Made;

export type Constructing<Made> = abstract new (...args: never) => Made;

export type Instance<Class> = Class extends { readonly prototype: infer Prototype }
  ? Class extends Constructing<infer Made>
    ? Exact<Prototype, Made>
    : Prototype
  : never;
