import ts from "typescript";
import { memo } from "../syntax/collections.js";
import { type FunctionWithBody, returnsOf } from "../syntax/declarations.js";
import {
  argumentsOf,
  branchesOf,
  calleeName,
  hasOperator,
  isAccess,
  isComparison,
  isNegation,
  isNullish,
  literalText,
  methodCall,
  nameOf,
  referenceText,
  unwrap,
} from "../syntax/expressions.js";
import { VISITING_METHOD } from "../syntax/names/language.js";
import { CHECKER, UNREACHABLE } from "../syntax/names/makers.js";
import { successIn } from "../syntax/results.js";
import { findAll, findOwn } from "../syntax/search.js";
import { actualType, isInstanceOf } from "../types/actual-type.js";
import { classNamedBy, type DataType, dataTypeOf } from "../types/data-type.js";
import { knownFunction } from "../types/known-functions.js";
import type { Model } from "../types/model.js";
import { isBuiltIn, resolveValue } from "../types/symbols.js";
import { alternativesOf, hasFlag, isObject, isUnknown, itemTypesOf } from "../types/types.js";
import { type Field, fieldsOf, typeOfField } from "./fields.js";
import type { Flow } from "./flow.js";
import type { Input } from "./values.js";

/** Whether an expression is the function's good result, as opposed to a refusal such as `Result.fail(...)`. */
export type IsSuccess = (result: ts.Expression) => boolean;

/** The types of the class's fields, and of what its lists hold. */
const storedTypesOf = memo((dataType: DataType): readonly ts.Type[] => {
  const { model } = dataType;
  return fieldsOf(dataType)
    .flatMap((field) => alternativesOf(model, typeOfField(dataType, field)))
    .flatMap((type) => [type, ...itemTypesOf(model, type).flatMap((item) => alternativesOf(model, item))]);
});

/** Whether a condition only asks for a type that the class stores, and so that its constructor demands anyway. */
function isTypeTest(dataType: DataType, node: ts.Expression): boolean {
  const { model } = dataType;
  if (hasOperator(node, ts.SyntaxKind.InstanceOfKeyword)) {
    const tested = resolveValue(model, node.right);
    const isTested = (type: ts.Type): boolean =>
      type.getSymbol() === tested || !!dataTypeOf(model, type)?.classes.some((own) => own === tested?.valueDeclaration);
    return !!tested && [dataType.type, ...storedTypesOf(dataType)].some(isTested);
  }
  const asksType = ts.isCallExpression(node)
    ? referenceText(node.expression) === "Array.isArray"
    : isComparison(node) && [node.left, node.right].some((side) => ts.isTypeOfExpression(unwrap(side)));
  return asksType && !storedTypesOf(dataType).some(isUnknown);
}

/** A call that makes an instance of a class that is stored, from something else. Its checks are that class's own. */
function isConversion({ dataType }: Flow, call: ts.CallExpression): boolean {
  const { model } = dataType;
  const receiver = methodCall(call)?.receiver;
  const owner = receiver && classNamedBy(model, receiver);
  if (!owner || owner === dataType || dataTypeOf(model, actualType(model, call)) !== owner) return false;
  const isStored = storedTypesOf(dataType).some((type) => dataTypeOf(model, type) === owner);
  return isStored && !call.arguments.some((argument) => isInstanceOf(owner, argument));
}

/** The parts of a condition that the types do not already promise: a test for `null` or for the type is none. */
function realTests(flow: Flow, condition: ts.Expression): ts.Expression[] {
  const node = unwrap(condition);
  if (isNegation(node)) return realTests(flow, node.operand);
  if (hasOperator(node, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.AmpersandAmpersandToken)) {
    return [node.left, node.right].flatMap((side) => realTests(flow, side));
  }
  if (isTypeTest(flow.dataType, node)) return [];
  const isInput = (side: ts.Expression): boolean =>
    (ts.isIdentifier(side) || isAccess(side)) && flow.valueOf(side).steps.length === 0 && !flow.valueOf(side).isWrapped;
  if (isComparison(node) && [node.left, node.right].every((side) => isNullish(side) || isInput(side))) {
    if (isNullish(node.left) || isNullish(node.right)) return [];
  }
  if (!isInput(node)) return [node];
  const { model } = flow.dataType;
  return alternativesOf(model, actualType(model, node)).every(isObject) ? [] : [node];
}

/** The conditions that decide whether a refusal is reached: those around it, and earlier ones that leave. */
function conditionsOf(refusal: ts.Node, body: ts.Node): ts.Expression[] {
  const conditions: ts.Expression[] = [];
  for (let node = refusal; node !== body; node = node.parent) {
    const { parent } = node;
    if (ts.isIfStatement(parent) || ts.isSwitchStatement(parent)) conditions.push(parent.expression);
    else if (ts.isConditionalExpression(parent)) conditions.push(parent.condition);
    else if (ts.isCallExpression(parent) && ts.isFunctionLike(node))
      conditions.push(methodCall(parent)?.receiver ?? parent);
    else if (hasOperator(parent, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.AmpersandAmpersandToken))
      conditions.push(parent.left);
    else if (ts.isCatchClause(node)) conditions.push(...findOwn(node.parent.tryBlock, ts.isCallOrNewExpression));
    else if (ts.isBlock(parent) && conditions.length === 0) {
      const earlier = parent.statements.filter((statement) => statement.end <= node.pos).filter(ts.isIfStatement);
      const leaving = earlier.filter((statement) => findOwn(statement, ts.isReturnStatement).length > 0);
      conditions.push(...leaving.map((statement) => statement.expression));
    }
  }
  return conditions;
}

function resultsIn(node: ts.Expression): ts.Expression[] {
  const inner = unwrap(node);
  return ts.isConditionalExpression(inner) ? [inner.whenTrue, inner.whenFalse].flatMap(resultsIn) : [inner];
}

/** A call of a helper that does nothing but throw, such as `fail("...")`. */
function alwaysThrows(flow: Flow, call: ts.CallExpression): boolean {
  const { body, type } = flow.helperOf(call) ?? {};
  const isThrowing =
    !!body &&
    ts.isBlock(body) &&
    body.statements.some(ts.isThrowStatement) &&
    findOwn(body, ts.isReturnStatement).length === 0;
  return isThrowing || type?.kind === ts.SyntaxKind.NeverKeyword;
}

/** Whether a call, or what a refusal throws or returns, is `assertNever(kind)` or the like. */
function isUnreachable(refusal: ts.Node): boolean {
  const value = ts.isThrowStatement(refusal) ? unwrap(refusal.expression) : refusal;
  const calls = ts.isCallOrNewExpression(value) ? [value, ...argumentsOf(value).filter(ts.isCallOrNewExpression)] : [];
  return calls.some((call) => UNREACHABLE.test(calleeName(call) ?? ""));
}

/** What is refused under `if (typeof input === "string")` is text to be parsed, unless the class stores text. */
function isAboutOtherForm(dataType: DataType, refusal: ts.Node, fn: FunctionWithBody): boolean {
  const isTextBranch = (node: ts.Node): boolean | "quit" => {
    if (node === fn) return "quit";
    const test =
      ts.isIfStatement(node.parent) && node.parent.thenStatement === node ? unwrap(node.parent.expression) : undefined;
    const isEquality =
      !!test && hasOperator(test, ts.SyntaxKind.EqualsEqualsEqualsToken, ts.SyntaxKind.EqualsEqualsToken);
    return isEquality && ts.isTypeOfExpression(test.left) && literalText(test.right) === "string";
  };
  const mayBeText = (field: Field): boolean =>
    alternativesOf(dataType.model, typeOfField(dataType, field)).some(
      (type) =>
        hasFlag(type, ts.TypeFlags.StringLike | ts.TypeFlags.Intersection | ts.TypeFlags.Instantiable) ||
        isUnknown(type),
    );
  return !!ts.findAncestor(refusal, isTextBranch) && !fieldsOf(dataType).some(mayBeText);
}

function refusalsIn(flow: Flow, { body }: FunctionWithBody, isSuccess: IsSuccess | undefined): ts.Node[] {
  const isThrow = (node: ts.Node): node is ts.Node =>
    ts.isThrowStatement(node) || (ts.isCallExpression(node) && alwaysThrows(flow, node));
  const throws = findAll(body, isThrow, (node) => !ts.isFunctionDeclaration(node) && !ts.isClassLike(node));
  if (!isSuccess) return throws;
  if (!ts.isBlock(body)) return [...throws, ...resultsIn(body).filter((result) => !isSuccess(result))];
  const returns = findOwn(body, ts.isReturnStatement).flatMap((statement): ts.Node[] =>
    statement.expression ? resultsIn(statement.expression).filter((result) => !isSuccess(result)) : [statement],
  );
  // `if (bad) errors.push(...)` refuses too, when something is refused later on.
  const notes = findOwn(body, ts.isCallExpression).filter((call) => calleeName(call) === "push");
  return throws.length + returns.length > 0 ? [...throws, ...returns, ...notes] : [];
}

const isMessage = (node: ts.Expression | undefined): boolean =>
  !!node &&
  (ts.isTemplateExpression(node) ||
    ts.isFunctionLike(node) ||
    (hasOperator(node, ts.SyntaxKind.PlusToken) && findAll(node, ts.isStringLiteral).length > 0));

/** `VALID.test(text)` and `validate(text): boolean` refuse nothing themselves: that is up to whoever takes the answer. */
function onlyAnswers(model: Model, call: ts.CallExpression): boolean {
  if (isBuiltIn(model, model.checker.getSymbolAtLocation(call.expression)))
    return !CHECKER.test(calleeName(call) ?? "");
  return !ts.isExpressionStatement(call.parent) && hasFlag(actualType(model, call), ts.TypeFlags.Boolean);
}

function checkedByCall(flow: Flow, call: ts.CallExpression): readonly Input[] {
  const values = flow.argumentsOf(call);
  const helper = flow.helperOf(call);
  const inner = helper && flow.follow(call, helper);
  if (helper && inner) {
    const isSuccess = (result: ts.Expression): boolean => successIn(result) !== undefined;
    return checkedIn(inner, helper, returnsOf(helper).flatMap(branchesOf).some(isSuccess) ? isSuccess : undefined);
  }
  const method = methodCall(call);
  const isChecker = (node: ts.Expression | undefined): boolean => CHECKER.test(nameOf(node) ?? "");
  // `tags.forEach(assertTag)`
  if (method && VISITING_METHOD.test(method.name) && isChecker(call.arguments[0])) {
    return flow.valueOf(method.receiver).inputs;
  }
  const isNamedSo = CHECKER.test(calleeName(call) ?? "") || isChecker(method?.receiver);
  if (!isNamedSo || knownFunction(flow.dataType.model, call) || onlyAnswers(flow.dataType.model, call)) return [];
  // `this.validate()` with no body in sight may look at anything.
  const subjects = values.filter((_, index) => index === 0 || !isMessage(call.arguments[index]));
  const seen = values.length === 0 && method ? [flow.valueOf(method.receiver)] : subjects;
  return seen.flatMap((value) => value.inputs);
}

/**
 * The inputs on whose value it depends whether the function refuses: by throwing, through a helper that throws, or,
 * given `isSuccess`, by returning something else than its result.
 */
export function checkedIn(flow: Flow, fn: FunctionWithBody, isSuccess?: IsSuccess): Input[] {
  const tests = refusalsIn(flow, fn, isSuccess)
    .filter((refusal) => !isUnreachable(refusal) && !isAboutOtherForm(flow.dataType, refusal, fn))
    .flatMap((refusal) => conditionsOf(refusal, fn.body))
    .flatMap((condition) => realTests(flow, condition));
  const isInline = (node: ts.Node): boolean => !ts.isFunctionLike(node) || ts.isCallExpression(node.parent);
  const calls = findAll(fn.body, ts.isCallExpression, isInline).filter(
    (call) => !isUnreachable(call) && !isConversion(flow, call),
  );
  const inputs = [
    ...tests.flatMap((test) => flow.valueOf(test).inputs),
    ...calls.flatMap((call) => checkedByCall(flow, call)),
  ];
  return [...new Set(inputs)];
}
