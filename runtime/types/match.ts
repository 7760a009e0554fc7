export type Tagged = { readonly _tag: string };

/** Handlers for members, and `_` for the others. */
export type Cases<Member extends Tagged, Handled, Wanted> = {
  readonly [One in Member as One["_tag"]]?: (value: One) => Wanted;
} & { readonly _?: (value: Exclude<Member, { readonly _tag: Handled }>) => Wanted };

/** Demands `_` where it is given, and otherwise every tag, so that an error names the one that is missing. */
export type Complete<Handled, Tag extends string> = { readonly [_ in "_" extends Handled ? "_" : Tag]: object };

/** Refuses a handler that names no member. */
export type Only<Handled extends PropertyKey, Known> = {
  readonly [Tag in Handled]: Tag extends Known ? unknown : never;
};

type Returned<Handler> = Handler extends (value: never) => infer Result ? Result : never;

/** What the handlers return. Naming `Wanted` here passes the type that the caller expects on to them. */
export type Outcome<Handlers, Wanted> = [Handlers] extends [never] ? Wanted : Returned<Handlers[keyof Handlers]>;
