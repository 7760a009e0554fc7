import type { DecodeResult } from "./result.js";
import type { AnyUnion, Instance, MemberInput } from "./specs.js";
import type { StandardProps } from "./standard-schema.js";

type FieldName<Class> = Class extends { readonly fields: readonly (infer Name)[] } ? Name : never;

/** The record classes behind an argument of `union`. */
export type Members<Part> = Part extends AnyUnion ? Part["members"][number] : Part;

/** A sealed family of record classes. */
export interface Union<Class> {
  readonly members: readonly Class[];
  /** The one instance of each member, where no member has fields. */
  readonly values: [FieldName<Class>] extends [never] ? readonly Instance<Class>[] : undefined;
  /** Whether `value` is an instance of a member. */
  readonly is: (value: unknown) => value is Instance<Class>;
  /** Revives the member that `_tag` names, or else the only one that fits. Throws `RecordError`. */
  readonly parse: (data: unknown) => Instance<Class>;
  /** As `parse`, but returns the issues rather than throwing them. */
  readonly decode: (data: unknown) => DecodeResult<Instance<Class>>;
  /** The JSON form of a member, with its `_tag`. */
  readonly encode: (value: Instance<Class>) => { readonly _tag: string; readonly [field: string]: unknown };
  readonly "~standard": StandardProps<MemberInput<Class>, Instance<Class>>;
  readonly "~spec": { readonly kind: "union" };
}
