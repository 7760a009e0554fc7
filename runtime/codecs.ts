import { misuse } from "./error.js";
import { hasMethod, kindOf } from "./kinds.js";
import { mismatch, refuse, refuseFor } from "./refusal.js";
import { snapshot } from "./snapshot.js";
import type { Codec } from "./types/internal.js";
import type { StandardSchema } from "./types/standard-schema.js";

function primitiveCodec(type: string): Codec {
  return { type, read: (value) => (typeof value === type ? value : mismatch(type, value)) };
}

/** `Date` reads "1" as a date and rolls 30 February over into March, so the day must come back as it was written. */
function startsWithRealDay(text: string): boolean {
  const day = text.split("T")[0] as string;
  return (new Date(day).toJSON() as string | null)?.split("T")[0] === day;
}

const dateCodec: Codec = {
  read(value) {
    const date = new Date(
      kindOf(value) === "date" || (typeof value === "string" && startsWithRealDay(value))
        ? (value as Date | string)
        : NaN,
    );
    return isNaN(+date) ? mismatch("a valid Date or ISO date", value) : date;
  },
};

function schemaCodec(label: string, { "~standard": schema }: StandardSchema): Codec {
  return {
    read(value) {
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
        Array.from(result.issues, ({ path = [], message }) => ({
          path: Array.from(path, (step) => (step as { key?: PropertyKey }).key ?? (step as PropertyKey)),
          message,
        })),
      );
    },
  };
}

/** The codec of any field spec. `label` says where the spec was written. */
export function toCodec(spec: unknown, label: string): Codec {
  const { "~spec": codec, "~standard": schema } = Object(spec) as { "~spec"?: Codec } & Partial<StandardSchema>;
  if (codec) return codec;
  if (schema) return schemaCodec(label, spec as StandardSchema);
  if (spec === String || spec === Number || spec === Boolean) return primitiveCodec(typeof (spec as () => unknown)());
  if (spec === Date) return dateCodec;
  misuse(label, `expected a field spec, got ${kindOf(spec)}`);
}

/** The JSON form of a stored value. */
export function write(codec: Codec, value: unknown): unknown {
  return codec.write?.(value) ?? (hasMethod(value, "toJSON") ? value.toJSON() : value);
}
