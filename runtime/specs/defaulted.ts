import { misuse } from "../error.js";
import type { Input, Literals, OptionalSpec, Spec } from "../types/specs.js";
import { omissible } from "./omissible.js";
import { toConverter, toSpec } from "./spec.js";

/** A field that may be left out. `make` then runs, for each new record, and its result goes through `spec`. */
export function defaulted<S extends Spec, Hint extends Literals = never>(
  spec: S,
  make: () => Input<S> | NoInfer<Hint>,
): OptionalSpec<S, never>;
export function defaulted(spec: Spec, make: () => unknown): Spec {
  const inner = toConverter(spec, "defaulted");
  if (typeof make !== "function") misuse("defaulted", "expected a function after the spec");
  return toSpec(omissible(inner, () => inner.read(make())));
}
