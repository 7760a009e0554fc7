import type { DictSpec, Input, ListSpec, MapSpec, NullableSpec, OptionalSpec, SetSpec, Spec } from "../types/specs.js";
import { stored } from "../values/snapshot.js";
import { omissible } from "./omissible.js";
import { toConverter, toSpec } from "./spec.js";

/** `new Map()`, which is known by its values being `any`. */
type EmptyMap<Value> = ReadonlyMap<unknown, Value> & (0 extends 1 & Value ? unknown : never);

/** A field that may be left out, and is then `undefined`. */
export function optional<S extends Spec>(spec: S): OptionalSpec<S>;
// These do not look into the inner spec, which may name the record that is being defined.
/** A list that may be left out, and is then empty. */
export function optional<Item>(spec: ListSpec<Item>, fallback: readonly never[]): OptionalSpec<ListSpec<Item>, never>;
/** A set that may be left out, and is then empty. */
export function optional<Item>(spec: SetSpec<Item>, fallback: ReadonlySet<never>): OptionalSpec<SetSpec<Item>, never>;
/** A map that may be left out, and is then empty. */
export function optional<Key, Item, Value>(
  spec: MapSpec<Key, Item>,
  fallback: EmptyMap<Value>,
): OptionalSpec<MapSpec<Key, Item>, never>;
/** A dictionary that may be left out, and is then empty. */
export function optional<Item>(
  spec: DictSpec<Item>,
  fallback: Readonly<Record<string, never>>,
): OptionalSpec<DictSpec<Item>, never>;
/** A field that may be left out, and is then `null`. */
export function optional<Inner>(spec: NullableSpec<Inner>, fallback: null): OptionalSpec<NullableSpec<Inner>, never>;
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
