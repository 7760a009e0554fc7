import ts from "typescript";
import { firstOf, memoPair } from "../syntax/collections.js";
import { enclosingFunction } from "../syntax/declarations.js";
import { argumentsOf, calleeName, callTakingCallback, isThis, propertyValue, unwrap } from "../syntax/expressions.js";
import { FOLD } from "../syntax/names/purity.js";
import { nodesOf } from "../syntax/search.js";
import { isPattern } from "../syntax/writes.js";
import { actualType } from "./actual-type.js";
import { dataTypesOf } from "./data-type.js";
import { knownFunction } from "./known-functions.js";
import type { Model } from "./model.js";
import { declarationOf, keyOf } from "./symbols.js";

/** One property of a new object, or one object whose properties it takes. */
export type Part =
  | { readonly kind: "spread"; readonly value: ts.Expression; readonly node: ts.Node }
  | {
      readonly kind: "property";
      readonly key: string | undefined;
      /** `undefined` for a method or accessor. */
      readonly value: ts.Expression | undefined;
      readonly node: ts.Node;
    };

/** A new plain object made of others: `{ ...a, b }`, `Object.assign({}, a, { b })`, or the rest of a destructuring. */
export interface Spread {
  readonly node: ts.Expression;
  readonly parts: readonly Part[];
}

export function partsOfLiteral(model: Model, literal: ts.ObjectLiteralExpression): Part[] {
  return literal.properties.map((node): Part => {
    if (ts.isSpreadAssignment(node)) return { kind: "spread", value: node.expression, node };
    return { kind: "property", key: keyOf(model, node.name), value: propertyValue(node), node };
  });
}

function partsOfArgument(model: Model, node: ts.Expression): Part[] {
  return ts.isObjectLiteralExpression(node) ? partsOfLiteral(model, node) : [{ kind: "spread", value: node, node }];
}

function spreadOf(model: Model, node: ts.ObjectLiteralExpression | ts.CallExpression): Spread | undefined {
  if (ts.isObjectLiteralExpression(node)) {
    const isSpread = node.properties.some(ts.isSpreadAssignment) && !isPattern(node);
    return isSpread ? { node, parts: partsOfLiteral(model, node) } : undefined;
  }
  const fresh = node.arguments[0] && unwrap(node.arguments[0]);
  if (!fresh || !ts.isObjectLiteralExpression(fresh) || node.arguments.some(ts.isSpreadElement)) return undefined;
  if (knownFunction(model, node) !== "Object.assign") return undefined;
  return { node, parts: [fresh, ...node.arguments.slice(1)].flatMap((argument) => partsOfArgument(model, argument)) };
}

export const spreadsIn = memoPair((model: Model, file: ts.SourceFile): readonly Spread[] =>
  nodesOf(file, ts.SyntaxKind.ObjectLiteralExpression, ts.SyntaxKind.CallExpression)
    .map((node) => spreadOf(model, node))
    .filter((spread) => spread !== undefined),
);

/** The `...rest` of an object pattern. */
export function isObjectRest(node: ts.Node | undefined): node is ts.BindingElement & { name: ts.Identifier } {
  return !!node && ts.isBindingElement(node) && !!node.dotDotDotToken && ts.isObjectBindingPattern(node.parent);
}

/** The literal that a `reduce` starts from, where the declaration is its callback's accumulator. */
function seedOf(declaration: ts.Declaration | undefined): ts.Expression | undefined {
  const isFirst = !!declaration && ts.isParameter(declaration) && declaration.parent.parameters[0] === declaration;
  const fold = isFirst && !declaration.type ? callTakingCallback(declaration.parent) : undefined;
  const seed = fold && FOLD.test(calleeName(fold) ?? "") ? argumentsOf(fold)[1] : undefined;
  return seed && ts.isObjectLiteralExpression(seed) ? seed : undefined;
}

/** The type of the object that a spread copies from. For the rest of a destructuring it is that of the whole. */
function sourceTypeOf(model: Model, value: ts.Expression): ts.Type {
  const node = unwrap(value);
  const declaration = declarationOf(model, node);
  if (isObjectRest(declaration)) return actualType(model, declaration.parent);
  // The checker may give an accumulator the elements' type, by the first overload that it tries.
  const type = actualType(model, seedOf(declaration) ?? node);
  // `{ ...(data as Code) }` says more than the data's own type; `{ ...(code as any) }` says less.
  return node === value || dataTypesOf(model, type).length > 0 ? type : model.checker.getTypeAtLocation(value);
}

/** The first spread part for which `pick` has an answer, and the parts after it. */
export function findSource<Found>(
  model: Model,
  { parts }: Spread,
  pick: (type: ts.Type) => Found | undefined,
): { found: Found; source: Part & { kind: "spread" }; after: readonly Part[] } | undefined {
  return firstOf(parts, (source) => {
    if (source.kind !== "spread") return undefined;
    const fn = isThis(source.value) ? enclosingFunction(source.value) : undefined;
    // An instance that is still being constructed is not a record yet.
    const found = fn && ts.isConstructorDeclaration(fn) ? undefined : pick(sourceTypeOf(model, source.value));
    return found === undefined ? undefined : { found, source, after: parts.slice(parts.indexOf(source) + 1) };
  });
}
