import ts from "typescript";
import { copyMethodsOf } from "../classes/copy-methods.js";
import { recordsOf } from "../records/records.js";
import { isCopyMethodName } from "../records/vocabulary.js";
import { enclosingFunction, functionReturning } from "../syntax/declarations.js";
import {
  calleeName,
  callTakingCallback,
  hasOperator,
  isFallback,
  methodCall,
  referenceText,
  unwrap,
  wrapped,
} from "../syntax/expressions.js";
import { THROW_ASSERTION } from "../syntax/names/observers.js";
import { contains, findAll } from "../syntax/search.js";
import { actualType } from "../types/actual-type.js";
import type { DataType } from "../types/data-type.js";
import { knownFunction } from "../types/known-functions.js";
import { LIBRARIES, librariesOf } from "../types/libraries.js";
import type { Model } from "../types/model.js";
import { constantValue, declarationOf } from "../types/symbols.js";

/** A call that makes a copy which nothing receives. */
export interface Discard {
  readonly record: DataType;
  /** The name of the method or function. */
  readonly name: string;
  /** The instance at the start of the chain of copies. */
  readonly original: ts.Expression;
}

function isUnused(expression: ts.Expression): boolean {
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
function isProbe(call: ts.CallExpression, original: ts.Expression): boolean {
  const fn = enclosingFunction(call);
  const taker = callTakingCallback(fn);
  if (taker && THROW_ASSERTION.test(calleeName(taker) ?? "")) return true;
  const attempt = ts.findAncestor(call, (node) => (node === fn ? "quit" : ts.isTryStatement(node))) as
    ts.TryStatement | undefined;
  if (!attempt?.catchClause || !contains(attempt.tryBlock, call)) return false;
  const name = referenceText(original);
  const later = findAll(attempt.tryBlock, ts.isExpression).filter(({ pos }) => pos >= call.end);
  return name === undefined || !later.some((node) => referenceText(node) === name);
}

/** Inside `withMutations`, and after `asMutable()`, Immutable's methods do change their receiver. */
function isTransient(model: Model, original: ts.Expression): boolean {
  const value = constantValue(model, original);
  const declaration = declarationOf(model, value);
  const fn = declaration && ts.isParameter(declaration) ? declaration.parent : undefined;
  const initial = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : value;
  const origin = fn ? callTakingCallback(fn) : initial && unwrap(initial);
  return !!origin && ts.isCallExpression(origin) && /^(?:withMutations|asMutable)$/.test(calleeName(origin) ?? "");
}

/** The names that may be a copy's; a library's are among them also where no class extends its records. */
function mayBeCopy(model: Model, name: string): boolean {
  return (
    name === "copy" ||
    librariesOf(model).some((library) => LIBRARIES[library].copies?.test(name)) ||
    isCopyMethodName(model, name)
  );
}

function copyMadeBy(model: Model, call: ts.CallExpression): Discard | undefined {
  const known = knownFunction(model, call);
  const isHelper = known === "copy" || known === "update";
  const method = methodCall(call);
  const from = isHelper ? call.arguments[0] : method && mayBeCopy(model, method.name) ? method.receiver : undefined;
  const name = isHelper ? known : method?.name;
  if (!from || name === undefined) return undefined;
  const records = recordsOf(model, actualType(model, from));
  const [record] = records;
  if (!record || !(isHelper || records.every((one) => copyMethodsOf(one).some((copy) => copy.name === name))))
    return undefined;
  const inner = unwrap(from);
  const earlier = ts.isCallExpression(inner) ? copyMadeBy(model, inner) : undefined;
  return { record, name, original: earlier?.original ?? from };
}

export function discardAt(model: Model, call: ts.CallExpression): Discard | undefined {
  const copy = isUnused(call) ? copyMadeBy(model, call) : undefined;
  if (!copy || isProbe(call, copy.original)) return undefined;
  return copy.record.library === "immutable" && isTransient(model, copy.original) ? undefined : copy;
}
