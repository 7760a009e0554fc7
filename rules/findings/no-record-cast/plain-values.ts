// Follows a value back to see whether it is certainly plain data: parsed JSON, a response's body, or a part of one.

import { isIntrinsicErrorType } from "ts-api-utils";
import ts from "typescript";
import { bodiesBehind, functionsNamed } from "../../classes/calls/targets.js";
import { memo } from "../../syntax/collections.js";
import { type FunctionWithBody, iteratedBy, returnsOf } from "../../syntax/declarations.js";
import {
  accessOn,
  branchesOf,
  calleeName,
  isAccess,
  isAssignment,
  isNullish,
  methodCall,
  nameOf,
  unwrap,
  unwrapAwaited,
  wrapped,
} from "../../syntax/expressions.js";
import { ANY_WRAPPER, MAPPING_METHOD, PIPE, RELAYING_METHOD } from "../../syntax/names/language.js";
import { BODY_PARSER } from "../../syntax/names/revivers.js";
import { spellings } from "../../syntax/search.js";
import { callbackOf, callWithCallback, upstreamOf, visitsValues } from "../../syntax/streams.js";
import { inferredAt } from "../../types/actual-type.js";
import { knownCallee, knownFunction } from "../../types/known-functions.js";
import { bodyTypeOf, isRequest } from "../../types/library-values.js";
import type { Model } from "../../types/model.js";
import { declarationOf, reassignmentsOf, referencesTo } from "../../types/symbols.js";
import { isUnknown } from "../../types/types.js";

export function isJson(model: Model, expression: ts.Expression): boolean {
  const node = unwrapAwaited(expression);
  if (!ts.isCallExpression(node)) return false;
  if (knownFunction(model, node) === "JSON.parse") return node.arguments.length === 1; // A reviver may call the factory.
  if (methodCall(node)?.name !== BODY_PARSER || node.arguments.length > 0) return false;
  if (node.typeArguments) return !bodiesBehind(model, node.expression);
  const result = model.checker.getAwaitedType(model.checker.getTypeAtLocation(node));
  return !!result && !isIntrinsicErrorType(result) && isUnknown(result);
}

/** For `any`: that, `any[]`, `Promise<any>`, `Record<K, any>`, or a function that returns one. */
function isWrittenAs(keyword: ts.SyntaxKind, type: ts.TypeNode | undefined): boolean {
  if (!type) return false;
  if (ts.isArrayTypeNode(type)) return isWrittenAs(keyword, type.elementType);
  if (ts.isFunctionTypeNode(type)) return isWrittenAs(keyword, type.type);
  if (!ts.isTypeReferenceNode(type)) return type.kind === keyword;
  return ANY_WRAPPER.test(nameOf(type.typeName) ?? "") && isWrittenAs(keyword, type.typeArguments?.at(-1));
}

export const isWrittenAny = (type: ts.TypeNode | undefined): boolean => isWrittenAs(ts.SyntaxKind.AnyKeyword, type);

/** `null`, `[]`, `{}` or a primitive, which stands where there is no data. */
function isBlank(node: ts.Expression): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.length === 0;
  if (ts.isObjectLiteralExpression(node)) return node.properties.length === 0;
  return isNullish(node) || ts.isLiteralExpression(node) || node.kind === ts.SyntaxKind.FalseKeyword;
}

function areAllPlain(model: Model, values: readonly ts.Expression[], isSpare = isBlank): boolean {
  const data = values.flatMap(branchesOf).filter((node) => !isSpare(node));
  return data.length > 0 && data.every((node) => isPlainData(model, node));
}

const mentionsType = (node: ts.Node, { name }: ts.TypeParameterDeclaration): boolean =>
  spellings(node, name.text).length > 0;

/** Whether a function leaves it to its caller to say what type its result has. */
const hasOpenResult = memo((fn: FunctionWithBody): boolean => {
  const { type, typeParameters = [] } = fn;
  if (!type) return returnsOf(fn).length > 0;
  const isUnsaid = isWrittenAny(type) || isWrittenAs(ts.SyntaxKind.UnknownKeyword, type);
  return isUnsaid || typeParameters.some((parameter) => mentionsType(type, parameter));
});

function returnsPlainData(model: Model, fn: FunctionWithBody): boolean {
  // What the caller gave as a fallback is the caller's business.
  const isSpare = (node: ts.Expression): boolean => isBlank(node) || declarationOf(model, node)?.parent === fn;
  return hasOpenResult(fn) && areAllPlain(model, returnsOf(fn), isSpare);
}

/** The project's own functions behind a call, if they all return plain data. */
function helpersBehind(model: Model, call: ts.CallExpression): readonly FunctionWithBody[] | undefined {
  const method = methodCall(call);
  if (method && !functionsNamed(model, method.name).some(hasOpenResult)) return undefined;
  const bodies = bodiesBehind(model, call.expression);
  return bodies?.every((fn) => returnsPlainData(model, fn)) ? bodies : undefined;
}

function isPlainResult(model: Model, call: ts.CallExpression): boolean {
  const name = calleeName(call) ?? "";
  const upstream = upstreamOf(call);
  if (upstream && name === PIPE) return isPlainData(model, call.arguments.at(-1) ?? upstream);
  const callback = upstream && MAPPING_METHOD.test(name) ? callbackOf(call) : undefined;
  if (callback) return !callback.type && areAllPlain(model, returnsOf(callback));
  if (RELAYING_METHOD.test(name) || knownCallee(model, call)?.role === "relays") {
    const source = upstream ?? call.arguments[0];
    return !!source && isPlainData(model, source);
  }
  return isJson(model, call) || !!helpersBehind(model, call) || isRequest(model, call);
}

/** Whether something that is made is put into the variable's object, as when its parts are revived in place. */
function isPatched(model: Model, name: ts.Identifier): boolean {
  return referencesTo(model, name).some((use) => {
    let part: ts.Expression = use;
    for (let access = accessOn(part); access; access = accessOn(part)) part = access;
    const { parent } = wrapped(part);
    return (
      part !== use && isAssignment(parent) && parent.left === part && ts.isCallOrNewExpression(unwrap(parent.right))
    );
  });
}

function isPlainVariable(model: Model, use: ts.Identifier): boolean {
  const declaration = declarationOf(model, use);
  const name = declaration && ts.getNameOfDeclaration(declaration);
  if (!declaration || !name || !ts.isIdentifier(name)) return false;
  const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  let first: ts.Expression | undefined;
  if (ts.isVariableDeclaration(root)) first = iteratedBy(root) ?? root.initializer;
  else {
    const call = ts.isParameter(root) && root.parent.parameters[0] === root ? callWithCallback(root.parent) : undefined;
    first = call && visitsValues(call) ? upstreamOf(call) : undefined;
    if (!first) return false;
  }
  const later = reassignmentsOf(model, declaration, name.text);
  const values = [...(first ? [first] : []), ...later.filter(isAssignment).map(({ right }) => right)];
  return later.every(isAssignment) && areAllPlain(model, values) && !isPatched(model, name);
}

const answersOf = memo<Model, Map<ts.Node, boolean>>(() => new Map());

/** Casts on the way make no difference. A value that leads back to itself is not known to be plain. */
export function isPlainData(model: Model, expression: ts.Expression): boolean {
  const node = unwrapAwaited(expression);
  const answers = answersOf(model);
  const known = answers.get(node);
  if (known !== undefined) return known;
  answers.set(node, false);
  const answer = ts.isCallExpression(node)
    ? isPlainResult(model, node)
    : isAccess(node)
      ? isPlainData(model, node.expression)
      : ts.isIdentifier(node) && isPlainVariable(model, node);
  answers.set(node, answer);
  return answer;
}

/** Whether the call is of a generic helper, whose result takes whatever type is expected of it. */
export function isOpenHelperCall(model: Model, call: ts.CallExpression): boolean {
  const isOpen = ({ typeParameters, parameters }: FunctionWithBody): boolean =>
    !!typeParameters?.some((one) => !parameters.some((parameter) => mentionsType(parameter, one)));
  return !call.typeArguments && !!helpersBehind(model, call)?.every(isOpen);
}

/** The type that a request or a generic helper is told its plain result has: the `X` of `get<X>(url)` or `clone(x)`. */
export function typeClaimedBy(model: Model, call: ts.CallExpression): ts.Type | undefined {
  const { checker } = model;
  const { typeArguments } = call;
  const isNamed = functionsNamed(model, calleeName(call)).some(({ typeParameters }) => typeParameters);
  const [helper] = ((typeArguments ?? isNamed) ? helpersBehind(model, call) : undefined) ?? [];
  if (!helper) {
    const [first] = typeArguments ?? [];
    const body = first && (isJson(model, call) || isRequest(model, call)) ? bodyTypeOf(model, first) : undefined;
    return body && checker.getTypeFromTypeNode(body);
  }
  const { type, typeParameters } = helper;
  if (!typeParameters) return undefined;
  if (!typeArguments) return isOpenHelperCall(model, call) ? undefined : inferredAt(model, call);
  const claimed = typeArguments[typeParameters.findIndex((parameter) => !type || mentionsType(type, parameter))];
  const body = claimed && bodyTypeOf(model, claimed);
  return body && checker.getTypeFromTypeNode(body);
}
