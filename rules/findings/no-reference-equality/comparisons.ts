import { isIntrinsicErrorType } from "ts-api-utils";
import ts from "typescript";
import { isInterned } from "../../records/interning.js";
import { recordsOf } from "../../records/records.js";
import { enclosingFunction, enclosingName, isConst, isStatic } from "../../syntax/declarations.js";
import {
  argumentsOf,
  branchesOf,
  calleeName,
  conditionAround,
  type Invocation,
  isAccess,
  isNullish,
  isThis,
  methodCall,
  type MethodCall,
  referenceText,
  unwrap,
} from "../../syntax/expressions.js";
import { CONSTANT_NAME } from "../../syntax/names/classes.js";
import { LOOK_UPS } from "../../syntax/names/language.js";
import { EQUALITY, FREE_EQUALITY } from "../../syntax/names/methods.js";
import { findAll } from "../../syntax/search.js";
import { inferredAt } from "../../types/actual-type.js";
import type { DataType } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { constantValue, resolveValue } from "../../types/symbols.js";
import { alternativesOf, builtInName, isCallable, isObject, propertyType, typeArgumentsOf } from "../../types/types.js";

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
  return isStatic(declaration) || ((isConst(declaration) || isAccess(node)) && CONSTANT_NAME.test(name));
}

/** `if (this.m === m) return this`, which only spares a copy. */
function sparesCopy(comparison: ts.BinaryExpression): boolean {
  const choice = conditionAround(comparison)?.parent;
  if (!choice) return false;
  if (ts.isConditionalExpression(choice)) return branchesOf(choice).some(isThis);
  const branch = ts.isIfStatement(choice) ? choice.thenStatement : choice;
  const first = ts.isBlock(branch) ? branch.statements[0] : branch;
  return !!first && ts.isReturnStatement(first) && !!first.expression && isThis(unwrap(first.expression));
}

/** `const next = rewrite(old); if (next !== old)` asks whether the call left its input as it was. */
function detectsChange(model: Model, { left, right }: ts.BinaryExpression): boolean {
  const isMadeOf = (result: ts.Expression, input: ts.Expression): boolean => {
    const call = constantValue(model, result);
    const given = ts.isCallExpression(call) ? [methodCall(call)?.receiver ?? [], call.arguments].flat() : [];
    const name = referenceText(input);
    return name !== undefined && given.some((node) => referenceText(node) === name);
  };
  return isMadeOf(left, right) || isMadeOf(right, left);
}

/** `a === b || a.equals(b)`; or a test inside `equals` itself, which is `no-incomplete-equals`'s to judge. */
export function isFastPath({ left, right, parent }: ts.BinaryExpression): boolean {
  const home = enclosingName(left);
  if (EQUALITY.test(home) || (FREE_EQUALITY.test(home) && [left, right].map(unwrap).every(isAccess))) return true;
  const operands = [left, right].map(referenceText);
  const scope = enclosingFunction(left)?.body ?? ts.findAncestor(parent, ts.isStatement) ?? parent;
  return findAll(scope, ts.isCallExpression).some((call) => {
    if (!EQUALITY.test(calleeName(call) ?? "") || call.pos < right.end) return false;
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
  if (records.includes(undefined)) return undefined;
  return isFastPath(node) || sparesCopy(node) || detectsChange(model, node) ? undefined : records[0];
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
