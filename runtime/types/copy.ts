import type { MethodKeys } from "./readonly.js";

/** A record's `_tag` is its name rather than data. Going by the keys alone also works for a generic class. */
type RecordTag<Keys> = Keys extends "tryCopy" ? "_tag" : never;

/** The public properties and getters of `T`, without its methods: what `copy` hands to `[rebuild]`. */
export type Fields<T> = Readonly<Omit<T, MethodKeys<T> | RecordTag<keyof T>>>;

/** A record whose `copy` takes `Accepted`. */
export type Copyable<Accepted> = { readonly tryCopy: (changes: Accepted) => unknown };
