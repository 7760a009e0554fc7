export { copy, rebuild } from "./copy.js";
export { equals, hash } from "./equality.js";
export { RecordError } from "./error.js";
export { disableCodeGeneration } from "./generate.js";
export { match } from "./match.js";
export { record } from "./record.js";
export { field, lazy, list, optional } from "./specs.js";
export { union } from "./union.js";
export { update } from "./update.js";

export type { Fields } from "./types/copy.js";
export type { RecordClass, RecordInstance, RecordMembers } from "./types/record.js";
export type { DecodeResult, Issue } from "./types/result.js";
export type { FieldSpec, LazySpec, ListSpec, OptionalSpec } from "./types/specs.js";
export type { Union } from "./types/union.js";
