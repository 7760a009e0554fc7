// The part of the Standard Schema interface, version 1, that records use and offer. These are no interfaces, so that
// a declaration file can spell them out.

export type StandardIssue = {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
};

export type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** Another library's schema. */
export type StandardSchema<Input = unknown, Output = unknown> = {
  readonly "~standard": {
    readonly validate: (value: unknown) => StandardResult<unknown> | Promise<unknown>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
};

/** The `"~standard"` property of a record class or a union. */
export type StandardProps<Input, Output> = {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (value: unknown) => StandardResult<Output>;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
};
