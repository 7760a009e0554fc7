import { isIntrinsicErrorType } from "ts-api-utils";
import ts from "typescript";
import { recordsOf } from "../../records/records.js";
import { enclosingFunction, enclosingName, isConst, isStatic } from "../../syntax/declarations.js";
import {
  argumentsOf,
  calleeName,
  type Invocation,
  isAccess,
  isNullish,
  methodCall,
  type MethodCall,
  referenceText,
  unwrap,
} from "../../syntax/expressions.js";
import { LOOK_UPS } from "../../syntax/names/language.js";
import { EQUALITY } from "../../syntax/names/methods.js";
import { findAll } from "../../syntax/search.js";
import { inferredAt } from "../../types/actual-type.js";
import type { DataType } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { resolveValue } from "../../types/symbols.js";
import { alternativesOf, builtInName, isCallable, isObject, propertyType, typeArgumentsOf } from "../../types/types.js";
import { isInterned } from "./interning.js";

/** The record that every value of the type is, if it has `equals` and equal instances can be distinct. */
function valueRecordOf(model: Model, type: ts.Type): DataType | undefined {
  const records = alternativesOf(model, type).every(isObject) ? recordsOf(model, type) : [];
  const equals = records.length > 0 ? propertyType(model, type, "equals") : undefined;
  return equals && isCallable(equals) ? records.find((record) => !isInterned(record)) : undefined;
}

/** `Money.ZERO` or `EMPTY`: code that compares with a constant is asking for that very instance. */
function isConstant(model: Model, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  const symbol = resolveValue(model, node);
  const declaration = symbol?.valueDeclaration;
  if (!symbol || !declaration) return false;
  const name = isAccess(node) ? symbol.name : node.getText();
  return isStatic(declaration) || ((isConst(declaration) || isAccess(node)) && /^[A-Z]/.test(name));
}

/** `a === b || a.equals(b)`, or the first line of `equals` itself. */
export function isFastPath({ left, right, parent }: ts.BinaryExpression): boolean {
  if (EQUALITY.test(enclosingName(left))) return true;
  const operands = [left, right].map(referenceText);
  const scope = enclosingFunction(left)?.body ?? ts.findAncestor(parent, ts.isStatement) ?? parent;
  return findAll(scope, ts.isCallExpression).some((call) => {
    if (calleeName(call) !== "equals" || call.pos < right.end) return false;
    const compared = [methodCall(call)?.receiver, ...call.arguments].map((node) => node && referenceText(node));
    return operands.every((operand) => operand !== undefined && compared.includes(operand));
  });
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
  return records.includes(undefined) || isFastPath(node) ? undefined : records[0];
}

/** The record that an array search, a `Set` or a `Map` finds by reference, and which of the three it is. */
export function recordLookedUpBy(model: Model, call: Invocation): { record: DataType; collection: string } | undefined {
  const { checker } = model;
  const [key] = argumentsOf(call);
  if (!key) return undefined;
  if (ts.isNewExpression(call)) {
    const made = calleeName(call) === "Set" ? checker.getTypeAtLocation(call) : undefined;
    const [item] = made && builtInName(model, made) === "Set" ? typeArgumentsOf(model, made) : [];
    const isOfConstants =
      ts.isArrayLiteralExpression(key) && key.elements.every((element) => isConstant(model, element));
    const record = item && !isOfConstants ? valueRecordOf(model, item) : undefined;
    return record && { record, collection: "Set" };
  }
  const method = methodCall(call);
  if (!method || !Object.values(LOOK_UPS).some((names) => names.test(method.name)) || isConstant(model, key))
    return undefined;
  const record = valueRecordOf(model, checker.getTypeAtLocation(key));
  const collection = record && collectionSearchedBy(model, method);
  return record && collection !== undefined ? { record, collection } : undefined;
}

/** `Array`, `Set` or `Map`, where the method is one by which that finds an element by reference. */
export function collectionSearchedBy(model: Model, { receiver, name }: MethodCall): string | undefined {
  const [type] = alternativesOf(model, inferredAt(model, receiver));
  const collection = type && builtInName(model, type)?.replace(/^Readonly/, "");
  return collection !== undefined && LOOK_UPS[collection]?.test(name) ? collection : undefined;
}
