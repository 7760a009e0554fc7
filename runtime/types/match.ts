export type Tagged = { readonly _tag: string };

/** A handler for each member. */
export type Cases<Member extends Tagged> = { readonly [One in Member as One["_tag"]]: (value: One) => unknown };

/** Handlers for some members, and `_` for the others. */
export type CasesWithDefault<Member extends Tagged, Handled> = Partial<Cases<Member>> & {
  readonly _: (value: Exclude<Member, { readonly _tag: Handled }>) => unknown;
};

/** Refuses a handler that names no member. */
export type Only<Handled extends PropertyKey, Known> = {
  readonly [Tag in Handled]: Tag extends Known ? unknown : never;
};

export type Outcome<Handlers> = Handlers[keyof Handlers] extends infer Handler
  ? Handler extends (value: never) => infer Result
    ? Result
    : never
  : never;
