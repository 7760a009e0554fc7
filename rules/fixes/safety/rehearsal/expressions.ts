// The expressions that a rehearsal knows. Any other ends it.

import { isAssignmentKind, isBooleanLiteral } from "ts-api-utils";
import ts from "typescript";
import { firstOf } from "../../../syntax/collections.js";
import { functionOf, hasBody, isConst, isDecorated } from "../../../syntax/declarations.js";
import {
  type Access,
  argumentsOf,
  chainOf,
  type Invocation,
  isAccess,
  isComparison,
  isNullish,
  isOwnConstructor,
  isThis,
  unwrap,
} from "../../../syntax/expressions.js";
import { classDeclarationOf, dataTypeDeclaredBy } from "../../../types/data-type.js";
import { knownFunction } from "../../../types/known-functions.js";
import type { Model } from "../../../types/model.js";
import { partsOfLiteral } from "../../../types/spreads.js";
import { declarationOf, keyOf, resolveValue } from "../../../types/symbols.js";
import { builtInCalledBy, callBuiltIn, copyOfTerm } from "./built-ins.js";
import { spreadInto } from "./objects.js";
import type { Path } from "./paths.js";
import type { Rehearsal } from "./rehearsal.js";
import { type Bindings, giveUp, literalTerm, NOTHING, objectTerm, type Term } from "./terms.js";

const { SyntaxKind } = ts;

/** What a name stands for outside the rehearsed functions. Reading it does nothing, whatever it holds. */
function outsideValue(run: Rehearsal, node: ts.Expression): Term | undefined {
  const { model, path } = run;
  const symbol = resolveValue(model, node);
  const declaration = symbol?.valueDeclaration;
  if (!declaration) return undefined;
  run.uses(declaration);
  const named = classDeclarationOf(symbol);
  const isFixed = !ts.isVariableDeclaration(declaration) || isConst(declaration);
  if (named && isFixed) return { kind: "class", dataType: dataTypeDeclaredBy(model, named) };
  if (ts.isAccessor(declaration) || isDecorated(declaration)) giveUp();
  const fn = isFixed ? firstOf(symbol.declarations ?? [], functionOf) : undefined;
  if (fn) return { kind: "function", fn, scope: undefined };
  const type = model.checker.getTypeOfSymbol(symbol);
  return type.isNumberLiteral() || type.isStringLiteral()
    ? literalTerm(type.value)
    : path.compute(declaration, [], type, { isFresh: false });
}

function holderOfVariable(run: Rehearsal, name: ts.Expression, scope: Bindings): [Bindings, ts.Node] | undefined {
  const declaration = declarationOf(run.model, name);
  for (let at: Bindings | undefined = scope; declaration && at; at = at.outer) {
    if (at.variables.has(declaration)) return [at, declaration];
  }
  return undefined;
}

/** `a?.b`, and all that follows it in the chain, where `a` is missing. */
function isCutShort({ path }: Rehearsal, node: Access, object: Term): boolean {
  return node.questionDotToken ? path.isNullish(object) : ts.isOptionalChain(node) && object === NOTHING;
}

/** The value of an access or a name, with the object that it is read from. */
function reference(run: Rehearsal, node: ts.Expression, scope: Bindings): { value: Term; self: Term } {
  if (!isAccess(node)) return { value: evaluate(run, node, scope), self: NOTHING };
  const self = evaluate(run, node.expression, scope);
  if (isCutShort(run, node, self)) return { value: NOTHING, self: NOTHING };
  const key = keyOf(run.model, node);
  if (key === undefined && ts.isElementAccessExpression(node) && self.kind === "unknown")
    return { value: run.path.compute("[]", [self, evaluate(run, node.argumentExpression, scope)], undefined), self };
  const isOutside = self.kind !== "object" && !holderOfVariable(run, chainOf(node).root, scope);
  const isStaticOfThis = self.kind === "class" && isThis(unwrap(node.expression));
  const outside = isOutside && !isStaticOfThis ? outsideValue(run, node) : undefined;
  return { value: outside ?? run.read(self, key ?? giveUp()), self };
}

/** An `asserts` signature with no body in sight, such as Node's `assert`, says that the function is a check. */
function isAssertion({ checker }: Model, call: ts.CallExpression): boolean {
  const { type } = checker.getResolvedSignature(call)?.declaration ?? {};
  return !!type && ts.isTypePredicateNode(type) && !!type.assertsModifier;
}

function assignAll(run: Rehearsal, [target, ...sources]: readonly Term[]): Term {
  const merged = objectTerm();
  for (const source of sources) spreadInto(run.path, merged, source);
  if (!target || run.isRepeating || merged.spreads.length > 0) giveUp();
  for (const [key, value] of merged.slots) run.write(target, key, value);
  return target;
}

function invocation(run: Rehearsal, call: Invocation, scope: Bindings): Term {
  const { model, path } = run;
  const callee = unwrap(call.expression);
  const evaluateArguments = (): Term[] => argumentsOf(call).map((argument) => evaluate(run, argument, scope));
  if (callee.kind === SyntaxKind.SuperKeyword) {
    (scope.runBase ?? giveUp)(evaluateArguments());
    return NOTHING;
  }
  const builtIn = isOwnConstructor(callee) ? undefined : builtInCalledBy(model, call);
  if (builtIn) {
    const receiver = isAccess(callee) ? evaluate(run, callee.expression, scope) : NOTHING;
    if (isAccess(callee) && isCutShort(run, callee, receiver)) return NOTHING;
    const given = evaluateArguments();
    if (knownFunction(model, call) === "Object.assign") return assignAll(run, given);
    for (const callback of given) if (callback.kind === "function") run.callAnyNumberOfTimes(callback, receiver);
    return callBuiltIn(path, call, builtIn, receiver, given);
  }
  const { value, self } = reference(run, callee, scope);
  if (ts.isOptionalChain(call) && value === NOTHING) return NOTHING;
  const given = evaluateArguments();
  if (ts.isNewExpression(call)) return value.kind === "class" ? run.construct(value.dataType, given) : giveUp();
  if (value.kind === "function") return run.call(value, self, given);
  const [first = NOTHING, second = NOTHING] = given;
  if (knownFunction(model, call) === "copy") return run.rebuild(first, second);
  if (!isAssertion(model, call)) giveUp();
  return path.isTruthy(path.compute(call, given, undefined)) ? NOTHING : run.refuse();
}

function assignment(run: Rehearsal, { left, right }: ts.BinaryExpression, scope: Bindings): Term {
  const target = unwrap(left);
  const object = isAccess(target) ? evaluate(run, target.expression, scope) : undefined;
  const value = evaluate(run, right, scope);
  if (run.isRepeating) giveUp();
  if (object && isAccess(target)) run.write(object, keyOf(run.model, target) ?? giveUp(), value);
  else {
    const [holder, declaration] = holderOfVariable(run, target, scope) ?? giveUp();
    holder.variables.set(declaration, value);
  }
  return value;
}

function operation(run: Rehearsal, node: ts.BinaryExpression, scope: Bindings): Term {
  const { model, path } = run;
  const { kind } = node.operatorToken;
  if (kind === SyntaxKind.EqualsToken) return assignment(run, node, scope);
  if (isAssignmentKind(kind)) giveUp();
  const left = evaluate(run, node.left, scope);
  const right = (): Term => evaluate(run, node.right, scope);
  if (kind === SyntaxKind.QuestionQuestionToken) return path.isNullish(left) ? right() : left;
  if (kind === SyntaxKind.BarBarToken) return path.isTruthy(left) ? left : right();
  if (kind === SyntaxKind.AmpersandAmpersandToken) return path.isTruthy(left) ? right() : left;
  if (kind === SyntaxKind.EqualsEqualsEqualsToken) return literalTerm(path.isIdentical(left, right()));
  if (kind === SyntaxKind.ExclamationEqualsEqualsToken) return literalTerm(!path.isIdentical(left, right()));
  if (isComparison(node) && isNullish(node.right))
    return literalTerm(path.isNullish(left) === (kind === SyntaxKind.EqualsEqualsToken));
  return path.compute(node.operatorToken.getText(), [left, right()], model.checker.getTypeAtLocation(node));
}

/** An object literal, whose values are found by `valueOf`. */
export function objectFrom(path: Path, node: ts.ObjectLiteralExpression, valueOf: (node: ts.Expression) => Term): Term {
  const object = objectTerm();
  for (const part of partsOfLiteral(path.model, node)) {
    if (part.kind === "spread") spreadInto(path, object, valueOf(part.value));
    else object.slots.set(part.key ?? giveUp(), valueOf(part.value ?? giveUp()));
  }
  return object;
}

export function evaluate(run: Rehearsal, expression: ts.Expression, scope: Bindings): Term {
  return run.nested(() => termOf(run, unwrap(expression), scope));
}

function termOf(run: Rehearsal, node: ts.Expression, scope: Bindings): Term {
  const { model, path } = run;
  const inner = (part: ts.Expression): Term => evaluate(run, part, scope);
  const computed = (operation: string | ts.Node, parts: readonly ts.Expression[]): Term =>
    path.compute(operation, parts.map(inner), model.checker.getTypeAtLocation(node), { isFresh: true });

  if (isThis(node)) return scope.self;
  if (isNullish(node)) return literalTerm(ts.isIdentifier(node) ? undefined : null);
  if (isBooleanLiteral(node)) return literalTerm(node.kind === SyntaxKind.TrueKeyword);
  if (ts.isStringLiteralLike(node)) return literalTerm(node.text);
  if (ts.isNumericLiteral(node)) return literalTerm(Number(node.text));
  if (ts.isLiteralExpression(node)) return computed(node.text, []);
  if (ts.isIdentifier(node)) {
    const [holder, declaration] = holderOfVariable(run, node, scope) ?? [];
    return (declaration && holder?.variables.get(declaration)) ?? outsideValue(run, node) ?? giveUp();
  }
  if (isAccess(node)) return reference(run, node, scope).value;
  if (ts.isCallOrNewExpression(node)) return invocation(run, node, scope);
  if (ts.isBinaryExpression(node)) return operation(run, node, scope);
  if (ts.isConditionalExpression(node))
    return inner(path.isTruthy(inner(node.condition)) ? node.whenTrue : node.whenFalse);
  if (ts.isObjectLiteralExpression(node)) return objectFrom(path, node, inner);
  if (hasBody(node)) return { kind: "function", fn: node, scope };
  if (ts.isTypeOfExpression(node)) return computed("typeof", [node.expression]);
  if (ts.isTemplateExpression(node)) {
    const parts = node.templateSpans.map((span) => span.expression);
    return computed(node, parts);
  }
  if (ts.isArrayLiteralExpression(node)) {
    const [only] = node.elements;
    if (only && ts.isSpreadElement(only) && node.elements.length === 1)
      return copyOfTerm(path, inner(only.expression), "Array", model.checker.getTypeAtLocation(node));
    const items = node.elements.map((item) => (ts.isSpreadElement(item) ? item.expression : item));
    return computed(node, items);
  }
  if (!ts.isPrefixUnaryExpression(node)) giveUp();
  const { operator, operand } = node;
  if (operator === SyntaxKind.ExclamationToken) return literalTerm(!path.isTruthy(inner(operand)));
  if (operator === SyntaxKind.MinusToken && ts.isNumericLiteral(operand)) return literalTerm(-Number(operand.text));
  const isCounting = operator === SyntaxKind.PlusPlusToken || operator === SyntaxKind.MinusMinusToken;
  return isCounting ? giveUp() : computed(`unary ${operator}`, [operand]);
}
