import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { enclosingFunction, hasModifier } from "../syntax/declarations.js";
import {
  branchesOf,
  calleeName,
  castsAround,
  isAssignment,
  isNullish,
  methodCall,
  unwrapAwaited,
  wrapped,
} from "../syntax/expressions.js";
import { contains, nodesOf } from "../syntax/search.js";
import { isPattern } from "../syntax/writes.js";
import { type DataType, dataTypesOf } from "./data-type.js";
import { isInStaticMember } from "./factories.js";
import { fitsAsPlainData, forgeryAt } from "./forgeries.js";
import { checkingFunctionsOf, isMoreThanData } from "./function-factories.js";
import { recordsHeldBy } from "./holders.js";
import { onlyFeedsMaker } from "./maker-inputs.js";
import type { Model } from "./model.js";
import { recordsOf } from "./records.js";
import { partsOfLiteral, spreadAt } from "./spreads.js";
import { constantValue, knownFunction } from "./symbols.js";
import { alternativesOf, hasFlag, isUnknown, propertyType } from "./types.js";

/** Plain data that is given a record's type. */
export interface Pretence {
  /** The data, unwrapped. */
  readonly node: ts.Expression;
  readonly origin: "json" | "any" | "literal";
  readonly record: DataType;
  /** The type that it is given, which is the record or holds it. */
  readonly wanted: ts.Type;
}

/** A place where a value is given a type that is written down. */
interface Claim {
  readonly value: ts.Expression;
  readonly type: () => ts.Type | undefined;
}

const { SyntaxKind } = ts;

function isJson(model: Model, expression: ts.Expression): boolean {
  const node = unwrapAwaited(expression);
  if (!ts.isCallExpression(node)) return false;
  if (knownFunction(model, node) === "JSON.parse") return node.arguments.length === 1; // A reviver may call the factory.
  if (methodCall(node)?.name !== "json" || node.arguments.length > 0) return false;
  const result = model.checker.getAwaitedType(model.checker.getTypeAtLocation(node));
  return !!result && !tsutils.isIntrinsicErrorType(result) && isUnknown(result);
}

function originOf(model: Model, node: ts.Expression): Pretence["origin"] | undefined {
  const value = constantValue(model, unwrapAwaited(node));
  const type = model.checker.getTypeAtLocation(node);
  if (isJson(model, value)) return value === unwrapAwaited(node) || isUnknown(type) ? "json" : undefined;
  if (ts.isObjectLiteralExpression(value)) return value === node ? "literal" : undefined;
  const made = unwrapAwaited(value);
  // Clones are another rule's, and `new` gives an instance whatever its type says.
  if (ts.isNewExpression(made) || (ts.isCallExpression(made) && knownFunction(model, made))) return undefined;
  const isAny = hasFlag(type, ts.TypeFlags.Any) && !tsutils.isIntrinsicErrorType(type);
  const wasAnInstance = value !== node && !isUnknown(model.checker.getTypeAtLocation(value));
  return isAny && !wasAnInstance ? "any" : undefined;
}

/** A literal is the only way to write an interface; one is suspect only where a function is there to check it. */
function isLiteralSuspect(record: DataType, node: ts.Node): boolean {
  if (record.classes.length > 0 || record.library) return !isInStaticMember(record, node);
  const factories = checkingFunctionsOf(record);
  return factories.length > 0 && !factories.some((fn) => contains(fn, node));
}

function pretencesOf(model: Model, expression: ts.Expression, wanted: ts.Type, depth: number): Pretence[] {
  const held = recordsHeldBy(model, wanted).find(isMoreThanData);
  if (!held || depth > 16) return [];
  return branchesOf(expression).flatMap((node): Pretence[] => {
    // An inner cast to a real type is a claim of its own.
    const inner = castsAround(node).filter((cast) => contains(expression, cast));
    if (isNullish(node) || inner.some(({ type }) => !isUnknown(model.checker.getTypeFromTypeNode(type)))) return [];
    const record = recordsOf(model, wanted).find(isMoreThanData);
    const [container] = alternativesOf(model, wanted).filter((type) => recordsHeldBy(model, type).includes(held));
    if (ts.isArrayLiteralExpression(node)) {
      return node.elements.flatMap((element, index) => {
        const type = container && (propertyType(model, container, String(index)) ?? container.getNumberIndexType());
        if (ts.isSpreadElement(element)) return pretencesOf(model, element.expression, wanted, depth + 1);
        return type ? pretencesOf(model, element, type, depth + 1) : [];
      });
    }
    if (ts.isObjectLiteralExpression(node) && (!record || fitsAsPlainData(model, node, wanted))) {
      return partsOfLiteral(model, node).flatMap((part) => {
        const key = part.kind === "property" ? part.key : undefined;
        const type =
          key !== undefined && container && !record
            ? (propertyType(model, container, key) ?? container.getStringIndexType())
            : undefined;
        return type && part.value ? pretencesOf(model, part.value, type, depth + 1) : [];
      });
    }
    const origin = originOf(model, node);
    if (origin !== "literal")
      return origin && !acceptsPlainData(model, wanted) ? [{ node, origin, record: record ?? held, wanted }] : [];
    const spread = spreadAt(model, node);
    const isOwnReport = record && isLiteralSuspect(record, node) && !(spread && forgeryAt(model, spread));
    return isOwnReport ? [{ node, origin, record, wanted }] : [];
  });
}

/** `Span | SpanInput` says that plain data is expected too. */
function acceptsPlainData(model: Model, wanted: ts.Type): boolean {
  const members = alternativesOf(model, wanted).filter((type) =>
    hasFlag(type, ts.TypeFlags.Object | ts.TypeFlags.Intersection),
  );
  return members.some((type) => dataTypesOf(model, type).length === 0 && recordsHeldBy(model, type).length === 0);
}

function returnTypeAt(model: Model, value: ts.Expression): ts.Type | undefined {
  const { checker } = model;
  const fn = enclosingFunction(value);
  if (!fn?.type || fn.asteriskToken) return undefined;
  const type = checker.getTypeFromTypeNode(fn.type);
  return hasModifier(fn, ts.ModifierFlags.Async) ? checker.getAwaitedType(type) : type;
}

function claimsIn(model: Model, file: ts.SourceFile): Claim[] {
  const { checker } = model;
  const claims: Claim[] = [];
  const add = (value: ts.Expression | undefined, type: Claim["type"]): void => {
    if (value) claims.push({ value, type });
  };
  for (const cast of nodesOf(file, SyntaxKind.AsExpression, SyntaxKind.TypeAssertionExpression)) {
    if (!ts.isConstTypeReference(cast.type)) add(cast.expression, () => checker.getTypeFromTypeNode(cast.type));
  }
  for (const { type, initializer } of nodesOf(file, SyntaxKind.VariableDeclaration, SyntaxKind.PropertyDeclaration)) {
    if (type) add(initializer, () => checker.getTypeFromTypeNode(type));
  }
  for (const { expression } of nodesOf(file, SyntaxKind.ReturnStatement)) {
    add(expression, () => expression && returnTypeAt(model, expression));
  }
  for (const { body } of nodesOf(file, SyntaxKind.ArrowFunction)) {
    if (!ts.isBlock(body)) add(body, () => returnTypeAt(model, body));
  }
  for (const { left, right } of nodesOf(file, SyntaxKind.BinaryExpression).filter(isAssignment)) {
    const isDestructuring =
      ts.isArrayLiteralExpression(left) || (ts.isObjectLiteralExpression(left) && isPattern(left));
    if (!isDestructuring) add(right, () => checker.getTypeAtLocation(left));
  }
  // JSON is plain data for certain, so it counts wherever its surroundings expect a record: in an argument too.
  for (const call of nodesOf(file, SyntaxKind.CallExpression)) {
    if (!/^(?:parse|json)$/.test(calleeName(call) ?? "") || !isJson(model, call) || castsAround(call).length > 0)
      continue;
    const outer = wrapped(call);
    const value = ts.isAwaitExpression(outer.parent) ? outer.parent : outer;
    if (castsAround(value).length === 0) add(value, () => checker.getContextualType(value));
  }
  return claims;
}

/** Only these can be plain data under a record's type; the rest needs no look at any type. */
function mayPretend(value: ts.Expression): boolean {
  return branchesOf(value).some((node) => {
    if (ts.isArrayLiteralExpression(node)) return node.elements.length > 0;
    return (
      ts.isObjectLiteralExpression(node) ||
      ts.isCallExpression(node) ||
      ts.isAwaitExpression(node) ||
      ts.isPropertyAccessExpression(node) ||
      ts.isElementAccessExpression(node) ||
      (ts.isIdentifier(node) && !isNullish(node))
    );
  });
}

export function pretencesIn(model: Model, file: ts.SourceFile): Pretence[] {
  const found = new Map<ts.Node, Pretence>();
  for (const { value, type } of claimsIn(model, file)) {
    const wanted = mayPretend(value) ? type() : undefined;
    for (const pretence of wanted ? pretencesOf(model, value, wanted, 0) : []) {
      const key = unwrapAwaited(pretence.node);
      if (!found.has(key) && !onlyFeedsMaker(pretence.record, pretence.node)) found.set(key, pretence);
    }
  }
  return [...found.values()];
}
