import type { MethodKeys } from "./readonly.js";

/** The public properties and getters of `T`, without its methods: what `copy` hands to `[rebuild]`. */
export type Fields<T> = Readonly<Omit<T, MethodKeys<T>>>;

/** A record whose `copy` takes `Accepted`. */
export type Copyable<Accepted> = { readonly tryCopy: (changes: Accepted) => unknown };
