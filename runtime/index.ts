export { copy, rebuild } from "./copy.js";
export { RecordError } from "./error.js";
export { disableCodeGeneration } from "./factory/generated.js";
export { match } from "./match.js";
export { record } from "./record.js";
export { codec } from "./specs/codec.js";
export { defaulted } from "./specs/defaulted.js";
export { dict } from "./specs/dict.js";
export { field } from "./specs/field.js";
export { lazy } from "./specs/lazy.js";
export { list } from "./specs/list.js";
export { literal } from "./specs/literal.js";
export { map } from "./specs/map.js";
export { nullable } from "./specs/nullable.js";
export { optional } from "./specs/optional.js";
export { set } from "./specs/set.js";
export { union } from "./union/union.js";
export { update } from "./update/update.js";
export { equals, hash } from "./values/equality.js";

export type { Fields } from "./types/copy.js";
export type { DecodeResult, Issue } from "./types/result.js";
export type { Input, Output, Spec } from "./types/specs.js";

// For declaration files, which must be able to name what they infer.
export type { Exact } from "./types/instance.js";
export type { DeepReadonly } from "./types/readonly.js";
export type { RecordClass, RecordInstance, RecordMembers } from "./types/record.js";
export type {
  Changes,
  DictSpec,
  FieldSpec,
  Inputs,
  LazySpec,
  ListSpec,
  LiteralSpec,
  MapSpec,
  NullableSpec,
  Omissible,
  OptionalSpec,
  Outputs,
  SetSpec,
  Written,
  WrittenFields,
} from "./types/specs.js";
export type { Union } from "./types/union.js";
