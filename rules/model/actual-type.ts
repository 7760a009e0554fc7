import ts from "typescript";
import { memoPair } from "../syntax/collections.js";
import { branchesOf, castsAround, hasOperator, isNullish, unwrap, wrapped } from "../syntax/expressions.js";
import { contains } from "../syntax/search.js";
import { brandOf } from "./brands.js";
import { type DataType, dataTypeOf, dataTypesOf } from "./data-type.js";
import type { Model } from "./model.js";
import { isRecord } from "./records.js";
import {
  LITERAL,
  onlyTypeIn,
  seenTypeOf,
  typeIn,
  type Written,
  writtenTypeOf,
  writtenTypeOfPattern,
} from "./written-type.js";

type Value = ts.Expression | ts.BindingPattern;

export const writtenAt = memoPair((model: Model, value: Value): Written =>
  ts.isExpression(value) ? writtenTypeOf(model, value) : writtenTypeOfPattern(model, value),
);

export const inferredAt = memoPair(({ checker }: Model, value: Value): ts.Type => checker.getTypeAtLocation(value));

/**
 * The type of a value, whatever it is cast to, or of what a pattern takes apart. One that is written down is taken at
 * its word, so this tells what the value is, but not whether it may be `null`, nor what a generic one holds.
 */
export function actualType(model: Model, value: Value): ts.Type {
  const node = ts.isExpression(value) ? unwrap(value) : value;
  const written = writtenAt(model, node);
  return (onlyTypeIn(model, written) && typeIn(written)) ?? inferredAt(model, node);
}

/** Whether the source shows, with no inference, that neither the value nor what it is cast to is of such a type. */
function isShownNot(model: Model, value: Value, isSuch: (type: ts.Type) => boolean): boolean {
  const isOther = (type: Written): boolean => type === LITERAL || (!!type && !isSuch(type));
  if (!ts.isExpression(value)) return isOther(writtenAt(model, value));
  const node = unwrap(value);
  if (castsAround(node).some((cast) => contains(value, cast)) && !isOther(seenTypeOf(model, value))) return false;
  if (hasOperator(node, ts.SyntaxKind.AmpersandAmpersandToken)) return isShownNot(model, node.right, isSuch);
  const branches = branchesOf(node);
  if (branches.length > 1) return branches.every((branch) => isShownNot(model, wrapped(branch), isSuch));
  return isNullish(node) || isOther(writtenAt(model, node));
}

export const isPlainlyNoInstance = (model: Model, value: Value): boolean =>
  isShownNot(model, value, (type) => dataTypesOf(model, type).length > 0);

export const isPlainlyNoRecord = (model: Model, value: Value): boolean =>
  isShownNot(model, value, (type) => dataTypesOf(model, type).some(isRecord));

/** Neither an instance nor branded. */
export const isPlainlyData = (model: Model, value: Value): boolean =>
  isShownNot(model, value, (type) => dataTypesOf(model, type).length > 0 || !!brandOf(model, type));

/** Whether the value, as it is cast, can be nothing but this data type, `null` or `undefined`. */
export function isInstanceOf(dataType: DataType, value: ts.Expression): boolean {
  const { model } = dataType;
  const isIt = (type: ts.Type): boolean => dataTypesOf(model, type).includes(dataType);
  return !isShownNot(model, value, isIt) && dataTypeOf(model, inferredAt(model, value)) === dataType;
}
