// The signs that code asks for the very same instance, and means it.

import ts from "typescript";
import { ownFilesOf } from "../../classes/calls/targets.js";
import { memo } from "../../syntax/collections.js";
import { enclosingFunction, enclosingName, isConst, isStatic, iteratedBy } from "../../syntax/declarations.js";
import {
  branchesOf,
  calleeName,
  chainOf,
  accessedName,
  conditionAround,
  isAccess,
  isThis,
  lastNameOf,
  methodCall,
  nameOf,
  referenceText,
  unwrap,
} from "../../syntax/expressions.js";
import { CONSTANT_NAME } from "../../syntax/names/classes.js";
import { EQUALITY, FREE_EQUALITY } from "../../syntax/names/methods.js";
import { OTHER_MOMENT } from "../../syntax/names/observers.js";
import { findAll, nodesOf } from "../../syntax/search.js";
import { callWithCallback, upstreamOf, visitsValues } from "../../syntax/streams.js";
import { classNamedBy, type DataType, isA } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { constantValue, declarationOf, resolveValue } from "../../types/symbols.js";

/** Each `new` in the project's source, with the class that it makes. */
const makingsOf = memo((model: Model) =>
  ownFilesOf(model)
    .flatMap((file) => nodesOf(file, ts.SyntaxKind.NewExpression))
    .map((node) => ({ node, made: classNamedBy(model, node.expression) })),
);

/** Whether the project makes several instances, and each for a static field, though the constructor is open to all. */
export const isEnumeration = memo((record: DataType): boolean => {
  const makings = makingsOf(record.model).filter(({ made }) => made && isA(made, record));
  return (
    makings.length > 2 && makings.every(({ node: { parent } }) => ts.isPropertyDeclaration(parent) && isStatic(parent))
  );
});

/** `Money.ZERO` or `EMPTY`: code that compares with a constant is asking for that very instance. */
export function isConstant(model: Model, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  const symbol = resolveValue(model, node);
  const declaration = symbol?.valueDeclaration;
  if (!symbol || !declaration) return false;
  const name = isAccess(node) ? symbol.name : node.getText();
  return isStatic(declaration) || ((isConst(declaration) || isAccess(node)) && CONSTANT_NAME.test(name));
}

/** `[EMPTY, Money.ZERO]`, or a constant that holds such a list. */
export function holdsConstants(model: Model, collection: ts.Expression): boolean {
  const named = resolveValue(model, unwrap(collection))?.valueDeclaration;
  const given = named && ts.isVariableDeclaration(named) && isConst(named) ? named.initializer : undefined;
  const list = unwrap(given ?? collection);
  return (
    ts.isArrayLiteralExpression(list) &&
    list.elements.length > 0 &&
    list.elements.every((element) => isConstant(model, element))
  );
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

/** The collection of which a loop's variable, or a callback's parameter, is an element. */
function collectionBehind(model: Model, element: ts.Expression): string | undefined {
  const declaration = declarationOf(model, unwrap(element));
  const call = declaration && ts.isParameter(declaration) ? callWithCallback(declaration.parent) : undefined;
  const visited = call && visitsValues(call) ? upstreamOf(call) : undefined;
  const collection = declaration && ts.isVariableDeclaration(declaration) ? iteratedBy(declaration) : visited;
  return collection && referenceText(collection);
}

/** Two elements of one collection are compared so as not to pair one with itself. */
function skipsItself(model: Model, { left, right }: ts.BinaryExpression): boolean {
  const collection = collectionBehind(model, left);
  return collection !== undefined && collection === collectionBehind(model, right);
}

/** `prevProps.items !== this.props.items`: one member at two moments, where a false alarm only repeats some work. */
function comparesMoments({ left, right }: ts.BinaryExpression): boolean {
  const isOfOtherMoment = (side: ts.Expression): boolean => {
    const { root, accesses } = chainOf(side);
    return [nameOf(root), ...accesses.slice(0, -1).map(accessedName)].some((name) => OTHER_MOMENT.test(name ?? ""));
  };
  const sides = [left, right].map(unwrap);
  return sides.every(isAccess) && lastNameOf(left) === lastNameOf(right) && sides.some(isOfOtherMoment);
}

export const meansIdentity = (model: Model, node: ts.BinaryExpression): boolean =>
  isFastPath(node) ||
  sparesCopy(node) ||
  detectsChange(model, node) ||
  skipsItself(model, node) ||
  comparesMoments(node);
