import { throwing, toResult } from "./refusal.js";
import type { Converter } from "./types/internal.js";
import type { DecodeResult } from "./types/result.js";
import type { StandardProps } from "./types/standard-schema.js";

/** What a record class and a union both offer for outside data. */
interface Decoder {
  readonly parse: (data: unknown) => unknown;
  readonly decode: (data: unknown) => DecodeResult<unknown>;
  readonly "~standard": StandardProps<unknown, unknown>;
  readonly "~spec": Converter;
}

export function createDecoder(subject: string, converter: Converter): Decoder {
  const read = (data: unknown): unknown => converter.read(data, "written");
  const decode = (data: unknown): DecodeResult<unknown> => toResult(() => read(data));
  return {
    parse: throwing(subject, read),
    decode,
    "~standard": { version: 1, vendor: "case-record", validate: decode },
    "~spec": converter,
  };
}
