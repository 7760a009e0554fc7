import ts from "typescript";
import { type Field, fieldNamed } from "../../classes/fields.js";
import type { LibraryCopy } from "../../findings/no-factory-bypass/library-copies.js";
import type { Forgery } from "../../findings/no-factory-bypass/spread-copies.js";
import { carriedFrom, type Making } from "../../records/makings.js";
import { isAccess, methodCall, unwrap } from "../../syntax/expressions.js";
import { contains } from "../../syntax/search.js";
import type { DataType } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { isOptional, isPlainObject, mayBeNullish } from "../../types/types.js";
import { hasEffects, isRepeatable, isStable } from "../evaluation.js";

/** A value that the old code writes, and the new code must evaluate too. */
export interface Entry {
  readonly node: ts.Expression;
  readonly text: string;
  readonly type: ts.Type;
  /** The field that it is for; `undefined` for an object of changes that is spread. */
  readonly name: string | undefined;
}

/** What a piece of code sets out to do: to make this record, as a copy of `source` with these changes. */
export interface CopyPlan {
  readonly record: DataType;
  /** The other records that the source may be. */
  readonly alternatives: readonly DataType[];
  /** The code to replace. */
  readonly site: ts.Node;
  readonly source: ts.Expression | undefined;
  readonly changes: readonly Entry[];
  /** The unchanged fields that the old code spells out. */
  readonly kept: readonly Entry[];
}

export function entryOf({ checker }: Model, node: ts.Expression, name: string | undefined): Entry {
  return { node, name, text: node.getText(), type: checker.getTypeAtLocation(node) };
}

/** The fields that an entry sets, each with the type that it gives; `undefined` if it sets anything else. */
export function settingsOf(
  record: DataType,
  { name, type }: Entry,
): { field: Field; type: ts.Type; isOptional: boolean }[] | undefined {
  const { model } = record;
  if (name === undefined && (!isPlainObject(model, type) || model.checker.getIndexInfosOfType(type).length > 0))
    return undefined;
  const given =
    name === undefined
      ? type.getProperties().map((property) => ({
          key: property.name,
          type: model.checker.getTypeOfSymbol(property),
          isOptional: isOptional(property),
        }))
      : [{ key: name, type, isOptional: false }];
  const settings = given.flatMap(({ key, ...rest }) => {
    const field = fieldNamed(record, key);
    return field ? { field, ...rest } : [];
  });
  return settings.length === given.length ? settings : undefined;
}

export function planOfForgery(model: Model, { spread, originals, source, changes }: Forgery): CopyPlan | undefined {
  const [record, ...alternatives] = originals;
  if (!record || !source || spread.parts[0] !== source || mayBeNullish(model.checker.getTypeAtLocation(source.value)))
    return undefined;
  const entries = changes.flatMap((part) => {
    if (part.kind === "spread") return entryOf(model, part.value, undefined);
    const isPlainKey = !!part.value && part.key !== undefined;
    const key = ts.isPropertyAssignment(part.node) ? part.node.name : undefined;
    const keyHasEffects = !!key && ts.isComputedPropertyName(key) && hasEffects(model, key.expression);
    return isPlainKey && !keyHasEffects ? entryOf(model, part.value, part.key) : [];
  });
  const names = entries.flatMap(({ name }) => name ?? []);
  if (entries.length < changes.length || new Set(names).size < names.length) return undefined;
  return { record, alternatives, site: spread.node, source: source.value, changes: entries, kept: [] };
}

/**
 * A rebuild has a source only if every unchanged field is read straight from it, so that no read need stay. `dropped`
 * are the fields that it leaves out by mistake.
 */
export function planOfMaking(making: Making, dropped: readonly Field[] = []): CopyPlan | undefined {
  const { call, maker, given, missing } = making;
  const record = maker.owner;
  const { model } = record;
  const { source, carried = [] } = carriedFrom(making) ?? {};
  const spelt = given.filter(({ key }) => key === undefined);
  const isComplete = given.length + missing.length === maker.intakes.size;
  if (given.some(({ node }) => !contains(call, node))) return undefined;
  const hasStrayArguments = countWritten(making) !== new Set(given.map(({ node }) => node)).size;
  if (
    !isComplete ||
    hasStrayArguments ||
    given.some((argument) => argument.key !== undefined && !carried.includes(argument))
  )
    return undefined;

  const entries = (wanted: boolean): Entry[] =>
    spelt
      .filter((argument) => carried.includes(argument) === wanted)
      .map(({ node, field }) => entryOf(model, node, field.name));
  const [changes, kept] = [entries(false), entries(true)];
  const from = source?.expression;
  const isDirect = carried.every(
    ({ node, field, key }) => key !== undefined || (isAccess(unwrap(node)) && field.publicPath),
  );
  const isFixed =
    !!from &&
    isRepeatable(model, from) &&
    (isStable(model, from) || !changes.some(({ node }) => hasEffects(model, node)));
  const isWhole =
    missing.every((field) => dropped.includes(field)) &&
    isDirect &&
    isFixed &&
    !mayBeNullish(model.checker.getTypeAtLocation(from));
  if (!isWhole && spelt.length < given.length) return undefined;
  return { record, alternatives: [], site: call, source: isWhole ? from : undefined, changes, kept };
}

/** How many values a call writes, counting those in an object of fields. */
function countWritten({ call, given }: Making): number {
  const counts = call.arguments?.map((argument) => {
    const literal = unwrap(argument);
    const isObjectOfFields = ts.isObjectLiteralExpression(literal) && !given.some(({ node }) => node === argument);
    return isObjectOfFields ? literal.properties.length : 1;
  });
  return counts?.reduce((sum, count) => sum + count, 0) ?? 0;
}

export function planOfLibraryCopy(
  call: ts.CallExpression,
  { record, changes, isWhole }: LibraryCopy,
): CopyPlan | undefined {
  const source = methodCall(call)?.receiver;
  if (!isWhole || !source || ts.isOptionalChain(call)) return undefined;
  const entries = changes.map(({ node, field }) => entryOf(record.model, node, field.name));
  return { record, alternatives: [], site: call, source, changes: entries, kept: [] };
}
