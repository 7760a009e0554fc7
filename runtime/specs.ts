import { toCodec, write } from "./codecs.js";
import { descend, inputLimit } from "./depth.js";
import { isArray } from "./kinds.js";
import { collect, issue, mismatch, refuse, refusing } from "./refusal.js";
import { snapshot } from "./snapshot.js";
import type { Codec, OpenIssue } from "./types/internal.js";
import type { DeepReadonly } from "./types/readonly.js";
import type { FieldSpec, Input, LazySpec, ListSpec, Omissible, OptionalSpec, Output, Spec } from "./types/specs.js";

/** In types, `"~spec"` describes the spec. At run time it holds the codec. */
function toSpec(codec: Codec): never {
  return { "~spec": codec } as never;
}

/** A trusted field: its value is stored unchecked, so `parse` and `decode` refuse the record. */
export function field<Value = unknown>(): FieldSpec<DeepReadonly<Value>, DeepReadonly<Value>>;
/** Runs `spec`, then `normalize`, which returns the value to store or throws to refuse it. */
export function field<S extends Spec, Stored>(
  spec: S,
  normalize: (value: Output<S>) => Stored,
): FieldSpec<Input<S>, DeepReadonly<Stored>, Omissible<S>>;
export function field(spec?: Spec, normalize?: (value: unknown) => unknown): Spec {
  if (!spec && !normalize) {
    return toSpec({
      trusted: true,
      read: (value) => (value === undefined ? mismatch("a value", value) : snapshot(value)),
    });
  }
  const inner = toCodec(spec, "field");
  const { read } = inner;
  if (typeof normalize !== "function") throw new TypeError("field: expected a function after the spec");
  return toSpec({
    ...inner,
    type: undefined,
    read: (value, parsing) => snapshot(refusing(normalize, read(value, parsing))),
  });
}

/** A field that may be left out, and is then `undefined`. */
export function optional<S extends Spec>(spec: S): OptionalSpec<S>;
/** A field that may be left out. `fallback` then goes through `spec` in its place. */
export function optional<S extends Spec, const Fallback extends Input<S> | undefined>(
  spec: S,
  fallback: Fallback,
): OptionalSpec<S, undefined extends Fallback ? undefined : never>;
export function optional(spec: Spec, fallback?: unknown): Spec {
  const inner = toCodec(spec, "optional");
  const { read } = inner;
  const kept = snapshot(fallback);
  return toSpec({
    ...inner,
    read(value, parsing) {
      if (value !== undefined && !(parsing && value === null)) return read(value, parsing);
      return kept === undefined ? kept : read(kept);
    },
  });
}

/** A frozen array of at least `min` items. */
export function list<S extends Spec>(spec: S, { min = 0 }: { readonly min?: number | undefined } = {}): ListSpec<S> {
  const inner = toCodec(spec, "list");
  return toSpec({
    trusted: inner.trusted,
    read(value, parsing) {
      if (!isArray(value)) mismatch("array", value);
      let issues: OpenIssue[] | undefined;
      if (value.length < min) issues = issue(`expected at least ${min} item${min > 1 ? "s" : ""}, got ${value.length}`);
      const items = [...value].map((item, index) => {
        try {
          return inner.read(item, parsing);
        } catch (thrown) {
          return (issues = collect(issues, index, thrown));
        }
      });
      return issues ? refuse(issues) : Object.freeze(items);
    },
    write: (value) => (isArray(value) ? value.map((item) => write(inner, item)) : value),
  });
}

/** A spec that is looked up on first use, for a record that holds itself or one defined later. */
// Any other return type would make the compiler look into `resolve` while the record is still being defined.
export function lazy<Resolve extends () => void>(resolve: Resolve): LazySpec<Resolve> {
  let resolved: Codec | undefined;
  const inner = (): Codec => (resolved ??= toCodec((resolve as () => unknown)(), "lazy"));
  return toSpec({
    read(value, parsing) {
      if (parsing && inner().trusted) throw new TypeError("lazy: a trusted field() cannot be parsed");
      return descend(() => inner().read(value, parsing), inputLimit);
    },
    write: (value) => descend(() => write(inner(), value)),
  });
}
