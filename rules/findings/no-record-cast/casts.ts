import ts from "typescript";
import { isInStaticMember } from "../../classes/factories.js";
import { isMoreThanData, skipsCheckingFunction } from "../../classes/function-factories.js";
import { recordsHeldBy, recordsPlainlyHeldBy } from "../../records/holders.js";
import { onlyFeedsMaker } from "../../records/maker-inputs.js";
import { recordsOf } from "../../records/records.js";
import { enclosingFunction, hasBody, isAsyncFunction, isConst, returnsOf } from "../../syntax/declarations.js";
import {
  accessedName,
  accessOn,
  branchesOf,
  calleeName,
  callOf,
  castsAround,
  isAccess,
  isAssignment,
  methodCall,
  nameOf,
  unwrapAwaited,
  wrapped,
} from "../../syntax/expressions.js";
import { contains, nodesOf } from "../../syntax/search.js";
import { inferredAt } from "../../types/actual-type.js";
import { type DataType, dataTypesOf, hasPrototype } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { findSource, partsOfLiteral, spreadsIn } from "../../types/spreads.js";
import { constantValue, declarationOf } from "../../types/symbols.js";
import { alternativesOf, isObject, isUnknown, MAX_TYPE_DEPTH, propertyType } from "../../types/types.js";
import { fitsAsPlainData, forgeryAt } from "../no-factory-bypass/spread-copies.js";
import { isDeclaredAny, isJson } from "./untyped-values.js";

/** Plain data that is given a record's type. */
export interface Pretence {
  /** The data, unwrapped. */
  readonly node: ts.Expression;
  readonly origin: "json" | "any" | "literal";
  readonly record: DataType;
  /** The type that it is given, which is the record or holds it. */
  readonly wanted: ts.Type;
}

/** A type that is not worked out until a value turns out to need it. */
type Wanted = () => ts.Type | undefined;

const { SyntaxKind } = ts;

/** A literal is the only way to write an interface; one is suspect only where a function is there to check it. */
function isLiteralSuspect(record: DataType, node: ts.Node): boolean {
  return hasPrototype(record) ? !isInStaticMember(record, node) : skipsCheckingFunction(record, node);
}

/** `Span | SpanInput` or `Span | string`, or a list of that, says that plain data is expected too. */
function acceptsPlainData(model: Model, wanted: ts.Type, depth = 0): boolean {
  const members = alternativesOf(model, wanted);
  const item = depth < MAX_TYPE_DEPTH ? members.find(isObject)?.getNumberIndexType() : undefined;
  if (item) return acceptsPlainData(model, item, depth + 1);
  const plain = members.filter((type) => dataTypesOf(model, type).length === 0);
  return plain.length > 0 && plain.length < members.length;
}

/** The nearest record in a type for which plain data would not do. An `any` may well be another class's instance. */
function recordAtStakeIn(
  model: Model,
  type: ts.Type | undefined,
  origin: Pretence["origin"] | undefined,
): DataType | undefined {
  return type && (origin === "any" ? recordsPlainlyHeldBy : recordsHeldBy)(model, type).find(isMoreThanData);
}

/** The type at a key of an object or array, where just one member of a union has one. */
function typeAt(model: Model, wanted: Wanted, key: string, index: (type: ts.Type) => ts.Type | undefined): Wanted {
  return () => {
    const type = wanted();
    const found = type
      ? alternativesOf(model, type).flatMap((member) => propertyType(model, member, key) ?? index(member) ?? [])
      : [];
    return new Set(found).size === 1 ? found[0] : undefined;
  };
}

function pretencesInLiteral(model: Model, node: ts.ObjectLiteralExpression, wanted: ts.Type | undefined): Pretence[] {
  if (!wanted || isUnknown(wanted)) return [];
  const record = recordsOf(model, wanted).find(isMoreThanData);
  if (record && !fitsAsPlainData(model, node, wanted)) {
    const spread = spreadsIn(model, node.getSourceFile()).find((candidate) => candidate.node === node);
    const isOfRecord = (type: ts.Type): true | undefined => dataTypesOf(model, type).includes(record) || undefined;
    const isOwnReport =
      isLiteralSuspect(record, node) &&
      !(spread && (forgeryAt(model, spread) ?? findSource(model, spread, isOfRecord)));
    return isOwnReport ? [{ node, origin: "literal", record, wanted }] : [];
  }
  return partsOfLiteral(model, node).flatMap((part) => {
    if (part.kind !== "property" || part.key === undefined || !part.value || record) return [];
    return pretencesOf(
      model,
      part.value,
      typeAt(
        model,
        () => wanted,
        part.key,
        (type) => type.getStringIndexType(),
      ),
    );
  });
}

function originOf(model: Model, node: ts.Expression, matters: () => boolean): "json" | "any" | undefined {
  const value = constantValue(model, unwrapAwaited(node));
  if (!isJson(model, value)) return isDeclaredAny(model, node, matters) ? "any" : undefined;
  return value === unwrapAwaited(node) || isUnknown(model.checker.getTypeAtLocation(node)) ? "json" : undefined;
}

/** What the callback of `list.map(...)` or `promise.then(...)` returns, where its type is left to be inferred. */
function collectedBy(expression: ts.Expression): [ts.Expression, string][] | undefined {
  const node = unwrapAwaited(expression);
  const step = ts.isCallExpression(node) ? methodCall(node)?.name : undefined;
  const [callback] = ts.isCallExpression(node) ? node.arguments : [];
  if ((step !== "map" && step !== "then") || !callback || !hasBody(callback) || callback.type) return undefined;
  return returnsOf(callback).map((result) => [result, step]);
}

function itemOf({ checker }: Model, wanted: Wanted, step: string): Wanted {
  return () => {
    const whole = wanted();
    const type = whole && checker.getAwaitedType(whole);
    return step === "then" ? type : type && checker.getNonNullableType(type).getNumberIndexType();
  };
}

/** The object literal that an untyped `const` holds. */
function literalNamedBy(model: Model, name: ts.Identifier): ts.ObjectLiteralExpression | undefined {
  const declaration = declarationOf(model, name);
  const value =
    declaration && ts.isVariableDeclaration(declaration) && isConst(declaration) && !declaration.type
      ? declaration.initializer
      : undefined;
  return value && ts.isObjectLiteralExpression(value) && value.getSourceFile() === name.getSourceFile()
    ? value
    : undefined;
}

function pretencesOf(model: Model, expression: ts.Expression, wanted: Wanted): Pretence[] {
  return branchesOf(expression).flatMap((node): Pretence[] => {
    // An inner cast to a real type is a claim of its own.
    const inner = castsAround(node).filter((cast) => contains(expression, cast));
    if (inner.some(({ type }) => type.kind !== SyntaxKind.AnyKeyword && type.kind !== SyntaxKind.UnknownKeyword))
      return [];
    if (ts.isObjectLiteralExpression(node)) return pretencesInLiteral(model, node, wanted());
    if (ts.isArrayLiteralExpression(node)) {
      return node.elements.flatMap((element, index) =>
        ts.isSpreadElement(element)
          ? pretencesOf(model, element.expression, wanted)
          : pretencesOf(
              model,
              element,
              typeAt(model, wanted, String(index), (type) => type.getNumberIndexType()),
            ),
      );
    }
    const results = collectedBy(node);
    if (results) return results.flatMap(([result, step]) => pretencesOf(model, result, itemOf(model, wanted, step)));
    const named = ts.isIdentifier(node) ? literalNamedBy(model, node) : undefined;
    if (named)
      return pretencesInLiteral(model, named, wanted()).map((pretence) =>
        pretence.node === named ? { ...pretence, node } : pretence,
      );
    const origin = originOf(model, node, () => !!recordAtStakeIn(model, wanted(), "any"));
    const type = origin && wanted();
    const record = recordAtStakeIn(model, type, origin);
    return origin && type && record && !acceptsPlainData(model, type) ? [{ node, origin, record, wanted: type }] : [];
  });
}

/** `string`, `number[]`, `Promise<void>`, `any` and the like, which hold no record. */
function isPrimitive(type: ts.TypeNode): boolean {
  if (ts.isUnionTypeNode(type)) return type.types.every(isPrimitive);
  if (ts.isArrayTypeNode(type)) return isPrimitive(type.elementType);
  const isPromise = ts.isTypeReferenceNode(type) && nameOf(type.typeName) === "Promise";
  return isPromise
    ? !!type.typeArguments?.every(isPrimitive)
    : (ts.isToken(type) && !ts.isThisTypeNode(type)) || ts.isLiteralTypeNode(type);
}

function returnTypeAt({ checker }: Model, value: ts.Expression): Wanted | undefined {
  const fn = enclosingFunction(value);
  const written = fn?.asteriskToken ? undefined : fn?.type;
  if (!fn || !written || isPrimitive(written)) return undefined;
  const type = (): ts.Type => checker.getTypeFromTypeNode(written);
  return isAsyncFunction(fn) ? () => checker.getAwaitedType(type()) : type;
}

/** Each value that is given a type which is written down, with that type. */
function* claimsIn(model: Model, file: ts.SourceFile): Generator<[ts.Expression | undefined, Wanted | undefined]> {
  const { checker } = model;
  for (const { expression, type } of nodesOf(file, SyntaxKind.AsExpression, SyntaxKind.TypeAssertionExpression)) {
    if (!ts.isConstTypeReference(type) && !isPrimitive(type))
      yield [expression, () => checker.getTypeFromTypeNode(type)];
  }
  for (const { type, initializer } of nodesOf(file, SyntaxKind.VariableDeclaration, SyntaxKind.PropertyDeclaration)) {
    if (type && !isPrimitive(type)) yield [initializer, () => checker.getTypeFromTypeNode(type)];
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
    if (!/^(?:parse|json)$/.test(calleeName(call) ?? "") || !isJson(model, call)) continue;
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
}

export function pretencesIn(model: Model, file: ts.SourceFile): Pretence[] {
  const found = new Map<ts.Node, Pretence>();
  for (const [value, wanted] of claimsIn(model, file)) {
    for (const pretence of value && wanted ? pretencesOf(model, value, wanted) : []) {
      const key = unwrapAwaited(pretence.node);
      if (!found.has(key) && !onlyFeedsMaker(pretence.record, pretence.node)) found.set(key, pretence);
    }
  }
  return [...found.values()];
}
