import type { Instance } from "./instance.js";
import type { DecodeResult } from "./result.js";
import type { AnyUnion, LiteralSpec, WrittenMember } from "./specs.js";
import type { StandardProps } from "./standard-schema.js";

type FieldName<Class> = Class extends { readonly fields: readonly (infer Name)[] } ? Name : never;

type HasLiteral<Class, Name> = Class extends { readonly "~spec": { specs: infer S } }
  ? S extends { readonly [_ in Name & string]: LiteralSpec<unknown> }
    ? true
    : false
  : false;

/** The fields that each of the classes has as a `literal`. One of them may stand in for `_tag`. */
type SharedLiteral<Class, Name = FieldName<Class>> = Name extends unknown
  ? false extends HasLiteral<Class, Name>
    ? never
    : Name
  : never;

type Encoded<Class> = [SharedLiteral<Class>] extends [never]
  ? { readonly _tag: string; readonly [field: string]: unknown }
  : { readonly [field: string]: unknown };

/** The record classes behind an argument of `union`. */
export type Members<Part> = Part extends AnyUnion ? Part["members"][number] : Part;

/** A sealed family of record classes. */
export interface Union<Class> {
  readonly members: readonly Class[];
  /** The one instance of each member, where no member has fields. */
  readonly values: [FieldName<Class>] extends [never] ? readonly Instance<Class>[] : undefined;
  /** Whether `value` is an instance of a member. */
  readonly is: (value: unknown) => value is Instance<Class>;
  /** Revives the member that a `literal` field or `_tag` names, or else the only one that fits. Throws `RecordError`. */
  readonly parse: (data: unknown) => Instance<Class>;
  /** As `parse`, but returns the issues rather than throwing them. */
  readonly decode: (data: unknown) => DecodeResult<Instance<Class>>;
  /** The JSON form of a member, with its `_tag` unless a `literal` field tells the members apart. */
  readonly encode: (value: Instance<Class>) => Encoded<Class>;
  readonly "~standard": StandardProps<WrittenMember<Class>, Instance<Class>>;
  readonly "~spec": { readonly kind: "union" };
}
