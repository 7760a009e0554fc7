import { misuse } from "./error.js";
import { kindOf } from "./values/kinds.js";
import type { Cases, Complete, Only, Outcome, Tagged } from "./types/match.js";

/** Calls the handler that `value._tag` names. Every member needs one, unless `_` takes the others. */
export function match<
  Member extends Tagged,
  Handled extends PropertyKey,
  Handlers extends Cases<Member, Handled, Wanted>,
  Wanted,
>(
  value: Member,
  handlers: Handlers & Only<Handled, Member["_tag"] | "_"> & NoInfer<Complete<Handled, Member["_tag"]>>,
): Outcome<Handlers, Wanted>;
export function match(
  value: Tagged | undefined,
  handlers: Partial<Record<string, (value: unknown) => unknown>>,
): unknown {
  const tag = value?._tag ?? kindOf(value);
  const handler = (Object.hasOwn(handlers, tag) ? handlers[tag] : undefined) ?? handlers._;
  if (!handler) misuse("match", `expected a handler for ${tag}, or _`);
  return handler(value);
}
