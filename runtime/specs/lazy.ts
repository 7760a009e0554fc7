import { misuse } from "../error.js";
import type { Converter } from "../types/internal.js";
import type { FieldSpec, LazySpec, Spec } from "../types/specs.js";
import { descend, inputLimit } from "../values/depth.js";
import { comparableOf } from "../values/equality.js";
import { write } from "../values/json.js";
import { toConverter, toSpec } from "./spec.js";

/**
 * A spec that is looked up on first use, for a record that holds itself or one defined later. Where the record's own
 * `invariant` or `normalize` reads the field, name its type: `lazy<Tree>(() => Tree)`.
 */
// A call signature here would make the compiler look into `resolve` while the record is still being defined.
export function lazy<Stored = never, Resolve extends CallableFunction = CallableFunction>(
  resolve: Resolve,
): [Stored] extends [never] ? LazySpec<Resolve> : FieldSpec<Stored, Stored>;
export function lazy(resolve: () => unknown): Spec {
  let resolved: Converter | undefined;
  const inner = (): Converter => (resolved ??= toConverter(resolve(), "lazy"));
  return toSpec({
    holdsNull: () => inner().holdsNull?.(),
    read(value, outside, held) {
      if (outside && inner().trusted) misuse("lazy", "cannot parse the trusted field");
      return descend(() => inner().read(value, outside, held), inputLimit);
    },
    write: (value) => descend(() => write(inner(), value)),
    comparable: (value) => descend(() => comparableOf(inner(), value)),
  });
}
