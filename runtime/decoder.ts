import { toError, toResult } from "./refusal.js";
import type { Codec } from "./types/internal.js";
import type { DecodeResult } from "./types/result.js";
import type { StandardProps } from "./types/standard-schema.js";

/** What a record class and a union both offer for outside data. */
export interface Decoder {
  readonly parse: (data: unknown) => unknown;
  readonly decode: (data: unknown) => DecodeResult<unknown>;
  readonly "~standard": StandardProps<unknown, unknown>;
  readonly "~spec": Codec;
}

export function createDecoder(subject: string, codec: Codec): Decoder {
  const decode = (data: unknown): DecodeResult<unknown> => toResult(() => codec.read(data, true));
  return {
    parse(data) {
      const result = decode(data);
      if (result.ok) return result.value;
      throw toError(subject, result.issues);
    },
    decode,
    "~standard": {
      version: 1,
      vendor: "case-record",
      validate(data) {
        const result = decode(data);
        return result.ok ? { value: result.value } : { issues: result.issues };
      },
    },
    "~spec": codec,
  };
}
