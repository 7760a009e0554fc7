// Running another library's schema backwards. The Standard Schema interface has no word for that.

import type { StandardResult, StandardSchema } from "../types/standard-schema.js";
import { hasMethod } from "../values/kinds.js";

type MaybeZod = StandardSchema & { readonly _zod?: { readonly version: Record<"major" | "minor", number> } };

/** What the schema's own `encode` makes of a stored value. Where it has none or cannot run backwards, the value. */
export function encode(schema: MaybeZod, value: unknown): unknown {
  const zod = schema._zod?.version;
  try {
    // Zod Mini has no such method, so this is the call that `encode` makes. Zod 4.0 would ignore the direction.
    if (zod && zod.major + zod.minor > 4 && hasMethod(schema, "parse")) {
      return schema.parse(value, { direction: "backward" });
    }
    if (hasMethod(schema, "encode")) {
      // ArkType returns its errors.
      const encoded = schema.encode(value);
      if (!(schema["~standard"].validate(encoded) as StandardResult<unknown>).issues) return encoded;
    }
  } catch (thrown) {
    // Zod and ArkType offer `encode` on every schema, and throw where a step has no inverse. Only under Zod can that
    // be told from a fault in the user's own function.
    if (zod && !(thrown as Partial<Error> | undefined)?.name?.includes("Zod")) throw thrown;
  }
  return value;
}
