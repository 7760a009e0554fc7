import type { Input, ListSpec, OptionalSpec, Spec } from "../types/specs.js";
import { stored } from "../values/snapshot.js";
import { omissible } from "./omissible.js";
import { toConverter, toSpec } from "./spec.js";

/** A field that may be left out, and is then `undefined`. */
export function optional<S extends Spec>(spec: S): OptionalSpec<S>;
/** A list that may be left out, and is then empty. */
export function optional<Item>(spec: ListSpec<Item>, fallback: readonly never[]): OptionalSpec<ListSpec<Item>, never>;
/** A field that may be left out. `fallback` then goes through `spec` in its place. */
export function optional<S extends Spec, const Fallback extends Input<S> | undefined>(
  spec: S,
  fallback: Fallback,
): OptionalSpec<S, undefined extends Fallback ? undefined : never>;
export function optional(spec: Spec, fallback?: unknown): Spec {
  const inner = toConverter(spec, "optional");
  const kept = stored(fallback, inner.trusted);
  return toSpec(omissible(inner, () => (kept === undefined ? kept : inner.read(kept))));
}
