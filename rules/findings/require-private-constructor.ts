import ts from "typescript";
import { type Guard, guardOpenToNew } from "../classes/guards.js";
import { outsideUsesOf } from "../classes/outside-uses.js";
import { isTheWayIn } from "../classes/way-in.js";
import { makingsIn } from "../records/makings.js";
import { firstOf } from "../syntax/collections.js";
import {
  constructorIn,
  enclosingFunction,
  extendsClause,
  hasModifier,
  isHidden,
  isStatic,
} from "../syntax/declarations.js";
import { isExpectation } from "../syntax/expectations.js";
import { hasOperator, isNegation, unwrap, wrapped } from "../syntax/expressions.js";
import { NOT_FOR_CALLERS } from "../syntax/names/makers.js";
import { findOwn } from "../syntax/search.js";
import { actualType } from "../types/actual-type.js";
import type { DataType } from "../types/data-type.js";
import type { Model } from "../types/model.js";
import { isBuiltIn, resolveValue } from "../types/symbols.js";
import { tagsOn } from "../types/tags.js";
import { alternativesOf, hasFlag, isObject, isUnknown } from "../types/types.js";
import { guardSkippedBy } from "./no-factory-bypass/constructor-calls.js";

/** A variable that its module does not export, or a hidden static member. */
function isSecret(model: Model, node: ts.Expression): boolean {
  const symbol = resolveValue(model, node);
  const declaration = symbol?.valueDeclaration;
  if (!declaration) return false;
  if (ts.isPropertyDeclaration(declaration)) return isStatic(declaration) && isHidden(declaration);
  if (!ts.isVariableDeclaration(declaration) || enclosingFunction(declaration)) return false;
  return !hasModifier(declaration, ts.ModifierFlags.Export) && !isBuiltIn(model, symbol);
}

/** Whether the constructor throws unless it is given a private token, or a private flag has been raised. */
function demandsToken({ model, classes }: DataType): boolean {
  const constructor = firstOf(classes, constructorIn);
  const isToken = (node: ts.Expression): boolean => {
    const type = isSecret(model, node) ? actualType(model, node) : undefined;
    return !!type && (isObject(type) || hasFlag(type, ts.TypeFlags.ESSymbolLike | ts.TypeFlags.BooleanLike));
  };
  const lacksToken = (condition: ts.Expression): boolean => {
    const node = unwrap(condition);
    if (isNegation(node)) return isToken(node.operand);
    if (hasOperator(node, ts.SyntaxKind.BarBarToken)) return [node.left, node.right].some(lacksToken);
    const differs = hasOperator(node, ts.SyntaxKind.ExclamationEqualsEqualsToken, ts.SyntaxKind.ExclamationEqualsToken);
    return differs && [node.left, node.right].some(isToken);
  };
  const statements: readonly ts.Statement[] = constructor?.body?.statements ?? [];
  return statements
    .filter(ts.isIfStatement)
    .some(
      ({ expression, thenStatement }) =>
        findOwn(thenStatement, ts.isThrowStatement).length > 0 && lacksToken(expression),
    );
}

/** The guard that any caller can get round with `new`. */
export function openGuardOf(record: DataType): Guard | undefined {
  const guard = guardOpenToNew(record);
  return guard && !demandsToken(record) ? guard : undefined;
}

/** Whether the class is handed to code that is to call `new` on it, as a registry or a serialiser does. */
function isHandedOver(model: Model, use: ts.Expression): boolean {
  const wanted = model.checker.getContextualType(wrapped(use));
  return (
    !!wanted &&
    alternativesOf(model, wanted).some(
      (type) => type.getConstructSignatures().length > 0 || (isUnknown(type) && !isExpectation(use)),
    )
  );
}

/**
 * Whether the constructor is public on purpose: the program needs it for something else than the calls which
 * `no-factory-bypass` reports, its comment already warns callers off, or the factory is one way in among several.
 */
export function isPublicOnPurpose({ maker }: Guard, own: ts.ClassLikeDeclaration): boolean {
  const record = maker.owner;
  const { model } = record;
  if (!isTheWayIn(maker)) return true;
  const constructor = constructorIn(own);
  if (constructor && tagsOn(constructor).some((tag) => NOT_FOR_CALLERS.test(tag))) return true;
  return outsideUsesOf(record).some((use) => {
    const { parent } = wrapped(use);
    if (ts.isExpressionWithTypeArguments(parent))
      return ts.isClassLike(parent.parent.parent) && extendsClause(parent.parent.parent) === parent;
    if (!ts.isNewExpression(parent) || parent.expression !== wrapped(use)) return isHandedOver(model, use);
    const making = makingsIn(model, use.getSourceFile()).find(({ call }) => call === parent);
    return !making || !guardSkippedBy(making);
  });
}
