// The places where a value is given a type.

import ts from "typescript";
import { sourceRecordsOf } from "../../records/catalogue.js";
import { memo } from "../../syntax/collections.js";
import { enclosingFunction, functionReturning, hasBody, isAsyncFunction, isHidden } from "../../syntax/declarations.js";
import { isExpectation } from "../../syntax/expectations.js";
import {
  accessedName,
  accessOn,
  callOf,
  callTaking,
  castsAround,
  isAccess,
  isAssignment,
  jsDocCastOf,
  nameOf,
  wrapped,
} from "../../syntax/expressions.js";
import { isJavaScript, jsDocTypeOf } from "../../syntax/javascript.js";
import { findAll, nodesOf } from "../../syntax/search.js";
import { inferredAt } from "../../types/actual-type.js";
import type { Model } from "../../types/model.js";
import { referencesTo } from "../../types/symbols.js";
import { isOptional } from "../../types/types.js";
import { isJson } from "./plain-values.js";

/** A type that is not worked out until a value turns out to need it. */
export type Wanted = () => ts.Type | undefined;

const { SyntaxKind } = ts;

/** `string`, `number[]`, `Promise<void>`, `any` and the like, which hold no record. */
export function isPrimitiveType(type: ts.TypeNode): boolean {
  if (ts.isUnionTypeNode(type)) return type.types.every(isPrimitiveType);
  if (ts.isArrayTypeNode(type)) return isPrimitiveType(type.elementType);
  const isPromise = ts.isTypeReferenceNode(type) && nameOf(type.typeName) === "Promise";
  return isPromise
    ? !!type.typeArguments?.every(isPrimitiveType)
    : (ts.isToken(type) && !ts.isThisTypeNode(type)) || ts.isLiteralTypeNode(type);
}

function returnTypeAt({ checker }: Model, value: ts.Expression): Wanted | undefined {
  const fn = enclosingFunction(value);
  const written = !fn || fn.asteriskToken ? undefined : (fn.type ?? jsDocTypeOf(fn));
  if (!fn || !written || isPrimitiveType(written)) return undefined;
  const type = (): ts.Type => checker.getTypeFromTypeNode(written);
  return isAsyncFunction(fn) ? () => checker.getAwaitedType(type()) : type;
}

/** For each record that a literal can pass for with no cast, the keys that it must have. */
const forgeableShapesOf = memo((model: Model): readonly (readonly string[])[] =>
  sourceRecordsOf(model).flatMap((record) => {
    const properties = record.type.getProperties();
    const isNominal = properties.some(({ valueDeclaration }) => valueDeclaration && isHidden(valueDeclaration));
    const keys = properties.filter((property) => !isOptional(property)).map(({ name }) => name);
    return isNominal || keys.length === 0 ? [] : [keys];
  }),
);

/**
 * The value that takes its type from its surroundings, and of which an expression is the whole or a part that is
 * written out: an argument, a parameter's default, what `satisfies` is said of, or an untyped callback's result.
 */
function contextualValueAround(node: ts.Expression): ts.Expression | undefined {
  if (ts.isSatisfiesExpression(node.parent)) return node;
  const outer = wrapped(node);
  const { parent } = outer;
  if (ts.isArrayLiteralExpression(parent) || ts.isConditionalExpression(parent)) return contextualValueAround(parent);
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
    return contextualValueAround(parent.parent);
  const fn = functionReturning(outer);
  if (ts.isParameter(parent) || (fn && ts.isExpression(fn) && !fn.type)) return outer;
  return callTaking(outer) && !isExpectation(outer) ? outer : undefined;
}

/** Those of them that hold a literal with all the keys of some record. To type every one would cost too much. */
function lookAlikesIn(model: Model, file: ts.SourceFile): ts.Expression[] {
  const shapes = forgeableShapesOf(model);
  return nodesOf(file, SyntaxKind.ObjectLiteralExpression).flatMap((literal) => {
    const has = (key: string): boolean => literal.properties.some(({ name }) => nameOf(name) === key);
    if (!shapes.some((keys) => keys.every(has))) return [];
    const { parent } = literal;
    const name = ts.isVariableDeclaration(parent) && !parent.type ? parent.name : undefined;
    const places = name && ts.isIdentifier(name) ? referencesTo(model, name) : [literal];
    return places.flatMap((place) => contextualValueAround(place) ?? []);
  });
}

/** Each value that is given a type which is written down, with that type. */
export function* claimsIn(
  model: Model,
  file: ts.SourceFile,
): Generator<[ts.Expression | undefined, Wanted | undefined]> {
  const { checker } = model;
  for (const { expression, type } of nodesOf(file, SyntaxKind.AsExpression, SyntaxKind.TypeAssertionExpression)) {
    if (!ts.isConstTypeReference(type) && !isPrimitiveType(type))
      yield [expression, () => checker.getTypeFromTypeNode(type)];
  }
  for (const node of isJavaScript(file) ? findAll(file, ts.isParenthesizedExpression) : []) {
    const type = jsDocCastOf(node)?.type;
    if (type && !ts.isConstTypeReference(type)) yield [node.expression, () => checker.getTypeFromTypeNode(type)];
  }
  for (const node of nodesOf(file, SyntaxKind.VariableDeclaration, SyntaxKind.PropertyDeclaration)) {
    const type = node.type ?? jsDocTypeOf(node);
    if (type && !isPrimitiveType(type)) yield [node.initializer, () => checker.getTypeFromTypeNode(type)];
  }
  for (const { expression } of nodesOf(file, SyntaxKind.ReturnStatement)) {
    if (expression) yield [expression, returnTypeAt(model, expression)];
  }
  for (const { body } of nodesOf(file, SyntaxKind.ArrowFunction)) {
    if (!ts.isBlock(body)) yield [body, returnTypeAt(model, body)];
  }
  for (const { left, right } of nodesOf(file, SyntaxKind.BinaryExpression).filter(isAssignment)) {
    if (ts.isIdentifier(left) || isAccess(left)) yield [right, () => inferredAt(model, left)];
  }
  // JSON is plain data for certain, so it counts wherever its surroundings expect a record: in an argument too.
  for (const call of nodesOf(file, SyntaxKind.CallExpression)) {
    if (call.typeArguments || !isJson(model, call)) continue;
    const { parent } = wrapped(call);
    const value = ts.isAwaitExpression(parent) ? parent : call;
    if ([call, value].some((node) => castsAround(node).length > 0) || ts.isSpreadAssignment(wrapped(value).parent))
      continue;
    // In `response.json().then((user: User) => ...)` the parameter makes the claim.
    const next = accessOn(value);
    const [callback] = (next && accessedName(next) === "then" ? callOf(next)?.arguments : undefined) ?? [];
    const claimed = callback && hasBody(callback) ? callback.parameters[0]?.type : undefined;
    yield [value, () => (claimed ? checker.getTypeFromTypeNode(claimed) : checker.getContextualType(wrapped(value)))];
  }
  for (const value of lookAlikesIn(model, file)) yield [value, () => checker.getContextualType(value)];
}
