import ts from "typescript";
import { enclosingFunction, functionReturning } from "../../syntax/declarations.js";
import {
  accessOn,
  calleeName,
  callOf,
  callTakingCallback,
  hasOperator,
  isFallback,
  referenceText,
  wrapped,
} from "../../syntax/expressions.js";
import { BENCHMARK, THROW_ASSERTION } from "../../syntax/names/observers.js";
import { contains, findAll } from "../../syntax/search.js";
import { isAsserted, isTestFile } from "../../syntax/tests.js";
import type { Model } from "../../types/model.js";

/** Whether nothing receives the expression's value. */
export function isUnused(expression: ts.Expression): boolean {
  const node = wrapped(expression);
  const { parent } = node;
  if (ts.isExpressionStatement(parent) || (ts.isForStatement(parent) && parent.condition !== node)) return true;
  if (hasOperator(parent, ts.SyntaxKind.CommaToken)) return parent.left === node || isUnused(parent);
  if (isFallback(parent) || hasOperator(parent, ts.SyntaxKind.AmpersandAmpersandToken))
    return parent.right === node && isUnused(parent);
  if (ts.isConditionalExpression(parent)) return parent.condition !== node && isUnused(parent);
  if (ts.isAwaitExpression(parent)) return isUnused(parent);
  const fn = ts.isArrowFunction(parent) ? functionReturning(node) : undefined;
  const taker = callTakingCallback(fn);
  return !!taker && calleeName(taker) === "forEach";
}

/** A copy may be made only to see whether it throws: in a test's callback, or in a `try` that has no other use for it. */
function isProbe(call: ts.CallExpression, name: string | undefined): boolean {
  const fn = enclosingFunction(call);
  const taker = callTakingCallback(fn);
  if (taker && THROW_ASSERTION.test(calleeName(taker) ?? "")) return true;
  const attempt = ts.findAncestor(call, (node) => (node === fn ? "quit" : ts.isTryStatement(node))) as
    ts.TryStatement | undefined;
  if (!attempt?.catchClause || !contains(attempt.tryBlock, call)) return false;
  const later = findAll(attempt.tryBlock, ts.isExpression).filter(({ pos }) => pos >= call.end);
  return name === undefined || !later.some((node) => referenceText(node) === name);
}

/**
 * A test may drop a copy to watch how it is made, and then has no more use for the original. Or it shows that the
 * original stays as it was: the next thing done with that is an assertion.
 */
function isObserved({ cwd }: Model, call: ts.CallExpression, name: string | undefined): boolean {
  const block = ts.findAncestor(call, ts.isBlock);
  const later = block && name !== undefined ? findAll(block, ts.isExpression).filter(({ pos }) => pos >= call.end) : [];
  const next = later.find((node) => {
    const access = accessOn(node);
    const sibling = access && callOf(access);
    return referenceText(node) === name && (!sibling || !isUnused(sibling) || isAsserted(node));
  });
  if (next) return isAsserted(next);
  return isTestFile(call.getSourceFile(), cwd) && (name === undefined || later.some(isAsserted));
}

function isTimed(call: ts.CallExpression): boolean {
  const taker = callTakingCallback(enclosingFunction(call));
  return !!taker && BENCHMARK.test(calleeName(taker) ?? "");
}

/** Whether the code around a call shows that its result is dropped on purpose. */
export function isDroppedOnPurpose(model: Model, call: ts.CallExpression, original: ts.Expression): boolean {
  const name = referenceText(original);
  return isProbe(call, name) || isTimed(call) || isObserved(model, call, name);
}
