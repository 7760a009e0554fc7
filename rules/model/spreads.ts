import ts from "typescript";
import { firstOf, memoPair } from "../syntax/collections.js";
import { enclosingFunction } from "../syntax/declarations.js";
import { isThis, propertyValue, unwrap } from "../syntax/expressions.js";
import { nodesOf } from "../syntax/search.js";
import { isPattern } from "../syntax/writes.js";
import type { Model } from "./model.js";
import { declarationOf, keyOf, knownFunction } from "./symbols.js";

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

/** The spread that an expression is, if it is one. */
export const spreadAt = memoPair((model: Model, node: ts.Expression): Spread | undefined => {
  if (ts.isObjectLiteralExpression(node)) {
    const isSpread = node.properties.some(ts.isSpreadAssignment) && !isPattern(node);
    return isSpread ? { node, parts: partsOfLiteral(model, node) } : undefined;
  }
  if (!ts.isCallExpression(node) || node.arguments.some(ts.isSpreadElement)) return undefined;
  const [target, ...sources] = node.arguments;
  const fresh = target && unwrap(target);
  if (!fresh || !ts.isObjectLiteralExpression(fresh) || knownFunction(model, node) !== "Object.assign")
    return undefined;
  return { node, parts: [fresh, ...sources].flatMap((argument) => partsOfArgument(model, argument)) };
});

export function spreadsIn(model: Model, file: ts.SourceFile): Spread[] {
  const nodes = nodesOf(file, ts.SyntaxKind.ObjectLiteralExpression, ts.SyntaxKind.CallExpression);
  return nodes.flatMap((node) => spreadAt(model, node) ?? []);
}

/** The `...rest` of an object pattern. */
export function isObjectRest(node: ts.Node | undefined): node is ts.BindingElement & { name: ts.Identifier } {
  return !!node && ts.isBindingElement(node) && !!node.dotDotDotToken && ts.isObjectBindingPattern(node.parent);
}

/** The type of the object that a spread copies from. For the rest of a destructuring it is that of the whole. */
export function sourceTypeOf(model: Model, value: ts.Expression): ts.Type {
  const node = unwrap(value);
  const declaration = declarationOf(model, node);
  if (isObjectRest(declaration)) return model.checker.getTypeAtLocation(declaration.parent);
  const type = model.checker.getTypeAtLocation(node);
  // `{ ...(data as Code) }` says more than `any`; `{ ...(code as any) }` says less than `Code`.
  return type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown) ? model.checker.getTypeAtLocation(value) : type;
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
