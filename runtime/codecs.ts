import { misuse } from "./error.js";
import { hasMethod, kindOf } from "./kinds.js";
import { mismatch, refuse, refuseFor } from "./refusal.js";
import { snapshot } from "./snapshot.js";
import type { Codec } from "./types/internal.js";
import type { StandardSchema } from "./types/standard-schema.js";

const dayOf = (text: string | null): string | undefined => text?.split("T")[0];

function readDate(value: unknown): Date {
  // `Date` reads "1" as a date and rolls 30 February over into March, so the day must come back as it was written.
  const day = typeof value === "string" && dayOf(value);
  const wellFormed = day ? dayOf(new Date(day).toJSON()) === day : kindOf(value) === "date";
  const date = new Date(wellFormed ? (value as Date | string) : NaN);
  return isNaN(+date) ? mismatch("a valid Date or ISO date", value) : date;
}

function readWith(schema: StandardSchema["~standard"], value: unknown, label: string): unknown {
  let result;
  try {
    result = schema.validate(value);
  } catch (thrown) {
    refuseFor(thrown);
  }
  if ("then" in result) {
    result.catch(() => undefined);
    // Zod also answers with a promise when it overflows the stack, which is the input's fault.
    snapshot(value);
    misuse(label, "expected a synchronous schema");
  }
  if (!result.issues) return snapshot(result.value);
  refuse(
    [...result.issues].map(({ path = [], message }) => ({
      path: [...path].map((step) => (step as { key?: PropertyKey }).key ?? (step as PropertyKey)),
      message,
    })),
  );
}

/** The codec of any field spec. `label` says where the spec was written. */
export function toCodec(spec: unknown, label: string): Codec {
  const { "~spec": codec, "~standard": schema } = Object(spec) as { "~spec"?: Codec } & Partial<StandardSchema>;
  if (codec) return codec;
  if (schema) return { read: (value) => readWith(schema, value, label) };
  if (spec === Date) return { read: readDate };
  if (spec !== String && spec !== Number && spec !== Boolean)
    misuse(label, `expected a field spec, got ${kindOf(spec)}`);
  const type = typeof (spec as () => unknown)();
  return { type, read: (value) => (typeof value === type ? value : mismatch(type, value)) };
}

/** The JSON form of a stored value. */
export function write(codec: Codec, value: unknown): unknown {
  return codec.write?.(value) ?? (hasMethod(value, "toJSON") ? value.toJSON() : value);
}
