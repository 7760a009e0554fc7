import ts from "typescript";
import { constructorOf } from "../classes/constructor.js";
import { copyMethodsOf } from "../classes/copy-methods.js";
import { factoriesOf, isPublic } from "../classes/factories.js";
import { fieldsOf } from "../classes/fields.js";
import { isExtensible, recordsOf } from "../records/records.js";
import { memo } from "../syntax/collections.js";
import { enclosingFunction, enclosingName, extendsClause, isConst, isStatic } from "../syntax/declarations.js";
import {
  argumentsOf,
  calleeName,
  type Invocation,
  isAccess,
  isNullish,
  methodCall,
  referenceText,
  unwrap,
} from "../syntax/expressions.js";
import { LOOK_UPS } from "../syntax/names/language.js";
import { EQUALITY } from "../syntax/names/methods.js";
import { findAll } from "../syntax/search.js";
import type { DataType } from "../types/data-type.js";
import type { Model } from "../types/model.js";
import { partsOfLiteral } from "../types/spreads.js";
import { constantValue, resolveValue } from "../types/symbols.js";
import { alternativesOf, builtInName, isCallable, isObject, propertyType, typeArgumentsOf } from "../types/types.js";

function hasInternOption({ model, classes }: DataType): boolean {
  const root = classes.at(-1);
  const base = root && extendsClause(root)?.expression;
  const call = base && constantValue(model, base);
  const options = call && ts.isCallExpression(call) && call.arguments[2] && constantValue(model, call.arguments[2]);
  // Through a `.d.ts`, or with no class, the options cannot be seen, and it may be interned.
  if (!call || !ts.isCallExpression(call)) return true;
  if (!options || !ts.isObjectLiteralExpression(options)) return !!options;
  return partsOfLiteral(model, options).some(
    (part) => part.kind === "spread" || (part.key === "intern" && part.value?.kind !== ts.SyntaxKind.FalseKeyword),
  );
}

/** Whether equal instances are the same instance: interned, a singleton, or one of a fixed set of constants. */
const isInterned = memo((record: DataType): boolean => {
  if (record.library === "runtime") return fieldsOf(record).length === 0 || hasInternOption(record);
  if (!constructorOf(record).isHidden || record.library) return false;
  const looksUp = (node: ts.Node | undefined): boolean =>
    !!node && findAll(node, ts.isCallExpression).some((call) => calleeName(call) === "get");
  const factories = factoriesOf(record).filter(isPublic);
  const isFixedSet = factories.length === 0 && copyMethodsOf(record).length === 0 && !isExtensible(record);
  return isFixedSet || factories.some(({ declaration }) => looksUp(declaration));
});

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
function isFastPath({ left, right, parent }: ts.BinaryExpression): boolean {
  if (EQUALITY.test(enclosingName(left))) return true;
  const operands = [left, right].map(referenceText);
  const scope = enclosingFunction(left)?.body ?? ts.findAncestor(parent, ts.isStatement) ?? parent;
  return findAll(scope, ts.isCallExpression).some((call) => {
    if (calleeName(call) !== "equals" || call.pos < right.end) return false;
    const compared = [methodCall(call)?.receiver, ...call.arguments].map((node) => node && referenceText(node));
    return operands.every((operand) => operand !== undefined && compared.includes(operand));
  });
}

/** The record that `a === b` compares by reference. */
export function recordComparedBy(model: Model, node: ts.BinaryExpression): DataType | undefined {
  const operands = [node.left, node.right];
  const isPrimitive = (side: ts.Expression): boolean =>
    isNullish(side) || ts.isLiteralExpression(side) || ts.isTypeOfExpression(side);
  if (operands.some((side) => isPrimitive(side) || isConstant(model, side))) return undefined;
  const record = valueRecordOf(model, model.checker.getTypeAtLocation(node.left));
  return record && valueRecordOf(model, model.checker.getTypeAtLocation(node.right)) && !isFastPath(node)
    ? record
    : undefined;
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
  const [receiver] = record ? alternativesOf(model, checker.getTypeAtLocation(method.receiver)) : [];
  const collection = receiver && builtInName(model, receiver)?.replace(/^Readonly/, "");
  return record && collection !== undefined && LOOK_UPS[collection]?.test(method.name)
    ? { record, collection }
    : undefined;
}
