import { misuse } from "../error.js";
import { attempt } from "../refusal.js";
import type { DeepReadonly } from "../types/readonly.js";
import type { FieldSpec, Input, Literals, Omissible, Output, Spec, Written } from "../types/specs.js";
import { comparableOf, isOpaque } from "../values/equality.js";
import { toJson, write } from "../values/json.js";
import { hasMethod } from "../values/kinds.js";
import { snapshot, stored } from "../values/snapshot.js";
import { toConverter, toSpec } from "./spec.js";

interface Steps<Checked, Stored, Encoded> {
  /** Makes the value to store from what the spec gave. It refuses by throwing. */
  readonly decode: (value: Checked) => Stored;
  /** Makes input for the spec from a stored value. It refuses by throwing. */
  readonly encode: (value: DeepReadonly<Stored>) => Encoded;
}

/** Stores one form and writes another. `parse` takes the written form, and `of`, `copy` and `withX` the stored one. */
export function codec<S extends Spec, Stored, Hint extends Literals = never>(
  spec: S,
  steps: Steps<Output<S>, Stored, Input<S> | NoInfer<Hint>>,
): FieldSpec<DeepReadonly<Stored>, DeepReadonly<Stored>, Omissible<S>, Written<S>>;
export function codec(spec: Spec, steps: Steps<unknown, unknown, unknown>): Spec {
  const inner = toConverter(spec, "codec");
  if (!hasMethod(steps, "decode") || !hasMethod(steps, "encode")) {
    misuse("codec", "expected decode and encode functions after the spec");
  }
  const decode = (value: unknown): unknown => steps.decode(value);
  const encode = (value: unknown): unknown => steps.encode(value);

  return toSpec({
    trusted: inner.trusted,
    holdsNull: inner.holdsNull,
    read(value, outside) {
      // A value that is left out has no stored form. The spec refuses it, or puts its default in its place.
      if (outside === "written" || value === undefined) {
        return stored(attempt(decode, snapshot(inner.read(value, outside), "open")));
      }
      const kept = stored(value);
      inner.read(attempt(encode, kept));
      return kept;
    },
    // `encode` gives input, such as a record's plain fields. The spec finishes it, unless `parse` would then repeat a step.
    write: (value) => (inner.transforms ? toJson(encode(value)) : write(inner, inner.read(encode(value)))),
    comparable: (value) => (isOpaque(value) ? comparableOf(inner, encode(value)) : value),
  });
}
