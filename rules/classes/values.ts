import type ts from "typescript";
import { memo } from "../syntax/collections.js";
import { IDEMPOTENT_STEP, TIDYING_STEP } from "../syntax/names/makers.js";

/** Where a value comes from: a parameter, a variable or the instance, or one key of it. */
export interface Input {
  readonly root: ts.Declaration | "this";
  readonly key?: string;
}

/** What is known of a value without running anything. */
export interface Value {
  readonly inputs: readonly Input[];
  /** What was done to the inputs, by the names of the functions and operators. */
  readonly steps: readonly string[];
  /** It is a `Result` or the like, whose success holds this value. */
  readonly isWrapped?: boolean;
  /** For an object literal, its properties in order. A spread has no key. */
  readonly parts?: readonly { readonly key?: string; readonly value: Value }[];
}

/** A missing value is replaced. */
export const DEFAULTED = "(default)";
/** Any falsy value is replaced, `0` and `""` too. */
export const DEFAULTED_IF_FALSY = "(or)";
/** A collection is copied, so the caller no longer shares it. */
export const COPIED = "(copy)";
export const FROZEN = "(freeze)";

/** The operators that make one quantity of others. */
export const ARITHMETIC: ReadonlySet<string> = new Set(["+", "-", "*", "/", "**"]);
/** The steps that make a number that is not negative of two that are not. */
export const GROWING: ReadonlySet<string> = new Set(["+", "*"]);

const HARMLESS = new Set([DEFAULTED, DEFAULTED_IF_FALSY, COPIED, FROZEN]);

export const CONSTANT: Value = { inputs: [], steps: [] };

export const fromInput = (root: Input["root"], key?: string): Value => ({ inputs: [{ root, key }], steps: [] });

export function merge(values: readonly Value[], ...steps: string[]): Value {
  const [only] = values;
  if (only && values.length === 1 && steps.every((step) => HARMLESS.has(step))) {
    return { ...only, steps: [...new Set([...only.steps, ...steps])] };
  }
  const inputs: Input[] = [];
  for (const input of values.flatMap((value) => value.inputs)) {
    if (!inputs.some(({ root, key }) => root === input.root && key === input.key)) inputs.push(input);
  }
  // What was done to a constant, such as a default, was not done to an input.
  const earlier = values.flatMap((value) => (value.inputs.length > 0 ? value.steps : []));
  return { inputs, steps: [...new Set([...earlier, ...steps])] };
}

export function objectOf(parts: NonNullable<Value["parts"]>): Value {
  return { inputs: merge(parts.map(({ value }) => value)).inputs, steps: [COPIED], parts };
}

/** An object may be spread many times over, into others that are too, so each of its keys is worked out once. */
const knownMembersOf = memo<Value, Map<string, Value>>(() => new Map());

/** The value at one key of an object. */
export function memberOf(object: Value, key: string): Value {
  const known = knownMembersOf(object);
  const value = known.get(key) ?? findMember(object, key);
  known.set(key, value);
  return value;
}

function findMember(object: Value, key: string): Value {
  if (!object.parts) {
    const isDeeper = object.inputs.some((input) => input.key !== undefined);
    const inputs = object.inputs.map((input) => ({ root: input.root, key: input.key ?? key }));
    // Copying or defaulting an object does neither to its members.
    return { inputs, steps: [...changesIn(object.steps), ...(isDeeper ? [`.${key}`] : [])] };
  }
  const candidates: Value[] = [];
  for (const part of object.parts.toReversed()) {
    if (part.key === key) return merge([...candidates, part.value]);
    if (part.key !== undefined) continue;
    candidates.push(memberOf(part.value, key));
    if (part.value.parts?.some((inner) => inner.key === key)) break;
  }
  return merge(candidates);
}

export const changesIn = (steps: readonly string[]): string[] => steps.filter((step) => !HARMLESS.has(step));

export const isUnchanged = (steps: readonly string[]): boolean => changesIn(steps).length === 0;

/** Doing the steps a second time changes nothing. */
export const isIdempotent = (steps: readonly string[]): boolean =>
  changesIn(steps).every((step) => IDEMPOTENT_STEP.test(step));

export function overlaps(one: Input, other: Input): boolean {
  return one.root === other.root && (one.key === undefined || other.key === undefined || one.key === other.key);
}

export const dependsOn = (value: Value, inputs: readonly Input[]): boolean =>
  value.inputs.some((own) => inputs.some((input) => overlaps(own, input)));

export const isTidying = (steps: readonly string[]): boolean =>
  changesIn(steps).every((step) => IDEMPOTENT_STEP.test(step) || TIDYING_STEP.test(step));
