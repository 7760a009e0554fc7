// From a field spec to its converter, and back.

import { misuse } from "../error.js";
import type { Converter } from "../types/internal.js";
import type { StandardSchema } from "../types/standard-schema.js";
import { kindOf } from "../values/kinds.js";
import { readBigInt } from "./bigint.js";
import { readDate } from "./date.js";
import { readNumber } from "./number.js";
import { primitive } from "./primitive.js";
import { fromSchema } from "./schema.js";

/** The converter of any field spec. `label` says where the spec was written. */
export function toConverter(spec: unknown, label: string): Converter {
  if (spec === String) return primitive("string");
  if (spec === Boolean) return primitive("boolean");
  if (spec === Number) return { type: "number", read: readNumber };
  if (spec === BigInt) return { type: "bigint", read: readBigInt };
  if (spec === Date) return { read: readDate };
  const { "~spec": converter, "~standard": standard } = Object(spec) as {
    "~spec"?: Converter;
  } & Partial<StandardSchema>;
  if (converter) return converter;
  if (standard) return fromSchema(spec as StandardSchema, label);
  misuse(label, `expected a field spec, got ${kindOf(spec)}`);
}

/** The converter of a spec that wraps `inner`, and does as it does but for `changes`. */
export function wrap(inner: Converter, changes: Partial<Converter>): Converter {
  return { ...inner, literals: undefined, ...changes };
}

/** In types, `"~spec"` describes the spec. At run time it holds the converter. */
export function toSpec(converter: Converter): never {
  return { "~spec": converter } as never;
}
