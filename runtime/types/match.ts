export type Tagged = { readonly _tag: string };

/** A handler for each member. */
export type Cases<Member extends Tagged, Wanted> = { readonly [One in Member as One["_tag"]]: (value: One) => Wanted };

/** Handlers for some members, and `_` for the others. */
export type CasesWithDefault<Member extends Tagged, Handled, Wanted> = Partial<Cases<Member, Wanted>> & {
  readonly _: (value: Exclude<Member, { readonly _tag: Handled }>) => Wanted;
};

/** Refuses a handler that names no member. */
export type Only<Handled extends PropertyKey, Known> = {
  readonly [Tag in Handled]: Tag extends Known ? unknown : never;
};

type Returned<Handler> = Handler extends (value: never) => infer Result ? Result : never;

/** What the handlers return. Naming `Wanted` here passes the type that the caller expects on to them. */
export type Outcome<Handlers, Wanted> = [Handlers] extends [never] ? Wanted : Returned<Handlers[keyof Handlers]>;
