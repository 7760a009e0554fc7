import { isAssignmentKind } from "ts-api-utils";
import ts from "typescript";
import { fieldNamed } from "../classes/fields.js";
import { type Access, accessedName, chainOf, isAccess, isThis, referenceText } from "../syntax/expressions.js";
import { findAll } from "../syntax/search.js";
import { dataTypeOf } from "../types/data-type.js";
import type { Model } from "../types/model.js";
import { declarationOf, reassignmentsOf } from "../types/symbols.js";
import { isReadonlyProperty, propertyOf } from "../types/types.js";

function runsGetter(model: Model, access: Access): boolean {
  const owner = model.checker.getTypeAtLocation(access.expression);
  const name = accessedName(access);
  const property = name === undefined ? undefined : propertyOf(model, owner, name);
  if (!property || !(property.flags & ts.SymbolFlags.GetAccessor)) return false;
  const dataType = dataTypeOf(model, owner);
  return !dataType || fieldNamed(dataType, name)?.name !== name; // A getter that only hands out a field does nothing.
}

/** Whether evaluating the expression can do anything but give its value. */
export function hasEffects(model: Model, expression: ts.Expression): boolean {
  const isEffect = (node: ts.Node): node is ts.Node =>
    ts.isCallLikeExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    ts.isDeleteExpression(node) ||
    ts.isPostfixUnaryExpression(node) ||
    (ts.isPrefixUnaryExpression(node) &&
      (node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken)) ||
    (ts.isBinaryExpression(node) && isAssignmentKind(node.operatorToken.kind)) ||
    (isAccess(node) && runsGetter(model, node));
  return !ts.isFunctionLike(expression) && findAll(expression, isEffect, (node) => !ts.isFunctionLike(node)).length > 0;
}

/** Whether the expression can be written twice to no effect. */
export const isRepeatable = (model: Model, node: ts.Expression): boolean =>
  referenceText(node) !== undefined && !hasEffects(model, node);

/** Whether the expression has the same value whatever runs in between. */
export function isStable(model: Model, node: ts.Expression): boolean {
  if (!hasEffects(model, node) && findAll(node, (part) => ts.isIdentifier(part) || isThis(part)).length === 0)
    return true;
  if (!isRepeatable(model, node)) return false;
  const { root, accesses } = chainOf(node);
  const declaration = declarationOf(model, root);
  const isFixedRoot =
    isThis(root) || (!!declaration && reassignmentsOf(model, declaration, root.getText()).length === 0);
  return (
    isFixedRoot &&
    accesses.every((access) => {
      const owner = model.checker.getApparentType(model.checker.getTypeAtLocation(access.expression));
      const property = owner.getProperty(accessedName(access) ?? "");
      return !!property && isReadonlyProperty(model, owner, property);
    })
  );
}
