// Running another library's schema backwards. The Standard Schema interface has no word for that.

import type { Data } from "../types/internal.js";
import type { StandardResult, StandardSchema } from "../types/standard-schema.js";
import { hasMethod, isObject } from "../values/kinds.js";

/** A function that makes schemas can make them without end. */
const searchLimit = 10_000;

/** Whether a Zod schema has a codec anywhere in its definition. */
function hasCodec(schema: StandardSchema): boolean {
  const parts = new Set<unknown>([schema]);
  for (const part of parts) {
    if (!isObject(part)) continue;
    if (part.reverseTransform || parts.size > searchLimit) return true;
    const internals = part._zod as Data | undefined;
    if (internals) parts.add(internals.def).add(internals.innerType);
    // Reading a default would make one.
    else for (const key in part) if (key !== "defaultValue") parts.add(part[key]);
  }
  return false;
}

/** Zod's `encode` also drops unknown keys and repeats checks, so a schema without a codec is not asked. */
function zodEncoder(schema: StandardSchema): (value: unknown) => unknown {
  let isNeeded: boolean | undefined;
  return (value) => {
    try {
      // Zod Mini has no `encode` method. This is the call that it would make.
      if ((isNeeded ??= hasCodec(schema)) && hasMethod(schema, "parse")) {
        return schema.parse(value, { direction: "backward" });
      }
    } catch (thrown) {
      // Zod's own error says that a step has no inverse. Any other is a fault in the user's function.
      if (!(thrown as Partial<Error> | undefined)?.name?.includes("Zod")) throw thrown;
    }
    return value;
  };
}

/** Gives what the schema's own `encode` makes of a stored value. Where it cannot run backwards, it gives the value. */
export function encoderOf(schema: StandardSchema): (value: unknown) => unknown {
  if ("_zod" in schema) return zodEncoder(schema);
  return (value) => {
    // ArkType offers `encode` on every schema. It throws where a step has no inverse, and returns its other errors.
    try {
      const encoded = hasMethod(schema, "encode") ? schema.encode(value) : value;
      return encoded === value || (schema["~standard"].validate(encoded) as StandardResult<unknown>).issues
        ? value
        : encoded;
    } catch {
      return value;
    }
  };
}
