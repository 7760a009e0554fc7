import { misuse } from "../error.js";
import { attempt, mismatch } from "../refusal.js";
import type { DeepReadonly } from "../types/readonly.js";
import type { FieldSpec, Input, Omissible, Output, Spec, Written } from "../types/specs.js";
import { hasType, isObject } from "../values/kinds.js";
import { snapshot, stored } from "../values/snapshot.js";
import { toConverter, toSpec, wrap } from "./spec.js";

/** A trusted field: its value is stored unchecked, so `parse` and `decode` refuse the record. */
export function field<Value = unknown>(): FieldSpec<DeepReadonly<Value>, DeepReadonly<Value>>;
/** Runs `spec`, then `normalize`, which returns the value to store or throws to refuse it. */
export function field<S extends Spec, Stored>(
  spec: S,
  normalize: (value: Output<S>) => Stored,
): FieldSpec<Input<S>, DeepReadonly<Stored>, Omissible<S>, Written<S>>;
export function field(spec?: Spec, normalize?: (value: unknown) => unknown): Spec {
  if (!spec && !normalize) {
    return toSpec({
      trusted: true,
      read: (value) => (value === undefined ? mismatch("a value", value) : stored(value, true)),
    });
  }
  const inner = toConverter(spec, "field");
  const { read, type, trusted } = inner;
  if (typeof normalize !== "function") misuse("field", "expected a function after the spec");

  return toSpec(
    wrap(inner, {
      type: undefined,
      transforms: true,
      read(value, outside) {
        let checked = hasType(value, type) ? value : read(value, outside);
        // Nothing is stored yet, so the function may work by changing the date, map or set that it is given.
        if (isObject(checked) && !trusted) checked = snapshot(checked, "open");
        return stored(attempt(normalize, checked), trusted);
      },
    }),
  );
}
