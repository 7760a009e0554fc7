import { isIntrinsicErrorType } from "ts-api-utils";
import ts from "typescript";
import { isInterned } from "../../records/interning.js";
import { recordsOf } from "../../records/records.js";
import {
  argumentsOf,
  calleeName,
  type Invocation,
  isNullish,
  methodCall,
  type MethodCall,
} from "../../syntax/expressions.js";
import { LOOK_UPS } from "../../syntax/names/language.js";
import { inferredAt } from "../../types/actual-type.js";
import type { DataType } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { alternativesOf, builtInName, isCallable, isObject, propertyType, typeArgumentsOf } from "../../types/types.js";
import { holdsConstants, isConstant, isEnumeration, meansIdentity } from "./identity.js";

/** The record that every value of the type is, if it has `equals` and equal instances can be distinct. */
function valueRecordOf(model: Model, type: ts.Type): DataType | undefined {
  const records = alternativesOf(model, type).every(isObject) ? recordsOf(model, type) : [];
  const equals = records.length > 0 ? propertyType(model, type, "equals") : undefined;
  return equals && isCallable(equals)
    ? records.find((record) => !isInterned(record) && !isEnumeration(record))
    : undefined;
}

export const isPrimitiveOperand = (side: ts.Expression): boolean =>
  isNullish(side) || ts.isLiteralExpression(side) || ts.isTypeOfExpression(side);

/** The record that `a === b` compares by reference. */
export function recordComparedBy(model: Model, node: ts.BinaryExpression): DataType | undefined {
  const operands = [node.left, node.right];
  if (operands.some((side) => isPrimitiveOperand(side) || isConstant(model, side))) return undefined;
  // A side whose type cannot be resolved is taken to be like the other.
  const types = operands.map((side) => inferredAt(model, side)).filter((type) => !isIntrinsicErrorType(type));
  const records = types.map((type) => valueRecordOf(model, type));
  if (records.includes(undefined)) return undefined;
  return meansIdentity(model, node) ? undefined : records[0];
}

/** The record that an array search, a `Set` or a `Map` finds by reference, and which of the three it is. */
export function recordLookedUpBy(model: Model, call: Invocation): { record: DataType; collection: string } | undefined {
  const { checker } = model;
  const [key] = argumentsOf(call);
  if (!key) return undefined;
  if (ts.isNewExpression(call)) {
    const made = calleeName(call) === "Set" ? checker.getTypeAtLocation(call) : undefined;
    const [item] = made && builtInName(model, made) === "Set" ? typeArgumentsOf(model, made) : [];
    const record = item && !holdsConstants(model, key) ? valueRecordOf(model, item) : undefined;
    return record && { record, collection: "Set" };
  }
  const method = methodCall(call);
  if (!method || !Object.values(LOOK_UPS).some((names) => names.test(method.name)) || isConstant(model, key))
    return undefined;
  const record = valueRecordOf(model, checker.getTypeAtLocation(key));
  const collection =
    record && !holdsConstants(model, method.receiver) ? collectionSearchedBy(model, method) : undefined;
  return record && collection !== undefined ? { record, collection } : undefined;
}

/** `Array`, `Set` or `Map`, where the method is one by which that finds an element by reference. */
export function collectionSearchedBy(model: Model, { receiver, name }: MethodCall): string | undefined {
  const [type] = alternativesOf(model, inferredAt(model, receiver));
  const collection = type && builtInName(model, type)?.replace(/^Readonly/, "");
  return collection !== undefined && LOOK_UPS[collection]?.test(name) ? collection : undefined;
}
