import type { NullableSpec, Spec } from "../types/specs.js";
import { write } from "../values/json.js";
import { toConverter, toSpec, wrap } from "./spec.js";

/** What `spec` holds, or `null`. */
export function nullable<S extends Spec>(spec: S): NullableSpec<S> {
  const inner = toConverter(spec, "nullable");
  const { read } = inner;
  return toSpec(
    wrap(inner, {
      holdsNull: () => true,
      read: (value, outside, held) => (value === null ? null : read(value, outside, held)),
      write: (value) => (value === null ? null : write(inner, value)),
    }),
  );
}
