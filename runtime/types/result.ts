/** One thing that is wrong with an input. An empty path means the input as a whole. */
export interface Issue {
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/** What `decode` and `tryCopy` return. */
export type DecodeResult<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly issues: readonly Issue[] };
