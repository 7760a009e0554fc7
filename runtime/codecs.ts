import { isObject, kindOf } from "./kinds.js";
import { mismatch, refuse, refusing } from "./refusal.js";
import { snapshot } from "./snapshot.js";
import type { Codec } from "./types/internal.js";
import type { StandardSchema } from "./types/standard-schema.js";

function primitiveCodec(type: string): Codec {
  return { type, read: (value) => (typeof value === type ? value : mismatch(type, value)) };
}

const isoDate = /^((?:[+-]\d\d)?\d{4}-\d\d-(\d\d))(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

function isRealIsoDate(value: unknown): boolean {
  const parts = typeof value === "string" && isoDate.exec(value);
  // `Date` would roll 30 February over into March.
  return !!parts && new Date(parts[1] as string).getUTCDate() === Number(parts[2]);
}

const dateCodec: Codec = {
  read(value) {
    const date = new Date(kindOf(value) === "date" || isRealIsoDate(value) ? (value as Date | string) : NaN);
    return isNaN(+date) ? mismatch("a valid Date or ISO date", value) : date;
  },
};

function schemaCodec(label: string, { "~standard": schema }: StandardSchema): Codec {
  return {
    read(value) {
      const result = refusing((input) => schema.validate(input), value);
      if ("then" in result) {
        result.catch(() => undefined);
        // Zod also answers with a promise when it overflows the stack, which is the input's fault.
        snapshot(value);
        throw new TypeError(`${label}: the schema must be synchronous`);
      }
      if (!result.issues) return snapshot(result.value);
      refuse(
        Array.from(result.issues, ({ path = [], message }) => ({
          path: Array.from(path, (step) => (isObject(step) ? step.key : step)),
          message,
        })),
      );
    },
  };
}

/** The codec of any field spec. `label` says where the spec was written. */
export function toCodec(spec: unknown, label: string): Codec {
  const {
    name,
    "~spec": codec,
    "~standard": schema,
  } = Object(spec) as { name?: string; "~spec"?: Codec } & Partial<StandardSchema>;
  if (codec) return codec;
  if (schema) return schemaCodec(label, spec as StandardSchema);
  if (spec === String || spec === Number || spec === Boolean) return primitiveCodec((name as string).toLowerCase());
  if (spec === Date) return dateCodec;
  throw new TypeError(`${label}: expected a field spec, got ${kindOf(spec)}`);
}

/** The JSON form of a stored value. */
export function write(codec: Codec, value: unknown): unknown {
  return codec.write ? codec.write(value) : value;
}
