import { toCodec, write } from "./codecs.js";
import { descend, inputLimit } from "./depth.js";
import { misuse } from "./error.js";
import { isArray, isObject } from "./kinds.js";
import { issue, mismatch, readAt, refuse, refuseFor } from "./refusal.js";
import { snapshot } from "./snapshot.js";
import type { Codec } from "./types/internal.js";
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
  if (typeof normalize !== "function") misuse("field", "expected a function after the spec");
  return toSpec({
    ...inner,
    type: undefined,
    read(value, parsing) {
      let stored = read(value, parsing);
      try {
        stored = normalize(stored);
      } catch (thrown) {
        refuseFor(thrown);
      }
      return isObject(stored) ? snapshot(stored) : stored;
    },
  });
}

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
      const issues = value.length < min ? issue(`expected a length of at least ${min}, got ${value.length}`) : [];
      const items = [...value].map((item, index) => readAt(issues, index, inner.read, item, parsing));
      return issues.length ? refuse(issues) : Object.freeze(items);
    },
    write: (value) => (isArray(value) ? value.map((item) => write(inner, item)) : undefined),
  });
}

/**
 * A spec that is looked up on first use, for a record that holds itself or one defined later. Where the record's own
 * `invariant` or `normalize` reads the field, name its type: `lazy<Tree>(() => Tree)`.
 */
// A return type other than `void` would make the compiler look into `resolve` while the record is still being defined.
export function lazy<Stored = never, Resolve extends () => void = () => void>(
  resolve: Resolve,
): [Stored] extends [never] ? LazySpec<Resolve> : FieldSpec<Stored, Stored>;
export function lazy(resolve: () => unknown): Spec {
  let resolved: Codec | undefined;
  const inner = (): Codec => (resolved ??= toCodec(resolve(), "lazy"));
  return toSpec({
    read(value, parsing) {
      if (parsing && inner().trusted) misuse("lazy", "cannot parse the trusted field");
      return descend(() => inner().read(value, parsing), inputLimit);
    },
    write: (value) => descend(() => write(inner(), value)),
  });
}
