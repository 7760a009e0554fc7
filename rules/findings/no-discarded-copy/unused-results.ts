import ts from "typescript";
import { enclosingFunction, functionReturning, type FunctionWithBody } from "../../syntax/declarations.js";
import {
  accessOn,
  calleeName,
  callOf,
  callTakingCallback,
  hasOperator,
  isFallback,
  methodCall,
  referenceText,
  wrapped,
} from "../../syntax/expressions.js";
import { EAGER_CALLER } from "../../syntax/names/makers.js";
import { BENCHMARK, THROW_ASSERTION } from "../../syntax/names/observers.js";
import { contains, findAll } from "../../syntax/search.js";
import { isAsserted, isTestFile } from "../../syntax/tests.js";
import { inferredAt } from "../../types/actual-type.js";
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
  const taker = callTakingCallback(functionReturning(node));
  return !!taker && calleeName(taker) === "forEach";
}

/** Whether the value goes only into an array, by way of `map`, and nothing receives that. */
export function isMappedInVain(model: Model, expression: ts.Expression): boolean {
  const taker = callTakingCallback(functionReturning(expression));
  const method = taker && ts.isCallExpression(taker) && isUnused(taker) ? methodCall(taker) : undefined;
  const { checker } = model;
  return (
    method?.name === "map" && checker.isArrayLikeType(checker.getNonNullableType(inferredAt(model, method.receiver)))
  );
}

/** The function that runs the call, past the callbacks that are run at once for each element. */
function functionRunning(call: ts.Node): FunctionWithBody | undefined {
  const fn = enclosingFunction(call);
  const taker = callTakingCallback(fn);
  return taker && EAGER_CALLER.test(calleeName(taker) ?? "") ? functionRunning(taker) : fn;
}

/** A copy may be made only to see whether it throws: in a test's callback, or in a `try` that has no other use for it. */
function isProbe(call: ts.CallExpression, name: string | undefined): boolean {
  const fn = functionRunning(call);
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
function isObserved(model: Model, call: ts.CallExpression, name: string | undefined): boolean {
  const block = ts.findAncestor(call, ts.isBlock);
  const later = block && name !== undefined ? findAll(block, ts.isExpression).filter(({ pos }) => pos >= call.end) : [];
  const next = later.find((node) => {
    const access = accessOn(node);
    const sibling = access && callOf(access);
    return referenceText(node) === name && (!sibling || !isUnused(sibling) || isAsserted(node));
  });
  if (next) return isAsserted(next);
  return isTestFile(call.getSourceFile(), model.cwd) && (name === undefined || later.some(isAsserted));
}

function isTimed(call: ts.CallExpression): boolean {
  const taker = callTakingCallback(functionRunning(call));
  return !!taker && BENCHMARK.test(calleeName(taker) ?? "");
}

/** Whether the code around a call shows that its result is dropped on purpose. */
export function isDroppedOnPurpose(model: Model, call: ts.CallExpression, original: ts.Expression): boolean {
  const name = referenceText(original);
  return isProbe(call, name) || isTimed(call) || isObserved(model, call, name);
}
